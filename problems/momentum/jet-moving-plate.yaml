title: A jet on a moving plate
difficulty: 2
statement: |
  A fixed nozzle makes a horizontal jet of water, of diameter {{d}} and speed {{V}}. The jet strikes a single flat
  plate at right angles, and spreads out over it. The plate is on a trolley, which moves directly away from the nozzle
  at a steady {{u}}. Neglect the weight of the water.
figure:
  alt: A jet of speed {{V}} strikes an upright plate on a trolley, which moves away from the nozzle at {{u}}.
  height: 36
  draw:
    - { jet: [(-8, 0), (-0.2, 0)], bore: 0.6 }
    - { jet: [(-0.15, -2), (-0.15, 2.3)], bore: 0.3 }
    - { pipe: [(-10.5, 0), (-9.3, 0), (-8, 0)], bore: [1.3, 1.3, 0.6] }
    - { wall: [(0.2, 0.4), (2.6, -2.2)] }
    - { plate: [(0.12, -2.2), (0.12, 2)], thickness: 0.24 }
    - { body: ["box((0, -2.2), (3.6, -2.6))"] }
    - { body: ["circle((0.7, -2.95), 0.35)"] }
    - { body: ["circle((2.9, -2.95), 0.35)"] }
    - { ground: [(-4, -3.3), (6, -3.3)] }
    - { diameter: [(-6, 0.3), (-6, -0.3)], label: d }
    - { arrow: [(-5.5, 0.9), (-3, 0.9)], label: V, side: above }
    - { arrow: [(1.4, 0.9), (3.2, 0.9)], label: u, side: above }
given:
  d: { from: 25, to: 80, step: 1, unit: mm, means: the diameter of the jet }
  V: { from: 12, to: 30, step: 0.5, unit: m/s, means: the speed of the jet }
  ratio: { from: 0.12, to: 0.6, step: 0.01 }
  u: { is: ratio * V, step: 0.1, unit: m/s, means: the speed of the plate }
require:
  physics:
    - { that: u < V, because: The jet must catch up with the plate. }
  tidy:
    # The efficiency is flat about its peak, where it would be the same for many students.
    - abs(u / V - 1 / 3) >= 0.07
steps:
  m_dot:
    tex: \dot{m}
    principle:
      - >
        Take a control volume that moves with the plate, so that the flow in it is steady. The jet enters it at the
        relative speed $V - u$. The rest of the nozzle's flow only makes the jet longer.
      - $\dot{m} = \rho_w A\,(V - u)$
    why: This is the mass that reaches the plate each second.
    is: rho_w * pi * d^2 / 4 * (V - u)
    unit: kg/s
    means: the mass flow that reaches the plate
  F:
    principle:
      - The force on the water equals its change of momentum each second. It leaves with the plate's forward speed.
      - $-F = \dot{m}\,(u - V)$
    why: The water pushes the plate forwards with an equal force.
    is: m_dot * (V - u)
    unit: N
    means: the force on the plate
  P:
    why: The power is the force times the speed of the plate on which it acts.
    is: F * u
    unit: W
    means: the power given to the plate
  P_j:
    why: The nozzle gives out a mass $\rho_w A V$ each second, with a kinetic energy of $V^2/2$ for each unit of mass.
    is: rho_w * pi * d^2 / 4 * V^3 / 2
    unit: W
    means: the power of the jet
  eta:
    why: Divide the useful power by the power of the jet.
    is: P / P_j
    unit: "%"
    means: the efficiency
    note: The efficiency of a single flat plate is at most $8/27$, when $u = V/3$.
models:
  q: area(d) * (V - u)
  arriving: inlet(q, 0, d)
  upper: outlet(q / 2, 90 [deg], V = V - u)
  lower: outlet(q / 2, -90 [deg], V = V - u)
ask:
  - for: F
    marks: 3
    text: Find the force of the water on the plate.
    reference: forceX(controlVolume(u = u, arriving, upper, lower))
  - for: P
    marks: 1
    text: Find the power that the water gives to the plate.
    reference: powerGivenUp(u = u, arriving, upper, lower)
  - for: eta
    marks: 2
    text: >
      Find the efficiency, which is the power given to the plate divided by the kinetic energy that leaves the nozzle
      each second.
    reference: P / powerGivenUp(inlet(area(d) * V, 0, d), outlet(area(d) * V, 0, V = 0))
mistakes:
  - step: m_dot
    is: rho_w * pi * d^2 / 4 * V
    say: The nozzle's whole flow has been used. A single plate runs away, so only $\rho_w A (V - u)$ reaches it.
  - step: F
    is: rho_w * pi * d^2 / 4 * V^2
    say: This is the force on a fixed plate. Use the speed of the jet relative to the plate.
  - step: P
    is: F * V
    say: The force moves with the plate, so multiply it by the plate's speed and not the jet's.
  - step: P_j
    is: m_dot * V^2 / 2
    say: Only the water that reaches the plate has been counted. The nozzle gives out $\rho_w A V$ each second.
  - { step: P_j, is: 2 * P_j, say: The half has been left out of the kinetic energy. }
