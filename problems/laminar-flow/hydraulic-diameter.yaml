title: Hydraulic diameter of a rectangular duct
difficulty: 1
statement: |
  A rectangular duct {{a}} wide and {{b}} high supplies {{Q}} of air to {{room}}. The kinematic viscosity of the air
  is {{nu}}.
figure: { kind: rectangular-duct, width: a, height: b, fluid: air }
given:
  room: { pick: [a lecture room, a workshop, a laboratory, an office] }
  a: { from: 200, to: 600, step: 10, unit: mm }
  b: { from: 80, to: 400, step: 10, unit: mm }
  V_0: { from: 2, to: 8, step: 0.05, unit: m/s }
  Q: { is: V_0 * a * b, unit: L/s, step: 5 }
  nu: { is: 1.5e-5, unit: m^2/s }
require:
  - 1.2 <= a / b <= 5
steps:
  A:
    why: Find the area through which the air flows.
    is: a * b
    unit: m^2
  P:
    why: The air touches all four walls, so the wetted perimeter is the whole way round.
    is: 2 * (a + b)
    unit: m
  D_h:
    why: The hydraulic diameter is $4A/P$. The 4 makes it equal to the true diameter when the duct is round.
    is: 4 * A / P
    unit: mm
  V:
    why: The mean velocity is the discharge divided by the true area.
    is: Q / A
    unit: m/s
  Re:
    why: In the Reynolds number the hydraulic diameter takes the place of a pipe's diameter.
    is: V * D_h / nu
ask:
  - for: D_h
    marks: 2
    text: Find the hydraulic diameter of the duct.
    reference: hydraulicDiameter(rectangle(a, b))
  - for: Re
    marks: 2
    text: Find the Reynolds number, based on the hydraulic diameter.
    reference: reynolds(Q, rectangle(a, b), nu)
mistakes:
  - step: D_h
    is: A / P
    say: The ratio $A/P$ is the hydraulic radius. The hydraulic diameter is four times as large.
  - step: P
    is: a + b
    say: Only two walls have been counted. The wetted perimeter is $2(a + b)$.
  - step: D_h
    is: sqrt(4 * A / pi)
    say: The diameter of a circle of the same area has been used. The hydraulic diameter is $4A/P$.
  - step: V
    is: 4 * Q / (pi * D_h^2)
    say: The velocity has been found from a circle of diameter $D_h$. Divide the discharge by the true area, $ab$.
