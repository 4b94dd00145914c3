title: Laminar flow in a triangular passage
difficulty: 2
statement: |
  A level passage in a cooler is {{L}} long. Its cross-section is a triangle with two sides of {{a}} that meet at
  {{theta}}. {{Liquid.name}} of density {{rho}} and viscosity {{mu}} fills it and flows at a mean velocity of {{V}}.
  The flow is laminar and fully developed. For this triangle $f = C/\mathrm{Re}$ with $C = {{C}}$, where the
  hydraulic diameter serves as $D$ in both the Reynolds number and the head loss.
figure: { kind: triangular-duct, side: a, apex: theta, length: L, velocity: V, fluid: "{{liquid.name}}" }
given:
  liquid: { table: liquids, pick: [light-oil, hydraulic-oil, engine-oil, glycol] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1 }
  mu: { is: liquid.mu, unit: Pa s, figures: 2 }
  shape:
    rows:
      - { apex: 30, C: 52.26 }
      - { apex: 60, C: 53.33 }
      - { apex: 90, C: 52.61 }
      - { apex: 120, C: 50.95 }
    units: { apex: deg }
  theta: { is: shape.apex, unit: deg, step: 1 }
  # A step of 0.04 keeps Fanning's constant, a quarter of this, to two decimals.
  C: { is: shape.C, step: 0.04, friction: true }
  a: { from: 6, to: 20, step: 0.5, unit: mm }
  L: { from: 0.6, to: 3, step: 0.1, unit: m }
  V: { from: 0.3, to: 1.5, step: 0.05, unit: m/s }
require:
  - 10 <= Re <= 1800
  - L >= 10 * 0.06 * Re * D_h
  - 2 [kPa] <= dp <= 300 [kPa]
steps:
  A:
    why: The area of a triangle is half the product of two sides and the sine of the angle between them.
    is: a^2 * sin(theta) / 2
    unit: m^2
  P:
    why: The liquid wets the two equal sides and the third, whose length is $2a\sin(\theta/2)$.
    is: 2 * a * (1 + sin(theta / 2))
    unit: m
  D_h:
    why: The hydraulic diameter is four times the area divided by the wetted perimeter.
    is: 4 * A / P
    unit: mm
  Re:
    why: In the Reynolds number the hydraulic diameter takes the place of a pipe's diameter.
    is: rho * V * D_h / mu
  f:
    why: In laminar flow the friction factor depends only on the Reynolds number and the shape of the section.
    is: C / Re
    friction: true
  dp:
    why: The passage is level and of one size, so the pressure falls by $\rho g h_f$, and $g$ cancels.
    is: f * (L / D_h) * (rho * V^2 / 2)
    unit: kPa
models:
  duct: triangle(a, a, theta)
  Q: V * area(duct)
ask:
  - { for: D_h, marks: 2, text: Find the hydraulic diameter., reference: hydraulicDiameter(duct) }
  - { for: Re, marks: 1, text: Find the Reynolds number., reference: "reynolds(Q, duct, mu / rho)" }
  - for: dp
    marks: 3
    text: Find the fall in pressure along the passage.
    reference: find(dp, line(Q, rho, mu / rho, section(duct, p = dp), pipe(L, duct, fRe = C), section(duct)))
mistakes:
  - step: D_h
    is: A / P
    say: The ratio $A/P$ is the hydraulic radius. The hydraulic diameter is four times as large.
  - step: P
    is: 2 * a
    say: The third side has been left out of the wetted perimeter.
  - step: f
    is: 64 / Re
    say: The law {{law laminar}} is for a round pipe. Use the constant given for this shape.
