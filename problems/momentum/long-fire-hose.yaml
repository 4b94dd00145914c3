title: A fire hose, from the pump to the wall
difficulty: 3
statement: |
  A fire pump draws water from an open tank whose surface is level with the pump's outlet, 1. The gauge pressure at 1
  is {{p_1}}. A hose, {{L}} long and {{D}} in diameter with $f = {{f}}$, runs from 1 to a horizontal nozzle that is
  fixed on a platform {{z}} higher. The nozzle is bolted to a flange of the same bore as the hose, at section 2. It
  makes a jet, 3, of diameter {{d}}.

  The jet strikes a nearby wall at right angles, with no loss of speed on the way, and spreads out over it. Count
  friction in the hose as the only loss of head. Neglect the weight of the nozzle, and any tension from tightening the
  bolts.
figure:
  alt: >
    A pump beside an open tank feeds a hose that rises {{z}} to a flange and a horizontal nozzle. The jet strikes a
    vertical wall.
  width: 118
  height: 48
  let:
    top: squeeze(z, 4, 18, 3.6, 5)
  draw:
    - { tank: [(-5, -1.6), (-2.2, 0.5)], level: 0 }
    - { jet: [(11.6, top), (16, top)], bore: 0.22 }
    - { jet: [(15.9, top - 1.3), (15.9, top + 1.3)], bore: 0.2 }
    - { pipe: [(-2.2, -1), (-0.6, -1), (-0.6, -0.4)], bore: 0.5 }
    - { pipe: [(-0.6, 0), (3.5, 0), (6.5, top), (10, top)], bore: 0.5, round: 1 }
    - { pipe: [(10, top), (10.2, top), (11.6, top)], bore: [0.5, 0.5, 0.22] }
    - { body: ["circle((-0.6, 0), 0.7)"] }
    - { leader: [(-0.9, 0.62), (-1.6, 1.6)], label: pump }
    - { plate: [(10, top + 0.25), (10, top + 0.65)] }
    - { plate: [(10, top - 0.25), (10, top - 0.65)] }
    - { ground: [(16, -1.6), (16, top + 2)], hatch: right }
    - { gauge: [(1.2, 0.25)], label: p_1, side: above }
    - { section: [(1.2, 0.25), (1.2, -0.25)], label: "1" }
    - { section: [(10, top + 0.25), (10, top - 0.7)], label: "2" }
    - { section: [(12.2, top + 0.11), (12.2, top - 0.11)], label: "3" }
    - { diameter: [(13.4, top - 0.11), (13.4, top + 0.11)], label: d }
    - { leader: [(6, top - 0.55), (4.6, top + 0.8)], label: [L, D] }
    - { height: [(3.5, 0), (8.2, top)], x: 8.2, label: z, side: right }
given:
  p_1: { from: 550, to: 950, step: 10, unit: kPa, means: the gauge pressure at the outlet of the pump }
  L: { from: 40, to: 120, step: 5, unit: m, means: the length of the hose }
  D: { pick: [65, 70, 75, 90], unit: mm, means: the diameter of the hose }
  f: { from: 0.018, to: 0.028, step: 0.0004, friction: true, means: the friction factor }
  z: { from: 5, to: 16, step: 0.5, unit: m, means: the height of the nozzle above the pump }
  taper: { from: 0.33, to: 0.43, step: 0.01 }
  d: { is: taper * D, step: 1, unit: mm, means: the diameter of the jet }
  eta: { from: 0.6, to: 0.78, step: 0.01, means: the efficiency of the pump }
steps:
  m:
    principle:
      - >
        Write the energy equation from the pump's outlet, 1, to the jet, 3, with the datum at 1. The jet is at
        atmospheric pressure.
      - { energy: [1, 3], strike: [z_1, p_3], right: h_f }
      - "{{law headLoss}}"
    why: By continuity, the velocity in the hose is $V = V_1 = m V_3$, where $m$ is the ratio of the areas.
    is: (d / D)^2
    means: the area of the jet over that of the hose
  K_f:
    why: Write the friction loss as $h_f = K_f V^2/2g$.
    is: f * L / D
    means: the loss in the hose, in velocity heads
  V_3:
    why: Put $V = m V_3$ and $z_3 = z$ into the energy equation, and collect the terms in $V_3^2$.
    is: sqrt(2 * (p_1 / rho_w - g * z) / (1 - m^2 + K_f * m^2))
    unit: m/s
    means: the speed of the jet
  Q: { why: Multiply by the area of the jet., is: pi * d^2 / 4 * V_3, unit: L/s, means: the discharge }
  V: { why: Find the velocity in the hose., is: 4 * Q / (pi * D^2), unit: m/s, means: the velocity in the hose }
  h_f:
    why: The friction loss follows from that velocity.
    is: K_f * V^2 / (2 * g)
    unit: m
    means: the head lost in the hose
  p_2:
    principle:
      - Write the energy equation across the nozzle, which is level and has no loss. At the flange $V_2 = V$.
      - { energy: [2, 3], strike: [z_2, p_3, z_3] }
    why: Solve for the pressure at the flange.
    is: rho_w * (V_3^2 - V^2) / 2
    unit: kPa
    means: the gauge pressure at the flange
  F_b:
    principle:
      - >
        Take a control volume round the nozzle, which cuts through the bolts. The pressure at 2 pushes it forwards, and
        the bolts pull it back. The net force equals the gain of momentum each second.
      - $p_2 A_2 - F_b = \rho_w Q\,(V_3 - V)$
    why: Solve for the pull of the bolts.
    is: p_2 * pi * D^2 / 4 - rho_w * Q * (V_3 - V)
    unit: N
    means: the total tension in the bolts
  F_w:
    principle:
      - Now take a control volume at the wall. The water leaves along the wall, with no momentum at right angles to it.
      - $-F_w = \rho_w Q\,(0 - V_3)$
    why: The water pushes on the wall with an equal and opposite force.
    is: rho_w * Q * V_3
    unit: N
    means: the force on the wall
  P:
    principle:
      - >
        The water starts at rest and at atmospheric pressure, level with 1. So the pump supplies the pressure head at
        1, and a velocity head that is small enough to neglect.
      - $\eta P = \rho_w g Q \times \dfrac{p_1}{\rho_w g}$
    why: Divide the power that the water gains by the efficiency.
    is: Q * p_1 / eta
    unit: kW
    means: the power at the pump's shaft
