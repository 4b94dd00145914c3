title: A converging–diverging nozzle
difficulty: 3
statement: |
  A converging–diverging nozzle is designed to deliver air at a Mach number of {{Ma_e}}. Its throat is {{d_t}} in
  diameter. It is fed from a large reservoir, where the absolute pressure is {{p_0}} and the temperature is {{T_0}}.

  Take the flow to be steady, one-dimensional and isentropic. Treat air as an ideal gas with $R = {{R}}$ and a ratio of
  specific heats of $k = {{k}}$.
figure:
  alt: >
    Air from a reservoir at {{p_0}} and {{T_0}} flows through a nozzle that narrows to a throat of diameter {{d_t}} and
    then widens to its exit. The nozzle is not drawn to scale.
  width: 105
  height: 38
  let:
    In: curve(x, 0, 1.8, (x, 0.45 + 0.95 * (1 - x / 1.8)^2))
    Out: curve(x, 0, 4.2, (1.8 + x, 0.45 + 0.65 * (x / 4.2)^2 * (3 - 2 * x / 4.2)))
  draw:
    - { wall: [In, Out] }
    - { wall: [flip(In), flip(Out)] }
    - { wall: [(0, 1.4), (0, 2.3), (-4.4, 2.3), (-4.4, -2.3), (0, -2.3), (0, -1.4)] }
    - { text: [(-2.3, 1.2)], label: reservoir }
    - { text: [(-2.3, 0.1)], label: p_0 }
    - { text: [(-2.3, -0.9)], label: T_0 }
    - { diameter: [(1.9, 0.45), (1.9, -0.45)], length: 2.6 em, label: d_t }
    - { leader: [(1.9, 0.45), (2.3, 1.5)], label: throat }
    - { line: [(6, 1.1), (6, -1.1)], style: dashed }
    - { text: [(6, 1.6)], label: exit }
    - { arrow: [(6.3, 0), (7.8, 0)] }
    - { text: [(6.4, -2.1)], label: not to scale }
given:
  Ma_e: { from: 1.6, to: 3, step: 0.05, means: the Mach number at the exit in the design condition }
  d_t: { from: 15, to: 60, step: 1, unit: mm, means: the diameter of the throat }
  p_0: { from: 400, to: 1500, step: 20, unit: kPa, means: the absolute pressure in the reservoir }
  T_0: { from: 290, to: 500, step: 5, unit: K, means: the absolute temperature in the reservoir }
  R: { is: 287, unit: J/(kg K), means: the gas constant of air }
  k: { is: 1.4, means: the ratio of the specific heats }
require:
  physics:
    - { that: Ma_e > 1, because: The nozzle is designed for a supersonic exit. }
steps:
  r_A:
    principle:
      - >
        The exit is supersonic, so the throat is sonic, and its area is the critical area $A^*$. The mass flow
        $\rho A V$ is the same at every section. With the isentropic relations for $\rho$ and $V$, this gives
      - >
        $\dfrac{A}{A^*} = \dfrac{1}{\mathrm{Ma}}
        \left(\dfrac{2 + (k - 1)\,\mathrm{Ma}^2}{k + 1}\right)^{\frac{k+1}{2(k-1)}}$
    why: Put in the Mach number at the exit.
    is: ((2 + (k - 1) * Ma_e^2) / (k + 1))^((k + 1) / (2 * (k - 1))) / Ma_e
    means: the area of the exit divided by that of the throat
  p_e:
    why: With no loss, the stagnation pressure at the exit is still the pressure in the reservoir.
    is: p_0 / (1 + (k - 1) / 2 * Ma_e^2)^(k / (k - 1))
    unit: kPa
    means: the absolute pressure at the exit in the design condition
  T_t:
    why: The mass flow is most easily found at the throat. Put $\mathrm{Ma} = 1$ in the relation for the temperature.
    is: 2 * T_0 / (k + 1)
    unit: K
    means: the temperature at the throat
  rho_t:
    why: In an isentropic expansion from the reservoir, the density varies as $T^{1/(k-1)}$.
    is: p_0 / (R * T_0) * (T_t / T_0)^(1 / (k - 1))
    unit: kg/m^3
    means: the density at the throat
  m_dot:
    why: The air passes through the throat at the local speed of sound.
    is: rho_t * (pi * d_t^2 / 4) * sqrt(k * R * T_t)
    unit: kg/s
    means: the mass flow rate
  Ma_s:
    why: >
      While the throat is sonic, $A/A^*$ at the exit is unchanged. The area relation has two roots, and the second is
      subsonic.
    solve: r_A = ((2 + (k - 1) * Ma_s^2) / (k + 1))^((k + 1) / (2 * (k - 1))) / Ma_s
    between: [0.01, 1]
    means: the Mach number at the exit when the throat is only just choked
models:
  reservoir: gasState(p_0, T_0, k = k, R = R)
  throat: massFlux(choked(reservoir))
ask:
  - for: r_A
    marks: 1
    text: Find the area of the exit divided by the area of the throat.
    reference: throat / massFlux(atMach(Ma_e, reservoir))
  - for: p_e
    marks: 1
    text: Find the absolute pressure at the exit when the nozzle runs as designed.
    reference: pressureOf(atMach(Ma_e, reservoir))
  - for: m_dot
    marks: 2
    text: Find the mass flow rate when the nozzle runs as designed.
    reference: throat * area(d_t)
  - for: Ma_s
    marks: 2
    text: >
      The back pressure is now raised to the highest value at which the throat is still sonic, and there is then no
      shock in the nozzle. Find the new Mach number at the exit.
    reference: >
      machOf(atPressure(find(p, massFlux(atPressure(p, reservoir)) * r_A == throat, 0.53 * p_0, p_0), reservoir))
mistakes:
  - step: r_A
    is: r_A * Ma_e
    say: The factor $1/\mathrm{Ma}$ in the area relation has been left out.
  - step: p_e
    is: p_0 * (2 / (k + 1))^(k / (k - 1))
    say: This is the pressure at the throat. The air goes on expanding in the diverging part.
  - step: p_e
    is: p_0 / (1 + (k - 1) / 2 * Ma_e^2)
    say: This ratio is that of the temperatures. Raise it to the power $k/(k - 1)$ for the pressures.
  - step: rho_t
    is: p_0 / (R * T_0)
    say: The density in the reservoir has been used. The air has expanded by the time it reaches the throat.
  - step: m_dot
    is: m_dot * sqrt(T_0 / T_t)
    say: The speed of sound has been found at the reservoir's temperature. The air in the throat is colder.
  - step: Ma_s
    is: Ma_e
    say: This is the supersonic root of the area relation. At a high back pressure the air slows down after the throat.
  - step: Ma_s
    is: 1 / r_A
    say: The density has been taken as constant. The air is compressed as it slows down, so use the area relation.
