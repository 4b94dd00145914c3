title: Head loss in a smooth tube
difficulty: 2
statement: |
  {{Liquid.name}} of specific gravity {{S}} and kinematic viscosity {{nu}} flows at {{Q}} through a level tube of
  {{material}}, {{L}} long and {{D}} in diameter. The tube is smooth, so for Reynolds numbers from 4000 to $10^5$ the
  friction factor is given by Blasius's formula, {{law blasius}}. Count pipe friction only. One stokes (St) is
  $1\ \text{cm}^2\text{/s}$.
given:
  liquid: { table: liquids, pick: [water, petrol, ethanol, kerosene, diesel] }
  material: { pick: [drawn copper, drawn stainless steel] }
  S: { is: liquid.sg, step: 0.01 }
  nu: { is: liquid.nu, unit: St }
  D: { pick: [12, 15, 20, 25, 32, 40, 50, 65], unit: mm }
  L: { from: 8, to: 80, step: 1, unit: m }
  V_0: { from: 0.8, to: 3, step: 0.01, unit: m/s }
  Q: { is: V_0 * area(D), unit: L/min, figures: 2 }
require:
  - 5000 <= Re <= 95000
  - dp <= 400 [kPa]
steps:
  V:
    why: The mean velocity is the discharge over the area of the tube.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  Re:
    why: The Reynolds number compares inertia with viscous force. The viscosity goes in as m²/s.
    is: V * D / nu
    note: This lies between 4000 and $10^5$, so Blasius's formula may be used.
  f:
    why: In a smooth tube the friction factor depends on the Reynolds number alone.
    is: 0.316 / Re^0.25
    friction: true
  h_f:
    why: Put the friction factor into the Darcy–Weisbach equation.
    is: f * L * V^2 / (2 * g * D)
    unit: m
  dp:
    why: The tube is level and of one diameter, so the whole loss appears as a fall in pressure.
    is: S * rho_w * g * h_f
    unit: kPa
models:
  tube: pipe(L, D, 0.316 / reynolds(Q, D, nu)^0.25)
ask:
  - for: Re
    marks: 2
    text: Find the Reynolds number.
    reference: reynolds(Q, D, nu)
  - for: h_f
    marks: 2
    text: Find the head lost to friction.
    reference: headLoss(line(Q, tube))
  - for: dp
    marks: 1
    text: Find the fall in pressure along the tube.
    reference: find(dp, line(Q, S * rho_w, section(D, p = dp), tube, section(D)))
mistakes:
  - step: nu
    is: 1e4 * nu
    say: The viscosity has been left in stokes. One stokes is $10^{-4}\ \text{m}^2/\text{s}$.
  - step: f
    is: 64 / Re
    say: The law {{law laminar}} holds only in laminar flow, and this flow is turbulent.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
  - step: dp
    is: rho_w * g * h_f
    say: The head is a height of the {{liquid.name}}, so it is that liquid's density that turns it into a pressure.
