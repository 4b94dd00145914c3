title: The mercury barometer
kind: written
difficulty: 1
ask:
  - written: Sketch a simple mercury barometer, and explain how it measures the pressure of the atmosphere.
    marks: 4
    answer: |
      A glass tube, closed at one end and nearly a metre long, is filled with mercury and stood with its open end in a
      dish of mercury. The column falls until it stands a height $h$ above the surface in the dish. The space above it
      holds only mercury vapour, at a pressure $p_v$.

      Points at one level in the same liquid at rest have equal pressures. So the pressure inside the tube, level with
      the surface in the dish, is atmospheric. With $\rho_m$ for the density of mercury,

      $$p_\mathrm{atm} = p_v + \rho_m g h$$

      At room temperature $p_v$ is less than 1 Pa, so it can be neglected.

      $$p_\mathrm{atm} = \rho_m g h$$

      At sea level $h$ is about 760 mm.
    scheme:
      - marks: 1
        for: A sketch of a closed tube standing in an open dish, with the height measured from the surface in the dish.
      - marks: 1
        for: The space above the column is almost a vacuum.
      - marks: 1
        for: >
          The pressures inside and outside the tube are equal at the level of the dish, or the atmosphere supports the
          column's weight.
      - marks: 1
        for: $p_\mathrm{atm} = \rho_m g h$, with or without the vapour pressure.
    sketch:
      image: written-barometer-sketch.svg
      width: 56
      alt: >-
        A tube that is closed at the top stands in an open dish of mercury, on which the atmosphere presses. The mercury
        in the tube stands a height h above that in the dish, with only vapour above it.
  - written: >
      Explain what happens to the vertical height of the column in each of two separate cases: the tube is tilted a
      little, or some air leaks into the top of the tube.
    marks: 2
    answer: |
      **Tilting** leaves the vertical height unchanged, because pressure depends only on vertical depth. The mercury
      runs further along the tube to keep that height.

      **Air** above the column has a pressure of its own, which balances part of the atmosphere's. The column falls, and
      the barometer reads too low.
    scheme:
      - marks: 1
        for: Tilting makes no change, because only the vertical height sets the pressure.
      - marks: 1
        for: Air lowers the column, because it presses on the top of the mercury.
