title: Pressure as a head
kind: written
difficulty: 1
ask:
  - written: What is meant by a pressure head? Why must the liquid be named when a pressure is quoted as a head?
    marks: 2
    answer: |
      A pressure head is the height $h$ of a column of liquid at rest whose weight would produce the given pressure $p$
      at its base.

      $$h = \frac{p}{\rho g}$$

      The height depends on the density $\rho$, so one pressure is a different head of each liquid. For example, 100 mm
      of mercury is the same pressure as 1.36 m of water.
    scheme:
      - marks: 1
        for: >
          The height of liquid that gives the pressure, or $p/(\rho g)$ with its symbols explained. Accept flow work per
          unit weight.
      - marks: 1
        for: The head for a given pressure depends on the liquid's density.
