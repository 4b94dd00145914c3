title: Velocity after a change of diameter
difficulty: 1
statement: |
  {{Liquid.name}} flows steadily through a pipe that {{change}} from a diameter of {{D_1}} at section 1 to {{D_2}} at
  section 2. The pipe runs full, and the mean velocity at section 1 is {{V_1}}.
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene, diesel] }
  D_1: { from: 50, to: 400, step: 10, unit: mm }
  D_2: { from: 50, to: 400, step: 10, unit: mm }
  V_1: { from: 0.6, to: 5, step: 0.05, unit: m/s }
  change: { cases: { narrows: D_2 < D_1, widens: otherwise } }
require:
  - 1.2 <= max(D_1, D_2) / min(D_1, D_2) <= 3
  - 0.4 [m/s] <= V_2 <= 9 [m/s]
steps:
  A_1:
    why: The velocity is known at section 1, so find the area there.
    is: pi * D_1^2 / 4
    unit: m^2
  Q:
    why: The discharge is the area of a section times the mean velocity at that same section.
    is: A_1 * V_1
    unit: L/s
  A_2:
    why: Find the area at section 2.
    is: pi * D_2^2 / 4
    unit: m^2
  V_2:
    why: >
      A liquid is very nearly incompressible and none is stored between the sections, so the same volume passes each
      of them every second: $Q = A_1 V_1 = A_2 V_2$.
    is: Q / A_2
    unit: m/s
    note: In one line, $V_2 = V_1 (D_1/D_2)^2$.
ask:
  - for: Q
    marks: 2
    text: Find the discharge.
    reference: area(D_1) * V_1
  - for: V_2
    marks: 2
    text: Find the mean velocity at section 2.
    reference: find(V_2, area(D_2) * V_2 == area(D_1) * V_1)
mistakes:
  - step: A_1
    is: pi * D_1^2
    say: The diameter has been used as the radius. The area of a circle is $\pi D^2/4$.
  - step: Q
    is: V_1 * pi * D_2^2 / 4
    say: The area is that of section 2 but the velocity is that of section 1. Take both at the same section.
  - step: V_2
    is: V_1 * D_1 / D_2
    say: The velocity changes by the ratio of the areas, which is the square of the ratio of the diameters.
  - step: V_2
    is: V_1 * (D_2 / D_1)^2
    say: The ratio is upside down. The liquid moves faster where the pipe is narrower.
