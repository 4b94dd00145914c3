title: A leaking air receiver
difficulty: 3
statement: |
  A rigid air receiver in a workshop has a volume of {{V}}. It holds air at {{T_0}} and a gauge pressure of {{p_g}}, and
  its compressor is switched off. A plug then blows out of one end. The hole acts as a converging nozzle with an exit
  {{d}} in diameter, through which the flow is isentropic. The atmospheric pressure is {{p_atm}}.

  The pressure falls slowly, so treat the flow at each moment as steady. Take the air in the receiver to be at rest, and
  to be kept at {{T_0}} by heat from the walls. Treat air as an ideal gas with $R = {{R}}$ and a ratio of specific heats
  of $k = {{k}}$.
figure:
  alt: >
    A receiver of volume {{V}} stands on the floor, with a pressure gauge on top. A level jet of air leaves through a
    short converging nozzle of diameter {{d}} in one end.
  width: 105
  height: 44
  let:
    Half: path(arc((-3, 0), 1.8, 180, 90), arc((2, 0), 1.8, 90, 22), smooth((3.669, 0.674), (3.95, 0.33), (4.5, 0.22)))
  draw:
    - { body: ["box((-2.7, -1.8), (-2.1, -2.5))"], fill: section }
    - { body: ["box((1.1, -1.8), (1.7, -2.5))"], fill: section }
    - { ground: [(-5, -2.5), (5, -2.5)] }
    - { wall: [Half] }
    - { wall: [flip(Half)] }
    - { gauge: [(-0.5, 1.8)], label: p_g }
    - { text: [(-0.5, 0.5)], label: V }
    - { text: [(-0.5, -0.5)], label: T_0 }
    - { diameter: [(4.45, -0.22), (4.45, 0.22)], length: 2.4 em, label: d }
    - { arrow: [(4.9, 0), (6.8, 0)], label: jet, side: right }
given:
  V: { from: 1, to: 4, step: 0.1, unit: m^3, means: the volume of the receiver }
  T_0: { from: 8, to: 40, step: 1, unit: °C, means: the temperature in the receiver }
  p_g: { from: 700, to: 1100, step: 20, unit: kPa, means: the gauge pressure in the receiver at first }
  d: { from: 4, to: 8, step: 0.5, unit: mm, means: the diameter of the exit }
  p_atm: { from: 98, to: 103, step: 1, unit: kPa, means: the atmospheric pressure }
  R: { is: 287, unit: J/(kg K), means: the gas constant of air }
  k: { is: 1.4, means: the ratio of the specific heats }
  p_n: { from: 300, to: 450, step: 10, unit: kPa, means: the least gauge pressure at which the tools work }
  margin: { pick: [0.7, 0.75, 0.8, 0.85, 1.15, 1.2, 1.25, 1.3] }
  q:
    tex: \dot{m}_c
    is: margin * 0.685 * (p_n + p_atm) * (pi * d^2 / 4) / sqrt(R * T_0)
    step: 0.5
    unit: g/s
    means: the mass flow rate of the compressor
require:
  physics:
    - { that: p_n < p_g, because: The pressure must start above that which the tools need. }
    - that: (min(p_n, p_h) + p_atm) * (2 / (k + 1))^(k / (k - 1)) >= p_atm
      because: The working holds only while the hole is choked.
  tidy:
    - t >= 90 [s]
steps:
  p_0:
    principle:
      - The gas law, $p = \rho R T$, needs the absolute pressure and the absolute temperature.
    why: Add the atmospheric pressure to the gauge pressure.
    is: p_g + p_atm
    unit: kPa
    means: the absolute pressure in the receiver at first
  m_0:
    why: The mass is the density times the volume.
    is: p_0 * V / (R * T_0)
    unit: kg
    means: the mass of air at first
  p_e:
    principle:
      - A converging nozzle cannot take the air beyond $\mathrm{Ma} = 1$, at which it has the critical pressure.
    why: Put $\mathrm{Ma} = 1$ in the isentropic relation for the pressure.
    is: p_0 * (2 / (k + 1))^(k / (k - 1))
    unit: kPa
    means: the absolute pressure at the exit
    note: The atmospheric pressure is lower than this, so the hole is choked, and this is the pressure at its exit.
  T_e:
    why: The energy equation gives the temperature at $\mathrm{Ma} = 1$.
    is: 2 * T_0 / (k + 1)
    unit: K
    means: the temperature at the exit
  V_e:
    why: The air leaves at the speed of sound for this temperature.
    is: sqrt(k * R * T_e)
    unit: m/s
    means: the speed at the exit
  m_dot:
    why: The mass flow rate is $\rho A V$ at the exit, with the density from the gas law.
    is: p_e / (R * T_e) * (pi * d^2 / 4) * V_e
    unit: g/s
    means: the mass flow rate at first
  F:
    principle:
      - >
        Take a control volume round the receiver that cuts the jet at the exit. The atmosphere acts on all of it except
        the exit, whose area is $A$. The supports supply the force $F$ in the momentum equation.
      - $F - (p_e - p_\mathrm{atm})\,A = \dot{m} V_e$
    why: The thrust on the receiver has the same size as $F$, and acts in the direction opposite to the jet.
    is: m_dot * V_e + (p_e - p_atm) * (pi * d^2 / 4)
    unit: N
    means: the thrust
  tau:
    principle:
      - While the hole is choked, the absolute pressure falls as $p = p_0\,e^{-t/\tau}$.
    why: The time constant is the initial mass divided by the initial mass flow rate.
    is: m_0 / m_dot
    unit: s
    means: the time constant
  t:
    why: Solve for the time, with absolute pressures. The hole is still choked at the end.
    is: tau * ln(p_0 / (p_n + p_atm))
    unit: s
    means: the time for the pressure to fall
  p_h:
    principle:
      - The pressure is steady when the leak equals the supply. A choked leak is in proportion to the absolute pressure.
    why: Scale the initial absolute pressure by the ratio of the flows, and take away the atmospheric pressure.
    is: p_0 * q / m_dot - p_atm
    unit: kPa
    means: the steady gauge pressure
  works:
    why: Compare this with the gauge pressure that the tools need.
    cases: { "yes": p_h >= p_n, "no": otherwise }
