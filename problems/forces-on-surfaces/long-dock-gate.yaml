title: The gate of a dry dock
difficulty: 3
statement: |
  A gate ABC, {{b}} wide, keeps the sea out of a dry dock. Its upper part, AB, is flat and vertical. Its lower part, BC,
  is a quarter of a cylinder of radius {{R}}, whose centre O is directly above C. The gate is hinged to a sill along C,
  and is held by horizontal props at A, which is {{H}} above C. It weighs {{W}}, and its centre of gravity is {{x_G}} to
  the seaward side of C, measured horizontally. The dock side of the gate is open to the air.

  A U-tube of mercury in the dock shows the level of the tide. One limb is joined to the sea by a pipe full of sea
  water, and the other is open to the air. At high tide, the sea water meets the mercury $a = {{a}}$ below the level of
  C, and the mercury in the open limb stands {{x}} higher than that. The sea water is at rest, and has a density of
  {{rho}}. The density of mercury is {{rho_m}}. Neglect friction and the thickness of the gate.
figure:
  alt: >
    The sea is on the left of a gate ABC. AB is vertical, and BC is a quarter circle of radius {{R}} that curves under
    its centre O to a hinge C on a sill. Props push on A, {{H}} above C. A pipe through the sill leads to a U-tube,
    drawn enlarged, whose lower mercury surface is {{a}} below C and whose reading is {{x}}.
  width: 100
  height: 68
  let:
    r: 3.2
    A: (-r, 9)
    B: (-r, r)
    O: (0, r)
    C: (0, 0)
    face: arc(O, r, 180, 270)
  draw:
    - { liquid: [(-8, 7.6), (-r, 7.6), face, (0, -2), (-8, -2)], label: sea }
    - { ground: [(-8, -2), (0, -2), C, (1.4, 0), (1.4, -4.2), (9, -4.2)], hatch: right }
    - { plate: [A, face] }
    - { line: [B, O, C], style: dashed }
    - { tube: [(0, -0.9), (3, -0.9), (3, -3.5), (6, -3.5), (6, 1.4)], fill: light }
    - { column: [(6, 0.3), (6, 1.4)], fill: white }
    - { column: [(3, -2), (6, 0.3)] }
    - { hinge: C, label: C, side: above-right }
    - { point: A, label: A, side: above }
    - { point: B, label: B, side: left }
    - { point: O, label: O, side: above-right }
    - { radius: [O, "O + polar(r, 225)"], label: $R$ }
    - { force: A, towards: 180, label: $P$ }
    - { height: [C, (-8, 7.6)], x: -8.6, label: $h$, side: left }
    - { height: [C, A], x: -10, label: H, side: left }
    - { height: [(3, -2), C], x: 4.2, label: $a$, side: right }
    - { height: [(3, -2), (6, 0.3)], x: 7, label: x, side: right }
    - { leader: [(6, -2.9), (7.2, -3.2)], label: mercury }
given:
  b: { from: 12, to: 22, step: 1, unit: m, means: the width of the gate }
  R: { from: 2, to: 3.2, step: 0.1, unit: m, means: the radius of the curved part }
  tide: { from: 5.5, to: 8.5, step: 0.1, unit: m }
  spare: { from: 0.8, to: 1.4, step: 0.2, unit: m }
  H: { is: tide + spare, step: 0.1, unit: m, means: the height of the props above the hinge }
  a: { from: 0.4, to: 0.55, step: 0.01, unit: m, means: the depth of the lower mercury surface below the hinge }
  rho: { is: 1025, figures: 4, unit: kg/m^3, means: the density of sea water }
  rho_m: { is: 13600, unit: kg/m^3, means: the density of mercury }
  x: { is: (tide + a) * rho / rho_m, step: 2, unit: mm, means: the difference between the levels of the mercury }
  heaviness: { from: 3.5, to: 5, step: 0.25, unit: kPa }
  W: { is: heaviness * b * H, step: 10, unit: kN, means: the weight of the gate }
  x_G: { is: 0.85 * R, step: 0.05, unit: m, means: the level distance from the hinge to the centre of gravity }
require:
  physics:
    - { that: R < h <= H, because: The surface of the sea must lie between B and A. }
  tidy:
    - 2.2 * R <= h <= 3.4 * R
