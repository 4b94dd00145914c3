title: The inverted U-tube
kind: written
difficulty: 1
ask:
  - written: >
      When is an inverted U-tube manometer used in place of an upright one that holds mercury? Explain why it is the
      better choice there.
    marks: 2
    answer: |
      It is used for a small difference of pressure between two points in a liquid. The top of the tube holds a lighter
      fluid, such as air or oil, of density $\rho_m$. For two points at one level in a liquid of density $\rho$, the
      reading is

      $$x = \frac{\Delta p}{(\rho - \rho_m)\,g}$$

      The two densities differ far less than those of mercury and the liquid do. The same $\Delta p$ therefore gives a
      much longer reading, which can be measured more precisely.
    scheme:
      - marks: 1
        for: It is used for small differences of pressure in a liquid.
      - marks: 1
        for: The difference of density is less than with mercury, so the reading is longer. No equation is needed.
