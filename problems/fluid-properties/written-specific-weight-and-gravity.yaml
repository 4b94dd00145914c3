title: Specific weight and specific gravity
kind: written
difficulty: 1
ask:
  - written: >
      Distinguish between the specific weight and the specific gravity of a liquid. Give the SI unit, if any, of each.
    marks: 2
    answer: |
      The **specific weight** is the weight of a unit volume, $\gamma = \rho g$, where $\rho$ is the density. Its unit
      is N/m³, and its value depends on the local $g$.

      The **specific gravity** is the density of the liquid divided by that of water at a standard temperature, usually
      4 °C: $S = \rho/\rho_w$. It is a ratio, so it has no unit.
    scheme:
      - marks: 1
        for: Specific weight is weight per unit volume, in N/m³. Give half for the definition and half for the unit.
      - marks: 1
        for: >
          Specific gravity is the ratio of the density, or of the specific weight, to that of water, and has no unit.
          Give half for each.
