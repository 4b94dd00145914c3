title: A manometer with several liquids
difficulty: 3
statement: |
  Pipe A carries water, and pipe B carries brine of specific gravity $S_B = {{S_B}}$. They are joined by two U-tubes of
  mercury (specific gravity $S_m = {{S_m}}$) in series. The tube between the two bodies of mercury is full of oil of
  specific gravity $S_o = {{S_o}}$. The liquids in the tubes are at rest, and meet at C, D, E and F.

  C is {{h_1}} below the centre of A. D is {{h_2}} above C, and E is {{h_3}} below D. F is {{h_4}} above E, and the
  centre of B is {{h_5}} above F.
figure:
  alt: >
    From pipe A, water leads down to C, mercury leads up to D, oil leads over a bend and down to E, mercury leads up to
    F, and brine leads up to pipe B.
  width: 112
  height: 56
  let:
    up: squeeze(h_2, 0.15, 0.4, 1.5, 2.2)
    C: (0, 0)
    D: (4, up)
    E: (8, up * (1 - clamp(h_3 / h_2, 0.6, 1.4)))
    F: (12, E.y + up * clamp(h_4 / h_2, 0.7, 1.4))
    A: (-1.4, up + 1.4)
    B: (13.4, F.y + squeeze(h_5, 0.25, 0.7, 1.3, 2))
    foot: min(0, E.y) - 1
  draw:
    - tube: [A, (0, A.y), (0, foot), (4, foot), (4, up + 1.2), (8, up + 1.2), (8, foot), (12, foot), (12, B.y), B]
    - { column: [A, C], fill: light }
    - { column: [C, D] }
    - { column: [D, E], fill: stipple }
    - { column: [E, F] }
    - { column: [F, B], fill: light }
    - { body: ["circle(A, 0.55)"], fill: light }
    - { body: ["circle(B, 0.55)"], fill: light }
    - { point: A }
    - { point: B }
    - { text: [A + (0, 1.1)], label: "A, water" }
    - { text: [B + (0, 1.1)], label: "B, brine" }
    - { text: [(6, up + 1.8)], label: oil }
    - { text: [(2, foot - 0.6)], label: mercury }
    - { text: [(10, foot - 0.6)], label: mercury }
    - { text: [C + (-0.55, -0.35)], label: "$C$" }
    - { text: [D + (-0.55, 0.4)], label: "$D$" }
    - { text: [E + (-0.55, -0.35)], label: "$E$" }
    - { text: [F + (-0.55, 0.4)], label: "$F$" }
    - { height: [C, A], x: -2.4, label: h_1, side: left }
    - { height: [C, D], x: 0.55, label: h_2, side: right }
    - { height: [E, D], x: 4.55, label: h_3, side: right }
    - { height: [E, F], x: 8.55, label: h_4, side: right }
    - { height: [F, B], x: 14.4, label: h_5, side: right }
given:
  S_B: { from: 1.1, to: 1.2, step: 0.01, means: the specific gravity of the brine }
  S_m: { is: 13.6, means: the specific gravity of mercury }
  S_o: { from: 0.8, to: 0.9, step: 0.01, means: the specific gravity of the oil }
  h_1: { from: 450, to: 800, step: 10, unit: mm, means: the depth of C below A }
  h_2: { from: 150, to: 400, step: 5, unit: mm, means: the height of D above C }
  h_3: { from: 180, to: 420, step: 5, unit: mm, means: the depth of E below D }
  h_4: { from: 150, to: 400, step: 5, unit: mm, means: the height of F above E }
  h_5: { from: 250, to: 700, step: 10, unit: mm, means: the height of B above F }
require:
  tidy:
    - abs(h_2 - h_4) <= 40 [mm]
    - abs(h_2 - h_3) >= 20 [mm]
steps:
  dp_1:
    principle:
      - >
        Follow the tube from A. In each liquid, the pressure rises by $\rho g h$ on the way down and falls by $\rho g h$
        on the way up. Only the heights of the two ends matter. Go down through water to C, and up through mercury to D.
      - $p_A + \rho_w g h_1 - S_m \rho_w g h_2 = p_D$
    why: Solve for $\Delta p_1 = p_A - p_D$.
    is: rho_w * g * (S_m * h_2 - h_1)
    unit: kPa
    means: the pressure at A less that at D
  dp:
    principle:
      - From D, go down through oil to E, up through mercury to F, and up through brine to B.
      - $p_D + \rho_w g\,(S_o h_3 - S_m h_4 - S_B h_5) = p_B$
    why: Add $p_D - p_B$ to the first result, to get $\Delta p = p_A - p_B$.
    is: dp_1 + rho_w * g * (S_m * h_4 + S_B * h_5 - S_o * h_3)
    unit: kPa
    means: the pressure at A less that at B
models:
  atD: walk(0, down(h_1, rho_w), up(h_2, S_m * rho_w))
ask:
  - { for: dp_1, marks: 2, text: "Find $p_A - p_D$, the pressure at the centre of A less that at D.", reference: -atD }
  - for: dp
    marks: 2
    text: Find $p_A - p_B$, the pressure at the centre of A less that at the centre of B.
    reference: -walk(atD, down(h_3, S_o * rho_w), up(h_4, S_m * rho_w), up(h_5, S_B * rho_w))
mistakes:
  - step: dp_1
    is: rho_w * g * (S_m * h_2 + h_1)
    say: The water has the wrong sign. The path goes down from A to C, so the pressure rises there.
  - step: dp_1
    is: rho_w * g * S_m * h_2
    say: The water between A and C has been left out.
  - step: dp
    is: dp + 2 * rho_w * g * S_o * h_3
    say: The oil has the wrong sign. E is lower than D, so the pressure rises from D to E.
  - step: dp
    is: dp + rho_w * g * S_o * h_3
    say: The oil has been left out. Its two ends are at different heights, so it changes the pressure.
  - step: dp
    is: dp - 2 * rho_w * g * S_B * h_5
    say: The brine has the wrong sign. The path goes up from F to B, so the pressure falls there.
  - step: dp
    is: dp - 2 * rho_w * g * S_m * h_4
    say: The two mercury readings have been subtracted. The path goes up through both, so their effects add.
