title: Slope of a flume by Chézy's formula
difficulty: 2
statement: |
  An open concrete flume is {{b}} wide. Its bottom is a semicircle, and its sides are vertical above that. It is to
  carry {{Q}} of water in uniform flow, with a depth of {{y}} above its lowest point. The flume is {{L}} long, and
  Chézy's coefficient is $C = {{C}}$.
figure:
  alt: A U-shaped section, {{b}} wide, with a semicircular bottom. The water is {{y}} deep above the lowest point.
  height: 38
  let: { r: b / 2, O: "(0, r)", top: y + 0.18 * b, bowl: "arc(O, r, 180, 360)" }
  draw:
    - { liquid: [(-r, y), bowl, (r, y)] }
    - { ground: [(-r, top), bowl, (r, top)] }
    - { line: [(-r, r), (r, r)], style: dashed }
    - { radius: [O, "O + polar(r, -50)"], label: $b/2$ }
    - { dimension: [(-r, top), (r, top)], offset: 1 em, label: b }
    - { height: [(0, 0), (r, y)], x: right, label: y }
given:
  b: { from: 0.8, to: 2.4, step: 0.1, unit: m, means: the width of the flume }
  fill: { from: 0.7, to: 1, step: 0.02 }
  y: { is: fill * b, step: 0.05, unit: m, means: the depth above the lowest point }
  speed: { from: 0.9, to: 1.8, step: 0.05, unit: m/s }
  Q: { is: speed * b * (y - 0.107 * b), figures: 2, unit: m^3/s, means: the discharge }
  L: { from: 200, to: 900, step: 50, unit: m, means: the length of the flume }
  C: { from: 54, to: 70, step: 1, unit: m^0.5/s, means: Chézy's coefficient }
require:
  physics:
    - { that: y >= b / 2, because: The water must fill the semicircle. }
steps:
  A:
    principle:
      - The hydraulic radius is the area of the flow, $A$, divided by the wetted perimeter, $P$.
      - $R = A/P$
    why: The section is a semicircle of diameter $b$, under a rectangle of height $y - b/2$.
    is: pi * b^2 / 8 + b * (y - b / 2)
    unit: m^2
    means: the area of the flow
  P:
    why: The water wets the semicircle and the two vertical sides.
    is: pi * b / 2 + 2 * (y - b / 2)
    unit: m
    means: the wetted perimeter
  R: { why: Divide the area by the perimeter., is: A / P, unit: m, means: the hydraulic radius }
  V: { why: The mean velocity follows from continuity., is: Q / A, unit: m/s, means: the mean velocity }
  S_0:
    principle:
      - In uniform flow, friction uses up just the head that the fall of the bed supplies. Chézy's formula is then
      - $V = C\sqrt{R S_0}$
    why: Square both sides, and solve for the bed slope.
    is: V^2 / (C^2 * R)
    means: the slope of the bed
  dz: { why: The slope is the fall in each unit of length., is: S_0 * L, unit: m, means: the fall of the bed }
models:
  flume: outline(point(-b / 2, 2 * y), point(-b / 2, b / 2), arc(0, b / 2, 180 [deg]), point(b / 2, 2 * y))
  drag: rho_w * g * (Q / flowArea(flume, y) / C)^2 * wettedPerimeter(flume, y)
ask:
  - for: R
    marks: 2
    text: Find the hydraulic radius of the flow.
    reference: flowArea(flume, y) / wettedPerimeter(flume, y)
  - for: S_0
    marks: 2
    text: Find the bed slope that is needed, as the fall divided by the length.
    reference: find(s, rho_w * g * flowArea(flume, y) * s == drag, 0, 1)
  - { for: dz, marks: 1, text: Find the fall of the bed over the whole length of the flume. }
mistakes:
  - step: R
    is: y
    say: The depth has been used as the hydraulic radius. Divide the area of the flow by the wetted perimeter.
  - step: R
    is: b / 4
    say: This is the hydraulic radius of the semicircle alone. The water also stands between the vertical sides.
  - step: P
    is: P + b
    say: The free surface has been counted in the wetted perimeter. Count only the solid boundary.
  - step: A
    is: pi * b^2 / 8 + b * y
    say: The depth is measured from the lowest point, so the rectangle above the semicircle is only $y - b/2$ high.
  - step: S_0
    is: V^2 / (C^2 * y)
    say: The depth has been put into Chézy's formula. It needs the hydraulic radius, $A/P$.
  - step: S_0
    is: sqrt(S_0)
    say: This is the square root of the slope. Square both sides of Chézy's formula.
