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
  rho: { is: liquid.rho, unit: kg/m^3, step: 1, means: the density of the liquid }
  mu: { is: liquid.mu, unit: Pa s, means: the dynamic viscosity of the liquid }
  D: { pick: [20, 25, 30, 35, 40, 45, 50, 60, 65, 75], unit: mm, means: the diameter of the pipe }
  L: { from: 10, to: 60, step: 1, unit: m, means: the length of pipe between the sections }
  theta:
    pick: [-30, -25, -20, -15, -12, -10, 10, 12, 15, 20, 25, 30]
    unit: deg
    means: the slope of the pipe, positive uphill
  way: { cases: { uphill: theta > 0, downhill: otherwise } }
  p_2: { from: 40, to: 250, step: 5, unit: kPa, means: the gauge pressure at section 2 }
  V_0: { from: 0.3, to: 2, step: 0.01, unit: m/s }
  p_1:
    is: p_2 + 32 * mu * L * V_0 / D^2 + rho * g * L * sin(theta)
    unit: kPa
    step: 5
    means: the gauge pressure at section 1
require:
  physics:
    - { that: "dp_f > 0 [kPa]", because: The liquid flows from 1 to 2 only if it has more head at 1. }
    - { that: Re < 2300, because: The Hagen–Poiseuille law holds only in laminar flow. }
    - { that: "min(p_1, p_2) > -101.3 [kPa]", because: The absolute pressure must be above zero at both sections. }
  tidy:
    - Re <= 1800
    - L >= 10 * 0.06 * Re * D
    - 20 [kPa] <= p_1 <= 950 [kPa] and p_1 != p_2
    - dp_f >= 20 [kPa]
    - 0.1 <= rho * g * abs(dz) / dp_f <= 1.5
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  nu: { hidden: true, reported: true, is: mu / rho, unit: m^2/s, means: the kinematic viscosity of the liquid }
  dz:
    principle:
      - >
        Write the energy equation from 1 to 2, with $h_f$ for the head lost to friction. The bore does not change, so
        the velocity heads cancel.
      - { energy: [1, 2], strike: [V_1, V_2], right: h_f }
    why: >
      Find the rise, $\Delta z = z_2 - z_1$, counting $\theta$ as positive uphill.
      The flow is {{way}}, so $\theta = {{theta}}$.
    is: L * sin(theta)
    unit: m
    means: the rise from section 1 to section 2
  dp_f:
    why: Multiply the energy equation by $\rho g$, and solve for the pressure lost to friction, $\rho g h_f$.
    is: p_1 - p_2 - rho * g * dz
    unit: kPa
    means: the pressure lost to friction
  Q:
    principle:
      - In laminar flow the pressure lost to friction follows the Hagen–Poiseuille law, whatever the slope.
      - $\Delta p_f = \dfrac{128\mu L Q}{\pi D^4}$
    why: Solve it for the discharge.
    is: pi * D^4 * dp_f / (128 * mu * L)
    unit: L/min
  V: { hidden: true, reported: true, is: Q / A, unit: m/s }
  Re:
    why: Check the assumption with the Reynolds number, in which the mean velocity is $4Q/\pi D^2$.
    is: 4 * rho * Q / (pi * mu * D)
    note: This is below the critical value, about 2300, so the flow is laminar.
models:
  wall: pipe(L, D, roughness = 0)
  flow: find(Q, line(Q, rho, mu / rho, section(D, p = p_1), wall, section(D, z = L * sin(theta), p = p_2)))
ask:
  - for: dp_f
    marks: 2
    text: Find the pressure lost to friction between the two sections.
    reference: rho * g * headLoss(line(flow, rho, mu / rho, wall))
    sketch: { kind: sloping-grade-lines, rise: dz, loss: dp_f / (rho * g), outletHead: p_2 / (rho * g) }
  - { for: Q, marks: 1, text: Find the discharge., reference: flow }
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
  - step: Q
    is: 16 * Q
    say: The diameter has been used in the form of the law that needs the radius. With the diameter, the 8 becomes 128.
