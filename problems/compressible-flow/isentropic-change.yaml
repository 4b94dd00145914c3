title: Sudden compression of the air in a buffer
difficulty: 1
statement: |
  The cylinder of a pneumatic buffer holds {{V_1}} of air at {{T_1}} and a gauge pressure of {{p_1}}. A wagon strikes
  the piston and drives it in, until the gauge pressure is {{p_2}}. No air escapes, and the stroke is so quick that the
  compression may be taken as isentropic. The atmospheric pressure is {{p_atm}}.

  Treat air as an ideal gas with $R = {{R}}$ and a ratio of specific heats of $k = {{k}}$.
given:
  V_1: { from: 6, to: 24, step: 0.5, unit: L, means: the volume of the air at first }
  T_1: { from: 5, to: 40, step: 1, unit: °C, means: the temperature of the air at first }
  p_1: { from: 80, to: 240, step: 10, unit: kPa, means: the gauge pressure at first }
  squeeze: { from: 2.2, to: 8, step: 0.1 }
  p_2: { is: squeeze * p_1, step: 10, unit: kPa, means: the gauge pressure at the end of the stroke }
  p_atm: { from: 98, to: 103, step: 1, unit: kPa, means: the atmospheric pressure }
  R: { is: 287, unit: J/(kg K), means: the gas constant of air }
  k: { is: 1.4, means: the ratio of the specific heats }
steps:
  r:
    principle:
      - >
        In an isentropic change $p/\rho^k$ is constant, and the gas law $p = \rho R T$ holds throughout. Eliminate the
        density. Both laws need absolute pressures and temperatures.
      - $\dfrac{T_2}{T_1} = r^{(k-1)/k}$
    why: Here $r$ is the ratio of the absolute pressures, so add the atmospheric pressure to each gauge pressure.
    is: (p_2 + p_atm) / (p_1 + p_atm)
    means: the ratio of the absolute pressures
  T_2:
    why: Apply the relation, with the initial temperature in kelvins.
    is: T_1 * r^((k - 1) / k)
    unit: K
    means: the temperature at the end of the stroke
  rho_2:
    why: The gas law gives the density from the new absolute pressure and temperature.
    is: (p_2 + p_atm) / (R * T_2)
    unit: kg/m^3
    means: the density at the end of the stroke
  V_2:
    principle:
      - No air escapes, so its mass is the same before and after the stroke.
      - $\rho_1 V_1 = \rho_2 V_2$
    why: The initial density also comes from the gas law.
    is: (p_1 + p_atm) / (R * T_1) * V_1 / rho_2
    unit: L
    means: the volume at the end of the stroke
models:
  before: gasState(p_1 + p_atm, T_1, k = k, R = R)
  after: atPressure(p_2 + p_atm, before)
ask:
  - for: T_2
    marks: 2
    text: Find the absolute temperature of the air at the end of the stroke.
    reference: temperatureOf(after)
  - { for: rho_2, marks: 1, text: Find the density of the air at the end of the stroke., reference: densityOf(after) }
  - for: V_2
    marks: 1
    text: Find the volume of the air at the end of the stroke.
    reference: V_1 * densityOf(before) / densityOf(after)
mistakes:
  - step: r
    is: p_2 / p_1
    say: Gauge pressures have been used. Add the atmospheric pressure to both before you divide.
  - step: T_2
    is: (T_1 - 273.15 [K]) * r^((k - 1) / k) + 273.15 [K]
    say: The temperature in °C has been multiplied by the ratio. The relation holds only for temperatures in kelvins.
  - step: T_2
    is: T_1 * r^(1 / k)
    say: The exponent $1/k$ gives the ratio of the densities. That for the temperatures is $(k - 1)/k$.
  - step: rho_2
    is: (p_2 + p_atm) / (R * T_1)
    say: The initial temperature has been used. The work done on the air has heated it.
  - step: rho_2
    is: p_2 / (R * T_2)
    say: The gauge pressure has been put into the gas law, which needs the absolute pressure.
  - step: V_2
    is: V_1 / r
    say: Boyle's law holds only at a constant temperature. In an isentropic change it is $pV^k$ that is constant.
