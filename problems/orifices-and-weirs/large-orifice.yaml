title: Discharge through a large orifice
difficulty: 2
statement: |
  Water leaves a reservoir through a rectangular opening in a vertical wall, and falls freely into the air. The opening
  is {{b}} wide. Its top edge is {{H_1}} below the surface of the reservoir, and its bottom edge is {{H_2}} below the
  surface. Allow for the change of head over the height of the opening, and neglect the velocity of approach. The
  coefficient of discharge, which is the actual discharge divided by the ideal one, is $C_d = {{C_d}}$.
figure:
  alt: >
    The wall is seen from the reservoir. The opening is {{b}} wide, and its edges are {{H_1}} and {{H_2}} below the
    surface.
  width: 100
  height: 42
  let:
    b: clamp(b, 0.8 * H_2, 1.2 * H_2)
    H_1: max(H_1, 0.25 * H_2)
    edge: 1.2 * H_2
  draw:
    - { liquid: ["box((-edge, -1.4 * H_2), (b + edge, 0))"] }
    - { body: ["box((0, -H_2), (b, -H_1))"] }
    - { text: [(b / 2, -(H_1 + H_2) / 2)], label: opening }
    - { height: [(0, -H_1), (0, 0)], x: -1 em, label: H_1, side: left }
    - { height: [(b, -H_2), (b, 0)], x: b + 1 em, label: H_2, side: right }
    - { width: [(0, -H_2), (b, -H_2)], y: -H_2 - 0.8 em, label: b, side: below }
given:
  b: { from: 1, to: 3, step: 0.05, unit: m, means: the width of the opening }
  H_1: { from: 0.2, to: 0.4, step: 0.01, unit: m, means: the depth of the top edge }
  H_2: { from: 1.3, to: 2.6, step: 0.05, unit: m, means: the depth of the bottom edge }
  C_d: { from: 0.6, to: 0.64, step: 0.01, means: the coefficient of discharge }
require:
  physics:
    - { that: "0 [m] <= H_1 < H_2", because: The top edge lies between the surface and the bottom edge. }
  tidy:
    - H_2 >= 5.6 * H_1
steps:
  Q:
    principle:
      - >
        Take a thin, level strip of the opening at a depth $h$. By the energy equation, the ideal velocity through it is
        $\sqrt{2gh}$, and its area is $b\,\mathrm{d}h$.
      - $\mathrm{d}Q = C_d\, b \sqrt{2gh}\,\mathrm{d}h$
    why: Integrate from $h = H_1$ to $h = H_2$.
    is: 2 / 3 * C_d * b * sqrt(2 * g) * (H_2^(3/2) - H_1^(3/2))
    unit: m^3/s
    means: the discharge through the whole opening
  H_m:
    why: With the upper half covered, the top edge of the opening is half way between the two old edges.
    is: (H_1 + H_2) / 2
    unit: m
    means: the depth of the edge of the shutter
  Q_2:
    why: The same integral now runs from $H_m$ to $H_2$. The factors in front of it do not change, so use a ratio.
    is: Q * (H_2^(3/2) - H_m^(3/2)) / (H_2^(3/2) - H_1^(3/2))
    unit: m^3/s
    note: The lower half passes more than half of the flow, because the head on it is greater.
models:
  strip: C_d * b * sqrt(2 * g * h)
ask:
  - { for: Q, marks: 2, text: Find the discharge through the whole opening., reference: "integral(h, strip, H_1, H_2)" }
  - for: Q_2
    marks: 2
    text: >
      A shutter is lowered to cover the upper half of the opening. Find the new discharge, if the level of the reservoir
      and $C_d$ do not change.
    reference: integral(h, strip, H_2 - (H_2 - H_1) / 2, H_2)
mistakes:
  - step: Q
    is: C_d * b * (H_2 - H_1) * sqrt(g * (H_1 + H_2))
    say: The head at the centre has been used for the whole opening. That suits a small orifice. Here, add up strips.
  - step: Q
    is: 2 / 3 * C_d * b * sqrt(2 * g) * (H_2 - H_1)^(3/2)
    say: The heads have been subtracted too soon. Raise each to the power 3/2, and then subtract.
  - step: Q
    is: 1.5 * Q
    say: The factor 2/3 is missing. It comes from integrating $\sqrt{h}$.
  - step: Q
    is: Q / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
  - step: Q_2
    is: Q / 2
    say: The two halves do not pass equal flows. The lower half is under a greater head.
  - step: Q_2
    is: Q - Q_2
    say: This is the flow through the upper half, which is the half that is covered.
