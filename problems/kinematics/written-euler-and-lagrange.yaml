title: Two ways to describe a flow
kind: written
difficulty: 1
ask:
  - written: >
      Distinguish between the Lagrangian and the Eulerian descriptions of a flow. Which of them does an anemometer on a
      fixed mast provide, and why?
    marks: 2
    answer: |
      The Lagrangian description follows individual particles, and gives the position and velocity of each as time
      passes. The Eulerian description gives the velocity at fixed points in space, as a function of position and time,
      whichever particle is there.

      The anemometer stays in one place while different particles pass it, so its record is Eulerian.
    scheme:
      - marks: 0.5
        for: The Lagrangian description follows individual particles.
      - marks: 0.5
        for: The Eulerian description gives the flow at fixed points.
      - marks: 1
        for: The anemometer is Eulerian, because it stays at one point while different particles pass.
