title: Laminar flow in US customary units
difficulty: 2
system: US
statement: |
  {{Liquid.name}} of specific gravity {{S}} and viscosity {{mu}} is pumped at {{Q}} through a level pipe of inside
  diameter {{D}}. The pipe is {{L}} long from its inlet, 1, to its outlet, 2. Treat the flow as fully developed, and
  count only pipe friction. One cubic foot is 7.481 US gallons, and one horsepower is 550 ft·lbf/s.
given:
  liquid: { table: liquids, pick: [hydraulic-oil, engine-oil, olive-oil, fuel-oil, castor-oil, glycerin] }
  S: { is: liquid.sg, means: the specific gravity of the liquid }
  mu: { is: liquid.mu, unit: lbf s/ft^2, means: the dynamic viscosity of the liquid }
  D: { pick: [1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4], unit: in, means: the inside diameter of the pipe }
  L: { from: 50, to: 600, step: 10, unit: ft, means: the length of the pipe }
  V_0: { from: 2, to: 8, step: 0.05, unit: ft/s }
  Q: { is: V_0 * area(D), unit: gal/min, step: 1, means: the discharge }
require:
  physics:
    - { that: Re < 2300, because: The friction factor is found from the law for laminar flow. }
  tidy:
    - 10 <= Re <= 1800
    - L >= 10 * 0.06 * Re * D
    - dp <= 250 [psi]
    - P >= 0.1 [hp]
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: ft^2, means: the area of the pipe }
  rho:
    principle:
      - >
        The Reynolds number decides which law of friction applies. It is a pure number only in consistent units, so
        with forces in lbf and lengths in feet, mass must be in slugs.
      - $\mathrm{Re} = \rho V D/\mu$
    why: The density is the specific gravity times that of water, in slug/ft³.
    is: S * rho_w
    unit: slug/ft^3
    means: the density of the liquid
  nu: { hidden: true, reported: true, is: mu / rho, unit: ft^2/s, means: the kinematic viscosity of the liquid }
  V:
    why: The mean velocity is the discharge divided by the area of the pipe.
    is: 4 * Q / (pi * D^2)
    unit: ft/s
    means: the mean velocity
  Re:
    why: Put both into the Reynolds number, with the diameter in feet.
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
    unit: ft
    means: the head lost to friction
  dp:
    principle:
      - Write the energy equation from 1 to 2. The pipe is level and of one diameter, so $z$ and $V$ cancel.
      - { energy: [1, 2], strike: [V_1, z_1, V_2, z_2], right: h_f }
    why: The whole loss shows as a fall in pressure, $\Delta p$. It comes out in lbf/ft², so divide by 144 for psi.
    is: rho * g * h_f
    unit: psi
    means: the fall in pressure
  P:
    principle:
      - Power is force times velocity. The fall in pressure acts on the area $A$ of the pipe, and $AV = Q$.
    why: The power comes out in ft·lbf/s, so divide by 550 for horsepower.
    is: Q * dp
    unit: hp
models:
  viscosity: mu / (S * rho_w)
  wall: pipe(L, D, roughness = 0)
  lost: headLoss(line(Q, S * rho_w, viscosity, wall))
ask:
  - { for: Re, marks: 2, text: Find the Reynolds number., reference: "reynolds(Q, D, viscosity)" }
  - { for: h_f, marks: 2, text: Find the head lost to friction., reference: lost }
  - for: dp
    marks: 1
    text: Find the fall in pressure along the pipe.
    reference: find(dp, line(Q, S * rho_w, viscosity, section(D, p = dp), wall, section(D)))
  - for: P
    marks: 1
    text: Find the power that the pump must give to the liquid to keep it flowing.
    reference: S * rho_w * g * Q * lost
mistakes:
  - step: rho
    is: rho * 32.2
    say: The density has been taken in lbm/ft³. With the viscosity in lbf·s/ft², it must be in slug/ft³.
  - step: rho
    is: rho_w
    say: The density of water has been used. Multiply it by the specific gravity of the {{liquid.name}}.
  - step: D
    is: 12 * D
    say: The diameter has been left in inches. Divide by 12 to get feet.
  - step: f
    is: f / 4
    only: darcy
    say: The law $16/\mathrm{Re}$ gives Fanning's factor. This formula for the loss needs Darcy's, $64/\mathrm{Re}$.
  - step: f
    is: 4 * f
    only: fanning
    say: The law $64/\mathrm{Re}$ gives Darcy's factor. Fanning's, which goes with $4fL/D$, is $16/\mathrm{Re}$.
  - step: P
    is: P / 144
    say: The pressure has gone into the power in psi. With the discharge in ft³/s, it must be in lbf/ft².
