title: One pass of the Hardy Cross method
difficulty: 2
statement: |
  Four water mains form the loop ABCD. Water enters at A, and is drawn off at B, C and D. Each main loses a head
  $h = rQ^2$ in the direction of its flow. The table gives $r$, and a first guess at the flows that satisfies continuity
  at every junction. Take clockwise flows and losses as positive.

  | Main | Guessed direction | Guessed flow | $r$ |
  | --- | --- | --- | --- |
  | 1 | A to B | {{Q_1}} | {{r_1}} |
  | 2 | B to C | {{Q_2}} | {{r_2}} |
  | 3 | D to C | {{Q_3}} | {{r_3}} |
  | 4 | A to D | {{Q_4}} | {{r_4}} |
figure:
  alt: >
    A loop with corners A, B, C and D in clockwise order. Water enters at A and leaves at the other three. The guessed
    flows run clockwise in mains 1 and 2, from A through B to C, and anticlockwise in mains 4 and 3, through D to C.
  height: 42
  let: { A: "(0, 4)", B: "(7, 4)", C: "(7, 0)", D: "(0, 0)" }
  draw:
    - { wall: [A, B, C, D, A] }
    - { point: A, label: A, side: below-right }
    - { point: B, label: B, side: below-left }
    - { point: C, label: C, side: above-left }
    - { point: D, label: D, side: above-right }
    - { arrow: [(-1.8, 4), A], label: "{{q_A}}", side: left }
    - { arrow: [B, (8.8, 4)], label: "{{q_B}}", side: right }
    - { arrow: [C, (8.8, 0)], label: "{{q_C}}", side: right }
    - { arrow: [D, (-1.8, 0)], label: "{{q_D}}", side: left }
    - { arrow: [(2.7, 4.4), (4.3, 4.4)], label: $Q_1$, side: above }
    - { arrow: [(7.4, 2.7), (7.4, 1.3)], label: $Q_2$, side: right }
    - { arrow: [(2.7, -0.4), (4.3, -0.4)], label: $Q_3$, side: below }
    - { arrow: [(-0.4, 2.7), (-0.4, 1.3)], label: $Q_4$, side: left }
    - { arrow: ["arc((3.5, 2), 0.9, 210, -60)"], style: fine }
    - { text: [(3.5, 2)], label: "+" }
given:
  Q_1: { from: 45, to: 90, step: 5, unit: L/s, means: the guessed flow from A to B }
  Q_2: { from: 15, to: 35, step: 5, unit: L/s, means: the guessed flow from B to C }
  Q_3: { from: 10, to: 30, step: 5, unit: L/s, means: the guessed flow from D to C }
  Q_4: { from: 40, to: 80, step: 5, unit: L/s, means: the guessed flow from A to D }
  r_1: { from: 400, to: 1500, step: 50, unit: s^2/m^5, means: the resistance of main 1 }
  r_2: { from: 1500, to: 5000, step: 100, unit: s^2/m^5, means: the resistance of main 2 }
  r_3: { from: 1500, to: 5000, step: 100, unit: s^2/m^5, means: the resistance of main 3 }
  r_4: { from: 400, to: 1500, step: 50, unit: s^2/m^5, means: the resistance of main 4 }
  q_A: { is: Q_1 + Q_4, unit: L/s, means: the flow that enters at A }
  q_B: { is: Q_1 - Q_2, unit: L/s, means: the flow drawn off at B }
  q_C: { is: Q_2 + Q_3, unit: L/s, means: the flow drawn off at C }
  q_D: { is: Q_4 - Q_3, unit: L/s, means: the flow drawn off at D }
require:
  tidy:
    - 3 [L/s] <= abs(dQ) <= 0.7 * min(Q_2, Q_3)
steps:
  h:
    principle:
      - >
        A junction has only one head, so the true losses round a loop add to zero. The guessed flows leave a remainder,
        which shows how wrong they are.
    why: Mains 1 and 2 flow clockwise, so their losses are positive. Those of mains 3 and 4 are negative.
    is: r_1 * Q_1^2 + r_2 * Q_2^2 - r_3 * Q_3^2 - r_4 * Q_4^2
    tex: \Sigma h
    unit: m
    means: the sum of the losses round the loop
  S:
    principle:
      - >
        Add the same clockwise flow $\Delta Q$ to every main, which keeps continuity. To first order, each signed loss
        then grows by $2r|Q|\,\Delta Q$, whichever way the main flows.
      - $\Sigma h + \Delta Q\,\Sigma\,2r|Q| = 0$
    why: Find $S = \Sigma\,2r|Q|$, in which every term is positive.
    is: 2 * (r_1 * Q_1 + r_2 * Q_2 + r_3 * Q_3 + r_4 * Q_4)
    unit: s/m^2
  dQ: { why: Solve for the correction., is: -h / S, unit: L/s, means: the clockwise correction }
  Q_AD:
    why: The flow from A to D is anticlockwise, so a clockwise correction is taken from it.
    is: Q_4 - dQ
    tex: Q_{AD}
    unit: L/s
    note: Further passes would repeat these steps until the correction was negligible.
models:
  clockwise: headLoss(line(Q_1 + q, resistance(r_1))) + headLoss(line(Q_2 + q, resistance(r_2)))
  against: headLoss(line(Q_3 - q, resistance(r_3))) + headLoss(line(Q_4 - q, resistance(r_4)))
  loop: clockwise - against
  newton: -valueAt(q, loop, 0 [m^3/s]) / derivative(q, loop, 0 [m^3/s])
ask:
  - for: h
    marks: 2
    text: Find the sum of the head losses round the loop for the guessed flows, with its sign.
    reference: valueAt(q, loop, 0 [m^3/s])
  - for: dQ
    marks: 2
    text: Find the clockwise correction $\Delta Q$, with its sign, that one pass of the Hardy Cross method gives.
    reference: newton
  - { for: Q_AD, marks: 1, text: Find the size of the flow in main 4 after that one pass., reference: Q_4 - newton }
mistakes:
  - step: h
    is: r_1 * Q_1^2 + r_2 * Q_2^2 + r_3 * Q_3^2 + r_4 * Q_4^2
    say: Squaring has lost the signs. Mains 3 and 4 flow anticlockwise, so their losses are negative.
  - step: S
    is: 2 * (r_1 * Q_1 + r_2 * Q_2 - r_3 * Q_3 - r_4 * Q_4)
    say: The terms of the denominator have been given signs. Each is $2r|Q|$, and is positive.
  - step: S
    is: S / 2
    say: The 2 is missing from the denominator. It comes from differentiating $rQ^2$.
  - step: dQ
    is: -dQ
    say: The minus sign is missing. If the clockwise losses are the greater, the clockwise flow must be reduced.
  - step: Q_AD
    is: Q_4 + dQ
    say: The correction is measured clockwise, and main 4 flows anticlockwise. So subtract it, with its sign.
