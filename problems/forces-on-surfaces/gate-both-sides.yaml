title: A gate with water on both sides
difficulty: 2
statement: |
  A vertical rectangular gate, {{b}} wide and {{H}} high, closes a canal. The water is at rest, and is {{h_1}} deep on
  the upstream side and {{h_2}} deep on the downstream side. The gate is hinged to the level bed along its bottom edge,
  A. It is held upright by a horizontal force $P$ at its top edge, B. Neglect friction at the hinge and at the sides.
figure:
  alt: >
    A vertical gate AB, {{H}} high, is hinged to the bed at A. The water is {{h_1}} deep on its left and {{h_2}} deep on
    its right. A force P pulls its top, B, to the left.
  let: { A: "(0, 0)", B: "(0, H)", w: 0.85 * H }
  draw:
    - { liquid: ["box((-w, 0), (0, h_1))"], label: water }
    - { liquid: ["box(A, (w, h_2))"] }
    - { ground: [(-w, 0), (w, 0)] }
    - { plate: [A, B] }
    - { hinge: A, label: A, side: above-left }
    - { point: B, label: B, side: above }
    - { force: B, towards: 180, pulls: true, label: P }
    - { height: [(-w, 0), (-w, h_1)], x: left, label: h_1 }
    - { height: [(w, 0), (w, h_2)], x: right, label: h_2 }
    - { height: [(w, 0), B], x: right, label: H }
given:
  b: { from: 3, to: 8, step: 0.2, unit: m, means: the width of the gate }
  h_1: { from: 2.4, to: 5.5, step: 0.1, unit: m, means: the depth of the water upstream }
  share: { from: 0.36, to: 0.7, step: 0.02 }
  h_2: { is: share * h_1, step: 0.1, unit: m, means: the depth of the water downstream }
  rise: { from: 1.16, to: 1.28, step: 0.02 }
  H: { is: rise * h_1, step: 0.1, unit: m, means: the height of the gate }
require:
  physics:
    - { that: h_2 < h_1, because: The upstream water is the deeper. }
    - { that: h_1 <= H, because: The water must not flow over the gate. }
steps:
  F_1:
    principle:
      - >
        The force on a plane surface is the pressure at the centroid of the wetted area, at depth $h_c$, times that
        area. The atmosphere acts on both sides of the gate, so use gauge pressures.
      - $F = \rho g h_c A$
    why: Take each side separately. Upstream, the wetted area is $b h_1$, and its centroid is at half the depth.
    is: rho_w * g * (h_1 / 2) * b * h_1
    unit: kN
    means: the force of the upstream water
  F_2:
    why: Do the same for the downstream side.
    is: rho_w * g * (h_2 / 2) * b * h_2
    unit: kN
    means: the force of the downstream water
  F:
    why: The two forces are opposed, so the net force is their difference. It acts downstream.
    is: F_1 - F_2
    unit: kN
    means: the net force of the water
  y:
    principle:
      - >
        On each side the pressure diagram is a triangle, so each force acts one third of its own depth of water above
        the bed. The net force has the same moment about A as the two forces together.
      - $F y = F_1\,\dfrac{h_1}{3} - F_2\,\dfrac{h_2}{3}$
    why: Solve for the height $y$ of its line of action.
    is: (F_1 * h_1 - F_2 * h_2) / (3 * F)
    unit: m
    means: the height of the net force above the bed
  P:
    principle:
      - The gate is at rest, so the moments about A balance. The gate's weight and the hinge's force pass through A.
      - $P H = F y$
    why: Solve for the force at the top edge.
    is: F * y / H
    unit: kN
    means: the force that holds the gate
models:
  gate: outline(b, point(0, 0), point(0, H))
  water: loads(onLeft(gate, liquid(h_1)), onRight(gate, liquid(h_2)))
ask:
  - for: F
    marks: 2
    text: Find the size of the net force of the water on the whole gate.
    reference: forceX(water)
    sketch:
      alt: A triangle of pressure acts on each side of the gate. Each force acts at one third of its triangle's height.
      height: 40
      let: { k: 0.6 }
      draw:
        - { plate: [(0, 0), (0, H)] }
        - { line: [(0, h_1), (-k * h_1, 0), (k * h_2, 0), (0, h_2)] }
        - { hinge: [(0, 0)], label: A, side: below }
        - { force: [(-k * h_1 - 1 em, h_1 / 3), (-0.2 em, h_1 / 3)], label: F_1 }
        - { force: [(k * h_2 + 1.5 em, h_2 / 3), (0.2 em, h_2 / 3)], label: F_2 }
        - { force: [(0, H)], towards: 180, pulls: true, label: $P$ }
        - { text: [(-k * h_1, 0)], side: below, label: '$\rho g h_1$' }
        - { text: [(k * h_2, 0)], side: below-right, label: '$\rho g h_2$' }
  - for: y
    marks: 2
    text: Find the height above the bed at which the net force of the water acts.
    reference: centreY(water)
  - for: P
    marks: 2
    text: Find the force $P$ that holds the gate upright.
    reference: find(P, moment(0, 0, water, push(P, 180 [deg], 0, H)) == 0, 0, 1000 [MN])
mistakes:
  - step: F
    is: rho_w * g * b * (h_1 - h_2)^2 / 2
    say: The depths have been subtracted first. Force grows as depth squared, so find each force and then subtract.
  - step: F
    is: rho_w * g * (h_1 - h_2) * b * h_1
    say: >
      The net pressure is $\rho g\,(h_1 - h_2)$ only below the downstream surface. Above that level it falls steadily,
      and reaches zero at the upstream surface.
  - step: F
    is: F_1 + F_2
    say: The two forces have been added. They push on opposite faces of the gate, so subtract them.
  - step: y
    is: h_1 / 3
    say: This is the height of the upstream force alone. Take moments of both forces to place the net force.
  - step: y
    is: 2 * y
    say: Each force acts two thirds of the way down from its surface, which is one third of the way up from the bed.
  - step: y
    is: (F_1 * h_1 + F_2 * h_2) / (3 * F)
    say: The two moments have been added. The forces turn the gate in opposite senses, so subtract their moments.
  - step: P
    is: F * y / h_1
    say: The force $P$ acts at the top of the gate, so its arm is the height of the gate and not the depth of the water.
