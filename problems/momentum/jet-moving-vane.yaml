title: A jet on a single moving vane
difficulty: 2
statement: |
  A fixed nozzle makes a jet of water, of diameter {{d}} and speed {{V}}. The jet runs smoothly on to a single curved
  vane, which moves in the direction of the jet at a steady {{u}}. Seen from the vane, the water is turned through
  {{theta}}, and its speed does not change. The whole flow is in a horizontal plane.
figure:
  alt: >
    Seen from above, a jet of speed {{V}} runs on to a curved vane that moves the same way at {{u}}. The vane turns the
    water through {{theta}}.
  height: 44
  let:
    C: (0, 2)
    Tip: C + polar(2, theta - 90)
    End: Tip + polar(1.6, theta)
  draw:
    - { jet: [(-7.5, 0), "arc(C, 2, -90, theta - 90)", End], bore: 0.5 }
    - { pipe: [(-9.6, 0), (-8.6, 0), (-7.5, 0)], bore: [1.1, 1.1, 0.5] }
    - { plate: ["arc(C, 2.35, -90, theta - 90)"], thickness: 0.2 }
    - { diameter: [(-6.2, 0.25), (-6.2, -0.25)], label: d }
    - { arrow: [(-5.6, 0.75), (-3.4, 0.75)], label: V, side: above }
    - { arrow: [(2.6, 1.4)], towards: 0, length: 2.4 em, label: u, side: right }
    - { arrow: ["End + polar(0.2, theta)"], towards: theta, length: 3.8 em }
    - { angle: ["End + polar(1.7 em, theta)"], from: 0, to: theta, size: 1.3 em, label: theta }
given:
  d: { from: 25, to: 70, step: 1, unit: mm, means: the diameter of the jet }
  V: { from: 15, to: 36, step: 1, unit: m/s, means: the speed of the jet }
  ratio: { from: 0.2, to: 0.44, step: 0.01 }
  u: { is: ratio * V, step: 0.5, unit: m/s, means: the speed of the vane }
  theta: { from: 110, to: 160, step: 5, unit: deg, means: "the angle of the turn, seen from the vane" }
require:
  physics:
    - { that: u < V, because: The jet must catch up with the vane. }
  tidy:
    - abs(u + V_r * cos(theta)) >= 0.25 * V_r * sin(theta)
steps:
  V_r:
    principle:
      - Take a control volume that moves with the vane, so that the flow in it is steady. Use relative velocities.
      - $V_r = V - u$
    why: The water enters and leaves at this relative speed.
    is: V - u
    unit: m/s
    means: the speed of the water relative to the vane
  m_dot:
    tex: \dot{m}
    why: Only the water that catches up with the vane is turned by it.
    is: rho_w * pi * d^2 / 4 * V_r
    unit: kg/s
    means: the mass flow over the vane
  F_x:
    principle:
      - >
        The pressure is atmospheric all round, so only the vane pushes on the water. Along the jet, that push is $-F_x$,
        and it equals the momentum that leaves each second less the momentum that enters.
      - $-F_x = \dot{m}\,(V_r\cos\theta - V_r)$
    why: The turn is more than a right angle, so the cosine is negative and adds to the force.
    is: m_dot * V_r * (1 - cos(theta))
    unit: N
    means: the force on the vane in its direction of motion
  P:
    why: Only the component of the force along the motion does work.
    is: F_x * u
    unit: kW
    means: the power given to the vane
  V_2:
    why: Add the vane's velocity to the relative velocity of the water that leaves. Then combine the two components.
    is: sqrt((u + V_r * cos(theta))^2 + (V_r * sin(theta))^2)
    unit: m/s
    means: the speed of the leaving water relative to the ground
    note: The water has slowed down. The kinetic energy that it loses each second is the power given to the vane.
models:
  q: area(d) * (V - u)
  arriving: inlet(q, 0, d)
  leaving: outlet(q, theta, d)
ask:
  - { for: m_dot, marks: 1, text: Find the mass of water that reaches the vane each second. }
  - for: F_x
    marks: 2
    text: Find the component of the water's force on the vane in the direction of the vane's motion.
    reference: forceX(controlVolume(u = u, arriving, leaving))
  - for: P
    marks: 1
    text: Find the power that the water gives to the vane.
    reference: powerGivenUp(u = u, arriving, leaving)
  - for: V_2
    marks: 2
    text: Find the speed of the water, relative to the ground, as it leaves the vane.
    reference: find(V_2, powerGivenUp(inlet(q, 0, V = V), outlet(q, 0, V = V_2)) == P)
    sketch:
      alt: The velocity triangle at the exit. The vane's velocity and the relative velocity add to the absolute one.
      height: 30
      draw:
        - { triangle: [(0, 0), (u, 0), "(u, 0) + polar(V_r, theta)"], sides: ["$u$", "$V_2$", "$V_r$"] }
mistakes:
  - step: m_dot
    is: rho_w * pi * d^2 / 4 * V
    say: This is the flow from the nozzle. A single vane runs away from the jet, so only $\rho_w A (V - u)$ reaches it.
  - step: F_x
    is: m_dot * V_r * (1 + cos(theta))
    say: The cosine has the wrong sign. With $\theta$ as the whole turn, the factor is $1 - \cos\theta$.
  - step: F_x
    is: m_dot * V * (1 - cos(theta))
    say: The jet's own speed has been used once. Both the mass flow and the velocity that is turned depend on $V - u$.
  - step: P
    is: F_x * V
    say: The force moves with the vane, so multiply it by the vane's speed and not the jet's.
  - { step: V_2, is: V_r, say: "This is the speed relative to the vane. Add the vane's velocity to it, as a vector." }
