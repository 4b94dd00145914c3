title: How a hydrometer works
kind: written
difficulty: 1
ask:
  - written: Explain why a hydrometer floats higher in a denser liquid, and why its stem is made narrow.
    marks: 2
    answer: |
      A hydrometer settles until the upthrust $\rho g V$ equals its weight, which is fixed. So the greater the liquid's
      density $\rho$, the smaller is the displaced volume $V$, and the more of the stem stands above the surface.

      A change $\Delta V$ in that volume moves the surface a distance $\Delta V/a$ along a stem of cross-section $a$.
      With a narrow stem, a small change of density gives a movement that is large enough to read.
    scheme:
      - marks: 1
        for: It displaces its own fixed weight of liquid, which is a smaller volume when the liquid is denser.
      - marks: 1
        for: A narrow stem turns a small change of displaced volume into a large change of reading.