models:
  inside: gasState(p_g + p_atm, T_0, k = k, R = R)
  jet: choked(inside)
  later: gasState(p, T_0, k = k, R = R)
  leak: massFlux(atMach(1, later)) * area(d)
ask:
  - for: m_0
    marks: 1
    text: Find the mass of air in the receiver before the plug blows out.
    reference: densityOf(inside) * V
  - for: p_e
    marks: 2
    text: Check whether the hole is choked when it first opens, and find the absolute pressure in its exit plane then.
    reference: max(p_atm, pressureOf(jet))
  - for: m_dot
    marks: 2
    text: Find the mass flow rate through the hole when it first opens.
    reference: massFlux(jet) * area(d)
  - for: F
    marks: 2
    text: Find the size of the thrust that the escaping air exerts on the receiver when the hole first opens.
    reference: >
      -forceX(controlVolume(rho = densityOf(jet), inlet(speedOf(jet) * area(d), 0, V = 0),
      outlet(speedOf(jet) * area(d), 0, d, pressureOf(jet) - p_atm)))
  - written: >
      Show that, while the hole is choked, the absolute pressure in the receiver falls with time as
      $p = p_0\,e^{-t/\tau}$. Here $\tau = m_0/\dot{m}$, where $p_0$, $m_0$ and $\dot{m}$ are the absolute pressure, the
      mass of air and the mass flow rate when the hole first opens.
    marks: 3
    answer: |
      The volume and the temperature are constant, so by the gas law the mass in the receiver is $m = m_0\,p/p_0$.

      While the hole is choked, the temperature and the speed at its exit are constant, and the density there is in
      proportion to $p$. The mass flow rate is therefore $\dot{m}\,p/p_0$.

      The receiver loses mass at this rate, so

      $$m_0\,\frac{\mathrm{d}p}{\mathrm{d}t} = -\dot{m}\,p$$

      Separate the variables, and integrate from $p = p_0$ at $t = 0$. This gives $\ln(p/p_0) = -t/\tau$, or

      $$p = p_0\,e^{-t/\tau}$$
    scheme:
      - { marks: 0.5, for: The mass in the receiver is in proportion to the absolute pressure. }
      - { marks: 1, for: The choked mass flow rate is in proportion to the absolute pressure. }
      - { marks: 0.5, for: The mass balance as a differential equation. }
      - { marks: 1, for: Its integral with the initial condition. }
  - for: t
    marks: 2
    text: >
      The workshop's tools need a gauge pressure of at least {{p_n}}. Find how long the leak alone takes to bring the
      receiver down to this pressure.
    reference: integral(p, V * densityOf(later) / (p * leak), p_n + p_atm, p_g + p_atm)
  - for: p_h
    marks: 2
    text: >
      The compressor is now started, and delivers a constant {{q}}. No air is used except by the leak. Find the gauge
      pressure at which the receiver settles.
    reference: find(p, leak == q, p_atm, 20 * (p_n + p_atm)) - p_atm
  - for: works
    marks: 1
    text: >
      The compressor delivers {{q}}. With the leak as its only load, can it hold a gauge pressure of at least {{p_n}}?
  - written: >
      Suppose that the atmospheric pressure were a little lower, with the same absolute pressure and temperature in the
      receiver. State and explain the effect on the initial mass flow rate, and on the initial thrust.
    marks: 2
    answer: |
      The mass flow rate would be the same. The exit is sonic, so no change outside can travel upstream into the hole.

      The thrust would be a little greater. The flow of momentum and the exit pressure are unchanged, so the term
      $(p_e - p_\mathrm{atm})\,A$ grows.
    scheme:
      - { marks: 1, for: "The mass flow rate is unchanged, because the hole is choked." }
      - { marks: 1, for: "The thrust rises, because the exit pressure is further above that of the atmosphere." }
mistakes:
  - step: m_0
    is: p_g * V / (R * T_0)
    say: The gauge pressure has been used. The gas law needs the absolute pressure.
  - step: p_e
    is: p_g * (2 / (k + 1))^(k / (k - 1))
    say: The critical ratio has been applied to the gauge pressure. It is a ratio of absolute pressures.
  - step: p_e
    is: p_atm
    say: The hole is choked, so the pressure at its exit cannot fall to that of the atmosphere.
  - step: m_dot
    is: p_0 / (R * T_0) * (pi * d^2 / 4) * V_e
    say: The density in the receiver has been used. The air has expanded, so find its density at the exit.
  - step: F
    is: m_dot * V_e
    say: The pressure term has been left out. A choked jet leaves at a pressure above that of the atmosphere.
  - step: F
    is: m_dot * V_e + p_e * (pi * d^2 / 4)
    say: The absolute pressure has been used. The atmosphere acts all round, so use the gauge pressure.
  - step: t
    is: tau * (1 - (p_n + p_atm) / p_0)
    say: The mass flow rate has been taken as constant. It falls in proportion to the absolute pressure.
  - step: t
    is: tau * ln(p_g / p_n)
    say: Gauge pressures have been used. It is the absolute pressure that falls exponentially.
  - step: p_h
    is: p_h + p_atm
    say: This is the absolute pressure. Take away the atmospheric pressure to get the gauge pressure.
