title: A light aircraft in cruise and in a turn
difficulty: 3
statement: |
  A light aircraft of mass {{m}} cruises straight and level at a steady $V = {{V}}$ through still air, {{z}} above sea
  level. At sea level the air has a temperature of {{T_0}} and an absolute pressure of {{p_0}}. Its temperature falls
  with height at a lapse rate of $B = {{B}}$, and its gas constant is $R = {{R}}$. At the height of the aircraft its
  dynamic viscosity is {{mu}}.

  The wing is rectangular in plan, with a span of {{b}} and a chord of {{c}}. It gives all the lift, and stalls at a
  lift coefficient of {{C_max}}. The drag coefficient of the whole aircraft is $C_D = C_0 + kC_L^2$, where
  $C_0 = {{C_0}}$ and $k = {{k}}$. These coefficients are based on the plan area of the wing, taken over the whole
  span. The thrust acts along the line of flight.
figure:
  alt: Seen from above, an aircraft flies at {{V}}. Its rectangular wing has a span of {{b}} and a chord of {{c}}.
  height: 42
  draw:
    - { body: ["box((-1.7, -4.9), (1.7, -4.1))"], fill: light, round: 0.2 }
    - { body: ["aerofoil((0, 2.4), (0, -5.3), 0.15, 0)"] }
    - { body: ["box((-b / 2, -c / 2), (b / 2, c / 2))"], fill: light }
    - { wall: [(-0.9, 2.45), (0.9, 2.45)] }
    - { arrow: [(2.4, 1.5), (2.4, 3.2)], label: V, side: right }
    - { height: [(b / 2, -c / 2), (b / 2, c / 2)], x: right, label: c }
    - { width: [(-b / 2, -c / 2), (b / 2, -c / 2)], y: below, label: b }
given:
  m: { from: 820, to: 1160, step: 10, unit: kg, means: the mass of the aircraft }
  V: { from: 48, to: 64, step: 1, unit: m/s, means: the cruising speed through the air }
  z: { from: 1100, to: 3600, step: 50, unit: m, means: the height above sea level }
  T_0: { from: 4, to: 30, step: 1, unit: °C, means: the temperature at sea level }
  p_0: { from: 99, to: 103, step: 0.1, unit: kPa, means: the absolute pressure at sea level }
  B: { is: 6.5, unit: K/km, means: the fall in temperature per unit of height }
  R: { is: 287, unit: J/(kg K), means: the gas constant of air }
  mu:
    is: 1.716e-5 [Pa s] * ((T_0 - B * z) / 273 [K])^0.76
    figures: 3
    unit: Pa s
    means: the dynamic viscosity of the air
  b: { from: 9.6, to: 11.4, step: 0.2, unit: m, means: the span of the wing }
  c: { from: 1.4, to: 1.65, step: 0.05, unit: m, means: the chord of the wing }
  C_max: { from: 1.35, to: 1.6, step: 0.05, tex: 'C_{L,\mathrm{max}}', means: the lift coefficient at the stall }
  C_0: { from: 0.026, to: 0.034, step: 0.001, means: the drag coefficient with no lift }
  k: { from: 0.052, to: 0.064, step: 0.002, means: the factor of the drag due to lift }
  eta: { from: 0.74, to: 0.84, step: 0.01, means: the efficiency of the propeller }
  phi: { pick: [48, 50, 52, 55], unit: deg, means: the angle of bank }
  share: { pick: [0.88, 0.9, 0.92, 1.08, 1.12, 1.16] }
  V_2:
    is: share * sqrt(2 * m * g * R * T_0 / (p_0 * (1 - B * z / T_0)^4.26 * b * c * C_max * cos(phi)))
    step: 1
    unit: m/s
    means: the speed that is proposed for the turn
require:
  physics:
    - { that: B > 0, because: The power law needs a temperature that falls with height. }
    - { that: C_L < C_max, because: The wing must not be stalled in the cruise. }
    - { that: "0 [deg] <= phi < 90 [deg]", because: The lift must have an upward part. }
  tidy:
    - V_2 <= V - 3 [m/s]
steps:
  T:
    principle:
      - In still air $\mathrm{d}p/\mathrm{d}z = -\rho g$, where $\rho = p/(RT)$. With a steady lapse rate this gives
      - $p/p_0 = (T/T_0)^{g/(RB)}$
    why: First find the absolute temperature at the height of the aircraft.
    is: T_0 - B * z
    unit: K
    means: the absolute temperature at the aircraft
  p:
    why: Put it into the law for the pressure, with the lapse rate in kelvins per metre.
    is: p_0 * (T / T_0)^(g / (R * B))
    unit: kPa
    means: the absolute pressure at the aircraft
  rho:
    why: The gas law gives the density.
    is: p / (R * T)
    unit: kg/m^3
    means: the density of the air at the aircraft
  C_L:
    principle:
      - In steady, level flight the lift equals the weight, and the thrust equals the drag.
      - $C_L\,\tfrac{1}{2}\rho V^2 bc = mg$
    why: Solve for the coefficient.
    is: 2 * m * g / (rho * V^2 * b * c)
    means: the lift coefficient in the cruise
  Re:
    why: The boundary layer grows along the chord, so that is the length in the Reynolds number.
    is: rho * V * c / mu
    means: the Reynolds number of the wing
  F_f:
    why: The friction is the mean coefficient times the dynamic pressure times the area of both surfaces.
    is: (0.074 / Re^(1/5)) * (rho * V^2 / 2) * (2 * b * c)
    unit: N
    means: the skin friction of the wing
  C_D:
    why: The drag coefficient of the whole aircraft follows from its lift coefficient.
    is: C_0 + k * C_L^2
    means: the drag coefficient in the cruise
  F_D:
    why: It is based on the plan area, and already includes the friction of the wing.
    is: C_D * rho * V^2 / 2 * b * c
    unit: N
    means: the drag of the aircraft
  P:
    why: The useful power is the thrust times the speed. The engine must give more, by the losses of the propeller.
    is: F_D * V / eta
    unit: kW
    means: the power of the engine
  V_s:
    why: The slowest level flight is at the greatest lift coefficient, with the lift still equal to the weight.
    is: sqrt(2 * m * g / (C_max * rho * b * c))
    unit: m/s
    means: the stalling speed in straight flight
  V_t:
    principle:
      - In a level turn, the vertical part of the lift carries the weight.
      - $F_L\cos\phi = mg$
    why: The lift is greater by the factor $1/\cos\phi$. At the stall it varies as the square of the speed.
    is: V_s / sqrt(cos(phi))
    unit: m/s
    means: the stalling speed in the turn
  verdict:
    why: Compare the proposed speed, {{V_2}}, with the stalling speed in the turn.
    cases: { stalled: V_2 < V_t, unstalled: otherwise }
