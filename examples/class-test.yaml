# A test for one lecture hour. Every answer is a number or a letter, so Flowset marks all of it.
title: "Class test: Momentum and flow measurement"
edition: 2
seed: an example test, so no secret
course: CE 201
date: 18 March
duration: 50 minutes
formulaSheet: true
questions:
  - problem: concept-forces-on-bends
  - problem: concept-notches-and-weirs
  - problem: v-notch
  - problem: orifice-coefficients
  - problem: jet-moving-plate
  - problem: reducing-bend
