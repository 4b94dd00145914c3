title: Torque and speed of a sprinkler
difficulty: 3
statement: |
  A lawn sprinkler has two equal arms, which turn about a vertical axis. A total of {{Q}} of water enters along that
  axis. Each arm ends in a nozzle of diameter {{d}}, at a radius of {{R}}. The nozzles are horizontal. Each points
  backwards and outwards, at {{theta}} to the tangent of its circular path.

  Friction in the bearing holds the sprinkler to a steady {{N}}. Neglect the drag of the air.
figure:
  alt: >
    Seen from above, a sprinkler with two arms of radius {{R}} turns anticlockwise. Each jet points backwards and
    outwards, at {{theta}} to the tangent.
  height: 48
  let:
    Tip: (4, 0)
    a: polar(1, theta - 90)
    Knee: Tip - 0.9 * a
  draw:
    - { line: ["circle((0, 0), 4)"], style: centre }
    - { pipe: [-1 * Tip, -1 * Knee, Knee, Tip], bore: 0.3 }
    - { body: ["circle((0, 0), 0.45)"] }
    - { point: [(0, 0)] }
    - { arrow: [Tip + 0.1 * a, Tip + 3.6 * a], label: V_r, side: right }
    - { arrow: [-1 * Tip - 0.1 * a, -1 * Tip - 3.6 * a] }
    - { line: [Tip, (4, -3.6)], style: dashed }
    - { angle: Tip, from: -90, to: theta - 90, size: 2.6, label: theta }
    - { radius: [(0, 0), "polar(4, -100)"], label: R }
    - { arrow: ["arc((0, 0), 1.7, 50, 140)"], label: N, side: above }
    - { leader: [-1 * Tip, (-5.2, -1)], label: d }
given:
  d: { from: 3, to: 7, step: 0.5, unit: mm, means: the diameter of each nozzle }
  R: { from: 120, to: 250, step: 10, unit: mm, means: the radius of the nozzles' path }
  theta: { pick: [20, 25, 30, 35, 40], unit: deg, means: the angle of each nozzle to the backward tangent }
  speed: { from: 5, to: 11, step: 0.1, unit: m/s }
  Q: { is: 2 * speed * pi * d^2 / 4, step: 0.5, unit: L/min, means: the total discharge }
  share: { from: 0.15, to: 0.45, step: 0.01 }
  N: { is: 60 * share * speed * cos(theta) / (2 * pi * R), step: 5, unit: rpm, means: the speed of rotation }
require:
  physics:
    - { that: "T >= 0 [N m]", because: The jets cannot drive the sprinkler faster than its speed with no friction. }
steps:
  V_r:
    principle:
      - The two nozzles share the discharge. Continuity gives the speed of the water relative to a nozzle.
      - $Q/2 = A V_r$
    why: Divide half of the discharge by the area of one nozzle.
    is: 2 * Q / (pi * d^2)
    unit: m/s
    means: the speed of each jet relative to its nozzle
  omega: { why: Change the speed of rotation to radians per second., is: 2 * pi * N / 60, unit: rad/s }
  V_t:
    why: >
      The nozzle moves forwards at $\omega R$. Take this from the backward component of $V_r$, to get the backward
      velocity of the water relative to the ground.
    is: V_r * cos(theta) - omega * R
    unit: m/s
    means: the absolute velocity of the water along the backward tangent
  T:
    principle:
      - >
        Take a fixed control volume round the sprinkler. The torque on it equals the angular momentum that leaves each
        second, less that which enters. The water enters on the axis with none, and the only torque is the friction.
      - $T = \dot{m}\,R\,V_t$
    why: Both jets count, so use the whole discharge.
    is: rho_w * Q * R * V_t
    unit: N m
    means: the torque of the friction
  N_0:
    why: With no torque, the water leaves with no angular momentum. Then $V_t = 0$, so $\omega R = V_r\cos\theta$.
    is: 60 * V_r * cos(theta) / (2 * pi * R)
    unit: rpm
    means: the speed with no friction
models:
  arm: controlVolume(omega = spin, inlet(Q / 2, 0, V = 0), outlet(Q / 2, theta - 90 [deg], d, x = R))
ask:
  - { for: V_r, marks: 1, text: Find the speed of each jet relative to its nozzle. }
  - for: T
    marks: 3
    text: Find the size of the torque of the friction in the bearing.
    reference: valueAt(spin, 2 * moment(0, 0, arm), N)
  - for: N_0
    marks: 2
    text: Find the speed of rotation that the sprinkler would reach with the same discharge and no friction.
    reference: find(spin, moment(0, 0, arm) == 0, 0 [rad/s], 2 * V_r / R)
mistakes:
  - { step: V_r, is: 2 * V_r, say: The whole discharge has been sent through one nozzle. Each takes half of it. }
  - step: V_t
    is: V_r * cos(theta)
    say: The relative velocity has been used as the absolute one. Take away the speed of the nozzle, $\omega R$.
  - step: V_t
    is: V_r * cos(theta) + omega * R
    say: The nozzle moves the opposite way to its jet, so its speed is subtracted.
  - { step: T, is: T / 2, say: This is the torque from one jet. Both jets turn the sprinkler the same way. }
  - step: N_0
    is: N_0 / cos(theta)
    say: The whole relative speed has been used. Only its component along the tangent is matched by $\omega R$.
