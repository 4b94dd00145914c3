title: The equation of a differential manometer
kind: written
difficulty: 2
statement: |
  The figure shows a U-tube that joins pipes A and B. They carry liquids of densities $\rho_A$ and $\rho_B$, and the
  gauge liquid has a greater density, $\rho_m$.
figure:
  image: written-differential-manometer.svg
  width: 104
  alt: >-
    A U-tube hangs below pipes A and B. The gauge liquid's surface Y, in the limb from A, is h₂ above its surface X in
    the limb from B. The centre of A is h₁ above Y, and the centre of B is h₃ above X. The point Z, in the limb from A,
    is level with X.
  altSuffices: true
ask:
  - written: >
      Derive an expression for the difference $p_B - p_A$ between the pressures at the centres of the pipes. Justify
      each step.
    marks: 4
    answer: |
      The liquids in the tube are at rest, so the pressure rises by $\rho g h$ on going down a depth $h$ in any one of
      them. It does not jump at a surface between two liquids, if surface tension is neglected.

      Go down the limb from A to Z, through the pipe's liquid and then the gauge liquid.

      $$p_Z = p_A + \rho_A g h_1 + \rho_m g h_2$$

      Go down the limb from B to X.

      $$p_X = p_B + \rho_B g h_3$$

      The points Z and X are at one level, and are joined by the gauge liquid alone, so $p_Z = p_X$. Equate the two
      expressions.

      $$p_B - p_A = g\,(\rho_A h_1 + \rho_m h_2 - \rho_B h_3)$$
    scheme:
      - marks: 1
        for: >
          The pressures at Z and X are equal, because they are level in one continuous liquid at rest. A walk from A
          round to B that uses this earns the same marks.
      - marks: 1
        for: The two columns in the limb from A, with the right signs.
      - marks: 1
        for: The column in the limb from B, with the right sign.
      - marks: 1
        for: The right expression for $p_B - p_A$, in densities, specific weights or specific gravities.
  - written: >
      Simplify your result for two pipes that are at the same level and carry the same liquid, of density $\rho$. How
      should the gauge liquid be chosen to measure a small difference?
    marks: 2
    answer: |
      With the pipes level, $h_3 = h_1 + h_2$. The terms in $h_1$ then cancel.

      $$p_B - p_A = (\rho_m - \rho)\,g h_2$$

      For a long reading $h_2$ from a small difference of pressure, the gauge liquid should be only a little denser than
      the liquid in the pipes, and must not mix with it.
    scheme:
      - marks: 1
        for: $h_3 = h_1 + h_2$ leads to $(\rho_m - \rho)\,g h_2$.
      - marks: 1
        for: The gauge liquid should be only a little denser than the liquid in the pipes.
