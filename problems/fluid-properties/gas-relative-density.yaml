title: Relative density of a gas
difficulty: 1
statement: |
  A glass bulb of volume {{V}} is pumped empty and stood on a balance, which is then set to zero. When the bulb has
  been filled with a sample of gas, the balance reads {{m}}. At the same temperature and pressure as this gas, air has
  a density of {{rho_air}}.
figure: { kind: weighing, vessel: bulb, volume: V, full: m, fluid: gas }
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
  V: { from: 500, to: 2500, step: 25, unit: cm^3, means: the volume of the bulb }
  rho_air: { from: 1.14, to: 1.25, step: 0.01, unit: kg/m^3, means: the density of air in the same conditions }
  m: { is: (gas.least + blend * (gas.most - gas.least)) * rho_air * V, unit: g, means: the mass of the gas }
steps:
  rho:
    principle:
      - The density $\rho$ is the mass of each unit of volume.
    why: The balance shows the mass $m$ of the gas alone, and the gas fills the whole volume $V$ of the bulb.
    is: m / V
    unit: kg/m^3
    means: the density of the gas
  S:
    principle:
      - The relative density $S$ is the density as a multiple of that of a reference substance.
    why: For a gas, the reference is air at the same temperature and pressure.
    is: rho / rho_air
ask:
  - { for: rho, marks: 1, text: Find the density of the gas. }
  - { for: S, marks: 1, text: "Find the relative density (specific gravity) of the gas, referred to air." }
mistakes:
  - step: m
    is: 1000 * m
    say: The mass has been left in grams while the volume is in cubic metres.
  - step: rho
    is: V / m * 1 [kg^2/m^6]
    say: This is volume over mass, which is the specific volume. Density is mass over volume.
  - step: S
    is: rho / 1000 [kg/m^3]
    say: The gas has been compared with water. Divide by the density of air.
  - step: S
    is: rho_air / rho
    say: The ratio is upside down. The density of the gas goes on top.
