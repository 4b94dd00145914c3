title: The mass of gas in a vessel
difficulty: 1
statement: |
  A rigid vessel of volume {{V}} holds {{contents.name}} at a temperature of {{T}} and a gauge pressure of {{p_1}}. The
  atmospheric pressure is {{p_atm}}. Treat the {{contents.name}} as an ideal gas with a specific gas constant of
  $R = {{R}}$.
given:
  contents:
    rows:
      - { name: air, R: 287 }
      - { name: nitrogen, R: 297 }
      - { name: oxygen, R: 260 }
      - { name: argon, R: 208 }
      - { name: methane, R: 518 }
      - { name: helium, R: 2077 }
    units: { R: J/(kg K) }
  R: { is: contents.R, step: 1, unit: J/(kg K), means: the gas constant per unit mass }
  V: { from: 150, to: 900, step: 10, unit: L, means: the volume of the vessel }
  T: { from: 8, to: 38, step: 1, unit: °C, means: the temperature of the gas }
  p_1: { from: 350, to: 950, step: 10, unit: kPa, means: the gauge pressure at first }
  p_atm: { from: 96, to: 103, step: 0.5, unit: kPa, means: the atmospheric pressure }
  share: { from: 0.2, to: 0.7, step: 0.05 }
  p_2: { is: share * p_1, step: 10, unit: kPa, means: the gauge pressure after gas has been drawn off }
require:
  physics:
    - { that: p_2 < p_1, because: The pressure falls when gas is drawn off at the same temperature. }
steps:
  rho:
    principle:
      - The ideal gas law links the density to the absolute pressure and the absolute temperature.
      - $p_\mathrm{abs} = \rho R T$
    why: Add the atmospheric pressure to the gauge pressure, and put the temperature in kelvins.
    is: (p_1 + p_atm) / (R * T)
    unit: kg/m^3
    means: the density of the gas at first
  m_1:
    why: The gas fills the vessel, so its mass is its density times the volume of the vessel.
    is: rho * V
    unit: kg
    means: the mass of gas at first
  m_2:
    principle:
      - The volume and the temperature are as before, so by the gas law the mass varies as the absolute pressure.
    why: Scale the first mass to find the mass that is left in the vessel.
    is: m_1 * (p_2 + p_atm) / (p_1 + p_atm)
    unit: kg
    means: the mass of gas that is left
  dm:
    why: The rest has been drawn off.
    is: m_1 - m_2
    unit: kg
    means: the mass of gas drawn off
models:
  before: densityOf(gasState(p_1 + p_atm, T, R = R))
  after: densityOf(gasState(p_2 + p_atm, T, R = R))
ask:
  - { for: rho, marks: 1, text: "Find the density of the {{contents.name}} in the vessel.", reference: before }
  - { for: m_1, marks: 1, text: "Find the mass of {{contents.name}} in the vessel.", reference: before * V }
  - for: dm
    marks: 2
    text: >
      Some of the gas is now drawn off. When the rest is again at {{T}}, its gauge pressure is {{p_2}}. Find the mass
      that has been drawn off.
    reference: (before - after) * V
mistakes:
  - step: rho
    is: p_1 / (R * T)
    say: The gauge pressure has been used. The gas law needs the absolute pressure, so add that of the atmosphere.
  - step: rho
    is: (p_1 - p_atm) / (R * T)
    say: The atmospheric pressure has been subtracted. Add it to a gauge pressure to get the absolute pressure.
  - step: rho
    is: (p_1 + p_atm) / (R * (T - 273.15 [K]))
    say: The temperature has been left in °C. The gas law needs kelvins, so add 273.15.
  - step: m_1
    is: m_1 * g / 1 [m/s^2]
    say: This is the weight of the gas in newtons. The mass is the density times the volume, with no $g$.
  - step: m_2
    is: m_1 * p_2 / p_1
    say: The mass varies as the absolute pressure. Add the atmospheric pressure to both readings before you divide.
  - step: dm
    is: m_2
    say: This is the mass that is left in the vessel. Subtract it from the mass that was there at first.
