title: Mass flow through a converging nozzle
difficulty: 2
statement: |
  A large tank holds air at an absolute pressure of {{p_0}} and a temperature of {{T_0}}. The air flows steadily out
  through a converging nozzle, whose exit is {{d}} in diameter. It enters a chamber where the absolute pressure, or back
  pressure, is {{p_b}}.

  Take the flow in the nozzle to be isentropic. Treat air as an ideal gas with $R = {{R}}$ and a ratio of specific heats
  of $k = {{k}}$.
figure:
  alt: >
    Air at rest in a tank, at {{p_0}} and {{T_0}}, flows through a nozzle that narrows to a diameter of {{d}}. Beyond
    the exit the pressure is {{p_b}}.
  width: 90
  height: 38
  let:
    Side: curve(x, 0, 2.4, (x, 0.45 + 0.95 * (1 - x / 2.4)^2.4))
  draw:
    - { wall: [Side] }
    - { wall: [flip(Side)] }
    - { wall: [(0, 1.4), (0, 2.3), (-4.6, 2.3), (-4.6, -2.3), (0, -2.3), (0, -1.4)] }
    - { text: [(-2.5, 1.2)], label: tank }
    - { text: [(-2.5, 0.1)], label: p_0 }
    - { text: [(-2.5, -0.9)], label: T_0 }
    - { diameter: [(2.3, 0.45), (2.3, -0.45)], label: d }
    - { arrow: [(2.8, 0), (4.6, 0)], label: V_e, side: right }
    - { text: [(4, 1.5)], label: p_b }
given:
  p_0: { from: 200, to: 700, step: 10, unit: kPa, means: the absolute pressure in the tank }
  T_0: { from: 280, to: 420, step: 5, unit: K, means: the absolute temperature in the tank }
  # The regime is drawn first, so that about half of the nozzles are choked.
  regime: { rows: [{ low: 0.18, high: 0.38 }, { low: 0.66, high: 0.85 }] }
  share: { from: 0, to: 1, step: 0.02 }
  p_b:
    is: p_0 * (regime.low + share * (regime.high - regime.low))
    step: 5
    unit: kPa
    means: the absolute back pressure
  d: { from: 10, to: 40, step: 1, unit: mm, means: the diameter of the exit }
  R: { is: 287, unit: J/(kg K), means: the gas constant of air }
  k: { is: 1.4, means: the ratio of the specific heats }
require:
  physics:
    - { that: p_b < p_0, because: Air leaves the tank only if the back pressure is below the pressure inside. }
steps:
  p_c:
    tex: p^*
    principle:
      - The air in the tank is at rest, so it is in the stagnation state. Along an isentropic flow from there,
      - $\dfrac{p_0}{p} = \left(1 + \dfrac{k - 1}{2}\,\mathrm{Ma}^2\right)^{k/(k-1)}$
    why: A converging nozzle cannot take the air beyond $\mathrm{Ma} = 1$. That value gives the critical pressure.
    is: p_0 * (2 / (k + 1))^(k / (k - 1))
    unit: kPa
    means: the critical pressure
  choked:
    why: The nozzle is choked if the back pressure is at or below the critical pressure.
    cases: { "yes": p_b <= p_c, "no": otherwise }
  p_e:
    why: >
      A subsonic jet leaves at the back pressure. A choked one leaves at the critical pressure, and expands further
      outside. So the exit pressure is the greater of the two.
    is: max(p_b, p_c)
    unit: kPa
    means: the absolute pressure at the exit
  Ma_e:
    why: Solve the first relation for the Mach number at the exit.
    is: sqrt(2 / (k - 1) * ((p_0 / p_e)^((k - 1) / k) - 1))
    means: the Mach number at the exit
  T_e:
    why: By the energy equation, the air cools as it gains speed.
    is: T_0 / (1 + (k - 1) / 2 * Ma_e^2)
    unit: K
    means: the temperature at the exit
  V_e:
    why: Multiply the Mach number by the speed of sound at the exit.
    is: Ma_e * sqrt(k * R * T_e)
    unit: m/s
    means: the speed at the exit
  rho_e:
    why: The gas law gives the density at the exit.
    is: p_e / (R * T_e)
    unit: kg/m^3
    means: the density at the exit
  m_dot:
    why: The mass flow rate is $\rho A V$, with all three taken at the exit.
    is: rho_e * (pi * d^2 / 4) * V_e
    unit: kg/s
    means: the mass flow rate
models:
  tank: gasState(p_0, T_0, k = k, R = R)
  jet: atPressure(max(p_b, pressureOf(choked(tank))), tank)
ask:
  - { for: choked, marks: 1, text: Is the nozzle choked? }
  - { for: p_e, marks: 1, text: Find the absolute pressure in the nozzle's exit plane., reference: pressureOf(jet) }
  - { for: V_e, marks: 2, text: Find the speed of the air in the exit plane., reference: speedOf(jet) }
  - { for: m_dot, marks: 2, text: Find the mass flow rate through the nozzle., reference: massFlux(jet) * area(d) }
mistakes:
  - step: p_e
    is: p_b
    when: p_b < 0.528 * p_0
    say: The nozzle is choked, so the pressure at its exit cannot fall below the critical pressure.
  - step: p_e
    is: p_c
    when: p_b > 0.529 * p_0
    say: The nozzle is not choked. Its jet is subsonic, and so leaves at the back pressure.
  - step: V_e
    is: Ma_e * sqrt(k * R * T_0)
    say: The tank's temperature has been used in the speed of sound. The air at the exit is colder.
  - step: V_e
    is: sqrt(2 * (p_0 - p_e) * R * T_0 / p_0)
    say: Bernoulli's equation has been used with the density in the tank. The density falls along the nozzle.
  - step: rho_e
    is: p_0 / (R * T_0)
    say: The density in the tank has been used. The air has expanded, so find its density at the exit.
  - step: rho_e
    is: p_e / (R * T_0)
    say: The exit pressure has been used with the tank's temperature. Take both at the exit.
