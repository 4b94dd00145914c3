title: Hydraulic diameter of a rectangular duct
difficulty: 1
statement: |
  A rectangular duct {{a}} wide and {{b}} high supplies {{Q}} of air to {{room}}. The kinematic viscosity of the air
  is {{nu}}.
figure: { kind: rectangular-duct, width: a, height: b, fluid: air }
given:
  room: { pick: [a lecture room, a workshop, a laboratory, an office] }
  a: { from: 200, to: 600, step: 10, unit: mm, means: the width of the duct }
  b: { from: 80, to: 400, step: 10, unit: mm, means: the height of the duct }
  V_0: { from: 2, to: 8, step: 0.05, unit: m/s }
  Q: { is: V_0 * a * b, unit: L/s, step: 5, means: the discharge }
  nu: { is: 1.5e-5, unit: m^2/s, means: the kinematic viscosity of the air }
require:
  tidy:
    - 1.2 <= a / b <= 5
steps:
  A: { hidden: true, reported: true, is: a * b, unit: m^2, means: the area of the duct }
  P: { hidden: true, reported: true, is: 2 * (a + b), unit: m, means: the wetted perimeter }
  D_h:
    principle:
      - >
        The hydraulic diameter is defined by the area of the flow, $A$, and the wetted perimeter, $P$. The 4 makes it
        equal to the true diameter when the duct is round.
      - $D_h = 4A/P$
    why: The area is $ab$. The air touches all four walls, so the wetted perimeter is $2(a + b)$.
    is: 4 * a * b / (2 * (a + b))
    unit: mm
    means: the hydraulic diameter
  V:
    principle:
      - Continuity, $Q = AV$, holds with the true area of the flow, and not that of a circle of diameter $D_h$.
    why: Divide the discharge by the area of the rectangle to get the mean velocity.
    is: Q / (a * b)
    unit: m/s
    means: the mean velocity
  Re:
    why: In the Reynolds number the hydraulic diameter takes the place of a pipe's diameter.
    is: V * D_h / nu
ask:
  - for: D_h
    marks: 1
    text: Find the hydraulic diameter of the duct.
    reference: hydraulicDiameter(rectangle(a, b))
  - for: Re
    marks: 2
    text: Find the Reynolds number, based on the hydraulic diameter.
    reference: reynolds(Q, rectangle(a, b), nu)
mistakes:
  - step: D_h
    is: D_h / 4
    say: The ratio $A/P$ is the hydraulic radius. The hydraulic diameter is four times as large.
  - step: D_h
    is: 4 * a * b / (a + b)
    say: Only two walls have been counted. The wetted perimeter is $2(a + b)$.
  - step: D_h
    is: sqrt(4 * a * b / pi)
    say: The diameter of a circle of the same area has been used. The hydraulic diameter is $4A/P$.
  - step: V
    is: 4 * Q / (pi * D_h^2)
    say: The velocity has been found from a circle of diameter $D_h$. Divide the discharge by the true area, $ab$.
