title: Orifice meter with a mercury U-tube
difficulty: 2
statement: |
  A horizontal pipe of diameter {{D}} carries {{liquid.name}} of specific gravity $S = {{S}}$ through an orifice plate
  with a hole of diameter {{d}}. A U-tube of mercury (specific gravity $S_m = {{S_m}}$) is joined to the two sides of
  the plate by leads full of the {{liquid.name}}, and its levels differ by {{x}}. The coefficient of discharge is
  $C_o = {{C_o}}$. It is based on the area of the hole. It does not include the effect of the velocity of approach, so
  you must allow for that separately.
figure:
  use: orifice-plate.figure.yaml
  width: 95
  height: 52
  alt: >
    A pipe of diameter {{D}} has an orifice plate with a hole of diameter {{d}}. A U-tube below it shows a difference of
    {{x}}, with the mercury lower on the upstream side.
  let:
    High: (1, -2.2)
    Low: (-2, -2.2 - squeeze(x, 0.08, 0.45, 0.9, 1.6))
  draw:
    - { tube: [(-2, -1), (-2, Low.y - 0.8), (1, Low.y - 0.8), (1, -1)] }
    - { column: [(-2, -1), Low], fill: light }
    - { column: [Low, High] }
    - { column: [High, (1, -1)], fill: light }
    - { height: [Low, High], x: 2, label: x, side: right }
    - { leader: [(0, hole), (0.9, 1.6)], label: "hole of {{d}}" }
    - { text: [(-3.3, Low.y - 0.5)], label: mercury }
given:
  liquid: { table: liquids, pick: [brine, petrol, ethanol, kerosene] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the flowing liquid }
  S_m: { is: 13.6, means: the specific gravity of the liquid in the U-tube }
  D: { pick: [80, 100, 125, 150, 200, 250], unit: mm, means: the diameter of the pipe }
  ratio: { from: 0.5, to: 0.7, step: 0.01 }
  d: { is: ratio * D, step: 2, unit: mm, means: the diameter of the hole }
  x: { from: 80, to: 450, step: 2, unit: mm, means: the difference between the levels in the U-tube }
  C_o: { from: 0.6, to: 0.62, step: 0.005, means: the coefficient of discharge }
require:
  physics:
    - { that: d < D, because: The hole is narrower than the pipe. }
    - { that: S_m > S, because: The liquid in a U-tube below the meter must be denser than the one that flows. }
  tidy:
    - Q / area(D) <= 4 [m/s]
steps:
  dp:
    principle:
      - >
        Call the upstream tapping 1 and the downstream one 2. Balance the pressures in the two limbs at the level of the
        lower mercury surface, a depth $y$ below the axis.
      - $p_1 + S \rho_w g y = p_2 + S \rho_w g\,(y - x) + S_m \rho_w g x$
    why: The depth $y$ cancels. Solve for $\Delta p = p_1 - p_2$.
    is: (S_m - S) * rho_w * g * x
    unit: kPa
    means: the fall in pressure across the plate
  V_i:
    principle:
      - Write the energy equation for an ideal flow, which has no loss and a jet as wide as the hole.
      - { energy: [1, 2], strike: [z_1, z_2] }
    why: By continuity, $V_1 = V_2\,(d/D)^2$. Solve for $V_2$, which is the ideal velocity $V_i$ in the hole.
    is: sqrt(2 * dp / (S * rho_w * (1 - (d / D)^4)))
    unit: m/s
    means: the ideal velocity in the hole
  Q:
    why: Multiply by the area of the hole. The coefficient allows for the narrowing of the real jet and for its loss.
    is: C_o * (pi * d^2 / 4) * V_i
    unit: L/s
    means: the discharge
  m_dot: { why: Multiply the discharge by the density., is: S * rho_w * Q, unit: kg/s }
models:
  fall: -walk(0, down(x, S * rho_w), up(x, S_m * rho_w))
ask:
  - { for: dp, marks: 2, text: Find the fall in pressure between the two tappings., reference: fall }
  - for: Q
    marks: 3
    text: Find the discharge.
    reference: find(Q, line(Q, S * rho_w, section(D, p = fall), meter(C_o), section(d)))
  - { for: m_dot, marks: 1, text: Find the mass flow rate. }
mistakes:
  - step: dp
    is: S * rho_w * g * x
    say: The reading has been taken as a head of {{liquid.name}}. It is a height of mercury, so use $S_m - S$.
  - step: dp
    is: S_m * rho_w * g * x
    say: The {{liquid.name}} standing opposite the mercury has been left out. Use $S_m - S$ in place of $S_m$.
  - step: V_i
    is: sqrt(2 * dp / (S * rho_w))
    say: The velocity of approach has been ignored. The liquid is already moving in the pipe, so keep $V_1^2/2g$.
  - step: V_i
    is: V_i * sqrt(S)
    say: The density of water has been used in the energy equation. Use that of the {{liquid.name}}.
  - step: Q
    is: Q / C_o
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
  - step: m_dot
    is: rho_w * Q
    say: The density of water has been used. Use that of the {{liquid.name}}, which is $S \rho_w$.
