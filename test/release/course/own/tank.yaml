title: Jet from a tank
statement: A tank holds {{liquid.name}} of density {{rho}}, standing {{h}} deep over a rounded hole of diameter {{d}}.
given:
  liquid: { table: liquids, pick: [water, brine, kerosene] }
  rho: { is: liquid.rho, unit: kg/m^3 }
  h: { from: 1, to: 9, step: 0.1, unit: m }
  d: { pick: [20, 25, 32, 40], unit: mm }
require:
  - V <= 12 [m/s]
steps:
  V:
    why: Bernoulli's equation from the surface to the jet gives its speed.
    is: sqrt(2 * g * h)
    unit: m/s
  m:
    why: Multiply the speed by the area of the hole and the density.
    is: rho * V * pi * d^2 / 4
    unit: kg/s
ask:
  - for: V
    marks: 1
    text: Find the speed of the jet.
  - for: m
    marks: 2
    tolerance: 3%
    text: Find the mass flow rate.
mistakes:
  - { step: V, is: sqrt(g * h), say: The factor 2 is missing. }
  - { step: m, is: rho * V * pi * d^2, say: The diameter has been taken for the radius. }
