title: Tension in the bolts of a nozzle
difficulty: 2
statement: |
  A nozzle is bolted to a flange at the end of a horizontal pipe of diameter {{D}}. It discharges {{Q}} of water into
  the air, as a jet of diameter {{d}}. Section 1 is at the flange, and section 2 is in the jet. Neglect the loss of
  head in the nozzle, the weights of the nozzle and the water, and any tension from tightening the bolts.
figure:
  alt: A pipe of diameter {{D}} ends in a bolted flange at section 1. A nozzle narrows it to a jet of diameter {{d}}.
  height: 32
  let:
    k: d / D
  draw:
    - { jet: [(4, 0), (8.5, 0)], bore: 2 * k }
    - { pipe: [(-4.5, 0), (0.3, 0), (4, 0)], bore: [2, 2, 2 * k] }
    - { body: ["box((-0.3, 1), (0, 1.9))"], fill: section }
    - { body: ["box((0, 1), (0.3, 1.9))"], fill: section }
    - { body: ["box((-0.3, -1), (0, -1.9))"], fill: section }
    - { body: ["box((0, -1), (0.3, -1.9))"], fill: section }
    - { plate: [(-0.6, 1.5), (0.6, 1.5)], fill: dark }
    - { plate: [(-0.6, -1.5), (0.6, -1.5)], fill: dark }
    - { leader: [(0.6, 1.5), (1.6, 2.1)], label: bolt }
    - { section: [(0, 1), (0, -2)], label: "1" }
    - { section: [(4.6, k), (4.6, -k)], label: "2" }
    - { diameter: [(-3, -1), (-3, 1)], label: D }
    - { diameter: [(6.6, -k), (6.6, k)], label: d }
    - { arrow: [(-4.5 - 2.6 em, 0), (-4.5 - 0.4 em, 0)], label: Q }
given:
  D: { pick: [65, 75, 80, 90, 100, 125, 150], unit: mm, means: the diameter of the pipe }
  taper: { from: 0.3, to: 0.5, step: 0.01 }
  d: { is: taper * D, step: 1, unit: mm, means: the diameter of the jet }
  speed: { from: 14, to: 34, step: 0.1, unit: m/s }
  Q: { is: speed * pi * d^2 / 4, step: 0.1, unit: L/s, means: the discharge }
require:
  physics:
    - { that: d < D, because: The jet is narrower than the pipe. }
steps:
  V_1:
    principle:
      - The flow is steady, so the same discharge passes both sections.
      - $Q = A_1 V_1 = A_2 V_2$
    why: Divide by the area of the pipe.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the velocity in the pipe
  V_2: { why: Do the same for the jet., is: 4 * Q / (pi * d^2), unit: m/s, means: the velocity of the jet }
  p_1:
    principle:
      - Write the energy equation from 1 to 2. The sections are level, and the jet is at atmospheric pressure.
      - { energy: [1, 2], strike: [z_1, p_2, z_2] }
    why: Solve for the gauge pressure at the flange.
    is: rho_w * (V_2^2 - V_1^2) / 2
    unit: kPa
    means: the gauge pressure at the flange
  F:
    principle:
      - >
        Take a control volume round the nozzle and its water, which cuts through the bolts. The pressure at 1 pushes it
        forwards, and the bolts pull it back with a force $F$. The net force equals the gain of momentum each second.
      - $p_1 A_1 - F = \rho_w Q\,(V_2 - V_1)$
    why: Solve for $F$.
    is: p_1 * pi * D^2 / 4 - rho_w * Q * (V_2 - V_1)
    unit: N
    means: the total tension in the bolts
    note: The force is positive, so the water tries to pull the nozzle off the pipe.
ask:
  - { for: V_2, marks: 1, text: Find the velocity of the jet. }
  - for: p_1
    marks: 2
    text: Find the gauge pressure at the flange.
    reference: find(p_1, line(Q, section(D, p = p_1), section(d)))
  - for: F
    marks: 2
    text: Find the total tension in the bolts.
    reference: forceX(controlVolume(inlet(Q, 0, D, p_1), outlet(Q, 0, d)))
    sketch:
      alt: The nozzle and its water as a free body. The pressure pushes it forwards, and the bolts pull it back.
      height: 20
      draw:
        - { body: [(0, -1), (4, -d / D), (4, d / D), (0, 1)], fill: light }
        - { wall: [(0, -1.6), (0, -1)] }
        - { wall: [(0, 1.6), (0, 1)] }
        - { force: [(0, 0)], towards: 0, length: 3 em, label: "$p_1 A_1$", side: left }
        - { force: [(0, 1.4)], towards: 180, pulls: true, length: 2 em, label: "$F/2$", side: left }
        - { force: [(0, -1.4)], towards: 180, pulls: true, length: 2 em, label: "$F/2$", side: left }
        - { arrow: [(4.2, 0)], towards: 0, length: 3 em, label: "$V_2$" }
mistakes:
  - step: V_2
    is: V_1 * D / d
    say: The velocity rises by the ratio of the areas, which is the square of the ratio of the diameters.
  - step: p_1
    is: rho_w * (V_2 - V_1)^2 / 2
    say: The difference of the velocities has been squared. Square each velocity first, and then subtract.
  - step: F
    is: rho_w * Q * V_2
    say: This is only the thrust of the jet. The pressure and the momentum at the flange also enter the balance.
  - step: F
    is: rho_w * Q * (V_2 - V_1)
    say: This is the net force on the water. The bolts take what is left of the pressure force $p_1 A_1$ after it.
  - step: F
    is: p_1 * pi * D^2 / 4
    say: This would be the force on a closed end. Part of it goes to speed the water up, so take that part away.
  - step: F
    is: p_1 * pi * D^2 / 4 + rho_w * Q * (V_2 - V_1)
    say: The change of momentum has the wrong sign. The pressure force less the pull of the bolts equals that change.
