title: Lift and drag coefficients of a kite
difficulty: 2
statement: |
  A flat kite of area {{A}} and mass {{m}} hangs at rest in a steady, horizontal wind of {{U}}. Its string is straight,
  makes an angle of {{theta}} with the horizontal, and has a tension of {{T}}. The density of the air is {{rho}}.
  Neglect the weight and the drag of the string, and base both coefficients on the area of the kite.
figure:
  alt: A kite flies in a horizontal wind of {{U}}. Its string rises from the ground at {{theta}} to the horizontal.
  height: 42
  let:
    K: polar(6, theta)
    Nose: K + (0.2, 0.7) + polar(1, 155)
    Tail: K + (0.2, 0.7) + polar(1.5, -25)
  draw:
    - { ground: [(-3, 0), (K.x + 2, 0)] }
    - { line: [(0, 0), K] }
    - { line: ["mid(Nose, Tail, 0.1)", K, "mid(Nose, Tail, 0.8)"], style: fine }
    - { plate: [Nose, Tail], label: kite, side: above-right }
    - { point: [(0, 0)] }
    - { angle: [(0, 0)], from: 0, to: theta, label: theta }
    - { arrow: [(-3, K.y + 0.5), (-1, K.y + 0.5)], label: U, side: above }
    - { arrow: [(-3, K.y + 0.5 - nth), (-1, K.y + 0.5 - nth)], times: 2 }
    - { text: [0.65 * K + (1.1, -0.3)], label: string }
given:
  A: { from: 0.55, to: 1.4, step: 0.05, unit: m^2, means: the area of the kite }
  heaviness: { from: 0.25, to: 0.45, step: 0.01, unit: kg/m^2 }
  m: { is: heaviness * A, step: 0.01, unit: kg, means: the mass of the kite }
  U: { from: 6, to: 10, step: 0.5, unit: m/s, means: the speed of the wind }
  theta: { pick: [38, 40, 42, 48, 50, 52, 54, 56, 58, 60], unit: deg, means: the angle of the string to the horizontal }
  rho: { from: 1.18, to: 1.26, step: 0.02, unit: kg/m^3, means: the density of the air }
  pull: { from: 0.55, to: 1, step: 0.01 }
  T: { is: pull * rho * U^2 / 2 * A, step: 0.5, unit: N, means: the tension in the string }
require:
  physics:
    - { that: "0 [deg] < theta < 90 [deg]", because: The wind carries the kite up and downwind. }
steps:
  F_L:
    principle:
      - >
        The kite is at rest under its weight, the pull of the string and the force of the air. The lift is the part of
        that force at right angles to the wind, so it is vertical, and the drag is horizontal.
    why: Resolve vertically. The string and the weight both pull the kite down.
    is: T * sin(theta) + m * g
    unit: N
    means: the lift
  C_L:
    why: A coefficient is the force divided by the dynamic pressure, $\rho U^2/2$, and by the area.
    is: 2 * F_L / (rho * U^2 * A)
    means: the lift coefficient
  F_D:
    why: Resolve horizontally. The string alone resists the drag.
    is: T * cos(theta)
    unit: N
    means: the drag
  C_D:
    why: Divide by the same dynamic pressure and area.
    is: 2 * F_D / (rho * U^2 * A)
    means: the drag coefficient
models:
  held: loads(weight(m * g, 0), push(T, 180 [deg] + theta, 0, 0))
ask:
  - for: F_L
    marks: 2
    text: Find the lift on the kite.
    reference: -forceY(held)
    sketch:
      alt: The lift acts up on the kite, the drag downwind, the weight down, and the tension down along the string.
      height: 36
      draw:
        - { plate: ["polar(1.2, 155)", "polar(1.2, -25)"] }
        - { force: [(0, 0), (0, 3)], label: "$F_L$" }
        - { force: [(0, 0), (2.6, 0)], label: "$F_D$" }
        - { force: [(0, 0), (0, -1.8)], label: "$mg$", side: right }
        - { force: [(0, 0), "polar(3.2, 180 + theta)"] }
        - { text: ["polar(3.7, 180 + theta)"], label: "$T$" }
  - { for: C_L, marks: 1, text: Find the lift coefficient of the kite. }
  - for: C_D
    marks: 2
    text: Find the drag coefficient of the kite.
    reference: find(C_D, forceX(held) + C_D * A * rho * U^2 / 2 == 0)
mistakes:
  - step: F_L
    is: T * sin(theta)
    say: The weight has been left out. The lift holds up the kite as well as resisting the string.
  - step: F_L
    is: T * sin(theta) - m * g
    say: The weight has been subtracted. It acts downwards, as the string does, so the two add.
  - step: F_L
    is: T * cos(theta) + m * g
    say: The angle is measured from the horizontal, so the vertical part of the tension is $T\sin\theta$.
  - step: C_L
    is: C_L / 2
    say: The half has been left out of the dynamic pressure, $\rho U^2/2$.
  - step: F_D
    is: T * sin(theta)
    say: The angle is measured from the horizontal, so the horizontal part of the tension is $T\cos\theta$.
  - step: F_D
    is: T
    say: The whole tension has been used. The drag balances only its horizontal part.
