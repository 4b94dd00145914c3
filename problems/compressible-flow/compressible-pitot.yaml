title: A Pitot tube in a fast stream of air
difficulty: 2
statement: |
  Air flows at a high subsonic speed along a duct in a test rig. A Pitot tube that faces the stream reads a gauge
  pressure of {{p_t}}, and a tapping in the wall beside it reads a gauge pressure of {{p_s}}. A probe in the stream
  measures a stagnation temperature of {{T_0}}. The atmospheric pressure is {{p_atm}}.

  The air comes to rest isentropically at the mouth of the Pitot tube. Treat air as an ideal gas with $R = {{R}}$ and a
  ratio of specific heats of $k = {{k}}$.
given:
  p_atm: { from: 98, to: 103, step: 1, unit: kPa, means: the atmospheric pressure }
  p_s: { from: 20, to: 120, step: 2, unit: kPa, means: the gauge pressure at the wall }
  aim: { from: 0.56, to: 0.9, step: 0.005 }
  p_t:
    is: (p_s + p_atm) * (1 + 0.2 * aim^2)^3.5 - p_atm
    step: 1
    unit: kPa
    means: the gauge pressure in the Pitot tube
  T_0: { from: 30, to: 150, step: 2, unit: °C, means: the stagnation temperature }
  R: { is: 287, unit: J/(kg K), means: the gas constant of air }
  k: { is: 1.4, means: the ratio of the specific heats }
require:
  physics:
    - { that: p_t > p_s, because: The stagnation pressure of a moving gas is above its static pressure. }
    - { that: Ma <= 1, because: In a supersonic stream a shock stands in front of the Pitot tube. }
steps:
  r:
    principle:
      - >
        The Pitot tube measures the stagnation pressure $p_0$, and the tapping measures the static pressure $p$. The
        energy equation and the isentropic law relate them.
      - $\dfrac{p_0}{p} = \left(1 + \dfrac{k - 1}{2}\,\mathrm{Ma}^2\right)^{k/(k-1)}$
    why: The ratio $r = p_0/p$ is one of absolute pressures, so add the atmospheric pressure to each reading.
    is: (p_t + p_atm) / (p_s + p_atm)
    means: the ratio of the stagnation pressure to the static pressure
  Ma:
    why: Solve the relation for the Mach number.
    is: sqrt(2 / (k - 1) * (r^((k - 1) / k) - 1))
    means: the Mach number
  T:
    why: The moving air is cooler than the air at rest, because some of its enthalpy has become kinetic energy.
    is: T_0 / (1 + (k - 1) / 2 * Ma^2)
    unit: K
    means: the static temperature
  V:
    why: Multiply the Mach number by the speed of sound in the stream, which depends on the static temperature.
    is: Ma * sqrt(k * R * T)
    unit: m/s
    means: the speed of the air
models:
  stream: atPressure(p_s + p_atm, gasState(p_t + p_atm, T_0, k = k, R = R))
ask:
  - { for: Ma, marks: 2, text: Find the Mach number of the stream., reference: machOf(stream) }
  - { for: T, marks: 1, text: Find the stream's absolute static temperature., reference: temperatureOf(stream) }
  - { for: V, marks: 1, text: Find the speed of the stream., reference: speedOf(stream) }
mistakes:
  - step: r
    is: p_t / p_s
    say: Gauge pressures have been used. Add the atmospheric pressure to both readings before you divide.
  - step: Ma
    is: sqrt(2 * (r - 1) / k)
    say: Bernoulli's equation has been used. The air is compressed as it stops, so use the isentropic relation.
  - step: Ma
    is: Ma^2
    say: This is the square of the Mach number. Take its root.
  - step: T
    is: T_0 * (1 + (k - 1) / 2 * Ma^2)
    say: The ratio is upside down. The static temperature is below the stagnation temperature.
  - step: T
    is: (T_0 - 273.15 [K]) / (1 + (k - 1) / 2 * Ma^2) + 273.15 [K]
    say: The temperature in °C has been divided by the ratio. Change it to kelvins first.
  - step: V
    is: Ma * sqrt(k * R * T_0)
    say: The stagnation temperature has been used in the speed of sound. Use the static temperature of the stream.
