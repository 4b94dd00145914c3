title: Thrust and power of an ideal propeller
difficulty: 2
statement: |
  A light aircraft flies at a steady {{V_1}} through still air of density {{rho}}. Its propeller has a diameter of
  {{D}}. Far behind the propeller, where the pressure is atmospheric again, the slipstream has a speed of {{V_2}}
  *relative to the aircraft*. Treat the propeller as an ideal actuator disc, with a uniform, incompressible flow through
  it and no swirl or friction.
figure:
  alt: >
    Seen from the aircraft, air approaches at {{V_1}}, passes through a disc of diameter {{D}}, and leaves as a narrower
    slipstream at {{V_2}}.
  height: 36
  let:
    edge: curve(x, -5, 5, (x, 1.6 - 0.42 * x / sqrt(x^2 + 2.5)))
  draw:
    - { line: edge }
    - { line: ["flip(edge)"] }
    - { plate: [(0, -1.6), (0, 1.6)] }
    - { leader: [(0, 1.4), (0.9, 2.4)], label: disc }
    - { leader: [(3.6, -1.215), (4, -2)], label: edge of the slipstream }
    - { dimension: [(0, -1.6), (0, 1.6)], offset: 1.2 em, label: D }
    - { arrow: [(-6, (nth - 2) * -1.2), (-4.8, (nth - 2) * -1.2)], times: 3, label: V_1, side: left }
    - { arrow: [(3.8, (nth - 2) * -0.7), (5.8, (nth - 2) * -0.7)], times: 3, label: V_2, side: right }
given:
  D: { from: 1.6, to: 2.2, step: 0.05, unit: m, means: the diameter of the propeller }
  V_1: { from: 28, to: 55, step: 1, unit: m/s, means: the speed of the aircraft }
  ratio: { from: 1.16, to: 1.75, step: 0.01 }
  V_2: { is: ratio * V_1, step: 1, unit: m/s, means: the final speed of the slipstream relative to the aircraft }
  rho: { from: 1.05, to: 1.22, step: 0.01, unit: kg/m^3, means: the density of the air }
require:
  physics:
    - { that: V_2 > V_1, because: A propeller speeds the air up. }
  tidy:
    - P <= 200 [kW]
steps:
  V_d:
    principle:
      - >
        Seen from the aircraft, the flow is steady. Bernoulli's equation holds on each side of the disc, so the pressure
        jumps across it by $\rho\,(V_2^2 - V_1^2)/2$. The thrust is this jump times the area $A$ of the disc. It is also
        the momentum that the air gains each second.
      - $\rho A\,(V_2^2 - V_1^2)/2 = \rho A V_d\,(V_2 - V_1)$
    why: So the speed through the disc is the mean of the speeds far ahead and far behind.
    is: (V_1 + V_2) / 2
    unit: m/s
    means: the speed of the air through the disc
  m_dot:
    tex: \dot{m}
    why: The area of the stream is known only at the disc, so find the mass flow there.
    is: rho * pi * D^2 / 4 * V_d
    unit: kg/s
    means: the mass flow through the disc
  F: { why: The thrust is the gain of momentum each second., is: m_dot * (V_2 - V_1), unit: kN, means: the thrust }
  P:
    why: The disc pushes with the force $F$ on air that passes through it at $V_d$.
    is: F * V_d
    unit: kW
    means: the power given to the air
  eta:
    why: The useful power is the thrust times the speed of the aircraft.
    is: F * V_1 / P
    unit: "%"
    means: the propulsive efficiency
models:
  ahead: inlet(q, 0, V = V_1)
  behind: outlet(q, 0, V = V_2)
  thrust: -forceX(controlVolume(rho, ahead, behind))
  work: -powerGivenUp(rho, ahead, behind)
  flow: find(q, work == thrust * q / area(D), 0.01 * area(D) * V_2, 2 * area(D) * V_2)
ask:
  - for: m_dot
    marks: 2
    text: Find the mass flow rate of air through the propeller.
    reference: rho * flow
  - { for: F, marks: 1, text: Find the thrust of the propeller., reference: "valueAt(q, thrust, flow)" }
  - { for: P, marks: 2, text: Find the power that the propeller gives to the air., reference: "valueAt(q, work, flow)" }
  - for: eta
    marks: 1
    text: >
      Find the propulsive efficiency, which is the rate at which the thrust does work on the aircraft divided by the
      power given to the air.
    reference: 1 + valueAt(q, powerGivenUp(rho, u = -V_1, ahead, behind), flow) / P
mistakes:
  - step: V_d
    is: V_1
    say: The air has already gained speed when it reaches the disc. Its speed there is the mean of $V_1$ and $V_2$.
  - step: V_d
    is: V_2
    say: The air goes on gaining speed behind the disc. Its speed at the disc is the mean of $V_1$ and $V_2$.
  - step: F
    is: m_dot * V_2
    say: The air already has momentum as it approaches. Use the gain in speed, $V_2 - V_1$.
  - step: P
    is: F * V_1
    say: This is only the useful power. The propeller also supplies the kinetic energy left in the slipstream.
  - step: P
    is: m_dot * (V_2 - V_1)^2 / 2
    say: This is only the kinetic energy left in the slipstream. The propeller also supplies the useful power, $F V_1$.