models:
  aloft: march(y, state(q, p_0, -q * g / (R * (T_0 - B * y))), 0, z)
  lift: C_max * b * c * rho * v^2 / 2
ask:
  - { for: p, marks: 2, text: Find the absolute pressure of the air at the height of the aircraft., reference: aloft }
  - for: rho
    marks: 1
    text: Find the density of the air at the height of the aircraft.
    reference: densityOf(gasState(p, T_0 - B * z, R = R))
  - for: C_L
    marks: 2
    text: Find the lift coefficient in the cruise.
    reference: find(C_L, C_L * b * c * rho * V^2 / 2 == m * g)
  - { for: Re, marks: 1, text: "Find the Reynolds number of the wing in the cruise, based on its chord." }
  - for: F_f
    marks: 2
    text: >
      Estimate the skin friction of the wing in the cruise. Treat its upper and lower surfaces as flat plates with
      turbulent boundary layers, whose mean skin-friction coefficient is $0.074/\mathrm{Re}^{1/5}$.
    reference: 2 * rho * V^2 * b * 0.037 * c * (mu / (rho * V * c))^0.2
  - for: F_D
    marks: 2
    text: Find the drag of the whole aircraft in the cruise.
    reference: m * g * (C_0 / C_L + k * C_L)
  - for: P
    marks: 1
    text: The propeller has an efficiency of {{eta}}. Find the power that the engine must give it in the cruise.
  - for: V_s
    marks: 1
    text: Find the stalling speed in straight, level flight at the cruising height.
    reference: find(v, lift == m * g, 0, 500 [m/s])
  - for: V_t
    marks: 2
    text: >
      In a level turn at the cruising height, the aircraft banks so that its lift is tilted {{phi}} from the vertical.
      Find the stalling speed in this turn.
    reference: find(v, forceY(push(lift, 90 [deg] + phi, 0, 0), weight(m * g, 0)) == 0, 1 [m/s], 500 [m/s])
  - for: verdict
    marks: 1
    text: >
      The pilot tries to hold a level turn at the cruising height, banked at {{phi}}, at a speed of {{V_2}}. Is the wing
      stalled or unstalled?
  - written: Explain why a wing stalls, what happens to the flow over it, and how its lift and its drag change.
    marks: 3
    answer: |
      As the angle of attack grows, the suction near the front of the upper surface becomes stronger. The pressure must
      then rise more steeply towards the trailing edge.

      The slow air in the boundary layer cannot advance against this rise, and the layer separates from much of the
      upper surface. The suction collapses, so the lift falls, and the wide wake makes the drag rise sharply.
    scheme:
      - { marks: 1, for: A large angle of attack gives a steep rise of pressure along the upper surface. }
      - { marks: 1, for: The boundary layer separates from that surface. }
      - { marks: 1, for: The lift falls and the drag rises. }
mistakes:
  - step: p
    is: p_0 * T / T_0
    say: The pressure would vary as the temperature only at constant density. Raise the ratio to the power $g/(RB)$.
  - step: rho
    is: p / (R * T_0)
    say: The temperature at sea level has been used. The gas law needs the temperature at the same height as $p$.
  - step: C_L
    is: C_L / 2
    say: The half has been left out of the dynamic pressure, or else both surfaces of the wing have been counted.
  - step: Re
    is: rho * V * b / mu
    say: The span has been used. The air flows along the chord.
  - step: F_f
    is: F_f / 2
    say: Only one surface has been counted. The air rubs on both the upper and the lower surface.
  - step: C_D
    is: C_0
    say: The drag due to lift has been left out. Add $kC_L^2$ to the coefficient.
  - step: F_D
    is: F_D + F_f
    say: The friction of the wing has been counted twice. The drag coefficient of the whole aircraft includes it.
  - step: P
    is: F_D * V * eta
    say: The efficiency has been multiplied in. The engine must give more than the useful power, so divide by it.
  - step: V_t
    is: V_s / cos(phi)
    say: It is the lift that grows by $1/\cos\phi$. The speed grows by the square root of that factor.
  - step: V_t
    is: V_s * sqrt(cos(phi))
    say: The lift has been taken as $mg\cos\phi$. Its vertical part carries the weight, so it is $mg/\cos\phi$.
