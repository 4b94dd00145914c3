title: A spillway, its stilling basin and a model of both
difficulty: 3
statement: |
  A spillway and its level, rectangular stilling basin are both $b = {{b}}$ wide. The crest is {{Z}} above the floor of
  the basin. In the design flood, the reservoir stands $H = {{H}}$ above the crest, and the discharge is
  $Q = C b H^{3/2}$ with $C = {{C}}$. The river downstream then stands $y_t = {{y_t}}$ above the floor of the basin.

  The water reaches the basin at section 1, and a hydraulic jump is meant to form between sections 1 and 2. Neglect the
  velocity in the reservoir, the loss of energy on the spillway, and the friction of the basin. The design is tested on
  a model at a scale of 1 to {{L_r}}, which uses water and has the same Froude numbers as the real spillway.
figure:
  alt: >
    A reservoir stands {{H}} above a crest, which is {{Z}} above the floor of a basin. The water runs down the spillway
    to section 1, and rises through a jump to section 2. The figure is not to scale.
  width: 112
  height: 44
  let:
    face: smooth((0, 3.85), (0.5, 4), (1.5, 3.55), (2.6, 2.1), (3.6, 0.65), (4.4, 0.12), (5.2, 0))
    nappe: smooth((-1.6, 5.1), (-0.4, 5), (0.8, 4.75), (1.9, 3.95), (3, 2.4), (3.9, 1.08), (4.6, 0.58), (5.5, 0.45))
    front: curve(t, 0, 1, (7.8 + 2.8 * t, 0.45 + 1.65 * sin(90 * t) + 0.06 * sin(1440 * t)))
  draw:
    - { liquid: [(-3.4, 5.1), nappe, front, (12.6, 2.1), (12.6, 0), (-3.4, 0)], top: none }
    - { surface: [(-3.4, 5.1), (-1.6, 5.1)] }
    - { line: [nappe, front, (12.6, 2.1)] }
    - { body: [(0, 0), face], fill: section }
    - { ground: [(-3.4, 0), (12.6, 0)] }
    - { arrow: ["arc((9.7, 1.05), 0.38, -120, 160)"], style: fine }
    - { section: [(5.7, 0), (5.7, 1.1)], label: "1" }
    - { section: [(11.5, 0), (11.5, 2.4)], label: "2" }
    - { height: [(0.5, 4), (-3.4, 5.1)], x: -3.9, label: H, side: left }
    - { height: [(-3.4, 0), (0.5, 4)], x: -3.9, label: Z, side: left }
    - { height: [(6.9, 0), (6.9, 0.45)], label: y_1 }
    - { height: [(12.6, 0), (12.6, 2.1)], x: right, label: y_2 }
given:
  b: { from: 12, to: 40, step: 1, unit: m, means: the width of the spillway and the basin }
  Z: { from: 5, to: 14, step: 0.5, unit: m, means: the height of the crest above the floor of the basin }
  H: { from: 1.5, to: 3.5, step: 0.05, unit: m, means: the height of the reservoir above the crest }
  C: { from: 2.05, to: 2.2, step: 0.05, unit: m^0.5/s, means: the coefficient of the spillway }
  cover: { pick: [0.7, 0.75, 0.8, 1.05, 1.08, 1.1] }
  y_t:
    is: cover * sqrt(2 * C * H^1.5 * sqrt(2 * g * (Z + H)) / g)
    step: 0.1
    unit: m
    means: the depth of the river above the floor of the basin
  L_r: { pick: [20, 25, 30, 36, 40], means: the size of the real spillway divided by that of the model }
  drag: { from: 0.15, to: 0.3, step: 0.01 }
  F_m:
    is: drag * rho_w * C * b * H^1.5 * sqrt(2 * g * (Z + H)) / L_r^3
    figures: 2
    unit: N
    means: the force on the blocks of the model
require:
  physics:
    - { that: Z + H > 1.5 * y_c, because: The reservoir must have enough head to pass the discharge. }
  tidy:
    - 4 <= Fr_1 <= 9
    - 15 [L/s] <= Q_m <= 150 [L/s]
