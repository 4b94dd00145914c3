title: Relative density of a gas
difficulty: 1
statement: |
  A glass bulb of volume {{V}} is pumped empty, weighed, and then filled with a sample of gas. Its mass rises by {{m}}.
  At the same temperature and pressure as this gas, air has a density of {{rho_air}}.
given:
  # The question does not name the gas, or the answer could be looked up.
  # Mixtures, whose density relative to air depends on their make-up.
  gas:
    rows:
      - { name: a diving mixture of helium and oxygen, least: 0.24, most: 0.36 }
      - { name: coke-oven gas, least: 0.36, most: 0.46 }
      - { name: natural gas, least: 0.57, most: 0.7 }
      - { name: biogas, least: 0.8, most: 0.92 }
      - { name: a mixture of oxygen and nitrous oxide, least: 1.22, most: 1.38 }
      - { name: a mixture of argon and carbon dioxide, least: 1.39, most: 1.51 }
      - { name: a mixture of propane and butane, least: 1.6, most: 2 }
  blend: { from: 0, to: 1, step: 0.01 }
  V: { from: 500, to: 2500, step: 25, unit: cm^3 }
  rho_air: { from: 1.14, to: 1.25, step: 0.01, unit: kg/m^3 }
  m: { is: (gas.least + blend * (gas.most - gas.least)) * rho_air * V, unit: g }
  compared: { cases: { denser: m / V > rho_air, less dense: otherwise } }
  leak: { cases: { sink: m / V > rho_air, rise: otherwise } }
steps:
  rho:
    why: The rise in mass is the mass of the gas, which fills the whole bulb.
    is: m / V
    unit: kg/m^3
  S:
    why: A liquid is compared with water, but a gas is compared with air at the same temperature and pressure.
    is: rho / rho_air
    note: The gas is {{compared}} than air, so a leak of it would tend to {{leak}}. The bulb in this question held {{gas.name}}.
ask:
  - { for: rho, marks: 2, text: Find the density of the gas. }
  - { for: S, marks: 1, text: "Find the relative density (specific gravity) of the gas, referred to air." }
mistakes:
  - step: m
    is: 1000 * m
    say: The mass has been left in grams while the volume is in cubic metres.
  - step: S
    is: rho / 1000 [kg/m^3]
    say: The gas has been compared with water. Divide by the density of air.
  - step: S
    is: rho_air / rho
    say: The ratio is upside down. The density of the gas goes on top.
