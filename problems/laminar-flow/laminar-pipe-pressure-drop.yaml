title: Pressure drop and power in laminar flow
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} and viscosity {{mu}} is pumped at a mean velocity of {{V}} through a level pipe
  of diameter {{D}} and length {{L}}. Treat the flow as fully developed, and count only pipe friction.
given:
  liquid: { table: liquids, pick: [hydraulic-oil, engine-oil, olive-oil, fuel-oil, castor-oil, glycerin] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1 }
  mu: { is: liquid.mu, unit: Pa s }
  D: { pick: [15, 20, 25, 32, 40, 50, 65, 80, 100], unit: mm }
  L: { from: 10, to: 150, step: 2, unit: m }
  V: { from: 0.4, to: 3, step: 0.05, unit: m/s }
require:
  - 10 <= Re <= 1800
  - L >= 10 * 0.06 * Re * D
  - dp <= 2 [MPa]
steps:
  Re:
    why: Find the Reynolds number first, since it decides which law of friction applies.
    is: rho * V * D / mu
  f:
    why: Below a Reynolds number of 2000 the flow is laminar, and the roughness of the wall has no effect.
    is: 64 / Re
    friction: true
  h_f:
    why: The head lost to friction follows from the friction factor.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
  dp:
    why: The pipe is level and of one diameter, so the whole loss shows as a fall in pressure.
    is: rho * g * h_f
    unit: kPa
    note: The Hagen–Poiseuille law, $\Delta p = 32\mu L V/D^2$, gives the same in one line.
  Q:
    why: The discharge is the mean velocity times the area.
    is: V * (pi * D^2 / 4)
    unit: L/s
  P:
    why: The pump must push that volume each second against the fall in pressure.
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
  - step: f
    is: f / 4
    only: darcy
    say: The law $16/\mathrm{Re}$ gives Fanning's factor. Darcy's, which this formula for the loss needs, is $64/\mathrm{Re}$.
  - step: f
    is: 4 * f
    only: fanning
    say: The law $64/\mathrm{Re}$ gives Darcy's factor. Fanning's, which goes with $4fL/D$, is $16/\mathrm{Re}$.
  - step: Re
    is: Re / 2
    say: The radius has been used. The Reynolds number of a pipe is based on its diameter.
  - step: dp
    is: rho_w * g * h_f
    say: The density of water has been used. The head lost is a height of {{liquid.name}}.
  - step: V
    is: 2 * V
    say: The velocity on the axis, $2V$, has been used. The Reynolds number and the loss both take the mean velocity.
