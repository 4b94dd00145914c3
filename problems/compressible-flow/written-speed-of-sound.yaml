title: Deriving the speed of sound
kind: written
difficulty: 2
statement: |
  A weak, plane pressure wave travels at a speed $c$ into a fluid at rest, of pressure $p$ and density $\rho$. Behind
  the wave, the pressure is $p + \mathrm{d}p$, the density is $\rho + \mathrm{d}\rho$, and the fluid follows the wave at
  a small speed $\mathrm{d}V$.
ask:
  - written: Use the equations of continuity and momentum to show that $c^2 = \mathrm{d}p/\mathrm{d}\rho$.
    marks: 4
    answer: |
      Take a thin control volume of area $A$ that moves with the wave, so that the flow is steady. Fluid enters it at
      the speed $c$, and leaves at $c - \mathrm{d}V$. By continuity,

      $$\rho c = (\rho + \mathrm{d}\rho)(c - \mathrm{d}V)$$

      Neglect the product of two small quantities.

      $$\rho\,\mathrm{d}V = c\,\mathrm{d}\rho$$

      The net pressure force along the flow is $-A\,\mathrm{d}p$. It changes the speed of the mass flow $\rho A c$ by
      $-\mathrm{d}V$, so

      $$\mathrm{d}p = \rho c\,\mathrm{d}V$$

      Eliminate $\rho\,\mathrm{d}V$ between the last two equations.

      $$c^2 = \frac{\mathrm{d}p}{\mathrm{d}\rho}$$
    scheme:
      - marks: 1
        for: A control volume that moves with the wave, and the speeds on its two sides.
      - marks: 1
        for: Continuity, reduced to $\rho\,\mathrm{d}V = c\,\mathrm{d}\rho$.
      - marks: 1
        for: Momentum, reduced to $\mathrm{d}p = \rho c\,\mathrm{d}V$.
      - marks: 1
        for: The elimination of $\mathrm{d}V$.
  - written: >
      Hence derive the speed of sound in an ideal gas, in terms of its ratio of specific heats $k$, its gas constant $R$
      and its absolute temperature $T$. Justify the process that you assume.
    marks: 2
    answer: |
      The wave is weak, so friction is negligible, and it passes too quickly for heat to be conducted. The change is
      therefore isentropic, and $p/\rho^k$ is constant.

      Differentiating gives $\mathrm{d}p/\mathrm{d}\rho = kp/\rho$. By the gas law, $p/\rho = RT$, so

      $$c = \sqrt{kRT}$$
    scheme:
      - marks: 1
        for: The change is isentropic, because it is small and there is no time for heat to flow.
      - marks: 1
        for: $\mathrm{d}p/\mathrm{d}\rho = kp/\rho$, and then the result by the gas law.
