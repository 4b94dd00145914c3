title: Pascal's law
kind: written
difficulty: 1
ask:
  - written: State Pascal's law, and name two devices that depend on it.
    marks: 2
    answer: |
      A change of pressure that is applied anywhere in an enclosed liquid at rest reaches every part of the liquid, and
      the walls, undiminished. At any one point, the pressure is the same in all directions.

      The hydraulic jack and the hydraulic brakes of a car both depend on it.
    scheme:
      - marks: 1
        for: >
          Either statement, for a fluid at rest: an applied pressure is passed on undiminished, or the pressure at a
          point is the same in all directions.
      - marks: 1
        for: Two devices, such as a hydraulic jack, press, lift or brake. Give half for each.
