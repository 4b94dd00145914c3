title: Duty and cavitation check of an irrigation pump
difficulty: 3
statement: |
  A pump lifts water from an open sump to an open tank, whose surface is {{z}} higher. The pump's inlet is {{z_s}} above
  the surface of the sump. A test at the running speed gave the head $H$, the overall efficiency $\eta$ and the net
  positive suction head (NPSH) that is required, $R$. Interpolate linearly between these readings.

  {{test}}

  The suction pipe is {{L_s}} long and the delivery pipe is {{L_d}} long. Both have a bore of {{D}} and a friction
  factor $f = {{f}}$. The loss coefficients of the fittings add up to {{K_s}} on the suction side, with the entry, and
  to {{K_d}} on the delivery side, with the exit.

  The atmospheric pressure is {{p_atm}}, and the absolute vapour pressure of the water is {{p_v}}. The NPSH is the
  amount by which the absolute pressure head and the velocity head at the pump's inlet together exceed the vapour
  pressure head.
figure:
  use: lift.figure.yaml
  alt: A pump stands {{z_s}} above a sump, and lifts water to a tank whose surface is {{z}} above that of the sump.
  draw:
    - { height: [Low, High], x: right, label: z }
    - { height: [Low, (2, 1.7)], x: left, label: z_s }
    - { leader: [(2.6, 1.82), (2.2, 2.8)], label: L_s }
    - { leader: [(6.5, 3), (5.8, 3.9)], label: L_d }
