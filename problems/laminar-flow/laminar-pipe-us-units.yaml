title: Laminar flow in US customary units
difficulty: 2
system: US
statement: |
  {{Liquid.name}} of specific gravity {{S}} and viscosity {{mu}} is pumped at {{Q}} through a level pipe of inside
  diameter {{D}} and length {{L}}. Treat the flow as fully developed, and count only pipe friction. One cubic foot
  is 7.481 US gallons, and one horsepower is 550 ft·lbf/s.
given:
  liquid: { table: liquids, pick: [hydraulic-oil, engine-oil, olive-oil, fuel-oil, castor-oil, glycerin] }
  S: { is: liquid.sg }
  mu: { is: liquid.mu, unit: lbf s/ft^2 }
  D: { pick: [1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4], unit: in }
  L: { from: 50, to: 600, step: 10, unit: ft }
  V_0: { from: 2, to: 8, step: 0.05, unit: ft/s }
  Q: { is: V_0 * area(D), unit: gal/min, step: 1 }
require:
  - 10 <= Re <= 1800
  - L >= 10 * 0.06 * Re * D
  - dp <= 250 [psi]
  - P >= 0.1 [hp]
steps:
  rho:
    why: >
      With forces in lbf and lengths in feet, mass must be in slugs: one lbf gives one slug an acceleration of
      1 ft/s². The density is the specific gravity times that of water.
    is: S * rho_w
    unit: slug/ft^3
  V:
    why: The mean velocity is the discharge divided by the area of the pipe.
    is: 4 * Q / (pi * D^2)
    unit: ft/s
  Re:
    why: The Reynolds number is the same pure number in any consistent units.
    is: rho * V * D / mu
  f:
    why: Below a Reynolds number of 2000 the flow is laminar, and the roughness of the wall has no effect.
    is: 64 / Re
    friction: true
  h_f:
    why: The head lost to friction follows from the friction factor.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: ft
  dp:
    why: >
      The pipe is level and of one diameter, so the whole loss shows as a fall in pressure. It comes out in lbf/ft²;
      divide by 144 for psi.
    is: rho * g * h_f
    unit: psi
  P:
    why: The power is the discharge times the fall in pressure. It comes out in ft·lbf/s; divide by 550 for horsepower.
    is: Q * dp
    unit: hp
models:
  nu: mu / (S * rho_w)
  wall: pipe(L, D, roughness = 0)
  lost: headLoss(line(Q, S * rho_w, nu, wall))
ask:
  - { for: Re, marks: 2, text: Find the Reynolds number., reference: "reynolds(Q, D, nu)" }
  - { for: h_f, marks: 2, text: Find the head lost to friction., reference: lost }
  - for: dp
    marks: 1
    text: Find the fall in pressure along the pipe.
    reference: find(dp, line(Q, S * rho_w, nu, section(D, p = dp), wall, section(D)))
  - for: P
    marks: 1
    text: Find the power that the pump must give to the liquid to keep it flowing.
    reference: S * rho_w * g * Q * lost
mistakes:
  - step: rho
    is: rho * 32.2
    say: The density has been taken in lbm/ft³. With the viscosity in lbf·s/ft², it must be in slug/ft³.
  - step: D
    is: 12 * D
    say: The diameter has been left in inches. Divide by 12 to get feet.
  - step: f
    is: f / 4
    only: darcy
    say: The law $16/\mathrm{Re}$ gives Fanning's factor. Darcy's, which this formula for the loss needs, is $64/\mathrm{Re}$.
  - step: f
    is: 4 * f
    only: fanning
    say: The law $64/\mathrm{Re}$ gives Darcy's factor. Fanning's, which goes with $4fL/D$, is $16/\mathrm{Re}$.
  - step: dp
    is: 144 * dp
    say: The pressure in lbf/ft² has been taken for psi. There are 144 square inches in a square foot.
  - step: P
    is: P / 144
    say: The pressure has gone into the power in psi. With the discharge in ft³/s, it must be in lbf/ft².
