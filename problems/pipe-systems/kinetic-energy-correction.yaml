title: Kinetic energy lost at a pipe's exit
difficulty: 2
statement: |
  A long pipe of diameter {{D}} delivers {{Q}} of {{liquid.name}} into a large tank, below the surface. The liquid has
  a specific gravity of {{S}} and a kinematic viscosity of {{nu}}. The flow is fully developed at the pipe's exit, 1.
  At a point 2 in the tank, level with the exit and far from it, the liquid is at rest. Take the kinetic energy
  correction factor $\alpha$ as 2 for laminar flow and 1.05 for turbulent flow. One stokes is
  $1\ \text{cm}^2\text{/s}$.
given:
  liquid: { table: liquids, pick: [hydraulic-oil, olive-oil, engine-oil, fuel-oil] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  # The oil may be a few degrees warmer or cooler than the table's.
  thickening: { from: 0.8, to: 1.25, step: 0.01 }
  nu: { is: thickening * liquid.nu, figures: 2, unit: stokes, means: the kinematic viscosity of the liquid }
  D: { pick: [40, 50, 65, 75, 80, 100, 125, 150], unit: mm, means: the diameter of the pipe }
  speed: { from: 0.8, to: 2.4, step: 0.02, unit: m/s }
  Q: { is: speed * area(D), step: 5, unit: L/min, means: the discharge }
require:
  physics:
    - { that: Re < 2300, because: The working takes the factor for laminar flow. }
  tidy:
    - 100 <= Re <= 1800
    # The fall in pressure along the pipe is one that a transfer pump could supply.
    - 32 * mu * V / D^2 <= 4 [kPa/m]
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid }
  mu: { hidden: true, reported: true, is: S * rho_w * nu, unit: Pa s, means: the dynamic viscosity of the liquid }
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  V:
    principle:
      - The discharge is the area $A$ of the pipe times the mean velocity $V$.
      - $Q = A V$
    why: The pipe is round, so $A = \pi D^2/4$.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity
  Re:
    principle:
      - The Reynolds number compares inertia with viscous force, and decides the shape of the velocity profile.
    why: The viscosity goes in as m²/s.
    is: V * D / nu
  alpha:
    why: >
      The Reynolds number is below 2300, so the flow is laminar and its profile is a parabola. The fast liquid near the
      axis makes the flow carry twice the kinetic energy of a uniform stream with the same mean velocity.
    is: 2
  h_L:
    principle:
      - >
        Write the energy equation from 1 to 2, for a liquid of density $\rho$. The points are level, and the liquid at
        2 is at rest. The jet enters at the pressure of the still liquid round it, so the pressures cancel too.
      - >
        $\cancel{\dfrac{p_1}{\rho g}} + \alpha\,\dfrac{V^2}{2g} + \cancel{z_1} =
        \cancel{\dfrac{p_2}{\rho g}} + \cancel{\dfrac{V_2^2}{2g}} + \cancel{z_2} + h_L$
    why: So all the kinetic energy is lost, and the loss coefficient of the exit is $\alpha$ itself.
    is: alpha * V^2 / (2 * g)
    unit: m
    means: the head lost at the exit
  P:
    principle:
      - A head is energy per unit weight of liquid, and a weight $\rho g Q$ passes each second.
    why: The power lost is their product, with $\rho = S\rho_w$ for a specific gravity $S$.
    is: S * rho_w * g * Q * h_L
    unit: W
models:
  lost: find(h_L, line(Q, section(D, alpha = 2), loss(h_L), surface()))
ask:
  - { for: Re, marks: 2, text: Find the Reynolds number in the pipe., reference: "reynolds(Q, D, nu)" }
  - { for: h_L, marks: 2, text: Find the head lost at the exit., reference: lost }
  - for: P
    marks: 1
    text: Find the power lost at the exit.
    reference: Q * walk(0, down(lost, S * rho_w))
mistakes:
  - step: nu
    is: 1e4 * nu
    say: The viscosity has been left in stokes. One stokes is $10^{-4}\ \text{m}^2/\text{s}$.
  - step: alpha
    is: 1
    say: The velocity has been taken as uniform. The flow is laminar, so $\alpha = 2$.
  - step: alpha
    is: 1.05
    say: The factor for turbulent flow has been used. The Reynolds number shows that this flow is laminar.
  - step: h_L
    is: (2 * V)^2 / (2 * g)
    say: This uses the velocity on the axis, which only a little of the liquid has. Use $\alpha$ with the mean velocity.
  - step: P
    is: rho_w * g * Q * h_L
    say: The density of water has been used. The head is in metres of {{liquid.name}}, so use that liquid's density.
