title: A Pelton scheme from reservoir to generator
difficulty: 3
statement: |
  A Pelton wheel has one nozzle, which is {{H_g}} below the surface of a reservoir. The penstock is {{L}} long, with a
  bore of {{D}} and a friction factor $f = {{f}}$. Neglect its other losses. The jet has a diameter of {{d}}. Its speed
  is $C_v\sqrt{2gH}$, where $C_v = {{C_v}}$ and the net head $H$ is the total head at the inlet of the nozzle.

  The wheel has a diameter of {{D_w}} to the centres of its buckets, and turns at {{N}}. The whole jet strikes the
  buckets. Relative to a bucket, the water is turned through {{theta}}, and friction reduces its speed to {{k}} times
  the speed with which it arrived.
figure:
  use: pelton-scheme.figure.yaml
  alt: >-
    A penstock {{L}} long falls from a reservoir to a nozzle {{H_g}} below its surface. The jet drives a Pelton wheel.
  draw:
    - { leader: [(4.4, 2.15), (4.9, 3.3)], label: [L, D] }
    - { height: ["O + (0, -1.1)", "O + (0, 1.1)"], x: 11.2, label: "$D_w$", side: right }
given:
  H_g: { from: 220, to: 520, step: 10, unit: m, means: the gross head }
  run: { from: 3, to: 6, step: 0.1 }
  L: { is: run * H_g, step: 50, unit: m, means: the length of the penstock }
  D: { from: 450, to: 750, step: 50, unit: mm, means: the bore of the penstock }
  f: { from: 0.014, to: 0.02, step: 0.002, friction: true, means: the friction factor of the penstock }
  lost: { from: 0.08, to: 0.15, step: 0.01 }
  d: { is: D * (lost * D / (f * L))^0.25, step: 5, unit: mm, means: the diameter of the jet }
  C_v: { pick: [0.96, 0.965, 0.97], means: the coefficient of velocity of the nozzle }
  N: { pick: [333, 375, 428, 500, 600], unit: rpm, means: the speed of the wheel }
  pace: { pick: [0.41, 0.42, 0.43, 0.44, 0.45, 0.46, 0.54, 0.55, 0.56, 0.57] }
  D_w: { is: 60 * pace * 0.92 * sqrt(2 * g * H_g) / (pi * N), step: 0.02, unit: m, means: the diameter of the wheel }
  theta: { from: 160, to: 168, step: 1, unit: deg, means: the angle through which a bucket turns the water }
  k: { from: 0.82, to: 0.92, step: 0.01, means: the relative speed at exit divided by that at entry }
  eta_g: { from: 88, to: 94, step: 1, unit: "%", means: the efficiency of the bearings and generator together }
require:
  physics:
    - { that: d < D, because: The jet is narrower than the penstock. }
    - { that: u < V_1, because: The jet must be faster than the buckets. }
  tidy:
    - 9 <= D_w / d <= 22
    - abs(N / N_b - 1) > 0.05
steps:
  K:
    principle:
      - The gross head supplies the net head and the friction in the penstock, where the velocity is $V$.
      - $H_g = H + h_f, \quad H = \dfrac{V_1^2}{2g\,C_v^2}$
      - "{{law headLoss}}"
    why: By continuity $V = V_1\,(d/D)^2$. So $h_f = K\,V_1^2/2g$, where $K$ is as follows.
    is: f * (L / D) * (d / D)^4
  V_1:
    why: Both heads are now multiples of $V_1^2/2g$. Solve for the speed of the jet.
    is: sqrt(2 * g * H_g / (1 / C_v^2 + K))
    unit: m/s
  Q: { why: Multiply by the area of the jet., is: pi * d^2 / 4 * V_1, unit: m^3/s }
  H: { why: Find the net head from the law of the nozzle., is: V_1^2 / (2 * g * C_v^2), unit: m }
  u: { why: Find the speed of the buckets., is: pi * D_w * N / 60, unit: m/s }
  F:
    principle:
      - >
        The force on the buckets is the rate at which the water loses momentum along the jet. Relative to a bucket, it
        arrives at $V_1 - u$, and leaves at $k\,(V_1 - u)$ in a direction at $\theta$ to that of the jet.
    why: The wheel catches the whole discharge.
    is: rho_w * Q * (V_1 - u) * (1 - k * cos(theta))
    unit: kN
  P: { why: Multiply the force by the speed of the buckets., is: F * u, unit: kW }
  P_e: { why: Allow for the bearings and the generator., is: eta_g * P, unit: kW }
  N_b:
    principle:
      - With the jet unchanged, the power varies as $u\,(V_1 - u)$. This is greatest when $u = V_1/2$.
    why: Find the speed of the wheel that gives this speed to the buckets.
    is: 60 * (V_1 / 2) / (pi * D_w)
    unit: rpm
  change:
    why: The power rises as the speed is brought towards the best speed.
    cases: { rise: N > N_b, fall: otherwise }