steps:
  Q:
    principle:
      - The crest controls the flow, so the head above it fixes the discharge.
    why: Use the equation of the spillway.
    is: C * b * H^(3/2)
    unit: m^3/s
    means: the discharge in the design flood
  q: { why: Find the discharge per unit width., is: Q / b, unit: m^2/s, means: the discharge per unit width }
  E_1:
    principle:
      - Write the energy equation from the surface of the reservoir to section 1, with the floor as the datum.
      - $Z + H = y_1 + \dfrac{V_1^2}{2g}$
    why: The left side is the specific energy at section 1.
    is: Z + H
    unit: m
    means: the specific energy at section 1
  y_c:
    why: The critical depth divides the two roots of this equation.
    is: (q^2 / g)^(1/3)
    unit: m
    means: the critical depth
  y_1:
    why: Put $V_1 = q/y_1$. The flow at the foot of the spillway is supercritical, so its depth is below $y_c$.
    solve: E_1 = y_1 + q^2 / (2 * g * y_1^2)
    between: [0, y_c]
    unit: m
    means: the depth at section 1
  Fr_1:
    why: The Froude number is the velocity, $q/y_1$, divided by the speed of a small surface wave.
    is: q / (y_1 * sqrt(g * y_1))
    tex: \mathrm{Fr}_1
    means: the Froude number at section 1
  y_2:
    principle:
      - Across the jump, the hydrostatic forces alone change the momentum. With continuity, that gives
      - $(y_2/y_1)^2 + y_2/y_1 - 2\,\mathrm{Fr}_1^2 = 0$
    why: Take the positive root.
    is: y_1 / 2 * (sqrt(1 + 8 * Fr_1^2) - 1)
    unit: m
    means: the depth after the jump
  h_L:
    why: The head lost is the fall in specific energy across the jump.
    is: E_1 - (y_2 + q^2 / (2 * g * y_2^2))
    unit: m
    means: the head lost in the jump
  P:
    why: Multiply by the weight of water that passes each second.
    is: rho_w * g * Q * h_L
    unit: MW
    means: the power dissipated
  river:
    why: >
      The jump needs a depth of at least $y_2$ after it. If the river is shallower, the jump is swept out of the basin,
      and the fast stream scours the river bed. Compare $y_t$ with $y_2$.
    cases: { sufficient: y_t >= y_2, insufficient: otherwise }
  Q_m:
    principle:
      - >
        The model and the real spillway have the same $V/\sqrt{gL}$ and the same $g$. So with a ratio of lengths $L_r$,
        the ratio of velocities is $L_r^{1/2}$, and that of areas is $L_r^2$.
    why: A discharge is a velocity times an area.
    is: Q / L_r^(5/2)
    unit: L/s
    means: the discharge of the model
  F_p:
    why: A force scales as $\rho V^2 L^2$. The density is the same, so the ratio of forces is $L_r^3$.
    is: F_m * L_r^3
    unit: kN
    means: the force on the real blocks
models:
  basin: trapezoid(b, 0)
ask:
  - { for: Q, marks: 1, text: Find the discharge in the design flood. }
  - for: y_1
    marks: 3
    text: Find the depth at section 1, to three significant figures. Do not neglect this depth in the energy equation.
    reference: find(d, specificEnergy(basin, d, Q) == Z + H, criticalDepth(basin, Q), 1 [mm])
  - { for: Fr_1, marks: 1, text: Find the Froude number at section 1., reference: "froude(basin, y_1, Q)" }
  - for: y_2
    marks: 2
    text: Find the depth that a jump from section 1 would reach on the plain floor of the basin.
    reference: find(d, specificForce(basin, d, Q) == specificForce(basin, y_1, Q), criticalDepth(basin, Q), Z + H)
  - for: P
    marks: 2
    text: Find the power that this jump would dissipate, over the whole width of the basin.
    reference: rho_w * g * Q * (y_2 - y_1)^3 / (4 * y_1 * y_2)
  - for: river
    marks: 1
    text: State whether the depth of the river is sufficient or insufficient to keep the jump in the plain basin.
  - for: Q_m
    marks: 2
    text: Find the discharge of the model that represents the design flood.
    reference: scaled(Q, pair(L_r * 1 [m], 1 [m]), pair(g, g))
  - for: F_p
    marks: 2
    text: >
      In a further test at the design flood, a row of blocks is fixed to the floor of the model's basin. The force on
      it is {{F_m}}. Find the force on the corresponding row of blocks in the real basin.
    reference: scaled(F_m, pair(1 [m], L_r * 1 [m]), pair(g, g), pair(rho_w, rho_w))
  - written: >
      Explain why the model is run at the Froude number of the real spillway, and why its Reynolds number cannot be
      matched as well.
    marks: 2
    answer: |
      The flow has a free surface, and is governed by gravity and inertia. The Froude number measures their ratio, so
      it must be matched for the surface and the jump to have the right shape.

      That makes the model's velocities smaller, by the factor $L_r^{1/2}$. With the same liquid, an equal Reynolds
      number would need them to be $L_r$ times larger. Both cannot hold, so the model is just made large enough for its
      flow to be turbulent.
    scheme:
      - { marks: 1, for: "Gravity governs a flow with a free surface, and the Froude number compares inertia with it." }
      - { marks: 1, for: "With water in both, Froude's law needs a slower model and Reynolds's law a faster one." }
mistakes:
  - step: E_1
    is: Z
    say: The fall has been measured from the crest. The water starts from the surface of the reservoir, $H$ higher.
  - step: y_2
    is: y_1 / 2 * (sqrt(1 + 8 * Fr_1) - 1)
    say: The Froude number has not been squared. The root is $\sqrt{1 + 8\,\mathrm{Fr}_1^2}$.
  - step: P
    is: rho_w * g * Q * E_1
    say: This is all the power of the incoming stream. The water that leaves the jump still has some specific energy.
  - step: Q_m
    is: Q / L_r^3
    say: The discharge has been scaled as a volume. Time scales too, as $L_r^{1/2}$, so the power is 5/2.
  - step: Q_m
    is: Q / L_r^2
    say: Only the area has been scaled. The velocities in the model are smaller too, by the factor $L_r^{1/2}$.
  - step: F_p
    is: F_m * L_r^2
    say: Only the area has been scaled. The pressures are also $L_r$ times larger on the real blocks.
