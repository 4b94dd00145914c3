title: A sluice gate and the jump below it
difficulty: 3
statement: |
  A vertical sluice gate controls the flow in a level rectangular canal, {{b}} wide. The depth upstream, at section 1,
  is {{y_1}}. The gate is raised $a = {{a}}$ above the bed, and the stream under it contracts to section 2 with a
  coefficient of contraction of $C_c = {{C_c}}$. The stream keeps that depth until it meets a hydraulic jump, which ends
  at section 3.

  Neglect the friction of the bed and walls, and the loss of energy between sections 1 and 2. Do not neglect the
  velocity at section 1. At each numbered section, the velocity is uniform and the pressure is hydrostatic.
figure:
  alt: >
    Water {{y_1}} deep at section 1 flows under a gate that is open by {{a}}. It contracts to section 2, and then rises
    through a hydraulic jump to section 3. The figure is not to scale.
  width: 110
  height: 38
  let:
    jet: curve(t, 0, 1, (1.8 * t, 0.75 + 0.45 * (1 - t)^3))
    front: curve(t, 0, 1, (5.2 + 3 * t, 0.75 + 1.65 * sin(90 * t) + 0.06 * sin(1440 * t)))
  draw:
    - { liquid: [(-4, 3.8), (0, 3.8), jet, front, (11, 2.4), (11, 0), (-4, 0)], top: none }
    - { surface: [(-4, 3.8), (0, 3.8)] }
    - { line: [jet, front, (11, 2.4)] }
    - { ground: [(-4, 0), (11, 0)] }
    - { plate: [(0, 1.2), (0, 4.5)] }
    - { arrow: ["arc((7.1, 1.3), 0.38, -120, 160)"], style: fine }
    - { section: [(-3.4, 0), (-3.4, 4)], label: "1" }
    - { section: [(2.2, 0), (2.2, 1.3)], label: "2" }
    - { section: [(9.6, 0), (9.6, 2.7)], label: "3" }
    - { arrow: [(-2.6, 2.2), (-1.3, 2.2)], label: $Q$ }
    - { height: [(-4, 0), (-4, 3.8)], x: left, label: y_1 }
    - { height: [(0, 0), (0, 1.2)], x: -0.5, side: left, label: $a$ }
    - { height: [(3.8, 0), (3.8, 0.75)], label: y_2 }
    - { height: [(11, 0), (11, 2.4)], x: right, label: y_3 }
given:
  b: { from: 3, to: 8, step: 0.5, unit: m, means: the width of the canal }
  y_1: { from: 2, to: 4, step: 0.05, unit: m, means: the depth upstream of the gate }
  opening: { from: 0.16, to: 0.3, step: 0.01 }
  a: { is: opening * y_1, step: 0.02, unit: m, means: the opening of the gate }
  C_c: { pick: [0.6, 0.61, 0.62], means: the coefficient of contraction }
  change: { pick: [0.72, 0.76, 0.8, 0.84, 1.16, 1.2, 1.24] }
  y_t:
    is: change * C_c * a / 2 * (sqrt(1 + 16 * y_1^2 / (C_c * a * (y_1 + C_c * a))) - 1)
    step: 0.05
    unit: m
    means: the new depth downstream
require:
  physics:
    - { that: a < y_1, because: The gate must reach into the water. }
  tidy:
    - y_1 <= b
steps:
  y_2:
    principle:
      - The water cannot turn sharply round the edge of the gate, so the stream contracts after it has passed.
    why: The coefficient of contraction is the depth of the contracted stream divided by the opening.
    is: C_c * a
    unit: m
    means: the depth at section 2
  Q:
    principle:
      - Write the energy equation along the free surface from 1 to 2, with the bed as the datum.
      - $y_1 + \dfrac{Q^2}{2g b^2 y_1^2} = y_2 + \dfrac{Q^2}{2g b^2 y_2^2}$
    why: Collect the terms in $Q$, and cancel the factor $y_1 - y_2$.
    is: b * y_1 * y_2 * sqrt(2 * g / (y_1 + y_2))
    unit: m^3/s
    means: the discharge
  V_1: { why: Continuity gives the velocity upstream., is: Q / (b * y_1), unit: m/s, means: the velocity at section 1 }
  V_2: { why: Do the same at section 2., is: Q / (b * y_2), unit: m/s, means: the velocity at section 2 }
  F:
    principle:
      - >
        Take the water between 1 and 2 as a control volume. A hydrostatic force acts on each end, and the gate pushes
        upstream with a force $F$.
      - $\tfrac{1}{2}\rho g b\,(y_1^2 - y_2^2) - F = \rho Q\,(V_2 - V_1)$
    why: Solve for $F$. The water pushes the gate downstream with an equal force.
    is: rho_w * g * b * (y_1^2 - y_2^2) / 2 - rho_w * Q * (V_2 - V_1)
    unit: kN
    means: the force on the gate
  Fr_2:
    why: The Froude number is the velocity divided by the speed of a small surface wave.
    is: V_2 / sqrt(g * y_2)
    tex: \mathrm{Fr}_2
    means: the Froude number at section 2
  y_3:
    principle:
      - >
        No gate acts between 2 and 3, so the hydrostatic forces alone change the momentum. With continuity, that gives
      - $(y_3/y_2)^2 + y_3/y_2 - 2\,\mathrm{Fr}_2^2 = 0$
    why: Take the positive root.
    is: y_2 / 2 * (sqrt(1 + 8 * Fr_2^2) - 1)
    unit: m
    means: the depth after the jump
  h_L:
    why: The head lost is the fall in specific energy from 2 to 3. The momentum equation reduces it to this form.
    is: (y_3 - y_2)^3 / (4 * y_2 * y_3)
    unit: m
    means: the head lost in the jump
  P:
    why: Multiply the head lost by the weight of water that passes each second.
    is: rho_w * g * Q * h_L
    unit: kW
    means: the power dissipated
  moves:
    why: >
      The jump stands still when the depth after it is $y_3$. Deeper water pushes it upstream, towards the gate.
      Shallower water cannot hold it, and it is swept downstream. Compare $y_t$ with $y_3$.
    cases: { upstream: y_t > y_3, downstream: otherwise }
