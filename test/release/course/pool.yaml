title: Pools for an LMS
seed: pool
questions:
  - venturi-discharge
  - { oneOf: [jack-load, own/tank.yaml] }
  - { problem: torricelli, multipleChoice: true }
  - { chapter: fluid-properties, kind: concept }
