title: A jet on an inclined plate
difficulty: 2
statement: |
  A jet of water, of diameter {{d}} and speed {{V}}, strikes a fixed, smooth plate. The angle between the jet and the
  surface of the plate is {{theta}}. Guides make the water leave along the plate in two opposite streams: stream 1 goes
  onwards, and stream 2 turns back. The whole flow is in a horizontal plane. Neglect friction and gravity.
figure:
  alt: >
    Seen from above, a jet meets a plate at {{theta}} to its surface. Stream 1 runs onwards along the plate, and stream
    2 runs back along it.
  height: 44
  let:
    n: polar(1, theta + 90)
    a: polar(1, theta)
  draw:
    - { jet: [(-9, 0), (-0.22, 0)], bore: 0.7 }
    - { jet: [0.22 * n - 4.5 * a, 0.22 * n + 4.5 * a], bore: 0.44 }
    - { plate: [-0.12 * n - 4.2 * a, -0.12 * n + 4.2 * a], thickness: 0.24 }
    - { diameter: [(-7.5, -0.35), (-7.5, 0.35)], label: d }
    - { arrow: [(-9 - 2.6 em, 0), (-9 - 0.4 em, 0)], label: V }
    - { arrow: [0.22 * n + 4.7 * a], towards: theta, length: 1.8 em, label: stream 1 }
    - { arrow: [0.22 * n - 4.7 * a], towards: theta + 180, length: 1.8 em, label: stream 2 }
    - { line: [(0.4, 0), (4, 0)], style: centre }
    - { angle: [(0.24 / sin(theta), 0)], from: 0, to: theta, size: 2.2 em, label: theta }
given:
  d: { from: 20, to: 70, step: 1, unit: mm, means: the diameter of the jet }
  V: { from: 8, to: 28, step: 0.5, unit: m/s, means: the speed of the jet }
  theta: { pick: [30, 35, 40, 50, 55, 65, 70], unit: deg, means: the angle between the jet and the plate }
require:
  physics:
    - { that: "0 [deg] < theta <= 90 [deg]", because: The angle between the jet and the plate is acute or right. }
steps:
  Q:
    principle:
      - The discharge of the jet is its area times its speed.
      - $Q = A V$
    why: The jet is round.
    is: pi * d^2 / 4 * V
    unit: L/s
    means: the discharge of the jet
  F:
    principle:
      - >
        The pressure is atmospheric all round the flow, so only the plate pushes on the water. A smooth plate pushes at
        right angles to itself. The jet comes towards the plate at $V\sin\theta$, and loses all of that component.
      - $-F = \rho_w Q\,(0 - V\sin\theta)$
    why: The water pushes on the plate with an equal and opposite force.
    is: rho_w * Q * V * sin(theta)
    unit: N
    means: the force on the plate
  F_x:
    why: The normal to the plate is at $90° - \theta$ to the jet.
    is: F * sin(theta)
    unit: N
    means: the component of the force along the jet
  Q_1:
    principle:
      - >
        With no friction, and no change of pressure or height, both streams keep the speed $V$. No force acts along the
        plate, so the momentum that leaves in that direction equals the momentum that enters.
      - $\rho_w Q_1 V - \rho_w Q_2 V = \rho_w Q V\cos\theta$
    why: So $Q_1 - Q_2 = Q\cos\theta$. By continuity $Q_1 + Q_2 = Q$. Add the two equations.
    is: Q * (1 + cos(theta)) / 2
    unit: L/s
    means: the discharge of the onward stream
  Q_2: { why: The rest turns back., is: Q - Q_1, unit: L/s, means: the discharge of the stream that turns back }
models:
  flow: area(d) * V
  split: controlVolume(inlet(flow, 0, d), outlet(q, theta, V = V), outlet(flow - q, theta + 180 [deg], V = V))
  onward: find(q, forceAlong(theta, split) == 0, 0.01 * flow, flow)
ask:
  - for: F
    marks: 2
    text: Find the size of the water's force on the plate.
    reference: valueAt(q, force(split), onward)
  - for: F_x
    marks: 1
    text: Find the component of the water's force on the plate in the direction of the jet.
    reference: valueAt(q, forceX(split), onward)
  - { for: Q_1, marks: 2, text: "Find the discharge of stream 1, which goes onwards.", reference: onward }
  - { for: Q_2, marks: 1, text: "Find the discharge of stream 2, which turns back.", reference: flow - onward }
mistakes:
  - step: F
    is: rho_w * Q * V * cos(theta)
    say: The cosine gives the component along the plate. The component at right angles to it is $V\sin\theta$.
  - step: F
    is: rho_w * Q * V
    say: This is the force on a plate that is square to the jet. Here only the component $V\sin\theta$ is lost.
  - step: F_x
    is: F * cos(theta)
    say: This is the component across the jet. The force is normal to the plate, so along the jet it is $F\sin\theta$.
  - { step: Q_1, is: Q / 2, say: The streams are equal only if the jet is normal. Balance momentum along the plate. }
  - step: Q_1
    is: Q * (1 - cos(theta)) / 2
    say: The streams have been exchanged. The larger one goes onwards, since it is turned less.
  - step: Q_1
    is: Q * (1 + sin(theta)) / 2
    say: The jet's component along the plate is $V\cos\theta$, since the angle is measured from the plate's surface.
