title: A roller gate between two levels
difficulty: 3
statement: |
  A roller gate is a closed cylinder, {{D}} in diameter and {{b}} long, that lies across a river on a level sill. On the
  upstream side the water is level with the top of the gate. On the downstream side it is {{h_2}} deep. The water is at
  rest, and none passes the line B where the gate touches the sill. Smooth vertical guides at the ends of the gate stop
  it from moving downstream.
figure:
  alt: >
    A cylinder of diameter {{D}}, with its centre at O, rests on a sill at B. The water on its left is level with its
    top. The water on its right is {{h_2}} deep, and its surface is below O.
  height: 40
  let: { r: D / 2, O: "(0, r)", B: "(0, 0)", w: 1.25 * D }
  draw:
    - { liquid: [(-w, D), "arc(O, r, 90, 270)", (-w, 0)], label: water }
    - { liquid: ["arc(O, r, -90, -asin(1 - h_2 / r))", (w, h_2), (w, 0)] }
    - { ground: [(-w, 0), (w, 0)] }
    - { body: ["circle(O, r)"] }
    - { point: O, label: O, side: above }
    - { point: B, label: B, side: above }
    - { height: [(-w, 0), (-w, D)], x: left, label: D }
    - { height: [(w, 0), (w, h_2)], x: right, label: h_2 }
given:
  D: { from: 1.6, to: 4, step: 0.05, unit: m, means: the diameter of the gate }
  b: { from: 6, to: 18, step: 0.2, unit: m, means: the length of the gate }
  share: { from: 0.26, to: 0.42, step: 0.01 }
  h_2: { is: share * D, step: 0.05, unit: m, means: the depth of the water downstream }
require:
  physics:
    - { that: h_2 <= D / 2, because: The working takes the downstream surface to be no higher than the axis. }
steps:
  F_H:
    principle:
      - >
        The horizontal force on a curved surface equals the force on its projection onto a vertical plane. On each side
        the projection is a rectangle that reaches from the surface to the sill, a depth $h$.
      - $\rho g h_c A = \rho g\,(h/2)\,b h$
    why: The depth is $D$ upstream and $h_2$ downstream. The two forces are opposed, so subtract them.
    is: rho_w * g * b * D^2 / 2 - rho_w * g * b * h_2^2 / 2
    unit: kN
    means: the net horizontal force on the gate
  F_1:
    principle:
      - >
        The vertical force on each part of a surface equals the weight of the water that would fill the space above it,
        up to the free surface on its own side. It acts upwards where the water lies underneath the gate.
    why: >
      Upstream, the water pushes up on the lower quarter of the cylinder and down on the upper quarter. The two spaces
      differ by half of the cylinder, so the net force is upwards.
    is: rho_w * g * b * pi * D^2 / 8
    unit: kN
    means: the upward force of the upstream water
  phi:
    why: >
      The downstream surface meets the gate at C, which is $D/2 - h_2$ below O. The cosine of the angle BOC is this
      distance divided by the radius.
    is: acos(1 - 2 * h_2 / D)
    unit: deg
    means: the angle that the wetted downstream arc subtends at O
  A_2:
    why: >
      The space above the arc BC, up to the downstream level, is BCE in the sketch. Its area is that of the sector OBC
      less that of the triangle OEC.
    is: (D^2 / 4) * (pi * phi / 360 [deg] - sin(phi) * cos(phi) / 2)
    unit: m^2
    means: the area between the wetted downstream arc and the downstream level
  F_2:
    why: The downstream water lies below the arc BC, so it pushes upwards too.
    is: rho_w * g * b * A_2
    unit: kN
    means: the upward force of the downstream water
  m:
    principle:
      - The guides take no vertical force. When the gate is about to lift, the sill takes none either.
      - $m g = F_1 + F_2$
    why: Solve for the mass.
    is: (F_1 + F_2) / g
    unit: tonnes
    means: the least mass of the gate
models:
  upstream: onLeft(outline(b, point(0, 0), arc(0, D / 2, -180 [deg])), liquid(D))
  downstream: onRight(outline(b, point(0, 0), arc(0, D / 2, 180 [deg])), liquid(h_2))
ask:
  - for: F_H
    marks: 2
    text: Find the size of the net horizontal force of the water on the whole gate.
    reference: forceX(upstream, downstream)
  - for: F_1
    marks: 2
    text: Find the vertical force of the upstream water on the whole gate. Take upwards as positive.
    reference: forceY(upstream)
  - for: F_2
    marks: 3
    text: Find the vertical force of the downstream water on the whole gate. Take upwards as positive.
    reference: forceY(downstream)
    sketch:
      alt: >
        The upstream half of the circle is shaded. On the downstream side, the area BCE below the level of the water is
        hatched. An upward force acts on each.
      height: 48
      let: { r: D / 2, O: "(0, r)", B: "(0, 0)", C: "O + polar(r, phi - 90)", E: "(0, h_2)" }
      draw:
        - { body: ["circle(O, r)"] }
        - { body: ["arc(O, r, 90, 270)"], fill: light }
        - { body: ["arc(O, r, -90, phi - 90)", E], fill: hatch }
        - { surface: [(-1.5 * r, D), (0, D)] }
        - { surface: [C, (1.7 * r, h_2)] }
        - { line: [O, C], style: dashed }
        - { point: O, label: O, side: above-right }
        - { point: B, label: B, side: below }
        - { point: C, label: C, side: below-right }
        - { point: E, label: E, side: left }
        - { force: [(-0.424 * r, 0.094 * r)], towards: 90, length: 2.2 em, label: $F_1$ }
        - { force: [(0.37 * r, 0.07 * r)], towards: 90, length: 2.2 em, label: $F_2$ }
  - for: m
    marks: 1
    text: Find the least mass that the gate must have if the water is not to lift it off the sill.
    reference: find(m, forceY(upstream, downstream, weight(m * g)) == 0, 0, 1e5 [tonne])
mistakes:
  - step: F_H
    is: rho_w * g * b * (D - h_2)^2 / 2
    say: The depths have been subtracted first. Force grows as depth squared, so find each force and then subtract.
  - step: F_H
    is: rho_w * g * b * D^2 / 2
    say: This is the force of the upstream water alone. The downstream water pushes the other way.
  - step: F_1
    is: -F_1
    say: The force is upwards. The lower quarter is pushed up, and it is deeper than the quarter that is pushed down.
  - step: F_1
    is: 2 * F_1
    say: This is the upthrust on a cylinder that is wholly under water. The upstream water wets only half of the gate.
  - step: F_1
    is: rho_w * g * b * (D^2 / 4 + pi * D^2 / 16)
    say: This is the force on the lower quarter alone. Subtract the weight of the water that rests on the upper quarter.
  - step: F_2
    is: -F_2
    say: The downstream water lies under the curve of the gate, so it pushes upwards, as the upstream water does.
  - step: A_2
    is: (pi * D^2 / 4) * phi / 360 [deg]
    say: This uses the whole sector under O. Subtract the triangle that lies above the downstream level.
  - step: A_2
    is: 2 * A_2
    say: This uses the whole segment below the downstream level. That water wets only the half on its own side of B.
  - step: m
    is: (F_1 - F_2) / g
    say: The vertical forces have been subtracted, as the horizontal ones are. Both act upwards, so add them.
