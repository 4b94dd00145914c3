title: Properties of a liquid from its weight and volume
difficulty: 1
statement: |
  A can is filled with {{V}} of liquid from an unlabelled drum, and hung from a spring balance. After allowing for the
  can, the liquid is found to weigh {{W}}.
given:
  # The question does not name the liquid, or the answer could be looked up.
  # Each density lies somewhere in the range of that liquid's usual grades.
  liquid:
    rows:
      - { name: petrol, least: 705, most: 760 }
      - { name: white spirit, least: 765, most: 795 }
      - { name: diesel fuel, least: 820, most: 860 }
      - { name: gear oil, least: 870, most: 920 }
      - { name: fuel oil, least: 925, most: 975 }
      - { name: engine coolant, least: 1040, most: 1100 }
      - { name: brine, least: 1100, most: 1200 }
      - { name: battery acid, least: 1200, most: 1290 }
      - { name: sugar syrup, least: 1290, most: 1400 }
      - { name: drilling mud, least: 1400, most: 1600 }
    units: { least: kg/m^3, most: kg/m^3 }
  grade: { from: 0, to: 1, step: 0.01 }
  V: { from: 1.5, to: 20, step: 0.1, unit: L }
  W: { is: (liquid.least + grade * (liquid.most - liquid.least)) * g * V, unit: N }
steps:
  gamma:
    why: Specific weight is weight per unit volume. A cubic metre is 1000 litres.
    is: W / V
    unit: kN/m^3
  rho:
    why: Density is mass per unit volume, and a mass is its weight divided by $g$.
    is: gamma / g
    unit: kg/m^3
  v:
    why: Specific volume is the volume of unit mass, so it is the reciprocal of the density.
    is: 1 / rho
    unit: L/kg
  S:
    why: Specific gravity compares the density with that of water, and so has no unit.
    is: rho / rho_w
    note: The drum in this question held {{liquid.name}}.
ask:
  - { for: gamma, marks: 1, text: Find the specific weight of the liquid. }
  - { for: rho, marks: 1, text: Find the density of the liquid. }
  - { for: v, marks: 1, text: Find the specific volume of the liquid. }
  - { for: S, marks: 1, text: Find the specific gravity of the liquid. }
mistakes:
  - step: V
    is: 1000 * V
    say: The litres have been used as cubic metres. One litre is $10^{-3}$ m³.
  - step: rho
    is: gamma / 1 [m/s^2]
    say: The specific weight has been used as the density. Divide it by $g$ to turn weight into mass.
  - step: S
    is: rho * 1 [m/s^2] / (rho_w * g)
    say: The density has been divided by the specific weight of water. Compare a density with a density.
