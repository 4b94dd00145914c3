title: Laminar flow in a triangular passage
difficulty: 2
statement: |
  A level passage in a cooler is {{L}} long. Its cross-section is a triangle with two sides of {{a}} that meet at
  {{theta}}. {{Liquid.name}} of density {{rho}} and viscosity {{mu}} fills it and flows at a mean velocity of {{V}}.
  The flow is laminar and fully developed. For this triangle $f = C/\mathrm{Re}$ with $C = {{C}}$, where the
  hydraulic diameter serves as $D$ in both the Reynolds number and the head loss.
figure:
  { kind: triangular-duct, side: a, apex: theta, length: L, velocity: V, fluid: "{{liquid.name}}", sections: numbered }
given:
  liquid: { table: liquids, pick: [light-oil, hydraulic-oil, engine-oil, glycol] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1, means: the density of the liquid }
  mu: { is: liquid.mu, unit: Pa s, figures: 2, means: the dynamic viscosity of the liquid }
  shape:
    rows:
      - { apex: 30, C: 52.26 }
      - { apex: 60, C: 53.33 }
      - { apex: 90, C: 52.61 }
      - { apex: 120, C: 50.95 }
    units: { apex: deg }
  theta: { is: shape.apex, unit: deg, step: 1, means: the angle between the two equal sides }
  # A step of 0.04 keeps Fanning's constant, a quarter of this, to two decimals.
  C: { is: shape.C, step: 0.04, friction: true, means: the friction factor times the Reynolds number }
  a: { from: 6, to: 20, step: 0.5, unit: mm, means: the length of each equal side }
  L: { from: 0.6, to: 3, step: 0.1, unit: m, means: the length of the passage }
  V: { from: 0.3, to: 1.5, step: 0.05, unit: m/s, means: the mean velocity }
require:
  physics:
    - { that: "0 [deg] < theta < 180 [deg]", because: The two sides must form a triangle. }
    - { that: Re < 2300, because: The friction factor is found from the law for laminar flow. }
  tidy:
    - 10 <= Re <= 1800
    - L >= 10 * 0.06 * Re * D_h
    - 2 [kPa] <= dp <= 300 [kPa]
steps:
  nu: { hidden: true, reported: true, is: mu / rho, unit: m^2/s, means: the kinematic viscosity of the liquid }
  A:
    principle:
      - The hydraulic diameter is defined by the area of the flow, $A$, and the perimeter that the liquid wets, $P$.
      - $D_h = 4A/P$
    why: The area of a triangle is half the product of two sides and the sine of the angle between them.
    is: a^2 * sin(theta) / 2
    unit: m^2
    means: the area of the passage
  Q: { hidden: true, reported: true, is: V * A, unit: L/min, means: the discharge }
  P:
    why: The liquid wets the two equal sides and the third, whose length is $2a\sin(\theta/2)$.
    is: 2 * a * (1 + sin(theta / 2))
    unit: m
    means: the wetted perimeter
  D_h:
    why: Put both into the definition.
    is: 4 * A / P
    unit: mm
    means: the hydraulic diameter
  Re:
    why: In the Reynolds number the hydraulic diameter takes the place of a pipe's diameter.
    is: rho * V * D_h / mu
  f:
    principle:
      - In laminar flow the friction factor depends only on the Reynolds number and the shape of the section.
    why: Use the constant given for this shape.
    is: C / Re
    friction: true
  dp:
    principle:
      - Write the energy equation from 1 to 2. The passage is level and of one size, so $z$ and $V$ cancel.
      - { energy: [1, 2], strike: [V_1, z_1, V_2, z_2], right: h_f }
      - $\Delta p = p_1 - p_2 = \rho g h_f$
    why: Take the friction loss $h_f$ from the Darcy–Weisbach equation, with $D_h$ as the diameter. Then $g$ cancels.
    is: f * (L / D_h) * (rho * V^2 / 2)
    unit: kPa
models:
  duct: triangle(a, a, theta)
  flow: V * area(duct)
ask:
  - { for: D_h, marks: 1, text: Find the hydraulic diameter., reference: hydraulicDiameter(duct) }
  - { for: Re, marks: 1, text: Find the Reynolds number., reference: "reynolds(flow, duct, mu / rho)" }
  - for: dp
    marks: 3
    text: Find the fall in pressure along the passage.
    reference: find(dp, line(flow, rho, mu / rho, section(duct, p = dp), pipe(L, duct, fRe = C), section(duct)))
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
  - step: dp
    is: 4 * dp
    only: darcy
    say: The constant gives Darcy's friction factor, so the loss has no factor of 4.
  - step: dp
    is: dp / 4
    only: fanning
    say: The constant gives Fanning's friction factor, so the loss has $4f$ in it. The 4 is missing.
