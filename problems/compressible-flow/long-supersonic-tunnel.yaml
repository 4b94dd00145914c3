title: A supersonic wind tunnel fed from a receiver
difficulty: 3
statement: |
  A wind tunnel is fed from a rigid air receiver of volume {{V_r}}. A control valve holds the absolute pressure in the
  settling chamber at {{p_0}}. The air there is almost at rest, at {{T_0}}. It then flows isentropically through a
  converging–diverging nozzle into a square test section of side {{b}}, where its Mach number is {{Ma_1}}. A thin Pitot
  tube faces the stream in the test section, and a normal shock stands just in front of its mouth.

  A run starts with the receiver at an absolute pressure of {{p_s}}, and ends when this has fallen to {{p_f}}. A heat
  store keeps the air in the receiver at {{T_0}} throughout. Neglect boundary layers. Treat air as an ideal gas with
  $R = {{R}}$ and a ratio of specific heats of $k = {{k}}$.
figure:
  alt: >
    Air flows from a receiver through a control valve into a settling chamber, and then through a nozzle with a throat
    into a test section of side {{b}}. A Pitot tube faces the stream there, with a shock in front of its mouth.
  width: 140
  height: 42
  let:
    In: curve(x, 0, 1.6, (x, 0.4 + 1.1 * (1 - x / 1.6)^2 * (1 + 2 * x / 1.6)))
    Out: curve(x, 0, 3, (1.6 + x, 0.4 + 0.7 * (x / 3)^2 * (3 - 2 * x / 3)))
    Shell: path((-6, 0.25), (-6, 1.5), arc((-7.3, 1.5), 1.3, 0, 180), (-8.6, 0))
    Duct: path((-6, 0.25), (-3.4, 0.25), (-2.6, 1.5), In, Out, (10.4, 1.1))
  draw:
    - { wall: [Shell] }
    - { wall: [flip(Shell)] }
    - { wall: [Duct] }
    - { wall: [flip(Duct)] }
    - { valve: [(-4.7, 0)] }
    - { text: [(-4.7, -1.1)], label: valve }
    - { text: [(-7.3, 0)], label: receiver }
    - { text: [(-1.3, 2.1)], label: settling chamber }
    - { text: [(-1.3, 0.45)], label: "$p_0$" }
    - { text: [(-1.3, -0.45)], label: "$T_0$" }
    - { leader: [(1.6, -0.4), (1.8, -1.7)], label: throat }
    - { arrow: [(3, 0), (4.6, 0)] }
    - { text: [(5.4, 0)], label: "$\\mathrm{Ma}_1$" }
    - { text: [(6, 1.7)], label: test section }
    - { line: ["curve(y, -0.7, 0.7, (6.9 + 0.9 * y^2, y))"] }
    - { leader: [(7.1, -0.47), (6.2, -1.8)], label: shock }
    - { tube: [(7.4, 0), (8.8, 0), (8.8, -1.9)], bore: 0.18 }
    - { text: [(8.8, -2.4)], label: Pitot tube }
    - { height: [(10.4, -1.1), (10.4, 1.1)], x: right, label: b }
given:
  Ma_1: { from: 1.6, to: 2.6, step: 0.02, means: the Mach number in the test section }
  p_0: { from: 250, to: 500, step: 10, unit: kPa, means: the absolute pressure in the settling chamber }
  T_0: { from: 282, to: 320, step: 2, unit: K, means: the temperature in the receiver and the settling chamber }
  b: { from: 100, to: 200, step: 10, unit: mm, means: the side of the test section }
  V_r: { from: 12, to: 40, step: 1, unit: m^3, means: the volume of the receiver }
  p_s: { from: 1500, to: 2400, step: 50, unit: kPa, means: the absolute pressure in the receiver at the start }
  p_f: { is: 1.6 * p_0, step: 50, unit: kPa, means: the absolute pressure in the receiver at the end }
  R: { is: 287, unit: J/(kg K), means: the gas constant of air }
  k: { is: 1.4, means: the ratio of the specific heats }
  t_n: { pick: [25, 30, 35, 40], unit: s, means: the time that the experiment needs }
require:
  physics:
    - { that: Ma_1 > 1, because: A shock can stand only in a supersonic stream. }
    - { that: p_0 <= p_f < p_s, because: "The receiver's pressure falls, and must stay above that in the chamber." }
  tidy:
    - p_02 >= 150 [kPa]
    - 12 [s] <= t <= 90 [s]
    - abs(t - t_n) >= 0.1 * t_n
