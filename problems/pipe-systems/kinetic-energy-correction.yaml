title: Kinetic energy lost at a pipe's exit
difficulty: 2
statement: |
  A long pipe of diameter {{D}} delivers {{Q}} of {{liquid.name}} into a large tank, below the surface. The liquid has
  a specific gravity of {{S}} and a kinematic viscosity of {{nu}}. The flow is fully developed, and all its kinetic
  energy is lost in the tank. Take the kinetic energy correction factor $\alpha$ as 2 for laminar flow and 1.05 for
  turbulent flow.
given:
  liquid: { table: liquids, pick: [hydraulic-oil, olive-oil, engine-oil, fuel-oil] }
  S: { is: liquid.sg }
  # The oil may be a few degrees warmer or cooler than the table's.
  thickening: { from: 0.8, to: 1.25, step: 0.01 }
  nu: { is: thickening * liquid.nu, figures: 2, unit: stokes }
  D: { pick: [25, 32, 40, 45, 50, 60, 65, 75, 80, 100], unit: mm }
  speed: { from: 1.2, to: 3.2, step: 0.02, unit: m/s }
  Q: { is: speed * area(D), step: 2, unit: L/min }
require:
  - 100 <= Re <= 1800
steps:
  A:
    why: Find the area of the bore.
    is: pi * D^2 / 4
    unit: m^2
  V:
    why: The mean velocity is the discharge divided by that area.
    is: Q / A
    unit: m/s
  Re:
    why: The Reynolds number decides the shape of the velocity profile. One stokes is $10^{-4}$ m²/s.
    is: V * D / nu
  alpha:
    why: >
      The Reynolds number is below 2000, so the flow is laminar and its profile is a parabola. The fast liquid near the
      axis makes the flow carry twice the kinetic energy of a uniform stream with the same mean velocity.
    is: 2
  h_L:
    why: The whole of that energy is lost, so the loss coefficient of the exit is $\alpha$ itself.
    is: alpha * V^2 / (2 * g)
    unit: m
  P:
    why: A head is energy per unit weight. Multiply it by the weight of liquid that leaves each second.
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
  - step: alpha
    is: 1
    say: The velocity has been taken as uniform. The flow is laminar, so $\alpha = 2$.
  - step: alpha
    is: 1.05
    say: The factor for turbulent flow has been used. The Reynolds number shows that this flow is laminar.
  - step: h_L
    is: (2 * V)^2 / (2 * g)
    say: This uses the velocity on the axis, which only a little of the liquid has. Use $\alpha$ with the mean velocity.
