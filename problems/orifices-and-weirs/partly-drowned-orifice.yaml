title: A partly drowned opening
difficulty: 2
statement: |
  Water flows from a reservoir into a basin through a rectangular opening {{b}} wide in a vertical wall. The top edge of
  the opening is {{H_1}} below the surface of the reservoir, and the bottom edge is {{H_2}} below it. The surface in the
  basin is {{H}} below that in the reservoir, so it covers only the lower part of the opening.

  Treat the upper part as a large orifice that discharges freely, and the lower part as a drowned orifice. For each, the
  actual discharge is $C_d = {{C_d}}$ times the ideal one. Neglect the velocity of approach.
figure:
  alt: >
    An opening in a wall runs from {{H_1}} to {{H_2}} below the upstream surface. The downstream surface is {{H}} below
    the upstream one, and lies between the two edges.
  width: 95
  let:
    top: -3 * clamp(H_1 / H_2, 0.3, 0.5)
    tail: top - (3 + top) * (H - H_1) / (H_2 - H_1)
    stream: curve(s, 0, 1, (1.8 * s, top + (tail - top) * s^2))
  draw:
    - { liquid: [(-5.4, -3.7), (-5.4, 0), (0, 0), stream, (5, tail), (5, -3.7)], top: none }
    - { surface: [(-5.4, 0), (0, 0)] }
    - { line: [stream] }
    - { surface: [(1.8, tail), (5, tail)] }
    - { ground: [(-5.4, -3.7), (5, -3.7)] }
    - { wall: [(0, 0.4), (0, top)] }
    - { wall: [(0, -3), (0, -3.7)] }
    - { arrow: [(-0.6, (top - 3) / 2), (0.8, (top - 3) / 2)] }
    - { height: [(0, top), (0, 0)], x: -0.6, label: H_1, side: left }
    - { height: [(0, -3), (0, 0)], x: -4.6, label: H_2, side: right }
    - { height: [(2.4, tail), (0, 0)], label: H, side: right }
given:
  b: { from: 0.8, to: 2.4, step: 0.1, unit: m, means: the width of the opening }
  H_1: { from: 0.5, to: 1.4, step: 0.05, unit: m, means: the depth of the top edge }
  opening: { from: 0.9, to: 1.8, step: 0.05, unit: m }
  H_2: { is: H_1 + opening, step: 0.05, unit: m, means: the depth of the bottom edge }
  share: { from: 0.35, to: 0.65, step: 0.01 }
  H: { is: H_1 + share * opening, step: 0.05, unit: m, means: the difference between the two surfaces }
  C_d: { from: 0.6, to: 0.64, step: 0.01, means: the coefficient of discharge }
require:
  physics:
    - { that: "0 [m] <= H_1 < H < H_2", because: The downstream surface lies between the two edges of the opening. }
steps:
  Q_f:
    principle:
      - >
        Take a thin, level strip of the opening at a depth $h$ below the reservoir's surface. Above the basin's surface
        it discharges into the air, so the energy equation gives the ideal velocity $\sqrt{2gh}$.
      - $\mathrm{d}Q = C_d\, b \sqrt{2gh}\,\mathrm{d}h$
    why: Integrate from the top edge, $h = H_1$, to the level of the basin, $h = H$.
    is: 2 / 3 * C_d * b * sqrt(2 * g) * (H^(3/2) - H_1^(3/2))
    unit: m^3/s
    means: the discharge through the free part
  Q_d:
    why: >
      Below the basin's surface, the pressure grows with depth equally on both sides. Every strip therefore has the same
      head $H$ across it. This part is $H_2 - H$ high.
    is: C_d * b * (H_2 - H) * sqrt(2 * g * H)
    unit: m^3/s
    means: the discharge through the drowned part
  Q: { why: Add the two discharges., is: Q_f + Q_d, unit: m^3/s }
models:
  strip: C_d * b * sqrt(2 * (walk(0, down(h, rho_w)) - rho_w * g * max(h - H, 0 [m])) / rho_w)
ask:
  - for: Q_f
    marks: 2
    text: Find the discharge through the part of the opening that is above the surface in the basin.
    reference: integral(h, strip, H_1, H)
  - for: Q_d
    marks: 2
    text: Find the discharge through the drowned part of the opening.
    reference: integral(h, strip, H, H_2)
  - { for: Q, marks: 1, text: Find the discharge through the whole opening., reference: "integral(h, strip, H_1, H_2)" }
mistakes:
  - step: Q_f
    is: 2 / 3 * C_d * b * sqrt(2 * g) * (H - H_1)^(3/2)
    say: The heads have been subtracted too soon. Raise each to the power 3/2, and then subtract.
  - step: Q_f
    is: 2 / 3 * C_d * b * sqrt(2 * g) * (H_2^(3/2) - H_1^(3/2))
    say: The whole opening has been taken as free. The free part ends at the level of the basin, a depth $H$.
  - step: Q_d
    is: 2 / 3 * C_d * b * sqrt(2 * g) * (H_2^(3/2) - H^(3/2))
    say: The lower part has been taken as free. It is drowned, so the head on all of it is the difference in level.
  - step: Q_d
    is: C_d * b * (H_2 - H_1) * sqrt(2 * g * H)
    say: The height of the whole opening has been used. Only a height $H_2 - H$ is drowned.
