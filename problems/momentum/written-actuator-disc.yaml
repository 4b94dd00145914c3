title: The momentum theory of a propeller
kind: written
difficulty: 3
statement: |
  A propeller is modelled as a thin actuator disc of area $A$, in a fluid of constant density $\rho$. Relative to the
  disc, the fluid has a speed $V_1$ far ahead, $V_d$ at the disc and $V_2$ in the slipstream far behind. The pressure
  far ahead and far behind is the same. The flow is steady and uniform across the stream, with no swirl or friction.
ask:
  - written: Find the thrust in two different ways, and so show that $V_d = (V_1 + V_2)/2$.
    marks: 5
    answer: |
      The thrust equals the momentum that the fluid gains each second. The mass flow is $\rho A V_d$, so

      $$F = \rho A V_d\,(V_2 - V_1)$$

      Let the gauge pressure be $p_a$ just ahead of the disc, and $p_b$ just behind it. The disc adds energy, so
      Bernoulli's equation cannot be used across it. It does hold on each side.

      $$\rho V_1^2/2 = p_a + \rho V_d^2/2$$

      $$\rho V_2^2/2 = p_b + \rho V_d^2/2$$

      Subtract the first from the second. The thrust is also the jump in pressure, $p_b - p_a$, times the area.

      $$F = \rho A\,(V_2^2 - V_1^2)/2$$

      Equate the two expressions for $F$, and divide by $\rho A\,(V_2 - V_1)$.

      $$V_d = (V_1 + V_2)/2$$
    scheme:
      - marks: 1
        for: The thrust from momentum, with the mass flow $\rho A V_d$.
      - marks: 2
        for: Bernoulli's equation ahead of the disc, and separately behind it.
      - marks: 1
        for: The thrust as the jump in pressure times the area, in terms of $V_1$ and $V_2$.
      - marks: 1
        for: The two thrusts are equated and simplified to the result.
  - written: >
      Derive the propulsive efficiency in terms of $V_1$ and $V_2$. Use it to explain why, for a given thrust and
      forward speed, a larger propeller is more efficient.
    marks: 3
    answer: |
      The useful power is $F V_1$. The disc pushes on fluid that passes it at $V_d$, so it supplies a power $F V_d$.

      $$\eta = \frac{V_1}{V_d} = \frac{2 V_1}{V_1 + V_2}$$

      A larger disc passes more mass each second, so the same thrust needs a smaller gain in speed. Then $V_2$ is nearer
      to $V_1$, and the efficiency is nearer to 1.
    scheme:
      - marks: 1
        for: The useful power $F V_1$, and the power supplied, as $F V_d$ or as the gain of kinetic energy each second.
      - marks: 1
        for: The result $\eta = 2V_1/(V_1 + V_2)$.
      - marks: 1
        for: A greater mass flow needs a smaller $V_2$ for the same thrust, which raises the efficiency.
