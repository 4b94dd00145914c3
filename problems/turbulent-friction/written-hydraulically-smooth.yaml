title: Smooth and rough pipes
kind: written
difficulty: 2
ask:
  - written: >
      When is a pipe said to be hydraulically smooth? Explain how the same pipe can behave as a rough one at a higher
      discharge.
    marks: 2
    answer: |
      In turbulent flow there is a thin viscous sublayer next to the wall. A pipe is hydraulically smooth when its
      roughness lies well within this layer, and so has no effect on the friction.

      The sublayer becomes thinner as the Reynolds number rises. At a high enough discharge the same bumps stand out of
      it and shed eddies, and the friction then depends on the roughness.
    scheme:
      - marks: 1
        for: The roughness is buried in the viscous (laminar) sublayer.
      - marks: 1
        for: The sublayer thins as the velocity or the Reynolds number rises, and exposes the roughness.
