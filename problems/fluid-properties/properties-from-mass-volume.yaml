title: Properties of a liquid from its mass and volume
difficulty: 1
statement: |
  An empty measuring cylinder has a mass of {{m_0}}. With {{V}} of an unknown liquid in it, its mass is {{m_1}}.
figure: { kind: weighing, vessel: cylinder, volume: V, empty: m_0, full: m_1, fluid: liquid }
given:
  # The question does not name the liquid, or the answer could be looked up.
  # Each density lies somewhere in the range of that liquid's usual grades.
  liquid:
    rows:
      - { name: naphtha, least: 670, most: 740 }
      - { name: jet fuel, least: 775, most: 830 }
      - { name: crude oil, least: 830, most: 900 }
      - { name: vegetable oil, least: 905, most: 960 }
      - { name: antifreeze, least: 1050, most: 1120 }
      - { name: glycerin solution, least: 1130, most: 1250 }
      - { name: caustic soda solution, least: 1250, most: 1370 }
      - { name: molasses, least: 1380, most: 1450 }
      - { name: phosphoric acid, least: 1480, most: 1680 }
    units: { least: kg/m^3, most: kg/m^3 }
  grade: { from: 0, to: 1, step: 0.01 }
  V: { from: 200, to: 500, step: 5, unit: cm^3, means: the volume of the liquid }
  m_0: { from: 180, to: 340, step: 1, unit: g, means: the mass of the empty cylinder }
  m_1:
    is: m_0 + (liquid.least + grade * (liquid.most - liquid.least)) * V
    step: 1
    unit: g
    means: the mass of the cylinder with the liquid in it
require:
  physics:
    - { that: m_1 > m_0, because: The liquid adds to the mass of the cylinder. }
steps:
  m:
    principle:
      - The density $\rho$ is the mass of each unit of volume.
    why: The mass $m$ of the liquid is the difference between the two weighings.
    is: m_1 - m_0
    unit: kg
    means: the mass of the liquid
  rho:
    why: Divide by the volume $V$ of the liquid.
    is: m / V
    unit: kg/m^3
    means: the density of the liquid
  S:
    principle:
      - The specific gravity $S$ is the density as a multiple of that of water, $\rho_w$.
    why: The units cancel, and leave a pure number.
    is: rho / rho_w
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
ask:
  - { for: rho, marks: 1, text: Find the density of the liquid. }
  - { for: S, marks: 1, text: Find the specific gravity of the liquid. }
  - { for: v, marks: 1, text: Find the specific volume of the liquid. }
  - { for: gamma, marks: 1, text: Find the specific weight of the liquid. }
mistakes:
  - step: m
    is: m_1
    say: The mass of the cylinder has been counted as liquid. Subtract it first.
  - step: S
    is: rho_w / rho
    say: The ratio is upside down. The density of the liquid goes on top, and that of water below.
  - step: v
    is: rho * 1 [L/kg] / 1 [kg/L]
    say: This is mass over volume. Specific volume is volume over mass.
  - step: gamma
    is: rho * 1 [m/s^2]
    say: The factor $g$ is missing. Specific weight is a force per unit volume, $\rho g$.
