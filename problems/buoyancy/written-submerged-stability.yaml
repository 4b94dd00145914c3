title: The stability of a submarine
kind: written
difficulty: 2
ask:
  - written: >
      A submarine is at rest, wholly under water. Where must its centre of gravity be if it is to be stable against
      rolling? Explain why a ship on the surface need not meet the same condition.
    marks: 2
    answer: |
      The centre of gravity G must be below the centre of buoyancy B. Under water, B is a fixed point of the hull, and
      only with G below it do the weight and the upthrust form a couple that turns the submarine upright again.

      When a ship heels, its displaced volume changes shape, and B moves towards the lower side. The upthrust can then
      give a righting couple even with G above B, provided that G is below the metacentre.
    scheme:
      - marks: 1
        for: The centre of gravity must be below the centre of buoyancy.
      - marks: 1
        for: A ship's centre of buoyancy moves sideways as it heels, so it is enough for G to be below the metacentre.
