title: Every kind of entry
seed: mixed
institution: Department of Civil Engineering
course: CE 201
date: 12 March
duration: 90 minutes
instructions: Answer **every** question.
paper: Letter
shuffle: true
tolerance: 2%
workingSpace: small
formulaSheet: true
questions:
  - section: Part A
    instructions: Choose a letter.
  - { chapter: pressure, kind: concept, pick: 2 }
  - own/liquids.yaml
  - { problem: pitot-velocity, multipleChoice: true }
  - section: Part B
  - { oneOf: [jack-load, jack-effort, manometer-simple], marks: 7 }
  - { oneOf: [torricelli, flow-rate, own/tank.yaml], pick: 2, tolerance: 0.5% }
  - { chapter: statics, kind: numeric, marks: 4.5 }
  - { chapter: laminar-flow, workingSpace: large }
  - { problem: venturi-discharge, multipleChoice: [b] }
  - { problem: own/plate.yaml, multipleChoice: [p] }
