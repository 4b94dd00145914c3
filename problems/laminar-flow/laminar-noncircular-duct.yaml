title: Laminar flow in a rectangular duct
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} and viscosity {{mu}} flows at a mean velocity of {{V}} along a level
  rectangular duct, {{a}} wide, {{b}} high and {{L}} long. The flow is laminar and fully developed. For a rectangle
  of these proportions $f = C/\mathrm{Re}$ with $C = {{C}}$, where the hydraulic diameter serves as $D$ in both the
  Reynolds number and the head loss.
figure: { kind: rectangular-duct, width: a, height: b, length: L, velocity: V, fluid: "{{liquid.name}}" }
given:
  liquid: { table: liquids, pick: [light-oil, hydraulic-oil, engine-oil, olive-oil, glycol] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1 }
  mu: { is: liquid.mu, unit: Pa s, figures: 2 }
  # Sides of 2 to 1 are left out: their constant, 62.19, is too near the round pipe's to show who used which.
  # So is the square, whose hydraulic diameter is its printed side.
  shape:
    rows:
      - { ratio: 3, C: 68.36 }
      - { ratio: 4, C: 72.93 }
      - { ratio: 6, C: 78.81 }
      - { ratio: 8, C: 82.339 }
  b: { from: 5, to: 30, step: 1, unit: mm }
  a: { is: shape.ratio * b, unit: mm, step: 1 }
  # A step of 0.04 keeps Fanning's constant, a quarter of this, to two decimals.
  C: { is: shape.C, step: 0.04, friction: true }
  L: { from: 2, to: 15, step: 0.5, unit: m }
  V: { from: 0.3, to: 2, step: 0.05, unit: m/s }
require:
  - 10 <= Re <= 1800
  - L >= 10 * 0.06 * Re * D_h
  - 2 [kPa] <= dp <= 600 [kPa]
steps:
  D_h:
    why: The hydraulic diameter is four times the area, $ab$, divided by the wetted perimeter.
    is: 4 * a * b / (2 * (a + b))
    unit: mm
  Re:
    why: In the Reynolds number the hydraulic diameter takes the place of a pipe's diameter.
    is: rho * V * D_h / mu
  f:
    why: In laminar flow the friction factor depends only on the Reynolds number and the shape of the section.
    is: C / Re
    friction: true
  dp:
    why: The duct is level and of one size, so the pressure falls by $\rho g h_f$, and $g$ cancels.
    is: f * (L / D_h) * (rho * V^2 / 2)
    unit: kPa
models:
  duct: rectangle(a, b)
  Q: V * area(duct)
ask:
  - { for: D_h, marks: 1, text: Find the hydraulic diameter., reference: hydraulicDiameter(duct) }
  - { for: Re, marks: 1, text: Find the Reynolds number., reference: "reynolds(Q, duct, mu / rho)" }
  - for: dp
    marks: 3
    text: Find the fall in pressure along the duct.
    reference: find(dp, line(Q, rho, mu / rho, section(duct, p = dp), pipe(L, duct, fRe = C), section(duct)))
mistakes:
  - step: D_h
    is: D_h / 4
    say: The ratio $A/P$ is the hydraulic radius. The hydraulic diameter is four times as large.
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
