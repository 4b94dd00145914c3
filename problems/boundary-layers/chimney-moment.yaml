title: Wind load on a chimney
difficulty: 1
statement: |
  A cylindrical chimney is {{H}} tall, with an outside diameter of {{D}}. It stands on level ground in a steady wind of
  {{U}}, which you may take to be the same at every height. The density of the air is {{rho}}. The drag coefficient,
  based on the frontal area, is {{C_D}} at all the wind speeds in this question.
figure:
  alt: A chimney {{H}} tall and {{D}} in diameter stands in a uniform wind of {{U}}.
  height: 46
  let:
    r: clamp(D / 2, 0.04 * H, 0.06 * H)
  draw:
    - { ground: [(-0.7 * H, 0), (0.5 * H, 0)] }
    - { body: ["box((-r, 0), (r, H))"], fill: light }
    - { profile: [(-0.62 * H, 0), (-0.62 * H, H)], value: 0.3 * H, arrows: 7 }
    - { text: [(-0.47 * H, H + 1 em)], label: U }
    - { height: [(r, 0), (r, H)], x: 0.35 * H, label: H, side: right }
    - { width: [(-r, H), (r, H)], y: H + 1.5 em, label: D, side: right }
given:
  H: { from: 18, to: 48, step: 1, unit: m, means: the height of the chimney }
  slenderness: { from: 14, to: 22, step: 0.5 }
  D: { is: H / slenderness, step: 0.1, unit: m, means: the outside diameter }
  U: { from: 60, to: 110, step: 5, unit: km/h, means: the speed of the wind }
  rho: { from: 1.18, to: 1.26, step: 0.02, unit: kg/m^3, means: the density of the air }
  C_D: { from: 0.55, to: 0.8, step: 0.05, means: the drag coefficient }
  design: { from: 36, to: 54, step: 1, unit: m/s }
  M_a: { is: C_D * rho * design^2 * D * H^2 / 4, figures: 2, unit: kN m, means: the greatest safe moment at the base }
require:
  tidy:
    - D != 1 [m]
steps:
  F:
    principle:
      - The drag is the drag coefficient times the dynamic pressure times the frontal area.
      - $F = C_D\,\tfrac{1}{2}\rho U^2 A$
    why: Seen from upwind, the chimney is a rectangle of area $DH$. Put the speed in metres per second.
    is: C_D * rho * U^2 / 2 * D * H
    unit: kN
    means: the drag on the chimney
  M:
    why: Each metre of the height carries the same load, so the resultant acts half way up. Take moments about the base.
    is: F * H / 2
    unit: kN m
    means: the bending moment at the base
  U_a:
    principle:
      - With a constant drag coefficient, the drag and its moment vary as the square of the speed.
      - $M_a/M = (U_a/U)^2$
    why: Solve for the speed.
    is: U * sqrt(M_a / M)
    unit: m/s
    means: the greatest safe wind speed
models:
  load: C_D * D * rho * v^2 / 2
ask:
  - { for: F, marks: 1, text: Find the drag on the chimney., reference: "valueAt(v, load, U) * H" }
  - for: M
    marks: 1
    text: Find the bending moment that the wind causes at the base.
    reference: integral(z, z * valueAt(v, load, U), 0, H)
  - for: U_a
    marks: 2
    text: The base can safely carry a bending moment of {{M_a}}. Find the wind speed that would cause this moment.
    reference: find(v, integral(z, z * load, 0, H) == M_a, 0, 1000 [m/s])
mistakes:
  - step: F
    is: pi * F
    say: The curved surface, $\pi DH$, has been used. The coefficient is based on the frontal area, $DH$.
  - step: F
    is: C_D * rho * U^2 / 2 * pi * D^2 / 4
    say: The circular cross-section has been used. The area that faces the wind is the rectangle $DH$.
  - step: F
    is: 2 * F
    say: The half has been left out of the dynamic pressure, $\rho U^2/2$.
  - step: M
    is: F * H
    say: The drag has been placed at the top. It is spread evenly, so its resultant acts half way up.
  - step: M
    is: F * H / 3
    say: A third of the height is the arm for water behind a wall. A uniform wind has its resultant half way up.
  - step: U_a
    is: U * M_a / M
    say: The moment has been taken as proportional to the speed. It varies as the square of the speed.
