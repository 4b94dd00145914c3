title: A river and its flood plain
difficulty: 2
statement: |
  A river has a rectangular main channel, {{b}} wide. On one side is a level flood plain, {{B}} wide and {{h}} above the
  river bed. Vertical walls bound the flow on both sides. In a flood the flow is uniform, and is {{y}} deep in the main
  channel. Both parts have a slope of $S_0 = {{S_0}}$ along the river. In SI units, Manning's coefficient is
  $n_1 = {{n_1}}$ for the main channel and $n_2 = {{n_2}}$ for the flood plain.

  Divide the section by a vertical line at the edge of the flood plain. Count the walls in the wetted perimeters, but
  not this line.
figure:
  alt: >
    A main channel {{b}} wide and {{y}} deep lies to the left of a flood plain that is {{B}} wide and {{h}} above the
    bed. A dashed vertical line divides them. Heights are exaggerated.
  width: 90
  height: 34
  let: { k: 0.26 * (b + B) / y, Y: k * y, Z: k * h, W: b + B }
  draw:
    - { liquid: [(0, Y), (0, 0), (b, 0), (b, Z), (W, Z), (W, Y)] }
    - { ground: [(0, Y + 1 em), (0, 0), (b, 0), (b, Z), (W, Z), (W, Y + 1 em)] }
    - { line: [(b, Z), (b, Y)], style: dashed }
    - { text: [(b / 2, Y / 2)], label: $n_1$ }
    - { text: [(b + 0.35 * B, (Y + Z) / 2)], label: $n_2$ }
    - { dimension: [(0, 0), (b, 0)], offset: -1.6 em, label: b }
    - { dimension: [(b, Y), (W, Y)], offset: 1.8 em, label: B }
    - { height: [(0, 0), (0, Y)], x: left, label: y }
    - { height: [(b, 0), (b, Z)], x: b + 2 em, label: h, side: right }
given:
  b: { from: 8, to: 16, step: 0.5, unit: m, means: the width of the main channel }
  B: { from: 16, to: 40, step: 1, unit: m, means: the width of the flood plain }
  h: { from: 1.6, to: 2.8, step: 0.1, unit: m, means: the height of the flood plain above the bed }
  over: { from: 0.7, to: 1.3, step: 0.05, unit: m }
  y: { is: h + over, step: 0.05, unit: m, means: the depth in the main channel }
  S_0: { from: 0.0003, to: 0.0012, step: 0.0001, means: the slope along the river }
  n_1: { from: 0.022, to: 0.03, step: 0.002, means: Manning's coefficient of the main channel }
  n_2: { from: 0.04, to: 0.06, step: 0.005, means: Manning's coefficient of the flood plain }
require:
  physics:
    - { that: y > h, because: The water must cover the flood plain. }
steps:
  R_1:
    principle:
      - >
        The deep, smooth channel flows much faster than the shallow, rough plain, so one mean velocity cannot describe
        both. Apply Manning's equation to each part, with its own area, wetted perimeter and roughness.
      - $Q = \dfrac{A R^{2/3}\sqrt{S_0}}{n}, \quad R = \dfrac{A}{P}$
    why: In the main channel, the water wets the outer wall, the bed, and the bank of height $h$.
    is: b * y / (y + b + h)
    unit: m
    means: the hydraulic radius of the main channel
  Q_1:
    why: The area of the main channel reaches up to the surface.
    is: b * y * R_1^(2/3) * sqrt(S_0) / n_1
    numbersIn: [m]
    unit: m^3/s
    means: the discharge in the main channel
  y_2: { why: Find the depth on the flood plain., is: y - h, unit: m, means: the depth on the flood plain }
  R_2:
    why: There the water wets the plain and the outer wall.
    is: B * y_2 / (B + y_2)
    unit: m
    means: the hydraulic radius of the flood plain
  Q_2:
    why: Apply Manning's equation with the roughness of the plain.
    is: B * y_2 * R_2^(2/3) * sqrt(S_0) / n_2
    numbersIn: [m]
    unit: m^3/s
    means: the discharge over the flood plain
  Q: { why: The two parts flow side by side. Add them., is: Q_1 + Q_2, unit: m^3/s, means: the whole discharge }
models:
  main: outline(point(0, 2 * y), point(0, 0), point(b, 0), point(b, h))
  plain: outline(point(b, h), point(b + B, h), point(b + B, 2 * y))
ask:
  - for: Q_1
    marks: 2
    text: Find the discharge in the main channel, from its bed up to the surface.
    reference: manningFlow(main, y, n_1, S_0)
  - for: Q_2
    marks: 2
    text: Find the discharge over the flood plain.
    reference: manningFlow(plain, y - h, n_2, S_0)
  - for: Q
    marks: 1
    text: Find the whole discharge of the river.
    reference: manningFlow(main, y, n_1, S_0) + manningFlow(plain, y - h, n_2, S_0)
mistakes:
  - step: R_1
    is: b * y / (b + 2 * y)
    say: The dividing line has been counted in the perimeter. On that side, only the bank of height $h$ is wetted.
  - step: R_1
    is: y
    say: The depth has been used as the hydraulic radius. The main channel is not wide enough for that, so use $A/P$.
  - step: Q_2
    is: Q_2 * n_2 / n_1
    say: The roughness of the main channel has been used for the flood plain, which has its own coefficient.
  - step: y_2
    is: y
    say: The full depth has been used on the flood plain. The water there is only $y - h$ deep.
  - step: Q
    is: (b * y + B * y_2) * ((b * y + B * y_2) / (b + B + 2 * y))^(2/3) * sqrt(S_0) / n_1 * 1 [m^(1/3)/s]
    say: The river has been treated as one section. Its parts have very different velocities, so add their discharges.