steps:
  h:
    principle:
      - >
        Balance the gauge pressures in the two limbs at the level of the lower mercury surface. It is a depth $h + a$
        below the surface of the sea.
      - $\rho g\,(h + a) = \rho_m g x$
    why: Solve for the height of the sea above C.
    is: rho_m * x / rho - a
    unit: m
    means: the height of the sea above the hinge
  d: { why: Find the depth of B below the surface., is: h - R, unit: m, means: the depth of B }
  F_1:
    why: The force on a flat surface is the pressure at the centroid of its wetted area, times that area.
    is: rho * g * (d / 2) * b * d
    unit: kN
    means: the force on the flat part
  y_1:
    why: The pressure on AB grows from zero at the surface, so the force acts one third of the wetted height above B.
    is: R + d / 3
    unit: m
    means: the height of the force on the flat part above the hinge
  F_H:
    principle:
      - The horizontal force on a curved surface equals the force on its projection onto a vertical plane.
    why: The projection of BC is a rectangle of height $R$, whose centroid is $R/2$ below B.
    is: rho * g * (d + R / 2) * b * R
    unit: kN
    means: the horizontal force on the curved part
  F_V:
    principle:
      - >
        The sea is under BC, so it pushes upwards. The force equals the weight of the sea water that would fill the
        space above BC, up to the level of the surface.
    why: That space is a rectangle of height $d$ above BO, and the quarter circle OBC.
    is: rho * g * b * (R * d + pi * R^2 / 4)
    unit: kN
    means: the upward force on the curved part
  P:
    principle:
      - >
        Take moments about C. The resultant on BC passes through O, so let both its components act there. Then $F_V$
        has no moment, and $F_H$ has the arm $R$. The weight turns the gate towards the sea, as the props do.
      - $P H + W x_G = F_1 y_1 + F_H R$
    why: Solve for the force of the props.
    is: (F_1 * y_1 + F_H * R - W * x_G) / H
    unit: kN
    means: the force of the props
  C_x:
    why: The horizontal forces balance. The hinge pushes towards the sea, and carries what the props do not.
    is: F_1 + F_H - P
    unit: kN
    means: the horizontal force of the hinge
  C_y:
    why: The vertical forces balance. Take the force of the hinge as positive downwards.
    is: F_V - W
    unit: kN
    means: the downward force of the hinge
models:
  sea: liquid(h, rho)
  flat: onRight(outline(b, point(-R, H), point(-R, R)), sea)
  curved: onRight(outline(b, point(-R, R), arc(0, R, 90 [deg])), sea)
  gate: loads(flat, curved, weight(W, -x_G), push(P, 180 [deg], -R, H))
ask:
  - for: h
    marks: 2
    text: Find the height $h$ of the surface of the sea above C at high tide.
    reference: find(s, walk(0, down(s, rho), down(a, rho), up(x, rho_m)) == 0, 0, 100 [m])
  - { for: F_1, marks: 2, text: "Find the force of the sea on the flat part, AB.", reference: force(flat) }
  - for: y_1
    marks: 1
    text: Find the height above C at which the force on the flat part acts.
    reference: centreY(flat)
  - for: F_H
    marks: 2
    text: Find the size of the horizontal component of the sea's force on the curved part, BC.
    reference: forceX(curved)
  - for: F_V
    marks: 2
    text: Find the vertical component of the sea's force on the curved part, BC. Take upwards as positive.
    reference: forceY(curved)
  - written: Explain why the resultant force of the sea on BC passes through O.
    marks: 2
    answer: |
      A liquid at rest has no shear stress, so its force on each small part of BC is at right angles to the surface.
      Every normal to a circular arc is a radius, so each of these forces passes through O. None of them has a moment
      about O, and so their resultant has none.
    scheme:
      - { marks: 1, for: The pressure acts at right angles to the surface at each point. }
      - { marks: 1, for: "Each normal passes through the centre of the arc, so there is no moment about O." }
  - for: P
    marks: 3
    text: Find the total force $P$ with which the props push on the gate.
    reference: find(P, moment(0, 0, gate) == 0, -1000 [MN], 1000 [MN])
    sketch:
      alt: >
        The gate as a free body. The force F1 acts on AB, and the components of the force on BC act at O. The weight
        acts downwards, the props push at A, and the hinge pushes towards the sea and downwards.
      height: 50
      let: { r: 3.2, A: "(-r, 9)", O: "(0, r)", C: "(0, 0)" }
      draw:
        - { plate: [A, "arc(O, r, 180, 270)"] }
        - { hinge: C, label: C, side: above }
        - { point: O, label: O, side: below }
        - { force: A, towards: 180, label: $P$ }
        - { force: [(-r, 4.7)], towards: 0, label: $F_1$ }
        - { force: O, towards: 0, pulls: true, label: $F_H$, side: right }
        - { force: O, towards: 90, pulls: true, label: $F_V$ }
        - { point: [(-2.4, 5.2)] }
        - { force: [(-2.4, 5.2)], towards: -90, pulls: true, length: 2 em, label: $W$, side: right }
        - { force: C, towards: 180, label: $C_x$ }
        - { force: C, towards: -90, pulls: true, length: 2 em, label: $C_y$ }
  - for: C_x
    marks: 1
    text: Find the horizontal force of the hinge on the gate. Take the direction towards the sea as positive.
    reference: forceX(gate)
  - for: C_y
    marks: 1
    text: Find the vertical force of the hinge on the gate. Take downwards as positive.
    reference: forceY(gate)
mistakes:
  - step: h
    is: h + a
    say: This is the height of the sea above the mercury. Subtract $a$ to measure it from C.
  - step: F_1
    is: rho * g * b * h^2 / 2
    say: This is the horizontal force on the whole gate. The flat part is wetted only from the surface down to B.
  - step: y_1
    is: R + d / 2
    say: The force has been placed at the centroid. It acts lower, one third of the way from B up to the surface.
  - step: F_H
    is: F_H * pi / 2
    say: The curved area has been used. For the horizontal force, use its vertical projection, $R b$.
  - step: F_V
    is: rho * g * b * pi * R^2 / 4
    say: Only the quarter circle has been counted. The space above BC reaches up to the level of the sea.
  - step: F_V
    is: -F_V
    say: The force is upwards, because the sea lies under the curved part.
  - step: P
    is: P + W * x_G / H
    say: The weight of the gate has been left out. Its moment about C helps the props.
  - step: C_y
    is: F_V
    say: The weight of the gate has been left out. It carries part of the upward force of the sea.
