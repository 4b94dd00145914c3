title: Properties of a liquid from its specific gravity
difficulty: 1
statement: |
  A {{tank}} holds {{V}} of {{liquid.name}}. A hydrometer floated in a sample shows a specific gravity of {{S}}.
figure: { kind: hydrometer, sg: S, volume: V, liquid: "{{liquid.name}}" }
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
  S: { is: liquid.least + grade * (liquid.most - liquid.least), means: the specific gravity of the liquid }
  V: { from: 400, to: 5000, step: 20, unit: L, means: the volume of the liquid in the tank }
steps:
  rho:
    principle:
      - The specific gravity $S$ is the density $\rho$ as a multiple of that of water, $\rho_w$.
      - $S = \rho/\rho_w$
    why: Solve for the density.
    is: S * rho_w
    unit: kg/m^3
    means: the density of the liquid
  v:
    principle:
      - The specific volume $v$ is the volume of each unit of mass.
    why: It is therefore the reciprocal of the density.
    is: 1 / rho
    unit: L/kg
  gamma:
    principle:
      - The specific weight $\gamma$ is the weight of each unit of volume.
    why: A weight is a mass times $g$, so multiply the density by $g$.
    is: rho * g
    unit: kN/m^3
    means: the specific weight of the liquid
  W:
    why: The weight $W$ of the liquid is its specific weight times its volume $V$.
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
  - step: v
    is: rho * 1 [L/kg] / 1 [kg/L]
    say: This is mass over volume. Specific volume is volume over mass.
  - step: gamma
    is: rho * 1 [m/s^2]
    say: The factor $g$ is missing. Specific weight is a force per unit volume, $\rho g$.
  - step: W
    is: rho * V * 1 [m/s^2]
    say: This comes from the mass of the liquid. Multiply by $g$ for its weight.
