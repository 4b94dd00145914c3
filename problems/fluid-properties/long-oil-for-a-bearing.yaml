title: Testing an oil, and running it in a bearing
difficulty: 3
statement: |
  A sample of a Newtonian oil is tested in a laboratory. A density bottle that holds {{V_b}} has a mass of {{m_0}} when
  empty, and {{m_1}} when full of the oil. Steel balls of diameter $d = {{d}}$ and density {{rho_s}} are then dropped,
  one at a time, down a wide jar of the oil. Each is timed, at its terminal velocity $V$, between two marks that are
  {{h}} apart. Take the drag on a ball to be $3\pi\mu Vd$, where $\mu$ is the dynamic viscosity.

  {{drops}}

  The oil is then used in a plain bearing {{L}} long, in which a shaft of diameter {{D}} turns at {{N}}. The shaft is
  concentric with the bearing, and the film between them is {{c}} thick all round. Take the velocity to vary linearly
  across the film. In the film the oil is warmer than it was in the laboratory by {{dT_w}}. Its dynamic viscosity halves
  for each rise of {{dT_h}}, and the change in its density is negligible.
figure:
  alt: >
    On the left, a ball sinks down a jar of oil between two marks {{h}} apart. On the right, seen from the end, a shaft
    of diameter {{D}} turns at {{N}} in a fixed bearing, with a film of oil {{c}} thick all round.
  width: 100
  height: 42
  let:
    O: (8.6, 3)
  draw:
    - { tank: [(0, 0), (2.6, 6.2)], level: 5.6 }
    - { line: [(0, 4.2), (2.6, 4.2)], style: dashed }
    - { line: [(0, 1), (2.6, 1)], style: dashed }
    - { body: ["circle((1.1, 3.4), 0.18)"], fill: dark }
    - { arrow: [(1.1, 3), (1.1, 1.7)], label: $V$, side: right }
    - { height: [(0, 1), (0, 4.2)], x: left, label: h }
    - { body: ["circle(O, 2.6)"], fill: section }
    - { body: ["circle(O, 2)"], fill: light }
    - { body: ["circle(O, 1.65)"] }
    - { arrow: ["arc(O, 1.15, 160, 20)"] }
    - { text: [O], label: $N$ }
    - { height: [O - (0, 1.65), O + (0, 1.65)], x: right, label: D }
    - { leader: ["O + polar(1.82, 140)", "O + (-2.6, 2.8)"], label: oil film }
    - { leader: ["O + polar(2.35, -130)", "O + (-2.3, -3)"], label: bearing }
given:
  V_b: { pick: [25, 50], unit: mL, means: the volume of the density bottle }
  m_0: { from: 21, to: 34, step: 0.01, unit: g, means: the mass of the empty bottle }
  density: { from: 850, to: 960, step: 0.5, unit: kg/m^3 }
  m_1: { is: m_0 + density * V_b, step: 0.01, unit: g, means: the mass of the full bottle }
  d: { pick: [1.5, 1.6, 1.8, 2], unit: mm, means: the diameter of a ball }
  rho_s: { pick: [7800, 7830, 7850], unit: kg/m^3, means: the density of the steel }
  h: { from: 200, to: 400, step: 25, unit: mm, means: the distance between the marks }
  thickness: { from: 0.38, to: 0.8, step: 0.005, unit: Pa s }
  drops:
    count: 5
    numbered: Ball
    across: true
    columns:
      t:
        is: 18 * thickness * h / ((rho_s - density) * g * d^2)
        scatter: 1.5%
        step: 0.01
        unit: s
        heading: Time
        means: the time between the marks
  D: { from: 60, to: 110, step: 5, unit: mm, means: the diameter of the shaft }
  slenderness: { pick: [0.7, 0.8, 0.9, 1.1, 1.2] }
  L: { is: slenderness * D, step: 5, unit: mm, means: the length of the bearing }
  N: { from: 700, to: 1500, step: 20, unit: rpm, means: the speed of the shaft }
  fit: { from: 0.0009, to: 0.0014, step: 0.0001 }
  c: { is: fit * D, step: 0.01, unit: mm, means: the thickness of the film }
  dT_w: { from: 38, to: 50, step: 1, unit: °C difference, means: the temperature of the film above that of the test }
  dT_h: { from: 12, to: 15, step: 1, unit: °C difference, means: the rise in temperature that halves the viscosity }
  c_p: { from: 1850, to: 2050, step: 50, unit: J/(kg K), means: the specific heat capacity of the oil }
  dT_a: { pick: [12, 15, 18], unit: °C difference, means: the greatest rise in temperature that is allowed }
  reserve: { pick: [0.65, 0.72, 0.8, 1.25, 1.4, 1.55] }
  Q:
    is: reserve * thickness * 0.5^(dT_w / dT_h) * (pi * D * N / 60)^2 * pi * D * L / (c * density * c_p * dT_a)
    figures: 2
    unit: L/min
    means: the flow of oil through the bearing