given:
  size:
    rows: [{ D: 125, q: 8 }, { D: 150, q: 10 }, { D: 150, q: 12 }, { D: 200, q: 20 }, { D: 250, q: 30 }]
    units: { D: mm, q: L/s }
  D: { is: size.D, unit: mm, means: the bore of both pipes }
  H_0: { from: 24, to: 62, step: 1, unit: m }
  best: { from: 72, to: 82, step: 1, unit: "%" }
  need: { from: 0.65, to: 1.6, step: 0.05, unit: m }
  test:
    across: true
    columns:
      Q: { is: row * size.q, unit: L/s, step: 1, heading: Discharge, means: the discharge in the test }
      H: { is: H_0 * (1 - 0.016 * row^2), scatter: 0.2, step: 0.1, unit: m, heading: Head, means: the pump's head }
      eta:
        is: best * (1 - (row / 3.8 - 1)^2)
        step: 1
        unit: "%"
        heading: Efficiency
        means: the overall efficiency
      R:
        is: need * (1.4 + 0.125 * row^2)
        step: 0.1
        unit: m
        heading: Required NPSH
        means: the NPSH that the pump requires
    count: 6
  lift: { from: 0.42, to: 0.62, step: 0.01 }
  z: { is: lift * H_0, step: 0.5, unit: m, means: the static lift }
  z_s: { from: 2, to: 6, step: 0.1, unit: m, means: the height of the pump's inlet above the sump }
  L_s: { from: 9, to: 16, step: 1, unit: m, means: the length of the suction pipe }
  slender: { from: 700, to: 1900, step: 20 }
  L_d: { is: slender * D, step: 5, unit: m, means: the length of the delivery pipe }
  f: { from: 0.018, to: 0.026, step: 0.002, friction: true, means: the friction factor of both pipes }
  K_s: { from: 2, to: 3.6, step: 0.2, means: the sum of the loss coefficients on the suction side }
  K_d: { from: 4, to: 8, step: 0.5, means: the sum of the loss coefficients on the delivery side }
  p_atm: { from: 96, to: 102, step: 1, unit: kPa, means: the atmospheric pressure }
  p_v: { pick: [2.34, 3.17, 4.25], unit: kPa, means: the absolute vapour pressure }
  s: { is: 0.5, unit: m, means: the margin of safety }
require:
  physics:
    - { that: "H_A > 0 [m]", because: The water would boil before it reached the pump. }
  tidy:
    - H_A > 2.2 [m]
    - abs(H_A - H_R - s) > 0.3 [m]
steps:
  A:
    principle:
      - Friction and fittings each lose a multiple of $V^2/2g$, and $V = Q/A$. So the losses vary as $Q^2$.
    why: Find the area of the pipes.
    is: pi * D^2 / 4
    unit: m^2
  r_s:
    why: Add the multiples for the suction side, and divide by $2gA^2$.
    is: (f * L_s / D + K_s) / (2 * g * A^2)
    unit: s^2/m^5
  r:
    why: The same flow passes through the delivery side, so add its resistance.
    is: r_s + (f * L_d / D + K_d) / (2 * g * A^2)
    unit: s^2/m^5
  H_sys:
    principle:
      - Write the energy equation from the sump, 1, to the tank, 2. Both surfaces are at rest and open to the air.
      - { energy: [1, 2], strike: [p_1, V_1, p_2, V_2], left: H, right: h_L }
    why: Find the head that the system needs at each discharge of the test.
    is: z + r * Q^2
    unit: m
  Q_p:
    why: The pump runs where its head equals that of the system. Interpolate for the discharge where they are equal.
    is: interpolate(Q, H - H_sys, 0)
    unit: L/s
  H_p: { why: Read the pump's head at this discharge., is: "interpolate(H, Q, Q_p)", unit: m }
  eta_p: { why: Read the efficiency at this discharge., is: "interpolate(eta, Q, Q_p)", unit: "%" }
  P: { why: Divide the power that the water gains by the efficiency., is: rho_w * g * Q_p * H_p / eta_p, unit: kW }
  H_A:
    principle:
      - Write the energy equation from the sump to the pump's inlet, with absolute pressures.
      - $\dfrac{p_\mathrm{atm}}{\rho g} = \dfrac{p}{\rho g} + \dfrac{V^2}{2g} + z_s + r_s Q^2$
    why: The NPSH is $p/\rho g + V^2/2g - p_v/\rho g$, so the velocity head needs no separate term.
    is: (p_atm - p_v) / (rho_w * g) - z_s - r_s * Q_p^2
    unit: m
    tex: \mathrm{NPSH}_A
  H_R:
    why: Read the NPSH that the pump requires at its discharge.
    is: interpolate(R, Q, Q_p)
    unit: m
    tex: R_p
  verdict:
    why: Compare the NPSH that is available with the required value and the margin together.
    cases: { safe: H_A >= H_R + s, unsafe: otherwise }
models:
  inside: >
    find(p, line(Q_p, surface(0, p_atm), pipe(L_s, D, f), fitting(K_s), section(D, z = z_s, p = p)), -9 [MPa], 9 [MPa])
ask:
  - for: r_s
    marks: 2
    text: The head lost on the suction side can be written as $r_s Q^2$. Find $r_s$, in s²/m⁵.
    reference: headLoss(line(1 [m^3/s], pipe(L_s, D, f), fitting(K_s))) / (1 [m^3/s])^2
  - for: r
    marks: 1
    text: The head lost in the whole system can be written as $rQ^2$. Find $r$, in s²/m⁵.
    reference: headLoss(line(1 [m^3/s], pipe(L_s, D, f), fitting(K_s), pipe(L_d, D, f), fitting(K_d))) / (1 [m^3/s])^2
  - for: Q_p
    marks: 3
    tolerance: 2%
    text: Find the discharge at the operating point.
    sketch:
      alt: The pump's falling curve crosses the system's rising curve at the operating point.
      height: 44
      axes:
        x: { label: $Q$ (L/s), to: 1.1 * Q_6, unit: L/s }
        y: { label: $H$ (m), to: 1.2 * H_1, unit: m }
        grid: true
      draw:
        - { line: [(Q_1, H_1), (Q_2, H_2), (Q_3, H_3), (Q_4, H_4), (Q_5, H_5), (Q_6, H_6)] }
        - { text: ["(1.5 * Q_1, 1.03 * H_1)"], label: pump, side: above }
        - { plot: z + r * x^2, style: dashed }
        - { text: ["(1.5 * Q_1, 0.95 * z)"], label: system, side: below }
        - { point: [(Q_p, H_p)] }
  - { for: H_p, marks: 1, tolerance: 2%, text: Find the head of the pump at the operating point. }
  - { for: P, marks: 2, tolerance: 2%, text: Find the power at the pump's shaft at the operating point. }
  - for: H_A
    marks: 2
    tolerance: 2%
    text: Find the NPSH that is available at the operating point.
    reference: (inside - p_v) / (rho_w * g) + (Q_p / area(D))^2 / (2 * g)
  - { for: H_R, marks: 1, tolerance: 3%, text: Find the NPSH that the pump requires at the operating point. }
  - for: verdict
    marks: 1
    text: >
      To be safe from cavitation, the available NPSH must exceed the required NPSH by at least {{s}}. Is the pump safe
      or unsafe at the operating point?
  - written: >
      The discharge is to be reduced by partly closing a valve. Explain why this valve should be in the delivery pipe
      and not in the suction pipe, and say how partly closing the delivery valve changes the risk of cavitation.
    marks: 3
    answer: |
      A valve in the suction pipe would add its loss ahead of the pump. That would lower the pressure at the inlet and
      the available NPSH, and could make the pump cavitate.

      A valve in the delivery pipe steepens the system's curve just as well, but its loss comes after the pump. The
      smaller discharge loses less head in the suction pipe, so more NPSH is available. The table shows that the pump
      also requires less. The risk of cavitation therefore falls.
    scheme:
      - { marks: 1, for: A loss on the suction side lowers the inlet pressure and the available NPSH. }
      - { marks: 1, for: "With a delivery valve the suction loss falls, so the available NPSH rises." }
      - { marks: 1, for: "The required NPSH falls with the discharge, and the risk is less." }
mistakes:
  - step: f
    is: 4 * f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: f
    is: f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
  - { step: r_s, is: r_s * f * L_s / D / (f * L_s / D + K_s), say: The losses at the fittings have been left out. }
  - { step: r, is: r - r_s, say: The suction side has been left out. The pump supplies the losses on both sides. }
  - step: H_sys
    is: H_sys + z_s
    say: The suction lift has been added again. The static lift is measured from the sump, so it includes that height.
  - step: P
    is: P * eta_p^2
    say: "The shaft supplies more power than the water gains, so divide by the efficiency."
  - { step: P, is: P * z / H_p, say: The static lift has been used. The pump's head covers the losses as well. }
  - step: H_A
    is: H_A - p_atm / (rho_w * g)
    say: A gauge pressure has been used at the surface. The vapour pressure is absolute, so the atmosphere must count.
  - { step: H_A, is: H_A + p_v / (rho_w * g), say: The vapour pressure has been left out. }
  - { step: H_A, is: H_A + r_s * Q_p^2, say: The losses on the suction side have been left out. }
