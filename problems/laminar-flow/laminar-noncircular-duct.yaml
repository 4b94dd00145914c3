title: Laminar flow in a rectangular duct
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} and viscosity {{mu}} flows at a mean velocity of {{V}} along a level
  rectangular duct, {{a}} wide, {{b}} high and {{L}} long. The flow is laminar and fully developed. For a rectangle
  of these proportions $f = C/\mathrm{Re}$ with $C = {{C}}$, where the hydraulic diameter serves as $D$ in both the
  Reynolds number and the head loss.
figure:
  { kind: rectangular-duct, width: a, height: b, length: L, velocity: V, fluid: "{{liquid.name}}", sections: numbered }
given:
  liquid: { table: liquids, pick: [light-oil, hydraulic-oil, engine-oil, olive-oil, glycol] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1, means: the density of the liquid }
  mu: { is: liquid.mu, unit: Pa s, figures: 2, means: the dynamic viscosity of the liquid }
  # Sides of 2 to 1 are left out: their constant, 62.19, is too near the round pipe's to show who used which.
  # So is the square, whose hydraulic diameter is its printed side.
  shape:
    rows:
      - { ratio: 3, C: 68.36 }
      - { ratio: 4, C: 72.93 }
      - { ratio: 6, C: 78.81 }
      - { ratio: 8, C: 82.339 }
  b: { from: 5, to: 30, step: 1, unit: mm, means: the height of the duct }
  a: { is: shape.ratio * b, unit: mm, step: 1, means: the width of the duct }
  # A step of 0.04 keeps Fanning's constant, a quarter of this, to two decimals.
  C: { is: shape.C, step: 0.04, friction: true, means: the friction factor times the Reynolds number }
  L: { from: 2, to: 15, step: 0.5, unit: m, means: the length of the duct }
  V: { from: 0.3, to: 2, step: 0.05, unit: m/s, means: the mean velocity }
require:
  physics:
    - { that: Re < 2300, because: The friction factor is found from the law for laminar flow. }
  tidy:
    - 10 <= Re <= 1800
    - L >= 10 * 0.06 * Re * D_h
    - 2 [kPa] <= dp <= 600 [kPa]
steps:
  Q: { hidden: true, reported: true, is: V * a * b, unit: L/s, means: the discharge }
  nu: { hidden: true, reported: true, is: mu / rho, unit: m^2/s, means: the kinematic viscosity of the liquid }
  D_h:
    principle:
      - The hydraulic diameter is defined by the area of the flow, $A$, and the perimeter that the liquid wets, $P$.
      - $D_h = 4A/P$
    why: The area is $ab$, and the liquid wets all four walls.
    is: 4 * a * b / (2 * (a + b))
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
      - Write the energy equation from 1 to 2. The duct is level and of one size, so $z$ and $V$ cancel.
      - { energy: [1, 2], strike: [V_1, z_1, V_2, z_2], right: h_f }
      - $\Delta p = p_1 - p_2 = \rho g h_f$
    why: Take the friction loss $h_f$ from the Darcy–Weisbach equation, with $D_h$ as the diameter. Then $g$ cancels.
    is: f * (L / D_h) * (rho * V^2 / 2)
    unit: kPa
models:
  duct: rectangle(a, b)
  flow: V * area(duct)
ask:
  - { for: D_h, marks: 1, text: Find the hydraulic diameter., reference: hydraulicDiameter(duct) }
  - { for: Re, marks: 1, text: Find the Reynolds number., reference: "reynolds(flow, duct, mu / rho)" }
  - for: dp
    marks: 3
    text: Find the fall in pressure along the duct.
    reference: find(dp, line(flow, rho, mu / rho, section(duct, p = dp), pipe(L, duct, fRe = C), section(duct)))
mistakes:
  - step: D_h
    is: D_h / 4
    say: The ratio $A/P$ is the hydraulic radius. The hydraulic diameter is four times as large.
  - step: D_h
    is: 4 * a * b / (a + b)
    say: Only two walls have been counted. The wetted perimeter is $2(a + b)$.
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
