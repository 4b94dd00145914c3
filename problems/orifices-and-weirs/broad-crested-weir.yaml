title: Discharge over a broad-crested weir
difficulty: 2
statement: |
  A lake drains over a broad-crested weir that is {{b}} wide across the flow. The surface of the lake is {{H}} above the
  level crest, and the velocity of approach is negligible. The water falls freely from the far end, so the depth on the
  crest is the one that gives the greatest discharge for this head. The actual discharge is $C_d = {{C_d}}$ times that
  of an ideal flow with no loss.
figure:
  alt: >
    Water from a lake, whose surface is {{H}} above the crest, runs at a smaller depth along the top of a broad weir and
    falls from its far end.
  width: 105
  height: 38
  let:
    sill: squeeze(H, 0.25, 0.9, 1.7, 1.3)
    drawdown: smooth((-1.2, 1), (-0.4, 0.95), (0.5, 0.7), (1.3, 0.6))
    nappe: smooth((3, 0.6), (3.8, 0.45), (4.6, -0.2), (5.2, -sill))
    under: smooth((4.75, -sill), (4.3, -0.45), (3.7, 0))
  draw:
    - { liquid: [(-3.4, -sill), (-3.4, 1), drawdown, nappe, under, (0.3, 0), (0.3, -sill)], top: none }
    - { surface: [(-3.4, 1), (-1.2, 1)] }
    - { line: [drawdown, nappe] }
    - { line: [under] }
    - { body: [(0, -sill), "arc((0.35, -0.35), 0.35, 180, 90)", (3.7, 0), (3.7, -sill)], fill: stipple }
    - { ground: [(-3.4, -sill), (5.8, -sill)] }
    - { line: [(-3.2, 0), (0.3, 0)], style: dashed }
    - { height: [(-3, 0), (-3, 1)], label: H, side: right }
    - { height: [(1.6, 0), (1.6, 0.6)], label: y_c, side: right }
given:
  b: { from: 2, to: 12, step: 0.1, unit: m, means: the width of the weir across the flow }
  H: { from: 0.25, to: 0.9, step: 0.01, unit: m, means: the height of the lake above the crest }
  C_d: { from: 0.86, to: 0.96, step: 0.01, means: the coefficient of discharge }
steps:
  y_c:
    principle:
      - >
        On the crest the streamlines are straight, and the water has a depth $y$ and a velocity $V$. With no loss, the
        energy equation from the lake gives $H = y + V^2/2g$. The ideal discharge is therefore
      - $Q_i = b\,y \sqrt{2g\,(H - y)}$
    why: This is greatest where $\mathrm{d}Q_i/\mathrm{d}y = 0$, which gives $2\,(H - y) = y$. It is the critical depth.
    is: 2 / 3 * H
    unit: m
    means: the depth on the crest
  V_c:
    why: The fall of the surface, from the lake to the crest, becomes velocity head.
    is: sqrt(2 * g * (H - y_c))
    unit: m/s
    means: the ideal velocity on the crest
  Q:
    why: Multiply by the area of the stream on the crest, and by the coefficient.
    is: C_d * b * y_c * V_c
    unit: m^3/s
    note: In metres and seconds, these steps combine to give $Q = 1.705\,C_d\, b H^{3/2}$.
ask:
  - for: y_c
    marks: 1
    text: Find the depth on the crest in the ideal flow.
    reference: whereGreatest(y, y * sqrt(2 * g * (H - y)), 0, H)
  - for: V_c
    marks: 2
    text: Find the velocity on the crest in the ideal flow.
    reference: find(V_c, froude(trapezoid(b, 0), y_c, V_c * b * y_c) == 1)
  - for: Q
    marks: 1
    text: Find the actual discharge.
    reference: C_d * greatest(y, b * y * sqrt(2 * g * (H - y)), 0, H)
mistakes:
  - step: y_c
    is: H / 3
    say: One third of the head is the fall of the surface. The depth that remains on the crest is two thirds.
  - step: V_c
    is: sqrt(2 * g * H)
    say: The whole head has been turned into velocity. Part of it remains as depth, so use $H - y_c$.
  - step: V_c
    is: sqrt(2 * g * y_c)
    say: The velocity head is the fall of the surface, $H - y_c$, and not the depth on the crest.
  - step: Q
    is: 2 / 3 * C_d * b * sqrt(2 * g) * H^(3/2)
    say: This is the formula for a sharp crest. On a broad crest, multiply the velocity there by the area $b y_c$.
  - step: Q
    is: Q / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
