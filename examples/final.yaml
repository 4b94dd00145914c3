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
  - { problem: written-cavitation, marks: 2 }
  - { problem: written-metacentre, marks: 2 }
  - { problem: written-boundary-layer, marks: 2 }
  - { problem: concept-scaling-a-model, marks: 2 }
  - { problem: concept-subcritical-and-supercritical, marks: 2 }
  - { problem: capillary-rise, marks: 3 }
  - { problem: forced-vortex-open, marks: 3 }
  - { problem: field-acceleration, marks: 4 }
  - section: Part B
    answerAny: 4
  - { problem: long-dock-gate, marks: 20 }
  - { problem: long-venturi-and-bend, marks: 20 }
  - { problem: long-gravity-main, marks: 20 }
  - { problem: long-sluice-and-jump, marks: 20 }
  - { problem: long-pump-duty-and-npsh, marks: 20 }
  - { problem: long-chimney-in-a-gale, marks: 20 }