models:
  jet: >
    find(q, line(q, surface(H_g), pipe(L, D, f), fitting(1 / C_v^2 - 1, d), section(d)), 1 [mL/s], 500 [m^3/s])
  thrust: forceX(controlVolume(u = w, inlet(Q, 0, V = V_1 - w), outlet(Q, theta, V = k * (V_1 - w))))
ask:
  - { for: V_1, marks: 3, text: Find the speed of the jet., reference: jet / area(d) }
  - { for: Q, marks: 1, text: Find the discharge., reference: jet }
  - { for: H, marks: 1, text: Find the net head., reference: "H_g - headLoss(line(jet, pipe(L, D, f)))" }
  - { for: u, marks: 1, text: Find the speed of the buckets. }
  - for: F
    marks: 2
    text: Find the mean force of the water on the buckets, in the direction of the jet.
    reference: valueAt(w, thrust, u)
  - for: P_e
    marks: 2
    text: The bearings and the generator together have an efficiency of {{eta_g}}. Find the electrical power.
    reference: eta_g * u * valueAt(w, thrust, u)
  - for: N_b
    marks: 2
    text: Find the speed of this wheel at which the same jet would give it the greatest power.
    reference: 60 * whereGreatest(w, w * thrust, 0.1 * V_1, 0.8 * V_1) / (pi * D_w)
  - for: change
    marks: 1
    text: If the wheel ran a little slower than {{N}}, with the same jet, would the power given to it rise or fall?
  - written: >
      The generator suddenly loses its load. Explain why the nozzle must not be closed at once, and how the wheel is
      kept from running too fast.
    marks: 3
    answer: |
      The long column of water in the penstock has great momentum. To stop it suddenly would cause water hammer, a
      surge of pressure that could burst the pipe.

      A deflector therefore swings into the jet at once, and turns it away from the buckets. This removes the driving
      torque without changing the flow. The spear then closes the nozzle slowly, so that the rise in pressure is small.
    scheme:
      - { marks: 1, for: A sudden closure would cause water hammer in the penstock. }
      - { marks: 1, for: A deflector quickly turns the jet away from the buckets. Accept a relief valve or bypass. }
      - { marks: 1, for: The flow in the penstock is then reduced slowly. }
mistakes:
  - step: f
    is: 4 * f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: f
    is: f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
  - { step: V_1, is: C_v * sqrt(2 * g * H_g), say: The gross head has been used. Part of it is lost in the penstock. }
  - step: V_1
    is: sqrt(2 * g * H_g / (1 + K))
    say: The coefficient of velocity has been left out.
  - step: K
    is: f * (L / D) * (d / D)^2
    say: The velocities are in the ratio $(d/D)^2$, so the velocity heads are in the ratio $(d/D)^4$.
  - { step: H, is: V_1^2 / (2 * g), say: This is the jet's velocity head. The net head also covers the nozzle's loss. }
  - step: F
    is: rho_w * Q * (V_1 - u) * (1 + k * cos(theta))
    say: The form $1 + k\cos\phi$ needs the angle $\phi = 180° - \theta$. With the angle of turn, use $1 - k\cos\theta$.
  - step: F
    is: F * (V_1 - u) / V_1
    say: This mass flow is that for a single vane. A wheel always has a bucket in the jet, so it catches all of $Q$.
  - { step: P, is: F * V_1, say: "The force acts on the buckets, so multiply it by their speed and not by the jet's." }
  - { step: P_e, is: P / eta_g, say: "The generator gives less power than it receives, so multiply by the efficiency." }
  - step: N_b
    is: 2 * N_b
    say: Buckets that move as fast as the jet feel no force. The power is greatest at half the speed of the jet.
