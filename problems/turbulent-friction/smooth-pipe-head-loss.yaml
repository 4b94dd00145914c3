title: Head loss in a smooth tube
difficulty: 2
statement: |
  {{Liquid.name}} of specific gravity {{S}} and kinematic viscosity {{nu}} flows at {{Q}} through a level tube of
  {{material}}. The tube is {{D}} in diameter, and {{L}} long from its inlet, 1, to its outlet, 2. It is smooth, so
  for Reynolds numbers from 4000 to $10^5$ use Blasius's formula, {{law blasius}}. Count pipe friction only. One
  stokes (St) is $1\ \text{cm}^2\text{/s}$.
given:
  liquid: { table: liquids, pick: [petrol, ethanol, kerosene, diesel] }
  material: { pick: [drawn copper, drawn stainless steel] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  nu: { is: liquid.nu, unit: St, means: the kinematic viscosity of the liquid }
  D: { pick: [12, 15, 20, 25, 32, 40, 50, 65], unit: mm, means: the diameter of the tube }
  L: { from: 8, to: 80, step: 1, unit: m, means: the length of the tube }
  V_0: { from: 0.8, to: 3, step: 0.01, unit: m/s }
  Q: { is: V_0 * area(D), unit: L/min, figures: 2, means: the discharge }
require:
  physics:
    - { that: Re >= 4000, because: Blasius's formula holds only in turbulent flow. }
    - { that: Re <= 1e5, because: Blasius's formula gives too small a friction factor at higher Reynolds numbers. }
  tidy:
    - 5000 <= Re <= 95000
    - dp <= 400 [kPa]
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid }
  mu: { hidden: true, reported: true, is: S * rho_w * nu, unit: Pa s, means: the dynamic viscosity of the liquid }
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the tube }
  V:
    principle:
      - The discharge is the area $A$ of the tube times the mean velocity $V$.
      - $Q = A V$
    why: The tube is round, so $A = \pi D^2/4$.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity
  Re:
    principle:
      - The Reynolds number compares inertia with viscous force, and decides which law of friction applies.
    why: Use the kinematic viscosity $\nu$ in m²/s, not in stokes.
    is: V * D / nu
    note: This lies between 4000 and $10^5$, so Blasius's formula may be used.
  f:
    principle:
      - In a smooth tube the friction factor depends on the Reynolds number alone.
    why: Use Blasius's formula.
    is: 0.316 / Re^0.25
    friction: true
  h_f:
    principle:
      - The Darcy–Weisbach equation gives the head lost to friction as a number of velocity heads, $V^2/2g$.
    why: The result is a height of the flowing liquid.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost to friction
  dp:
    principle:
      - >
        Write the energy equation from 1 to 2. The tube is level and of one diameter, so the heights cancel, and so do
        the velocity heads.
      - { energy: [1, 2], strike: [V_1, z_1, V_2, z_2], right: h_f }
    why: >
      Solve for $\Delta p = p_1 - p_2$. The density of the {{liquid.name}} is $\rho = S\rho_w$, where $S$ is its
      specific gravity.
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
  - step: f
    is: f / 4
    only: darcy
    say: Blasius's formula with 0.079 gives Fanning's factor. The paper uses Darcy's, for which the constant is 0.316.
  - step: f
    is: 4 * f
    only: fanning
    say: Blasius's formula with 0.316 gives Darcy's factor. The paper uses Fanning's, for which the constant is 0.079.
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
    say: The density of water has been used. The head is in metres of {{liquid.name}}, so use that liquid's density.
