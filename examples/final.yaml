# A three-hour final of 100 marks, for students who write in an answer booklet.
title: Fluid Mechanics, Final Examination
edition: 2
seed: an example final, so no secret
institution: Department of Civil Engineering
course: CE 201
date: 9 June
duration: 3 hours
layout: compact
formulaSheet: true
questions:
  - section: Part A
    instructions: Keep your answers short.
  - problem: written-cavitation
  - problem: written-metacentre
  - problem: written-boundary-layer
  - problem: written-choking
  - problem: concept-notches-and-weirs
  - problem: capillary-rise
  - problem: forced-vortex-open
  - section: Part B
    answerAny: 5
  - problem: long-dock-gate
  - problem: long-barge-model-test
  - problem: long-venturi-and-bend
  - problem: long-duplicated-main
  - problem: long-spillway-and-basin
  - problem: long-pump-duty-and-npsh
  - problem: long-supersonic-tunnel
