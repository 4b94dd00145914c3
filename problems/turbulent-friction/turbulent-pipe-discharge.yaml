title: Discharge under a known pressure drop
difficulty: 3
statement: |
  A level steel pipeline of diameter {{D}} and wall roughness $\varepsilon = {{epsilon}}$ carries {{liquid.name}} of
  density {{rho}} and kinematic viscosity {{nu}}. Two pressure gauges on it, {{L}} apart, differ by {{dp}}. Count pipe
  friction only, and take the friction factor from a Moody chart or from Colebrook's equation, {{law colebrook}}.
given:
  liquid: { table: liquids, pick: [petrol, ethanol, kerosene, diesel, crude-oil] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1 }
  nu: { is: liquid.nu, unit: m^2/s }
  # From new steel to steel that has rusted a little.
  epsilon: { pick: [0.046, 0.05, 0.06, 0.08, 0.1], unit: mm }
  D: { pick: [50, 65, 80, 100, 125, 150, 200, 250, 300], unit: mm }
  L: { from: 100, to: 1200, step: 10, unit: m }
  V_0: { from: 0.9, to: 3.5, step: 0.01, unit: m/s }
  dp:
    is: rho * g * headLoss(line(V_0 * area(D), rho, nu, main))
    unit: kPa
    figures: 2
require:
  - Re >= 1e4
  - dp <= 1000 [kPa]
steps:
  h_f:
    why: The pipe is level and of one diameter, so the whole fall in pressure is due to friction.
    is: dp / (rho * g)
    unit: m
  r:
    why: Find the relative roughness.
    is: epsilon / D
    tex: \varepsilon/D
  f:
    why: >
      The friction factor depends on the velocity, which is not yet known. Guess $f$, find the velocity from the
      Darcy–Weisbach equation and then the Reynolds number, and get a better value from Colebrook's equation.
    guess: 0.02
    repeat:
      V: { is: sqrt(2 * g * D * h_f / (f * L)), unit: m/s }
      Re: { is: V * D / nu }
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
    note: >
      They settle so soon because the loss fixes $\mathrm{Re}\sqrt{f}$, whatever the guess. With a chart, allow two or
      three trials.
  V:
    why: The velocity follows from the settled friction factor.
    is: sqrt(2 * g * D * h_f / (f * L))
    unit: m/s
  Re:
    why: Check that the flow is turbulent, as Colebrook's equation assumes. The Reynolds number must be above about 4000.
    is: V * D / nu
  Q:
    why: The discharge is the area of the pipe times the velocity.
    is: pi * D^2 * V / 4
    unit: L/s
models:
  main: pipe(L, D, roughness = epsilon)
  flow: find(Q, line(Q, rho, nu, section(D, p = dp), main, section(D)))
ask:
  - for: h_f
    marks: 1
    text: Find the head lost between the gauges.
    reference: find(h_f, walk(0, down(h_f, rho)) == dp)
  - for: V
    marks: 5
    text: Find the mean velocity.
    reference: flow / area(D)
  - for: Q
    marks: 1
    text: Find the discharge.
    reference: flow
    sketch: { kind: moody, reynolds: Re, roughness: r, friction: f }
alternatives:
  - { name: Haaland's formula, step: f, iterate: true, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, iterate: true, is: "swameeJain(Re, r)" }
  - { name: a chart read 3% high, step: f, iterate: true, is: "1.03 * colebrook(Re, r)" }
  - { name: a chart read 3% low, step: f, iterate: true, is: "0.97 * colebrook(Re, r)" }
mistakes:
  - step: h_f
    is: dp / (rho_w * g)
    say: The density of water has been used. The head is a height of the {{liquid.name}} itself.
  - step: f
    is: (-2 * log10(r / 3.7))^-2
    say: >
      This takes $f$ from the fully rough part of the chart. That is only a first guess: find the Reynolds number,
      and correct $f$ for it.
  - step: V
    is: g * h_f * D^2 / (32 * nu * L)
    say: Poiseuille's law holds only in laminar flow. The Reynolds number at this velocity is far too high for it.
  # The stray factor of 4 runs through every trial, so the wrong velocity has a friction factor of its own.
  - step: V
    is: find(Q, line(Q, rho, nu, section(D, p = dp), pipe(4 * L, D, roughness = epsilon), section(D))) / area(D)
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: V
    is: find(Q, line(Q, rho, nu, section(D, p = dp), pipe(L / 4, D, roughness = epsilon), section(D))) / area(D)
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