require:
  physics:
    - { that: m_1 > m_0, because: The full bottle is heavier than the empty one. }
    - { that: rho_s > rho, because: The balls sink only if they are denser than the oil. }
    - { that: Re <= 1, because: Stokes's law holds only up to a Reynolds number of about 1. }
    - { that: c <= D / 10, because: The velocity varies linearly only across a thin film. }
  tidy:
    - 80 [W] <= P <= 900 [W]
steps:
  rho:
    principle:
      - Density is mass per unit volume.
    why: The mass of the oil is the difference between the two weighings.
    is: (m_1 - m_0) / V_b
    unit: kg/m^3
    means: the density of the oil
  t_m:
    why: Take the mean of the times, to reduce the error of timing.
    is: mean(t)
    unit: s
    means: the mean time between the marks
  V:
    why: The balls cross the distance between the marks at a steady speed.
    is: h / t_m
    unit: mm/s
    means: the terminal velocity
  mu:
    principle:
      - At the terminal velocity, the drag on a ball equals its weight less the upthrust.
      - $3\pi\mu Vd = (\rho_s - \rho)\,g\,\dfrac{\pi d^3}{6}$
    why: Solve for the viscosity.
    is: (rho_s - rho) * g * d^2 / (18 * V)
    unit: Pa s
    means: the dynamic viscosity in the laboratory
  Re:
    why: The Reynolds number describes the flow round the ball, so it uses the density of the oil.
    is: rho * V * d / mu
    means: the Reynolds number of a ball
    note: This is below 1, so Stokes's law for the drag applies.
  mu_f:
    why: The film is warmer by $\Delta T_w$, and the viscosity halves once for each $\Delta T_h = {{dT_h}}$ of that.
    is: mu / 2^(dT_w / dT_h)
    unit: Pa s
    means: the dynamic viscosity in the film
  U:
    principle:
      - Newton's law of viscosity relates the shear stress to the gradient of the velocity across the film.
      - $\tau = \mu\,\dfrac{\mathrm{d}u}{\mathrm{d}y}$
    why: The oil does not slip, so at the shaft it has the speed of the shaft's surface.
    is: pi * D * N / 60
    unit: m/s
    means: the speed of the shaft's surface
  tau:
    why: The velocity falls to zero across the thickness of the film.
    is: mu_f * U / c
    unit: Pa
    means: the shear stress on the shaft
  T:
    why: The stress acts on the curved area $\pi DL$, at a distance $D/2$ from the axis.
    is: tau * (pi * D * L) * D / 2
    unit: N m
    means: the torque of the oil on the shaft
  P:
    why: The power is the torque times the angular velocity.
    is: T * 2 * pi * N / 60
    unit: W
    means: the power lost in the bearing
  dT:
    principle:
      - The lost power becomes heat, which the oil carries away.
      - $P = \rho Q c_p\,\Delta T$
    why: Solve for the rise, with the flow in cubic metres per second.
    is: P / (rho * Q * c_p)
    unit: °C difference
    means: the rise in the temperature of the oil
  verdict:
    why: Compare this rise with the limit of {{dT_a}}.
    cases: { sufficient: dT <= dT_a, insufficient: otherwise }
models:
  net: forceY(weightOf(sphere(d), rho_s), upthrust(sphere(d), liquid(d, rho)))
  spin: 2 * pi * N / 60
  film: betweenPlates(mu_f, c, U = spin * D / 2)
  heat: pi * D * L * integral(y, shearAt(y, film)^2 / mu_f, 0, c)
ask:
  - { for: rho, marks: 1, text: "Find the density of the oil, to at least three significant figures.", tolerance: 0.4% }
  - { for: V, marks: 1, text: Find the terminal velocity of the balls from the mean of the times. }
  - for: mu
    marks: 2
    text: Find the dynamic viscosity of the oil in the laboratory.
    reference: find(mu, net + 3 * pi * mu * V * d == 0)
  - { for: Re, marks: 1, text: "Find the Reynolds number of a falling ball, based on its diameter." }
  - written: >
      Explain why the upper mark on the jar is well below the surface of the oil. Then say, with a reason, whether a
      narrow jar would make the measured viscosity too high or too low.
    marks: 3
    answer: |
      A ball needs some distance in which to reach its terminal velocity, and the balance of forces holds only after
      that. It must also be clear of the surface, which alters the drag on a ball that is close to it.

      In a narrow jar, the oil that the ball displaces must squeeze past it, close to the wall. The drag is then more
      than Stokes's law gives, and the ball sinks more slowly. The viscosity is found from $1/V$, so it would be too
      high.
    scheme:
      - marks: 1
        for: The ball must reach its terminal velocity before it is timed. Accept that it must be clear of the surface.
      - { marks: 1, for: A nearby wall adds to the drag and slows the ball. }
      - { marks: 1, for: The measured viscosity would therefore be too high. }
  - { for: mu_f, marks: 1, text: Find the dynamic viscosity of the oil in the film of the bearing. }
  - { for: tau, marks: 2, text: Find the shear stress on the shaft., reference: "shearAt(0, film)" }
  - { for: T, marks: 1, text: Find the size of the torque that the oil exerts on the shaft., reference: heat / spin }
  - { for: P, marks: 1, text: Find the power lost in the bearing., reference: heat }
  - for: dT
    marks: 2
    text: >
      Oil is pumped through the bearing at {{Q}}, and carries away all the lost power as heat. Its specific heat
      capacity is {{c_p}}. Find the rise in its temperature from inlet to outlet.
    reference: heat / (rho * Q * c_p)
  - for: verdict
    marks: 1
    text: >
      The oil must not warm by more than {{dT_a}} from inlet to outlet. Is a flow of {{Q}}, with a specific heat
      capacity of {{c_p}}, sufficient or insufficient?
mistakes:
  - step: rho
    is: m_1 / V_b
    say: The mass of the bottle has been included. Subtract that of the empty bottle.
  - step: mu
    is: rho_s * g * d^2 / (18 * V)
    say: The upthrust has been left out. The drag balances the weight less the upthrust, so use $\rho_s - \rho$.
  - step: mu
    is: mu / 4
    say: The radius has been used in a formula that needs the diameter.
  - step: Re
    is: rho_s * V * d / mu
    say: The density of the steel has been used. The Reynolds number needs the density of the oil.
  - step: mu_f
    is: mu / (2 * dT_w / dT_h)
    say: The halvings multiply together. Raise 2 to the power of their number, and divide by that.
  - step: tau
    is: 2 * tau
    say: The diameter has been used for the radius. The surface of the shaft moves at $\omega D/2$.
  - step: T
    is: 2 * T
    say: The diameter has been used as the arm. The stress acts at the radius, $D/2$, from the axis.
  - step: P
    is: P / (2 * pi)
    say: The torque has been multiplied by the revolutions per second. Use the angular velocity, in rad/s.
  - step: dT
    is: dT / 60
    say: The flow has been left as a volume per minute. A watt is a joule per second, so divide the flow by 60.
