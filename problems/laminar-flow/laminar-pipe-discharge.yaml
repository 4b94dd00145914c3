title: Laminar discharge through a sloping pipe
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} and viscosity {{mu}} flows {{way}} through a straight pipe of diameter {{D}},
  laid at {{abs(theta)}} to the horizontal. The gauge pressure is {{p_1}} at section 1 and {{p_2}} at section 2, which
  is {{L}} farther along the pipe. Assume that the flow is laminar and fully developed.
figure:
  kind: inclined-pipe
  length: L
  bore: D
  angle: theta
  inletPressure: p_1
  outletPressure: p_2
  flow: Q
  liquid: "{{liquid.name}}"
given:
  liquid: { table: liquids, pick: [hydraulic-oil, engine-oil, olive-oil, fuel-oil, castor-oil, glycerin] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1 }
  mu: { is: liquid.mu, unit: Pa s }
  D: { pick: [20, 25, 30, 35, 40, 45, 50, 60, 65, 75], unit: mm }
  L: { from: 10, to: 60, step: 1, unit: m }
  theta: { pick: [-30, -25, -20, -15, -12, -10, 10, 12, 15, 20, 25, 30], unit: deg }
  way: { cases: { uphill: theta > 0, downhill: otherwise } }
  p_2: { from: 40, to: 250, step: 5, unit: kPa }
  V_0: { from: 0.3, to: 2, step: 0.01, unit: m/s }
  p_1: { is: p_2 + 32 * mu * L * V_0 / D^2 + rho * g * L * sin(theta), unit: kPa, step: 5 }
require:
  - Re <= 1800
  - L >= 10 * 0.06 * Re * D
  - 20 [kPa] <= p_1 <= 950 [kPa] and p_1 != p_2
  - dp_f >= 20 [kPa]
  - 0.1 <= rho * g * abs(dz) / dp_f <= 1.5
steps:
  dz:
    why: >
      Find the rise from section 1 to section 2, counting $\theta$ as positive uphill.
      The flow is {{way}}, so $\theta = {{theta}}$.
    is: L * sin(theta)
    unit: m
  dp_f:
    why: >
      The velocity is the same at both sections. So the fall in pressure pays for the rise, $\rho g\,\Delta z$, and
      what is left is lost to friction.
    is: p_1 - p_2 - rho * g * dz
    unit: kPa
  Q:
    why: The Hagen–Poiseuille law gives the laminar discharge from the pressure lost to friction.
    is: pi * D^4 * dp_f / (128 * mu * L)
    unit: L/min
  Re:
    why: Check the assumption. With $V = 4Q/\pi D^2$, the Reynolds number should be below 2000.
    is: 4 * rho * Q / (pi * mu * D)
    note: It is, so the flow is laminar.
models:
  wall: pipe(L, D, roughness = 0)
  flow: find(Q, line(Q, rho, mu / rho, section(D, p = p_1), wall, section(D, z = L * sin(theta), p = p_2)))
ask:
  - for: dp_f
    marks: 2
    text: Find the pressure lost to friction between the two sections.
    reference: rho * g * headLoss(line(flow, rho, mu / rho, wall))
  - { for: Q, marks: 3, text: Find the discharge., reference: flow }
mistakes:
  - step: dp_f
    is: p_1 - p_2
    say: The slope has been left out. The fall in pressure equals the loss to friction only in a level pipe.
  - step: dp_f
    is: p_1 - p_2 + rho * g * dz
    say: The weight of the liquid has the wrong sign. It hinders a flow uphill and helps a flow downhill.
  - step: Q
    is: Q / 16
    say: The radius has been used in the form of the law that needs the diameter. With the radius, the 128 becomes 8.
