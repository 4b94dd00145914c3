title: Properties of a liquid from its mass and volume
difficulty: 1
statement: |
  An empty measuring cylinder has a mass of {{m_0}}. With {{V}} of an unknown liquid in it, its mass is {{m_1}}.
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
  V: { from: 200, to: 500, step: 5, unit: cm^3 }
  m_0: { from: 180, to: 340, step: 1, unit: g }
  m_1: { is: m_0 + (liquid.least + grade * (liquid.most - liquid.least)) * V, step: 1, unit: g }
steps:
  m:
    why: The mass of the liquid is the difference between the two weighings.
    is: m_1 - m_0
    unit: kg
  rho:
    why: Density is mass per unit volume. A cubic metre is $10^6$ cubic centimetres.
    is: m / V
    unit: kg/m^3
  S:
    why: Specific gravity is the density as a multiple of that of water.
    is: rho / rho_w
    note: The cylinder in this question held {{liquid.name}}.
  v:
    why: Specific volume is volume per unit mass, the reciprocal of density.
    is: 1 / rho
    unit: L/kg
  gamma:
    why: Specific weight is the weight of unit volume, and each kilogram weighs $g$ newtons.
    is: rho * g
    unit: kN/m^3
ask:
  - { for: rho, marks: 2, text: Find the density of the liquid. }
  - { for: S, marks: 1, text: Find the specific gravity of the liquid. }
  - { for: v, marks: 1, text: Find the specific volume of the liquid. }
  - { for: gamma, marks: 1, text: Find the specific weight of the liquid. }
mistakes:
  - step: m
    is: m_1
    say: The mass of the cylinder has been counted as liquid.
  - step: V
    is: 1000 * V
    say: The cubic centimetres have been taken as litres. One cm³ is $10^{-6}$ m³.
  - step: v
    is: rho * 1 [L/kg] / 1 [kg/L]
    say: This is mass over volume. Specific volume is volume over mass.
  - step: gamma
    is: rho * 1 [m/s^2]
    say: The factor $g$ is missing. Specific weight is a force per unit volume, $\rho g$.
