# A weekly sheet. It has no answer boxes, and each student's own answers are printed at its end.
title: "Tutorial 4: Forces on gates and floating bodies"
edition: 2
seed: an example tutorial, so no secret
course: CE 201
layout: tutorial
questions:
  - section: To warm up
  - problem: concept-centre-of-pressure
  - problem: vertical-rectangle
  - problem: apparent-weight
  - section: The main work
  - problem: hinged-gate
  - problem: quadrant-gate
  - problem: floating-cylinder
  - section: To discuss in class
  - problem: written-submerged-stability
