title: The best speed of a Pelton wheel
kind: written
difficulty: 2
statement: |
  A jet of density $\rho$, speed $V$ and discharge $Q$ drives a Pelton wheel, whose buckets move at a speed $u$.
  Relative to a bucket, the water is turned through an angle $\theta$, and leaves with $k$ times the speed at which it
  arrived. Take $k$ to be constant.
ask:
  - written: Derive an expression for the power that the jet gives to the wheel.
    marks: 3
    answer: |
      Relative to a bucket, the water arrives at $V - u$. It leaves with a component $k\,(V - u)\cos\theta$ in the
      direction of the jet. The fall in its velocity in that direction is

      $$\Delta V_w = (V - u)(1 - k\cos\theta)$$

      One bucket follows another into the jet, so the wheel catches the whole mass flow, $\rho Q$. The force is the rate
      of loss of momentum, $\rho Q\,\Delta V_w$, and the power is this force times $u$.

      $$P = \rho Q u\,(V - u)(1 - k\cos\theta)$$
    scheme:
      - { marks: 1, for: "The change in velocity along the jet, from the relative velocities." }
      - { marks: 1, for: "The force from momentum, with the whole mass flow." }
      - { marks: 1, for: The power as the force times the speed of the buckets. }
  - written: >
      Find the speed of the buckets that gives the greatest power. Find the efficiency at that speed, as a share of the
      kinetic energy that the jet brings.
    marks: 3
    answer: |
      Only the factor $u\,(V - u)$ changes with $u$. Its derivative is $V - 2u$, which is zero when $u = V/2$. This is a
      maximum, since the power is zero at $u = 0$ and at $u = V$.

      The factor is then $V^2/4$. Divide the power by that of the jet, $\rho Q V^2/2$.

      $$\eta_\mathrm{max} = \frac{1 - k\cos\theta}{2}$$
    scheme:
      - { marks: 1, for: "The derivative of the power is set to zero, to give $u = V/2$." }
      - { marks: 1, for: "The power is divided by $\\rho Q V^2/2$." }
      - { marks: 1, for: "The greatest efficiency, $(1 - k\\cos\\theta)/2$." }
  - written: Explain why real buckets turn the water through about 165° and not 180°, and why this costs little power.
    marks: 2
    answer: |
      Water that was turned right back would strike the back of the next bucket and slow the wheel. A smaller angle
      throws it clear to the sides.

      The cosine changes slowly near 180°. Since $\cos 165° = -0.966$, the power falls by less than 2%.
    scheme:
      - { marks: 1, for: The leaving water must clear the next bucket. }
      - { marks: 1, for: "The cosine is still close to $-1$, so the power is hardly changed." }
