title: Force on a radial gate
difficulty: 2
statement: |
  A radial gate, {{b}} wide, closes a spillway. Its face AB is a circular arc of radius {{R}}, which subtends an angle
  of {{theta}} at the pivot, O. The top edge, A, is vertically above the bottom edge, B, which rests on the sill. Water
  stands against the convex side of the gate, level with A. There is no water on the other side.
figure:
  alt: >
    A gate AB is an arc of radius {{R}} that subtends {{theta}} at its pivot O, on the right. A is directly above B, and
    O is level with the middle of the gate. Water on the left reaches from the sill at B up to A.
  height: 44
  let:
    O: (0, 0)
    A: polar(R, 180 - theta / 2)
    B: polar(R, 180 + theta / 2)
    face: arc(O, R, 180 - theta / 2, 180 + theta / 2)
    w: 1.7 * R
  draw:
    - { liquid: [(-w, A.y), face, (-w, B.y)], label: water }
    - { ground: [(-w, B.y), (0.1 * R, B.y)] }
    - { wall: [A, O, B] }
    - { plate: face }
    - { hinge: O, label: O, side: right }
    - { point: A, label: A, side: above-left }
    - { point: B, label: B, side: above-left }
    - { dimension: [A, O], offset: 1.3 em, label: R }
    - { angle: [A, O, B], label: theta }
given:
  R: { from: 2.5, to: 6, step: 0.1, unit: m, means: the radius of the gate }
  theta: { from: 68, to: 96, step: 1, unit: deg, means: the angle that the gate subtends at its pivot }
  b: { from: 4, to: 10, step: 0.2, unit: m, means: the width of the gate }
require:
  physics:
    - { that: "theta <= 180 [deg]", because: The gate is no more than half a cylinder. }
steps:
  h:
    principle:
      - >
        The horizontal force on a curved surface equals the force on its projection onto a vertical plane.
      - $F_H = \rho g h_c A$
    why: The height of the projection is the chord AB, which is also the depth of the water.
    is: 2 * R * sin(theta / 2)
    unit: m
    means: the depth of the water
  F_H:
    why: The projection is a rectangle of area $b h$, with its centroid at a depth of $h_c = h/2$.
    is: rho_w * g * (h / 2) * b * h
    unit: kN
    means: the horizontal force on the gate
  A_s:
    principle:
      - >
        The vertical force on each part of the gate equals the weight of the water that would fill the space above it,
        up to the free surface. The water pushes up on the lower half of the gate, and down on the upper half. The two
        spaces differ by the segment between the arc and the chord AB.
    why: The area of the segment is that of the sector OAB less that of the triangle OAB.
    is: pi * R^2 * theta / 360 [deg] - R^2 * sin(theta) / 2
    unit: m^2
    means: the area of the segment
  F_V:
    why: The net vertical force is the weight of water that would fill the segment, and it acts upwards.
    is: rho_w * g * A_s * b
    unit: kN
    means: the upward force on the gate
  F:
    why: The two components are at right angles.
    is: sqrt(F_H^2 + F_V^2)
    unit: kN
    means: the resultant force on the gate
  alpha:
    why: The resultant points downstream and upwards. The tangent of its slope is the ratio of the components.
    is: atan(F_V / F_H)
    unit: deg
    means: the angle of the resultant above the horizontal
models:
  top: R * sin(theta / 2)
  gate: onRight(outline(b, point(-R * cos(theta / 2), top), arc(0, 0, theta)), liquid(top))
ask:
  - for: F_H
    marks: 2
    text: Find the size of the horizontal component of the water's force on the whole gate.
    reference: forceX(gate)
  - for: F_V
    marks: 3
    text: Find the vertical component of the water's force on the whole gate. Take upwards as positive.
    reference: forceY(gate)
  - for: F
    marks: 1
    text: Find the size of the resultant force of the water on the whole gate.
    reference: force(gate)
  - for: alpha
    marks: 1
    text: Find the acute angle between the resultant force of the water and the horizontal.
    reference: forceAngle(gate)
    sketch:
      alt: The segment between the arc and the chord AB is shaded. The resultant slopes upwards, on a line through O.
      height: 40
      let:
        O: (0, 0)
        A: polar(R, 180 - theta / 2)
        B: polar(R, 180 + theta / 2)
        C: polar(R, 180 + alpha)
      draw:
        - { body: ["arc(O, R, 180 - theta / 2, 180 + theta / 2)"], fill: hatch }
        - { line: [A, O, B] }
        - { line: [C, O], style: dashed }
        - { hinge: O, label: O, side: right }
        - { point: A, label: A, side: above }
        - { point: B, label: B, side: below }
        - { force: C, towards: alpha, length: 4 em, label: F }
        - { leader: ["polar(0.98 * R, 180 - theta / 5)", (-1.2 * R, 0.7 * A.y)], label: "segment, $A_s$" }
  - written: >
      Suppose that the face stays where it is, but the pivot is fixed a little way directly above O. State whether the
      water then tends to raise the gate or to press it onto the sill, and explain why.
    marks: 2
    answer: |
      The pressure acts at right angles to the face, and so along a radius. The resultant therefore still passes through
      O, the centre of the arc, wherever the pivot is.

      Take the resultant to act at O. Its vertical component has no arm about the new pivot. Its horizontal component
      pushes downstream, below the pivot, and so turns the gate anticlockwise in the figure. This presses the gate onto
      the sill.
    scheme:
      - marks: 1
        for: The resultant still passes through O, because the pressure is normal to the arc.
      - marks: 1
        for: Its line passes below the new pivot, so its moment presses the gate onto the sill.
mistakes:
  - step: F_H
    is: rho_w * g * (h / 2) * b * 2 * pi * R * theta / 360 [deg]
    say: The curved area of the gate has been used. For the horizontal force, use its vertical projection, $b h$.
  - step: F_H
    is: 2 * F_H
    say: The pressure at the sill has been used. The mean pressure is that at the centroid, at half the depth.
  - step: A_s
    is: pi * R^2 * theta / 360 [deg]
    say: This uses the whole sector OAB. Subtract the triangle OAB, to leave the segment between the arc and the chord.
  - step: F_V
    is: -F_V
    say: The force is upwards. The lower half of the gate is pushed up, and it is deeper than the half pushed down.
  - step: F
    is: F_H + F_V
    say: The components have been added as numbers. They are at right angles, so use Pythagoras's theorem.
  - step: F
    is: F_H
    say: This is the horizontal component alone. The resultant includes the vertical component too.
  - step: alpha
    is: 90 [deg] - alpha
    say: This is the angle to the vertical. For the angle to the horizontal, the tangent is $F_V/F_H$.
