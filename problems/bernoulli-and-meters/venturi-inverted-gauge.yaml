title: Venturi meter with an inverted U-tube
difficulty: 2
statement: |
  A horizontal venturi meter carries water. It narrows from a diameter of {{D}} at the inlet, 1, to {{d}} at the throat,
  2, and its coefficient of discharge is $C_d = {{C_d}}$. An inverted U-tube stands above it, joined to the inlet and
  the throat. The top of the U-tube is full of oil of specific gravity $S_m = {{S_m}}$, and the rest is full of water.
  The water stands {{x}} higher in the limb at the inlet than in the other.
figure:
  alt: >
    A venturi meter narrows from {{D}} to {{d}}. An inverted U-tube above it has oil in its top, and the water is {{x}}
    higher over the inlet than over the throat.
  width: 95
  height: 55
  let:
    neck: 1.8 * d / D
    Low: (3.6, 2)
    High: (0, 2 + squeeze(x, 0.2, 0.7, 1.2, 2))
    top: High.y + 0.9
  draw:
    - { pipe: [(-2.6, 0), (0.8, 0), (3, 0), (4.2, 0), (8.6, 0), (9.6, 0)], bore: [1.8, 1.8, neck, neck, 1.8, 1.8] }
    - { tube: [(0, 0.9), (0, top), (3.6, top), (3.6, neck / 2)] }
    - { column: [(0, 0.9), High], fill: light }
    - { column: [High, Low], fill: stipple }
    - { column: [Low, (3.6, neck / 2)], fill: light }
    - { height: [Low, High], x: 4.6, label: x, side: right }
    - { text: [(1.8, top + 0.6)], label: oil }
    - { text: [(8, 0)], label: water }
    - { arrow: [(-2.3, 0), (-1, 0)], label: Q }
    - { section: [(0, 0.9), (0, -1.2)], label: "1" }
    - { section: [(3.6, neck / 2), (3.6, -1.2)], label: "2" }
    - { text: [(0, -2.7)], label: D }
    - { text: [(3.6, -2.7)], label: d }
given:
  D: { pick: [100, 125, 150, 200, 250, 300], unit: mm, means: the diameter of the inlet }
  beta: { from: 0.5, to: 0.68, step: 0.01 }
  d: { is: beta * D, step: 5, unit: mm, means: the diameter of the throat }
  S_m: { from: 0.72, to: 0.86, step: 0.01, means: the specific gravity of the oil in the U-tube }
  x: { from: 200, to: 700, step: 5, unit: mm, means: the difference between the levels in the U-tube }
  C_d: { from: 0.95, to: 0.975, step: 0.005, means: the coefficient of discharge }
require:
  physics:
    - { that: d < D, because: The throat is narrower than the inlet. }
    - { that: S_m < 1, because: The liquid in the top of an inverted U-tube must be lighter than the one that flows. }
steps:
  H:
    principle:
      - >
        At the level of the higher water surface, a height $y$ above the axis, both limbs have the same pressure. Go up
        to that level from each tapping.
      - $p_1 - \rho_w g y = p_2 - \rho_w g\,(y - x) - S_m \rho_w g x$
    why: The height $y$ cancels. Divide by $\rho_w g$ to get the fall in head, $H = (p_1 - p_2)/\rho_w g$.
    is: x * (1 - S_m)
    unit: mm
    means: the fall in pressure head from inlet to throat
    note: The reading is several times the fall in head, so this gauge suits a small flow.
  V_2:
    principle:
      - Write the energy equation from 1 to 2, at first with no loss. The two sections are level.
      - { energy: [1, 2], strike: [z_1, z_2] }
      - $H = \dfrac{V_2^2 - V_1^2}{2g}$
    why: By continuity, $V_1 = V_2\,(d/D)^2$. Solve for the ideal velocity in the throat.
    is: sqrt(2 * g * H / (1 - (d / D)^4))
    unit: m/s
    means: the ideal velocity in the throat
  Q:
    why: Multiply by the area of the throat. The coefficient of discharge allows for the small loss between 1 and 2.
    is: C_d * (pi * d^2 / 4) * V_2
    unit: L/s
models:
  fall: -walk(0, up(x, rho_w), down(x, S_m * rho_w))
ask:
  - for: H
    marks: 2
    text: Find the fall in pressure head from inlet to throat, as a height of water.
    reference: find(H, walk(0, down(H, rho_w)) == fall)
  - for: Q
    marks: 3
    text: Find the discharge.
    reference: find(Q, line(Q, section(D, p = fall), meter(C_d), section(d)))
mistakes:
  - step: H
    is: x * (S_m - 1)
    say: This form is for a heavier liquid in a U-tube below the pipe. For a lighter one above it, use $1 - S_m$.
  - step: H
    is: x * (1 / S_m - 1)
    say: This is the fall in head as a height of oil. Divide the pressure difference by $\rho g$ of the water.
  - step: H
    is: x
    say: The oil has been treated as air. Its weight balances most of the extra water, so multiply by $1 - S_m$.
  - step: H
    is: x * S_m
    say: Only the oil has been counted. A height $x$ of water stands opposite it, and the difference gives the head.
  - step: V_2
    is: sqrt(2 * g * H)
    say: The velocity of approach has been ignored. The water is already moving at the inlet, so keep $V_1^2/2g$.
  - step: Q
    is: Q / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
