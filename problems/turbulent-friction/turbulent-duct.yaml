title: Pressure loss in a rectangular air duct
difficulty: 2
statement: |
  A straight, level ventilation duct, {{a}} wide and {{b}} high, carries {{Q}} of air over a length of {{L}}. The air
  has a density of {{rho}} and a kinematic viscosity of {{nu}}, and may be treated as incompressible. The duct's wall
  has a roughness $\varepsilon = {{epsilon}}$. Use the hydraulic diameter for $D$, and take the friction factor from the
  Moody chart or from Colebrook's equation, {{law colebrook}}.
moodyChart: true
figure: { kind: rectangular-duct, width: a, height: b, length: L, fluid: air }
given:
  b: { from: 150, to: 400, step: 25, unit: mm, means: the height of the duct }
  aspect: { from: 1.5, to: 3, step: 0.1 }
  a: { is: aspect * b, step: 50, unit: mm, means: the width of the duct }
  L: { from: 20, to: 80, step: 1, unit: m, means: the length of the duct }
  speed: { from: 4, to: 10, step: 0.1, unit: m/s }
  Q: { is: speed * a * b, figures: 2, unit: m^3/s, means: the discharge }
  rho: { is: 1.2, unit: kg/m^3, means: the density of the air }
  nu: { is: 1.5e-5, unit: m^2/s, means: the kinematic viscosity of the air }
  epsilon: { pick: [0.15, 0.2, 0.25, 0.3], unit: mm, means: the roughness of the wall }
require:
  physics:
    - { that: Re >= 4000, because: Colebrook's equation holds only in turbulent flow. }
steps:
  D_h:
    principle:
      - >
        In turbulent flow a duct loses about as much as a round pipe with the same mean velocity and the same ratio of
        area $A$ to wetted perimeter $P$. That pipe has the hydraulic diameter.
      - $D_h = 4A/P$
    why: All four walls are wetted.
    is: 4 * a * b / (2 * (a + b))
    unit: mm
    means: the hydraulic diameter
  V:
    why: The mean velocity is the discharge over the true area of the duct.
    is: Q / (a * b)
    unit: m/s
  Re: { why: Base the Reynolds number on the hydraulic diameter., is: V * D_h / nu, note: The flow is turbulent. }
  r: { why: Base the relative roughness on the hydraulic diameter., is: epsilon / D_h, tex: \varepsilon/D_h }
  f:
    why: Colebrook's equation has $f$ on both sides. Guess a value, put it in on the right, and repeat.
    guess: 0.02
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
  dp:
    principle:
      - The duct is level and uniform, so the pressure falls by $\rho g h_f$.
    why: Take $h_f$ from the Darcy–Weisbach equation. Then $g$ cancels.
    is: f * (L / D_h) * (rho * V^2 / 2)
    unit: Pa
models:
  duct: rectangle(a, b)
ask:
  - { for: D_h, marks: 1, text: Find the hydraulic diameter., reference: hydraulicDiameter(duct) }
  - { for: V, marks: 1, text: Find the mean velocity of the air., reference: Q / area(duct) }
  - { for: Re, marks: 1, text: Find the Reynolds number., reference: "reynolds(Q, duct, nu)" }
  - for: dp
    marks: 3
    text: Find the fall in pressure along the duct.
    reference: rho * g * headLoss(line(Q, rho, nu, pipe(L, duct, roughness = epsilon)))
    sketch: { kind: moody, reynolds: Re, roughness: r, friction: f }
alternatives:
  - { name: Haaland's formula, step: f, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, is: "swameeJain(Re, r)" }
  - { name: the chart read 3% high, step: f, is: 1.03 * f }
  - { name: the chart read 3% low, step: f, is: 0.97 * f }
  - { name: the chart read a little high and to two figures, step: f, is: 1.015 * f, figures: 2 }
  - { name: the chart read a little low and to two figures, step: f, is: 0.985 * f, figures: 2 }
mistakes:
  - step: f
    is: f / 4
    only: darcy
    say: Fanning's factor has been used. The paper's formula needs Darcy's, which is four times as large.
  - step: f
    is: 4 * f
    only: fanning
    say: Darcy's factor has been used. The paper's formula needs Fanning's, which is a quarter of it.
  - step: D_h
    is: D_h / 4
    say: This is the area over the perimeter, the hydraulic mean depth. The hydraulic diameter is four times as large.
  - step: D_h
    is: sqrt(4 * a * b / pi)
    say: This is the circle of equal area. Friction depends on the perimeter too, so use $4A/P$.
  - step: V
    is: 4 * Q / (pi * D_h^2)
    say: The area has been worked out from the hydraulic diameter. Use the true area of the duct, $ab$.
  - step: f
    is: (-2 * log10(r / 3.7))^-2
    say: This is the result for fully rough flow, at the right of the chart. Here the Reynolds number still matters.
  - step: f
    is: colebrook(Re, 0)
    say: This is the result for a smooth wall. The roughness of the wall adds to the friction.
  - step: dp
    is: dp * rho_w / rho
    say: The density of water has been used. The head lost is a height of air.
