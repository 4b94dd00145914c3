title: Numbered copies
seed: copies
multipleChoice: true
shuffle: true
questions:
  - { problem: own/tank.yaml, multipleChoice: false }
  - { problem: bernoulli-flow-direction, multipleChoice: false }
  - absolute-from-gauge
  - { chapter: turbulent-friction }
  - concept-pascals-law
