title: The two grade lines
kind: written
difficulty: 1
ask:
  - written: >
      Define the energy grade line and the hydraulic grade line of a pipeline. What does the vertical gap between them
      represent?
    marks: 2
    answer: |
      The **energy grade line** shows the total head at each section, as a height above a datum.

      $$\frac{p}{\rho g} + \frac{V^2}{2g} + z$$

      The **hydraulic grade line** shows the piezometric head, $p/(\rho g) + z$, with $p$ as a gauge pressure. This is
      the level to which the liquid would rise in an open tube joined to the wall.

      It lies below the energy grade line by the velocity head, $V^2/(2g)$.
    scheme:
      - marks: 0.5
        for: The energy grade line shows the sum of the pressure, velocity and elevation heads.
      - marks: 0.5
        for: The hydraulic grade line shows the sum of the pressure and elevation heads, or the level in a piezometer.
      - marks: 1
        for: The gap is the velocity head.
