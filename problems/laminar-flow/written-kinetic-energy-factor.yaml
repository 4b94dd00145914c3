title: The kinetic energy correction factor
kind: written
difficulty: 3
ask:
  - written: Why does the energy equation for a pipe need a kinetic energy correction factor $\alpha$? Define it.
    marks: 2
    answer: |
      The energy equation uses the mean velocity $V$, but the real velocity $u$ varies over the area $A$. The faster
      fluid has more energy per unit mass, and more of it passes each second, so $V^2/(2g)$ understates the velocity
      head.

      The factor $\alpha$ is the true flow of kinetic energy divided by that of a uniform stream with the same
      discharge.

      $$\alpha = \frac{1}{A V^3}\int_A u^3\,\mathrm{d}A$$
    scheme:
      - marks: 1
        for: The velocity is not uniform, so the mean velocity does not give the true kinetic energy.
      - marks: 1
        for: >
          The ratio of the true flow of kinetic energy to that based on the mean velocity, in words or as an integral.
  - written: >
      In laminar flow in a pipe of radius $R$, the velocity at a radius $r$ is $u = 2V(1 - r^2/R^2)$, where $V$ is the
      mean velocity. Find $\alpha$, and explain why it is much closer to 1 in turbulent flow.
    marks: 4
    answer: |
      Divide the section into rings, so that $\mathrm{d}A = 2\pi r\,\mathrm{d}r$ and $A = \pi R^2$.

      $$\alpha = \frac{16}{R^2}\int_0^R \left(1 - \frac{r^2}{R^2}\right)^3 r\,\mathrm{d}r$$

      Substitute $s = 1 - r^2/R^2$. Then $r\,\mathrm{d}r = -\tfrac{1}{2}R^2\,\mathrm{d}s$, and $s$ runs from 1 on the
      axis to 0 at the wall.

      $$\alpha = 8\int_0^1 s^3\,\mathrm{d}s = 2$$

      In turbulent flow, eddies even out the velocity over most of the section. With $u$ close to $V$ nearly everywhere,
      $\alpha$ is only about 1.05.
    scheme:
      - marks: 1
        for: The integral of $u^3$ is set up over rings of area $2\pi r\,\mathrm{d}r$.
      - marks: 1
        for: It is evaluated, by substitution or by expanding the bracket.
      - marks: 1
        for: $\alpha = 2$.
      - marks: 1
        for: The turbulent profile is much flatter, so the velocity is near its mean over most of the area.
