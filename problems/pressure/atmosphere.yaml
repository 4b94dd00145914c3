title: Pressure and density high in the atmosphere
difficulty: 2
statement: |
  A weather balloon is released from a station where the air has a temperature of {{T_0}} and an absolute pressure of
  {{p_0}}. The temperature of the air falls steadily with height, at a lapse rate of $B = {{B}}$. The balloon rises to
  a height of {{z}} above the station. Treat the air as an ideal gas at rest, with a specific gas constant of
  $R = {{R}}$, and take $g$ to be the same at every height.
given:
  T_0: { from: 4, to: 32, step: 1, unit: °C, means: the temperature of the air at the station }
  p_0: { from: 96, to: 103, step: 0.1, unit: kPa, means: the absolute pressure at the station }
  B: { from: 5.5, to: 7.5, step: 0.1, unit: K/km, means: the fall in temperature per unit of height }
  z: { from: 4500, to: 7800, step: 50, unit: m, means: the height above the station }
  R: { is: 287, unit: J/(kg K), means: the gas constant of air per unit mass }
require:
  physics:
    - { that: B > 0, because: The power law needs a temperature that falls with height. }
    - { that: "T > 0 [K]", because: The temperature cannot fall to absolute zero. }
steps:
  T:
    principle:
      - The lapse rate is the fall in temperature for each unit of height.
    why: Put the temperature at the station in kelvins, and subtract the fall over the height $z$.
    is: T_0 - B * z
    unit: K
    means: the absolute temperature at the balloon
  n:
    principle:
      - The hydrostatic law holds in the air, but the density changes with height. The gas law gives it as $p/(RT)$.
      - $\dfrac{\mathrm{d}p}{\mathrm{d}z} = -\rho g = -\dfrac{pg}{RT}$
      - Since $\mathrm{d}T = -B\,\mathrm{d}z$, the temperature can take the place of the height.
      - $\dfrac{\mathrm{d}p}{p} = \dfrac{g}{RB}\,\dfrac{\mathrm{d}T}{T}$
    why: Call the constant factor $n$, and work it out with the lapse rate in kelvins per metre.
    is: g / (R * B)
    means: the exponent of the ratio of the temperatures
  p:
    why: Integrate from the station to the balloon, which gives $\ln(p/p_0) = n\ln(T/T_0)$. Then solve for $p$.
    is: p_0 * (T / T_0)^n
    unit: kPa
    means: the absolute pressure at the balloon
  rho:
    why: Apply the gas law, with the pressure and the temperature at the height of the balloon.
    is: p / (R * T)
    unit: kg/m^3
    means: the density of the air at the balloon
models:
  aloft: march(y, state(P, p_0, -P * g / (R * (T_0 - B * y))), 0, z)
ask:
  - for: T
    marks: 1
    text: Find the absolute temperature of the air at the height of the balloon.
    tolerance: 0.4%
    figures: 4
  - { for: p, marks: 2, text: Find the absolute pressure of the air at the height of the balloon., reference: aloft }
  - for: rho
    marks: 1
    text: Find the density of the air at the height of the balloon.
    reference: densityOf(gasState(aloft, T_0 - B * z, R = R))
mistakes:
  - step: T
    is: T_0 + B * z
    say: The change in temperature has been added. The air grows colder with height, so subtract it.
  - step: p
    is: p_0 - p_0 / (R * T_0) * g * z
    say: The density has been held at its value at the station. The air thins with height, so you must integrate.
  - step: p
    is: p_0 * exp(-g * z / (R * T_0))
    say: This is the law for air at one temperature. Here the temperature falls with height, which gives a power law.
  - step: p
    is: p_0 * (T / T_0)^(n - 1)
    say: The exponent $g/(RB) - 1$ is that for the density. For the pressure it is $g/(RB)$.
  - step: p
    is: p_0 * T / T_0
    say: The pressure would vary as the temperature only at constant density. Raise the ratio to the power $g/(RB)$.
  - step: rho
    is: p / (R * T_0)
    say: The temperature at the station has been used. The gas law needs the temperature at the same height as $p$.
  - step: rho
    is: p_0 / (R * T_0)
    say: This is the density at the station. Use the pressure and the temperature at the height of the balloon.