models:
  flow: find(q, line(q, section(D, p = p_1), pipe(L, D, f), section(d, z)), 1e-5 [m^3/s], 10 [m^3/s])
ask:
  - { for: V_3, marks: 3, text: Find the speed of the jet., reference: flow / area(d) }
  - { for: Q, marks: 1, text: Find the discharge., reference: flow }
  - for: h_f
    marks: 1
    text: Find the head that is lost in the hose.
    reference: headLoss(line(Q, pipe(L, D, f)))
  - for: p_2
    marks: 2
    text: Find the gauge pressure at the flange, section 2.
    reference: find(p_2, line(Q, section(D, p = p_1), pipe(L, D, f), section(D, z, p_2)))
  - for: F_b
    marks: 2
    text: Find the total tension in the bolts of the flange.
    reference: forceX(controlVolume(inlet(Q, 0, D, p_2), outlet(Q, 0, d)))
  - for: F_w
    marks: 2
    text: Find the force of the jet on the wall.
    reference: forceX(controlVolume(inlet(Q, 0, d), outlet(Q / 2, 90 [deg], V = V_3),
      outlet(Q / 2, -90 [deg], V = V_3)))
  - for: P
    marks: 2
    text: >
      The efficiency of the pump is $\eta = {{eta}}$. Find the power that is needed at its shaft. In this part,
      neglect the velocity head at the pump's outlet.
    reference: rho_w * g * Q * find(H, line(Q, surface(0), pump(H), surface(0, p_1)), 0, 5000 [m]) / eta
  - written: >
      The nozzle is changed for one that makes a narrower jet, and the pressure at the pump is kept the same. State,
      with reasons, what happens to the head lost in the hose and to the speed of the jet.
    marks: 2
    answer: |
      The narrower nozzle passes a smaller discharge. The water in the hose moves more slowly, and the friction loss
      varies as the square of its velocity, so less head is lost.

      More of the pump's head is then left at the nozzle to become velocity head, so the jet is faster.
    scheme:
      - marks: 1
        for: The loss falls, because the discharge and the velocity in the hose are smaller.
      - marks: 1
        for: The jet is faster, because more head is left at the nozzle.
alternatives:
  - { name: keeping the velocity head at the pump's outlet, step: P, is: Q * (p_1 + rho_w * V^2 / 2) / eta }
mistakes:
  - step: V_3
    is: sqrt(2 * (p_1 / rho_w - g * z) / (1 - m^2))
    say: Friction in the hose has been left out. It takes a large share of the pump's head.
  - step: V_3
    is: sqrt(2 * p_1 / rho_w / (1 - m^2 + K_f * m^2))
    say: The rise to the platform has been left out. It takes a head $z$ from the water.
  - step: V_3
    is: sqrt(2 * (p_1 / rho_w - g * z) / (1 - m^2 + K_f))
    say: The friction loss has been based on the speed of the jet. Use the velocity in the hose.
  - { step: p_2, is: p_1, say: The pressure at the flange is less than at the pump. The water has risen and lost head. }
  - step: F_b
    is: rho_w * Q * V_3
    say: This is only the thrust of the jet. The pressure and the momentum at the flange also enter the balance.
  - step: F_b
    is: p_2 * pi * D^2 / 4
    say: This would be the force on a closed end. Part of it goes to speed the water up, so take that part away.
  - step: F_w
    is: F_w / 2
    say: This is the dynamic pressure times the area. The jet brings a momentum of $\rho_w Q V_3$ each second.
  - { step: P, is: P * eta^2, say: "The shaft supplies more power than the water gains, so divide by the efficiency." }
