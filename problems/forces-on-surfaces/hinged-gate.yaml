title: Lifting a hinged gate
difficulty: 2
statement: |
  A flat, rectangular gate AB closes an outlet in the side of a reservoir, and slopes at {{theta}} to the horizontal. It
  is {{L}} long from A to B, and {{b}} wide. It is hinged along its top edge, A, at a vertical depth of {{h_1}} below
  the surface of the water, and its lower edge rests on a seat. The underside of the gate is open to the air.

  The gate is thin and uniform, and weighs {{W}}. It is opened by a vertical chain that is fixed to the middle of the
  lower edge, B. Neglect friction and the weight of the chain.
figure:
  use: plane-in-wall.figure.yaml
  height: 52
  alt: >
    A gate AB of length {{L}} slopes at {{theta}} to the horizontal, with water above it. It is hinged at its top, A,
    which is {{h_1}} below the surface. A vertical chain pulls upwards on its lower edge, B, with a force P.
  draw:
    - { text: [(Far.x + 2 em, Far.y + 1.5 em)], label: water }
    - { line: [Foot, (Foot.x, 0.6 em)] }
    - { force: [(Foot.x, 0.6 em)], towards: 90, pulls: true, length: 2 em, label: P }
    - { leader: [(Foot.x, Foot.y * 0.4), (Foot.x - 1 em, Foot.y * 0.4 + 0.6 em)], label: chain }
    - { hinge: Top, label: A, side: above-left }
    - { point: Foot, label: B, side: left }
    - { height: [Top, Shore], x: Shore.x + 2 em, label: h_1, side: right }
    - { dimension: [Foot, Top], offset: -1.6 em, label: L }
    - { angle: Shore, from: 180, to: 180 + theta, label: theta }
given:
  L: { from: 1.4, to: 2.6, step: 0.1, unit: m, means: the length of the gate from A to B }
  b: { from: 0.8, to: 1.8, step: 0.1, unit: m, means: the width of the gate }
  theta: { pick: [35, 40, 50, 55], unit: deg, means: the angle of the gate to the horizontal }
  cover: { from: 0.45, to: 0.95, step: 0.01 }
  h_1: { is: cover * L, step: 0.05, unit: m, means: the vertical depth of the hinge }
  heaviness: { from: 2.8, to: 4.6, step: 0.1, unit: kPa }
  W: { is: heaviness * b * L, step: 0.5, unit: kN, means: the weight of the gate }
require:
  physics:
    - { that: "h_1 >= 0 [m]", because: The whole gate must be under the surface. }
    - { that: "0 [deg] < theta < 90 [deg]", because: A vertical chain can lift only a gate that slopes. }
steps:
  h_c:
    principle:
      - >
        The atmosphere acts on both sides, so only the gauge pressure counts. The force on a flat surface is the
        pressure at its centroid times its area, and acts at right angles to it.
      - $F = \rho_w g h_c A$
    why: The centroid is $L/2$ down the slope from the hinge.
    is: h_1 + L / 2 * sin(theta)
    unit: m
    means: the depth of the centroid
  F:
    why: The area of the gate is $bL$.
    is: rho_w * g * h_c * b * L
    unit: kN
    means: the resultant force of the water
  s_p:
    principle:
      - The pressure grows with depth, so the centre of pressure lies down the slope from the centroid, by
      - $e = \dfrac{I_G \sin\theta}{A h_c}$
    why: For a rectangle $I_G/A = L^2/12$. Add $e$ to the distance from the hinge to the centroid.
    is: L / 2 + L^2 * sin(theta) / (12 * h_c)
    unit: m
    means: the distance from the hinge to the centre of pressure
  P:
    principle:
      - >
        As the gate begins to lift, the seat carries no load. Take moments about A, so that the force in the hinge drops
        out. The chain and the weight are vertical, so their arms are level distances.
      - $P L\cos\theta = F s_p + W\,\dfrac{L}{2}\cos\theta$
    why: Divide by the arm of the chain.
    is: F * s_p / (L * cos(theta)) + W / 2
    unit: kN
    means: the tension in the chain
models:
  water: onLeft(outline(b, point(0, -h_1), straight(L, -theta)), liquid(0))
  others: loads(weight(W, L / 2 * cos(theta)), push(P, 90 [deg], L * cos(theta), 0))
ask:
  - { for: F, marks: 2, text: Find the resultant force of the water on the gate., reference: force(water) }
  - for: s_p
    marks: 2
    text: Find the distance from the hinge to the centre of pressure, measured along the gate.
    reference: abs(moment(0, -h_1, water)) / force(water)
  - for: P
    marks: 2
    text: Find the tension in the chain when the gate just begins to open.
    reference: find(P, moment(0, -h_1, water, others) == 0, 0, 1000 [MN])
    sketch:
      alt: >
        The gate as a free body. The water's force is at right angles to it, the weight acts down through its middle,
        and the chain pulls up at B. The hinge is at A.
      height: 38
      let:
        Top: (0, 0)
        Foot: polar(L, 180 + theta)
        Centre: polar(s_p, 180 + theta)
      draw:
        - { plate: [Top, Foot] }
        - { hinge: Top, label: A, side: right }
        - { point: Foot, label: B, side: below-left }
        - { force: Centre, towards: theta - 90, length: 2.6 em, label: "$F$" }
        - { force: [Foot / 2], towards: -90, pulls: true, length: 3 em, label: "$W$" }
        - { force: Foot, towards: 90, pulls: true, length: 4 em, label: "$P$" }
        - { dimension: [Centre, Top], offset: 1.4 em, label: "$s_p$" }
        - { angle: Foot, from: 0, to: theta, label: "$θ$" }
mistakes:
  - step: h_c
    is: h_1 + L / 2
    say: A distance down the slope has been used as a depth. The centroid is only $(L/2)\sin\theta$ below the hinge.
  - step: s_p
    is: s_p + h_1 / sin(theta)
    say: This distance is measured from the waterline. For the arm about the hinge, take away $h_1/\sin\theta$.
  - step: s_p
    is: L / 2
    say: The force has been placed at the centroid. It acts at the centre of pressure, further down the gate.
  - step: s_p
    is: 2 * L / 3
    say: The force acts two thirds of the way down a rectangle only if its top edge is in the surface.
  - step: P
    is: P - W / 2
    say: The weight of the gate has been left out. Its moment about the hinge also holds the gate shut.
  - step: P
    is: P * cos(theta)
    say: The arm of the chain has been taken as $L$. The chain is vertical, so its arm is $L\cos\theta$.
  - step: P
    is: P + W / 2
    say: The whole weight has been added. It acts at the middle of the gate, so its arm is half that of the chain.
