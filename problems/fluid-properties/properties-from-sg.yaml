title: Properties of a liquid from its specific gravity
difficulty: 1
statement: |
  A {{tank}} holds {{V}} of {{liquid.name}}. A hydrometer floated in a sample shows a specific gravity of {{S}}.
given:
  tank: { pick: [storage tank, steel tank, delivery tank] }
  # Each specific gravity lies somewhere in the range of that liquid's usual grades.
  liquid:
    rows:
      - { name: petrol, least: 0.71, most: 0.76 }
      - { name: kerosene, least: 0.78, most: 0.82 }
      - { name: heating oil, least: 0.83, most: 0.87 }
      - { name: lubricating oil, least: 0.87, most: 0.92 }
      - { name: de-icing fluid, least: 1.05, most: 1.12 }
      - { name: brine, least: 1.1, most: 1.2 }
      - { name: liquid fertiliser, least: 1.22, most: 1.34 }
  grade: { from: 0, to: 1, step: 0.02 }
  S: { is: liquid.least + grade * (liquid.most - liquid.least) }
  V: { from: 400, to: 5000, step: 20, unit: L }
steps:
  rho:
    why: Specific gravity is the density as a multiple of that of water.
    is: S * rho_w
    unit: kg/m^3
  v:
    why: Specific volume is the volume of one kilogram, the reciprocal of the density.
    is: 1 / rho
    unit: L/kg
  gamma:
    why: Specific weight is the weight of one cubic metre.
    is: rho * g
    unit: kN/m^3
  W:
    why: Weight is specific weight times volume. A cubic metre is 1000 litres.
    is: gamma * V
    unit: kN
ask:
  - { for: rho, marks: 1, text: Find the density of the liquid. }
  - { for: v, marks: 1, text: Find the specific volume of the liquid. }
  - { for: gamma, marks: 1, text: Find the specific weight of the liquid. }
  - { for: W, marks: 1, text: "Find the weight of the liquid in the {{tank}}." }
mistakes:
  - step: rho
    is: rho_w / S
    say: The density of water has been divided by the specific gravity. Multiply the two.
  - step: rho
    is: S * rho_w * g / 1 [m/s^2]
    say: The specific weight of water has been used in place of its density. A density has no $g$ in it.
  - step: W
    is: rho * V * 1 [m/s^2]
    say: This comes from the mass of the liquid. Multiply by $g$ for its weight.
