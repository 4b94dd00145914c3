title: Pressure drop and power in laminar flow
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} and viscosity {{mu}} is pumped at a mean velocity of {{V}} through a level pipe
  of diameter {{D}}. The pipe is {{L}} long from its inlet, 1, to its outlet, 2. Treat the flow as fully developed, and
  count only pipe friction.
given:
  liquid: { table: liquids, pick: [hydraulic-oil, engine-oil, olive-oil, fuel-oil, castor-oil, glycerin] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1, means: the density of the liquid }
  mu: { is: liquid.mu, unit: Pa s, means: the dynamic viscosity of the liquid }
  D: { pick: [15, 20, 25, 32, 40, 50, 65, 80, 100], unit: mm, means: the diameter of the pipe }
  L: { from: 10, to: 150, step: 2, unit: m, means: the length of the pipe }
  V: { from: 0.4, to: 3, step: 0.05, unit: m/s, means: the mean velocity }
require:
  physics:
    - { that: Re < 2300, because: The friction factor is found from the law for laminar flow. }
  tidy:
    - 10 <= Re <= 1800
    - L >= 10 * 0.06 * Re * D
    - dp <= 2 [MPa]
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  nu: { hidden: true, reported: true, is: mu / rho, unit: m^2/s, means: the kinematic viscosity of the liquid }
  Re:
    principle:
      - The Reynolds number compares inertia with viscous force, and decides which law of friction applies.
    why: For a pipe it is based on the mean velocity and the diameter.
    is: rho * V * D / mu
  f:
    principle:
      - Below the critical Reynolds number, about 2300, the flow is laminar.
    why: The friction factor then depends on the Reynolds number alone, and not on the roughness of the wall.
    is: 64 / Re
    friction: true
  h_f:
    why: The Darcy–Weisbach equation gives the head lost to friction.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost to friction
  dp:
    principle:
      - Write the energy equation from 1 to 2. The pipe is level and of one diameter, so $z$ and $V$ cancel.
      - { energy: [1, 2], strike: [V_1, z_1, V_2, z_2], right: h_f }
    why: The whole loss shows as a fall in pressure, $\Delta p = p_1 - p_2$.
    is: rho * g * h_f
    unit: kPa
    means: the fall in pressure
    note: The Hagen–Poiseuille law, $\Delta p = 32\mu L V/D^2$, gives the same in one line.
  Q:
    principle:
      - Power is force times velocity. The fall in pressure acts on the area $A$ of the pipe.
      - $P = \Delta p\,A\,V = Q\,\Delta p$
    why: Find the discharge, $Q = AV$.
    is: V * (pi * D^2 / 4)
    unit: L/s
    means: the discharge
  P:
    why: Multiply it by the fall in pressure.
    is: Q * dp
    unit: W
models:
  flow: V * area(D)
  wall: pipe(L, D, roughness = 0)
  lost: headLoss(line(flow, rho, mu / rho, wall))
ask:
  - { for: Re, marks: 1, text: Find the Reynolds number., reference: "reynolds(flow, D, mu / rho)" }
  - { for: h_f, marks: 2, text: Find the head lost to friction., reference: lost }
  - for: dp
    marks: 1
    text: Find the fall in pressure along the pipe.
    reference: find(dp, line(flow, rho, mu / rho, section(D, p = dp), wall, section(D)))
  - for: P
    marks: 2
    text: Find the power that the pump must give to the liquid to keep it flowing.
    reference: rho * g * flow * lost
mistakes:
  - step: Re
    is: Re / 2
    say: The radius has been used. The Reynolds number of a pipe is based on its diameter.
  - step: V
    is: 2 * V
    say: The velocity on the axis, $2V$, has been used. The Reynolds number and the loss both take the mean velocity.
  - step: f
    is: f / 4
    only: darcy
    say: The law $16/\mathrm{Re}$ gives Fanning's factor. This formula for the loss needs Darcy's, $64/\mathrm{Re}$.
  - step: f
    is: 4 * f
    only: fanning
    say: The law $64/\mathrm{Re}$ gives Darcy's factor. Fanning's, which goes with $4fL/D$, is $16/\mathrm{Re}$.
  - step: f
    is: 0.316 / Re^0.25
    say: Blasius's formula is for turbulent flow. This flow is laminar, so use {{law laminar}}.
  - step: dp
    is: rho_w * g * h_f
    say: The density of water has been used. The head lost is a height of {{liquid.name}}.
