title: A sewer that runs part full
difficulty: 2
statement: |
  A circular storm sewer has an inside diameter of {{D}}, and is laid at a slope of 1 in {{N}}. Water flows in it at a
  uniform depth of {{y}} above its lowest point. Manning's coefficient is $n = {{n}}$, in SI units, and does not change
  with the depth.
figure:
  alt: A circular section of diameter {{D}} holds water {{y}} deep. The wetted arc subtends an angle θ at the centre.
  height: 40
  let:
    r: D / 2
    O: (0, r)
    half: acos(1 - y / r)
    wet: arc(O, r, 270 - half, 270 + half)
  draw:
    - { liquid: [wet] }
    - { wall: ["circle(O, r)"] }
    - { line: ["O + polar(r, 270 - half)", O, "O + polar(r, 270 + half)"], style: dashed }
    - { point: O }
    - { angle: O, from: 270 - half, to: 270 + half, size: 0.8 em, label: $θ$ }
    - { height: [(0, 0), (0, D)], x: -r - 1.3 em, side: left, label: D }
    - { height: [(0, 0), "O + polar(r, 270 + half)"], x: r + 1.3 em, side: right, label: y }
given:
  D: { pick: [450, 525, 600, 675, 750, 900, 1050, 1200, 1350, 1500], unit: mm, means: the diameter of the sewer }
  fill: { from: 0.18, to: 0.86, step: 0.01 }
  y: { is: fill * D, step: 10, unit: mm, means: the depth of the flow }
  N: { from: 200, to: 800, step: 25, means: the length of sewer for each unit of fall }
  n: { pick: [0.012, 0.013, 0.014, 0.015], means: Manning's coefficient in SI units }
require:
  physics:
    - { that: y < D, because: The sewer must have a free surface. }
  tidy:
    - abs(y / D - 0.5) >= 0.16
    - Q / A >= 0.6 [m/s]
steps:
  theta:
    principle:
      - >
        The section of the flow is a segment of a circle. Let its wetted arc subtend an angle $\theta$ at the centre.
        The centre is $D/2$ above the lowest point, so
      - $\dfrac{D}{2}\cos\dfrac{\theta}{2} = \dfrac{D}{2} - y$
    why: Solve for the angle, in radians.
    is: 2 * acos(1 - 2 * y / D)
    unit: rad
    means: the angle that the wetted arc subtends
  A:
    why: >
      The segment is the sector, $D^2\theta/8$, less the triangle between the centre and the surface. Above half full,
      $\sin\theta$ is negative and the triangle is added.
    is: D^2 / 8 * (theta - sin(theta))
    unit: m^2
    means: the area of the flow
  P:
    why: The wetted perimeter is the arc, which is the radius times the angle in radians.
    is: D / 2 * theta
    unit: m
    means: the wetted perimeter
  R: { why: The hydraulic radius is the area over the perimeter., is: A / P, unit: m, means: the hydraulic radius }
  S_0: { why: The slope is the fall divided by the length., is: 1 / N, means: the slope of the sewer }
  Q:
    principle:
      - The sewer has a free surface, so it is an open channel. In uniform flow, Manning's equation uses its slope.
    why: Multiply the mean velocity, $R^{2/3}\sqrt{S_0}/n$, by the area.
    is: A * R^(2/3) * sqrt(S_0) / n
    numbersIn: [m, m^2]
    unit: m^3/s
    means: the discharge
ask:
  - { for: A, marks: 2, text: Find the cross-sectional area of the flow., reference: "flowArea(circle(D), y)" }
  - { for: P, marks: 1, text: Find the wetted perimeter., reference: "wettedPerimeter(circle(D), y)" }
  - { for: Q, marks: 2, text: Find the discharge., reference: "manningFlow(circle(D), y, n, 1 / N)" }
mistakes:
  - step: A
    is: D^2 / 8 * theta
    say: This is the area of the sector. Allow for the triangle between the centre and the water surface.
  - step: A
    is: pi * D * y / 4
    say: The area is not proportional to the depth, because the width changes. Find the area of the segment.
  - step: P
    is: 57.296 * P
    say: The angle has been used in degrees. The length of an arc is the radius times the angle in radians.
  - step: P
    is: P + D * sin(theta / 2)
    say: The free surface has been counted in the wetted perimeter. Count only the arc.
  - step: P
    is: P / 2
    say: Only half the arc has been counted. The inverse cosine gives the angle on one side of the vertical.
  - step: R
    is: D / 4
    say: The hydraulic radius is $D/4$ in a pipe that is full or half full. At this depth, find it from $A/P$.
