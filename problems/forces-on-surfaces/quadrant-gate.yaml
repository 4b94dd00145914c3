title: Force on a quadrant gate
difficulty: 2
statement: |
  The bottom corner of an open tank of water is closed by a curved gate AB. The gate is a quarter of a cylinder of
  radius {{R}}, and is {{b}} long at right angles to the figure. Its top edge, A, and its centre of curvature, O, are
  both {{h_1}} below the surface. The water is on the concave side of the gate, and the atmosphere is on the other.
figure:
  alt: >
    The left wall of a tank ends at A, {{h_1}} below the surface. A quarter circle of radius {{R}}, with its centre O
    level with A, curves down from A to meet the floor at B, directly below O. Water fills the tank above the curve.
  let:
    t: clamp(h_1, 0.4 * R, 1.5 * R)
    O: (0, 0)
    A: (-R, 0)
    B: (0, -R)
    w: 0.65 * (R + t)
    gate: arc(O, R, 180, 270)
  draw:
    - { liquid: [(-R, t), gate, (w, -R), (w, t)] }
    - { text: [(w / 2, -R / 2)], label: water }
    - { ground: [(-R, t + 1 em), A] }
    - { ground: [B, (w, -R)] }
    - { plate: gate }
    - { line: [A, O, B], style: dashed }
    - { point: A, label: A, side: below-left }
    - { point: B, label: B, side: below-left }
    - { point: O, label: O, side: above-right }
    - { radius: [O, "polar(R, 225)"], label: $R$ }
    - { height: [A, (-R, t)], x: left, label: h_1 }
given:
  R: { from: 0.8, to: 2.5, step: 0.05, unit: m, means: the radius of the gate }
  b: { from: 1.5, to: 5, step: 0.1, unit: m, means: the length of the gate }
  h_1: { from: 0.6, to: 3.5, step: 0.1, unit: m, means: the depth of the top edge and of the centre of the arc }
require:
  physics:
    - { that: "h_1 >= 0 [m]", because: The whole gate must be under water. }
  tidy:
    - 0.45 * R <= h_1 <= 1.8 * R
steps:
  F_H:
    principle:
      - >
        The horizontal force on a curved surface equals the force on its projection onto a vertical plane. That is the
        pressure at the centroid of the projection, at depth $h_c$, times its area.
      - $F_H = \rho g h_c A$
    why: The projection of the gate is the rectangle OB, of height $R$ and length $b$. Its centroid is $R/2$ below O.
    is: rho_w * g * (h_1 + R / 2) * R * b
    unit: kN
    means: the horizontal force on the gate
  W_1:
    principle:
      - The vertical force equals the weight of all the water that stands above the gate, up to the free surface.
    why: Divide this water into two parts. The first is the rectangular block above OA.
    is: rho_w * g * R * h_1 * b
    unit: kN
    means: the weight of the water above the level of A
  W_2:
    why: The second is the quarter cylinder OAB.
    is: rho_w * g * (pi * R^2 / 4) * b
    unit: kN
    means: the weight of the water in the quadrant
  F_V:
    why: Add the two weights. The water lies above the gate, so this force acts downwards.
    is: W_1 + W_2
    unit: kN
    means: the downward force on the gate
  F:
    why: The two components are at right angles.
    is: sqrt(F_H^2 + F_V^2)
    unit: kN
    means: the resultant force on the gate
    note: The pressure is everywhere normal to the arc, so the resultant passes through O.
  x_V:
    principle:
      - >
        The vertical force acts through the centre of gravity of the water above the gate. The centroid of the block is
        $R/2$ from the vertical through O, and that of the quadrant is $4R/(3\pi)$ from it.
    why: Equate the moment of $F_V$ about O to the sum of the moments of the two weights.
    is: (W_1 * R / 2 + W_2 * 4 * R / (3 * pi)) / F_V
    unit: m
    means: the distance from O to the line of the vertical force
models:
  gate: onLeft(outline(b, point(-R, -h_1), arc(0, -h_1, 90 [deg])), liquid(0))
ask:
  - for: F_H
    marks: 2
    text: Find the size of the horizontal component of the water's force on the whole gate.
    reference: -forceX(gate)
  - for: F_V
    marks: 2
    text: Find the downward component of the water's force on the whole gate.
    reference: -forceY(gate)
    sketch:
      alt: The water above the gate is a rectangular block, of weight W1, on top of a quadrant, of weight W2.
      height: 42
      let: { t: "clamp(h_1, 0.7 * R, 1.2 * R)", O: "(0, 0)", gate: "arc(O, R, 180, 270)" }
      draw:
        - { liquid: [(-R, t), gate, (0, t)] }
        - { plate: gate }
        - { line: [(-R, t), (-R, 0), O], style: dashed }
        - { line: [(0, t), (0, -R)], style: dashed }
        - { point: O, label: O, side: right }
        - { point: [(-R, 0)], label: A, side: left }
        - { point: [(0, -R)], label: B, side: right }
        - { force: [(-R / 2, 0.7 * t), (-R / 2, 0.15 * t)], label: $W_1$, side: right }
        - { force: [(-0.424 * R, -0.2 * R), (-0.424 * R, -0.7 * R)], label: $W_2$, side: right }
        - { force: [(0, -0.56 * R)], towards: 180, label: $F_H$ }
  - for: F
    marks: 1
    text: Find the size of the resultant force of the water on the whole gate.
    reference: force(gate)
  - for: x_V
    marks: 2
    text: >
      Find the horizontal distance from O to the line of action of the vertical component of the water's force. The
      centroid of a quarter circle is $4R/(3\pi)$ from each of its straight sides.
    reference: -centreX(gate)
mistakes:
  - step: F_H
    is: F_H * pi / 2
    say: The curved area of the gate has been used. For the horizontal force, use its vertical projection, $R b$.
  - step: F_H
    is: rho_w * g * (R / 2) * R * b
    say: The depth of the centroid has been measured from A. Measure it from the free surface, as $h_1 + R/2$.
  - step: F_H
    is: rho_w * g * (h_1 + R) * R * b
    say: The pressure at the bottom edge has been used. The mean pressure is that at the centroid of the projection.
  - step: F_V
    is: W_2
    say: The column of water above OA has been missed. The gate carries all the water up to the free surface.
  - step: W_2
    is: rho_w * g * (1 - pi / 4) * R^2 * b
    say: The corner outside the arc has been weighed. The water above this gate fills the quarter circle OAB.
  - step: F
    is: F_H + F_V
    say: The components have been added as numbers. They are at right angles, so use Pythagoras's theorem.
  - step: x_V
    is: 4 * R / (3 * pi)
    say: This is the centroid of the quadrant alone. Take moments of the block of water above it as well.
  - step: x_V
    is: R / 2
    say: The vertical force is not spread evenly, because the water is deeper near B. Take moments of the two weights.
