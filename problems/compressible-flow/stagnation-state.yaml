title: The air at the nose of an aircraft
difficulty: 1
statement: |
  An aircraft cruises at a Mach number of {{Ma}} through still air, whose temperature is {{T}} and whose absolute
  pressure is {{p}}. At the tip of its nose, the air is brought to rest isentropically, relative to the aircraft.

  Treat air as an ideal gas with $R = {{R}}$ and a ratio of specific heats of $k = {{k}}$.
given:
  z: { from: 2000, to: 11000, step: 250, unit: m }
  weather: { from: -12, to: 18, step: 1, unit: K }
  Ma: { from: 0.68, to: 0.92, step: 0.01, means: the Mach number of the aircraft }
  T: { is: "288 [K] - 0.0065 [K/m] * z + weather", step: 1, unit: K, means: the temperature of the undisturbed air }
  p:
    is: 101.3 [kPa] * (1 - z / 44330 [m])^5.256
    step: 0.5
    unit: kPa
    means: the absolute pressure of the undisturbed air
  R: { is: 287, unit: J/(kg K), means: the gas constant of air }
  k: { is: 1.4, means: the ratio of the specific heats }
require:
  physics:
    - { that: Ma <= 1, because: "In supersonic flight the air passes through a shock, which is not isentropic." }
steps:
  T_0:
    principle:
      - >
        Seen from the aircraft, the air arrives at a speed $V$ and stops. No heat or work is exchanged, so its kinetic
        energy becomes enthalpy.
      - $c_p T_0 = c_p T + V^2/2$
    why: Put $c_p = kR/(k - 1)$ and $V^2 = \mathrm{Ma}^2\,kRT$, and divide by $c_p$.
    is: T * (1 + (k - 1) / 2 * Ma^2)
    unit: K
    means: the stagnation temperature
  p_0:
    why: The compression is isentropic, so the pressure varies as $T^{k/(k-1)}$.
    is: p * (T_0 / T)^(k / (k - 1))
    unit: kPa
    means: the stagnation pressure
  rho_0:
    why: The gas law holds in the stagnation state, as in any other.
    is: p_0 / (R * T_0)
    unit: kg/m^3
    means: the stagnation density
models:
  nose: atRest(gasState(p, T, Ma = Ma, k = k, R = R))
ask:
  - for: T_0
    marks: 1
    text: Find the absolute temperature of the air at the tip of the nose.
    reference: temperatureOf(nose)
  - { for: p_0, marks: 1, text: Find the absolute pressure at the tip of the nose., reference: pressureOf(nose) }
  - { for: rho_0, marks: 1, text: Find the density of the air at the tip of the nose., reference: densityOf(nose) }
  - written: >
      A student estimates the pressure at the tip of the nose as $p + \rho V^2/2$, with the density of the undisturbed
      air. State whether this estimate is too high or too low, and explain why.
    marks: 2
    answer: |
      The estimate is too low.

      It comes from Bernoulli's equation, which takes the density to be constant. At this Mach number the air is
      compressed noticeably as it slows down. Each fall in speed needs a rise in pressure of
      $\mathrm{d}p = -\rho V\,\mathrm{d}V$, and the true density is greater than the one used, so the true rise is
      greater too.
    scheme:
      - { marks: 1, for: The estimate is too low. }
      - { marks: 1, for: "It assumes a constant density, but the density rises as the air is brought to rest." }
mistakes:
  - step: T_0
    is: T * (1 + (k - 1) * Ma^2)
    say: The half in the kinetic energy has been lost. The factor of $\mathrm{Ma}^2$ is $(k - 1)/2$.
  - step: T_0
    is: T / (1 + (k - 1) / 2 * Ma^2)
    say: The ratio is upside down. The air is warmed as it is brought to rest.
  - step: p_0
    is: p * (1 + k * Ma^2 / 2)
    say: Bernoulli's equation has been used. The density is not constant at this speed, so use the isentropic relation.
  - step: p_0
    is: p * (T_0 / T)^(1 / (k - 1))
    say: The exponent $1/(k - 1)$ gives the ratio of the densities. That for the pressures is $k/(k - 1)$.
  - step: rho_0
    is: p_0 / (R * T)
    say: The stagnation pressure has been used with the static temperature. Take both from the same state.