models:
  canal: trapezoid(b, 0)
  before: specificForce(canal, y_2, Q)
  fall: specificEnergy(canal, y_2, Q) - specificEnergy(canal, y_3, Q)
ask:
  - { for: y_2, marks: 1, text: Find the depth at section 2. }
  - for: Q
    marks: 2
    text: Find the discharge in the whole canal.
    reference: find(x, specificEnergy(canal, y_1, x) == specificEnergy(canal, y_2, x), 0, b * y_1 * sqrt(g * y_1))
  - for: F
    marks: 3
    text: Find the size of the horizontal force of the water on the whole gate.
    reference: rho_w * g * (specificForce(canal, y_1, Q) - before)
    sketch:
      alt: The water between sections 1 and 2 has a hydrostatic force on each end, and the gate's force F acts upstream.
      width: 70
      height: 30
      let: { jet: "curve(t, 0, 1, (1.8 * t, 0.75 + 0.45 * (1 - t)^3))" }
      draw:
        - { body: [(-3.4, 3.8), (0, 3.8), jet, (2.2, 0.75), (2.2, 0), (-3.4, 0)], fill: light }
        - { force: [(-3.4, 1.27)], towards: 0, length: 4 em, label: '$\rho g b y_1^2/2$' }
        - { force: [(2.2, 0.25)], towards: 180, length: 2 em, label: '$\rho g b y_2^2/2$' }
        - { force: [(0, 2.2)], towards: 180, label: $F$ }
  - written: >
      The force on the gate is less than a hydrostatic pressure on its wetted face would give. Explain why.
    marks: 2
    answer: |
      The water speeds up as it runs down the face of the gate towards the opening. By Bernoulli's equation, its
      pressure there is below the hydrostatic value by the gain in $\rho V^2/2$. At the lower edge the stream meets
      the air, so the gauge pressure falls to zero just where the hydrostatic pressure would be greatest.
    scheme:
      - { marks: 1, for: The water accelerates as it approaches the opening. }
      - { marks: 1, for: "The higher velocity lowers the pressure on the lower part of the gate, to zero at its edge." }
  - { for: Fr_2, marks: 1, text: Find the Froude number at section 2., reference: "froude(canal, y_2, Q)" }
  - for: y_3
    marks: 2
    text: Find the depth at section 3, just after the jump.
    reference: find(d, specificForce(canal, d, Q) == before, criticalDepth(canal, Q), 2 * y_1)
  - { for: h_L, marks: 2, text: Find the head lost in the jump., reference: fall }
  - for: P
    marks: 1
    text: Find the power dissipated in the jump, over the whole width of the canal.
    reference: rho_w * g * Q * fall
  - for: moves
    marks: 1
    text: >
      Later, a weir further along the canal is adjusted, and the depth after the jump changes to $y_t = {{y_t}}$.
      State whether the jump then begins to move upstream or downstream.
mistakes:
  - step: y_2
    is: a
    say: This is the opening of the gate. The stream contracts after it, so multiply by $C_c$.
  - step: Q
    is: b * y_2 * sqrt(2 * g * y_1)
    say: All the upstream depth has been turned into velocity head. The energy at section 2 includes the depth $y_2$.
  - step: F
    is: rho_w * g * b * (y_1^2 - y_2^2) / 2
    say: The change of momentum has been left out. Part of the net pressure force accelerates the water.
  - step: F
    is: rho_w * g * b * (y_1^2 - y_2^2) / 2 + rho_w * Q * (V_2 - V_1)
    say: The change of momentum has the wrong sign. It uses up part of the pressure force, so subtract it.
  - step: F
    is: rho_w * g * b * (y_1 - a)^2 / 2
    say: The pressure on the gate has been taken as hydrostatic. The water there is moving, so use momentum.
  - step: y_3
    is: y_2 / 2 * (sqrt(1 + 8 * Fr_2) - 1)
    say: The Froude number has not been squared. The root is $\sqrt{1 + 8\,\mathrm{Fr}_2^2}$.
  - step: h_L
    is: y_1 - y_3
    say: This is the fall of the surface from 1 to 3. The head lost includes the change in velocity head.
  - step: P
    is: P * 1 [m] / b
    say: This is the power for each metre of width. Use the discharge of the whole canal.
