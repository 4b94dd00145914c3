title: The best speed of a wheel with flat plates
kind: written
difficulty: 2
statement: |
  A jet of density $\rho$, area $A$ and speed $V$ drives a large wheel that carries many flat plates. Each plate meets
  the jet at right angles, and moves in the direction of the jet at a speed $u$. Neglect friction.
ask:
  - written: >
      Derive an expression, in terms of $u$ and $V$, for the efficiency of the wheel. This is the power given to the
      plates divided by the power of the jet.
    marks: 4
    answer: |
      One plate follows another into the jet, so the wheel receives the whole mass flow, $\rho A V$.

      The water arrives with a forward velocity $V$. It leaves along a plate, with that plate's forward velocity $u$.
      The force on the plates equals the forward momentum that the water loses each second.

      $$F = \rho A V\,(V - u)$$

      The power given to the plates is $F u$. The jet brings kinetic energy at the rate $\rho A V^3/2$. Dividing,

      $$\eta = \frac{2u\,(V - u)}{V^2}$$
    scheme:
      - marks: 1
        for: The mass flow is that of the whole jet, $\rho A V$.
      - marks: 1
        for: The force, $\rho A V\,(V - u)$, from the change of momentum.
      - marks: 1
        for: The useful power $Fu$, and the power of the jet, $\rho A V^3/2$.
      - marks: 1
        for: The result $\eta = 2u\,(V - u)/V^2$.
  - written: Find the speed of the plates at which the efficiency is greatest, and find that efficiency.
    marks: 2
    answer: |
      At the greatest efficiency, the derivative with respect to $u$ is zero.

      $$\frac{\mathrm{d}\eta}{\mathrm{d}u} = \frac{2\,(V - 2u)}{V^2} = 0$$

      So $u = V/2$. Putting this back gives $\eta = 1/2$, or 50%.
    scheme:
      - marks: 1
        for: The best speed, $u = V/2$, from the derivative or from the symmetry of the parabola.
      - marks: 1
        for: The greatest efficiency, 50%.
  - written: Say where the rest of the jet's power goes, and explain why curved buckets do better than flat plates.
    marks: 2
    answer: |
      It stays in the water as kinetic energy. The water leaves with a forward speed $u$, and also a speed $V - u$
      along the plate.

      A bucket turns the relative velocity almost straight back, which nearly doubles the change of momentum. At
      $u = V/2$ the water then leaves almost at rest, having given up nearly all of its energy.
    scheme:
      - marks: 1
        for: The rest is carried away as the kinetic energy of the leaving water.
      - marks: 1
        for: A bucket turns the water back, giving a greater change of momentum or a smaller leaving speed.