steps:
  T_1:
    principle:
      - The air in the settling chamber is in the stagnation state. It gains its kinetic energy from its enthalpy.
      - $c_p T_0 = c_p T_1 + V_1^2/2$
    why: Put $c_p = kR/(k - 1)$ and $V_1^2 = \mathrm{Ma}_1^2\,kRT_1$, and solve for the temperature.
    is: T_0 / (1 + (k - 1) / 2 * Ma_1^2)
    unit: K
    means: the static temperature in the test section
  p_1:
    why: The expansion is isentropic, so the pressure varies as $T^{k/(k-1)}$.
    is: p_0 * (T_1 / T_0)^(k / (k - 1))
    unit: kPa
    means: the static pressure in the test section
  V_1:
    why: Multiply the Mach number by the speed of sound at the static temperature.
    is: Ma_1 * sqrt(k * R * T_1)
    unit: m/s
    means: the speed in the test section
  m_dot:
    why: The mass flow rate is $\rho A V$, with the density from the gas law.
    is: p_1 / (R * T_1) * b^2 * V_1
    unit: kg/s
    means: the mass flow rate
  A_t:
    why: The throat is sonic, so its area is $A^*$. Divide the area of the test section by the isentropic ratio $A/A^*$.
    is: b^2 * Ma_1 / ((2 + (k - 1) * Ma_1^2) / (k + 1))^((k + 1) / (2 * (k - 1)))
    unit: cm^2
    means: the area of the throat
  Ma_2:
    principle:
      - The air that reaches the Pitot tube first crosses the shock, which conserves mass, momentum and energy.
    why: These three laws give the normal-shock relation for the Mach number.
    is: sqrt(((k - 1) * Ma_1^2 + 2) / (2 * k * Ma_1^2 - (k - 1)))
    means: the Mach number behind the shock
  p_2:
    why: They also give the rise in static pressure.
    is: p_1 * (2 * k * Ma_1^2 - (k - 1)) / (k + 1)
    unit: kPa
    means: the static pressure behind the shock
  p_02:
    why: From behind the shock to the mouth of the tube, the air comes to rest isentropically.
    is: p_2 * (1 + (k - 1) / 2 * Ma_2^2)^(k / (k - 1))
    unit: kPa
    means: the pressure in the Pitot tube
  dm:
    principle:
      - The receiver holds a mass $pV_r/(RT_0)$ of air. Its volume and its temperature do not change.
    why: The mass used in a run is the difference between the masses at the start and at the end.
    is: (p_s - p_f) * V_r / (R * T_0)
    unit: kg
    means: the mass of air used in a run
  t:
    why: The state in the settling chamber is steady, so the mass flow rate is constant.
    is: dm / m_dot
    unit: s
    means: the length of a run
  enough:
    why: Compare the length of a run with the time that is needed.
    cases: { "yes": t >= t_n, "no": otherwise }
models:
  chamber: gasState(p_0, T_0, k = k, R = R)
  stream: atMach(Ma_1, chamber)
  used: V_r * (densityOf(gasState(p_s, T_0, R = R)) - densityOf(gasState(p_f, T_0, R = R)))
ask:
  - for: T_1
    marks: 1
    text: Find the absolute static temperature in the test section.
    reference: temperatureOf(stream)
  - { for: p_1, marks: 1, text: Find the absolute static pressure in the test section., reference: pressureOf(stream) }
  - { for: V_1, marks: 1, text: Find the speed of the air in the test section., reference: speedOf(stream) }
  - { for: m_dot, marks: 1, text: Find the mass flow rate through the tunnel., reference: massFlux(stream) * b^2 }
  - for: A_t
    marks: 1
    text: Find the area of the throat of the nozzle.
    reference: b^2 * massFlux(stream) / massFlux(choked(chamber))
  - { for: Ma_2, marks: 1, text: Find the Mach number just behind the shock., reference: machOf(behindShock(stream)) }
  - for: p_02
    marks: 2
    text: Find the absolute pressure that the Pitot tube reads.
    reference: pressureOf(atRest(behindShock(stream)))
  - written: >
      State how the stagnation temperature and the stagnation pressure at the mouth of the Pitot tube compare with those
      in the settling chamber. Give a reason for each.
    marks: 3
    answer: |
      The stagnation temperature is the same, {{T_0}}. No heat or work is exchanged in the nozzle or in the shock, so
      $c_p T + V^2/2$ does not change.

      The stagnation pressure is lower: {{p_02}} against {{p_0}}. The shock is irreversible, so the entropy of the air
      rises across it. At the same stagnation temperature, a higher entropy means a lower stagnation pressure.
    scheme:
      - { marks: 0.5, for: The stagnation temperature is the same. }
      - { marks: 1, for: "The flow is adiabatic, with no work, so its total energy is conserved." }
      - { marks: 0.5, for: The stagnation pressure is lower. }
      - { marks: 1, for: "The shock is irreversible, and raises the entropy." }
  - { for: t, marks: 2, text: Find how long a run lasts., reference: used / (massFlux(stream) * b^2) }
  - { for: enough, marks: 1, text: "An experiment needs {{t_n}} of steady flow. Is one run long enough?" }
  - written: >
      A student proposes to raise the Mach number in the test section by raising the pressure in the settling chamber.
      Explain why this will not work, and state what must be changed instead.
    marks: 2
    answer: |
      The throat is sonic, so the Mach number in the test section is fixed by the ratio of its area to that of the
      throat. A higher pressure raises the density and the mass flow rate, but leaves this ratio as it is.

      The ratio must be made larger, for example by fitting a nozzle with a narrower throat.
    scheme:
      - { marks: 1, for: "With a sonic throat, the Mach number depends on the ratio of the areas and not on $p_0$." }
      - { marks: 1, for: "A narrower throat, or a larger test section, is needed." }
mistakes:
  - step: p_1
    is: p_0 * T_1 / T_0
    say: The pressure has been taken to vary as the temperature. Raise the ratio to the power $k/(k - 1)$.
  - step: V_1
    is: Ma_1 * sqrt(k * R * T_0)
    say: The stagnation temperature has been used in the speed of sound. Use the static temperature of the stream.
  - step: m_dot
    is: p_0 / (R * T_0) * b^2 * V_1
    say: The density in the settling chamber has been used. The air in the test section is far less dense.
  - step: A_t
    is: b^4 / A_t
    say: The area ratio is upside down. The throat is the narrowest section.
  - step: p_02
    is: p_0
    say: The stagnation pressure is not conserved across a shock. Start from the state behind it.
  - step: p_02
    is: p_2
    say: This is the static pressure behind the shock. The air is compressed further as it comes to rest.
  - step: dm
    is: p_s * V_r / (R * T_0)
    say: All the air in the receiver has been counted. Some is still there when the run ends.
