title: Velocity after a change of diameter
difficulty: 1
statement: |
  {{Liquid.name}} flows steadily through a pipe that {{change}} from a diameter of $D_1 = {{D_1}}$ at section 1 to
  $D_2 = {{D_2}}$ at section 2. The pipe runs full, and the mean velocity at section 1 is $V_1 = {{V_1}}$.
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene, diesel] }
  D_1: { from: 50, to: 400, step: 10, unit: mm, means: the diameter at section 1 }
  taper: { pick: [0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 1.25, 1.35, 1.5, 1.6, 1.75, 1.9, 2] }
  D_2: { is: taper * D_1, step: 10, unit: mm, means: the diameter at section 2 }
  V_1: { from: 0.6, to: 4, step: 0.05, unit: m/s, means: the mean velocity at section 1 }
  change: { cases: { narrows: D_2 < D_1, widens: otherwise } }
require:
  tidy:
    - max(D_1, D_2) / min(D_1, D_2) >= 1.2
    - 0.4 [m/s] <= V_2 <= 7 [m/s]
steps:
  A_1: { hidden: true, reported: true, is: pi * D_1^2 / 4, unit: m^2, means: the area of section 1 }
  A_2: { hidden: true, reported: true, is: pi * D_2^2 / 4, unit: m^2, means: the area of section 2 }
  Q:
    principle:
      - The discharge is the volume that passes each second. It is the area $A$ of a section times the mean velocity.
      - $Q = A V$
    why: Use section 1, where both the diameter and the velocity are known.
    is: (pi * D_1^2 / 4) * V_1
    unit: L/s
    means: the discharge
  V_2:
    principle:
      - A liquid hardly changes its density, and none is stored between the sections. So both pass the same discharge.
      - $Q = A_1 V_1 = A_2 V_2$
    why: Divide the discharge by the area of section 2.
    is: 4 * Q / (pi * D_2^2)
    unit: m/s
    means: the mean velocity at section 2
    note: In one line, $V_2 = V_1 (D_1/D_2)^2$.
ask:
  - for: Q
    marks: 1
    text: Find the discharge.
    reference: area(D_1) * V_1
  - for: V_2
    marks: 1
    text: Find the mean velocity at section 2.
    reference: find(V_2, area(D_2) * V_2 == area(D_1) * V_1)
mistakes:
  - step: Q
    is: pi * D_1^2 * V_1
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
