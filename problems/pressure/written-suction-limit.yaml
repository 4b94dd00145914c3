title: The limit of suction
kind: written
difficulty: 1
ask:
  - written: >
      Explain why a pump at sea level cannot draw water up its suction pipe from an open well to a height of more than
      about 10 m above the surface of the water.
    marks: 2
    answer: |
      The pump only lowers the pressure at the top of the pipe. It is the atmosphere, pressing on the water in the
      well, that pushes the water up.

      The absolute pressure at the top cannot fall below the vapour pressure, which is nearly zero for cold water, or
      the water boils. So the tallest column is the one that the whole atmospheric pressure can support.

      $$h \approx \frac{p_\mathrm{atm}}{\rho g} = \frac{101\,300}{1000 \times 9.81} = 10.3\ \text{m}$$

      Friction and dissolved air make the practical limit lower.
    scheme:
      - marks: 1
        for: >
          Atmospheric pressure on the well pushes the water up, and the pressure at the pump cannot go below the vapour
          pressure. Accept a perfect vacuum as the limit.
      - marks: 1
        for: Atmospheric pressure is equal to a head of about 10 m of water, from $p_\mathrm{atm}/(\rho g)$.
