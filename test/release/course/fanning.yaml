title: Fanning's factor, a decimal comma and a strict policy
seed: 0012
conventions: { friction: fanning, decimal: comma }
formulaSheet:
  [fluid-properties, pressure, statics, bernoulli-and-meters, laminar-flow, turbulent-friction, pipe-systems]
moodyChart: true
marking:
  followThrough: 50%
  mistakes: 40%
  unitRequired: true
  unitDeduction: 30%
  figures: { min: 3, max: 4, deduction: 20% }
  partialChoices: false
  wrongChoiceDeduction: 25%
questions:
  - turbulent-pipe-head-loss
  - laminar-pipe-us-units
  - reynolds-regime
  - { problem: friction-loss-given-f, multipleChoice: true }
  - concept-darcy-weisbach
  - own/liquids.yaml
  - own/tank.yaml
