title: A gate that opens by itself
difficulty: 3
statement: |
  A vertical, rectangular gate {{d}} high and {{b}} wide closes an opening at the foot of the wall of a storm-water
  tank. It can turn on a horizontal pivot, O, which is {{a}} above the floor. A stop on the floor keeps its bottom edge
  from swinging outwards, but its top edge is free to do so. The gate therefore tips open by itself when the water,
  which covers it, rises far enough. The outside of the gate is open to the air. The weight of the gate acts through the
  pivot. Neglect friction. The depth of the water is not drawn to scale.
figure:
  alt: >
    Water of depth H stands against a wall with a vertical gate {{d}} high at its foot. The gate has a pivot, O, {{a}}
    above the floor, and a stop outside its bottom edge. The depth is not drawn to scale.
  let:
    level: 1.5 * d
    Pivot: (0, a)
    Far: (-10 em, 0)
  draw:
    - { liquid: [(Far.x, level), (0, level), (0, 0), Far], label: water }
    - { ground: [Far, (12 em, 0)] }
    - { body: ["box((0, d + 0.1 em), (0.9 em, level + 1.2 em))"], fill: section }
    - { plate: [(0, 0.1 em), (0, d)] }
    - { body: ["box((0.25 em, 0), (1 em, 0.7 em))"], fill: section }
    - { leader: [(1 em, 0.5 em), (1.8 em, 1.1 em)], label: stop }
    - { hinge: Pivot, label: O, side: left }
    - { arrow: ["arc(Pivot, 0.75 * (d - a), 80, 45)"], style: fine, label: opens, side: right }
    - { height: [Pivot, (5.2 em, 0)], x: 5.2 em, label: a, side: right }
    - { height: [(0.9 em, d), (11.5 em, 0)], x: 11.5 em, label: d, side: right }
    - { height: [(Far.x + 1.5 em, 0), (Far.x + 1.5 em, level)], label: H, side: right }
given:
  d: { from: 1, to: 2.2, step: 0.1, unit: m, means: the height of the gate }
  b: { from: 0.8, to: 2.4, step: 0.1, unit: m, means: the width of the gate }
  share: { from: 0.395, to: 0.455, step: 0.001 }
  a: { is: share * d, step: 0.01, unit: m, means: the height of the pivot above the floor }
  wanted: { from: 1.35, to: 2.4, step: 0.01 }
  H_2: { is: wanted * d, step: 0.1, unit: m, means: the depth at which the altered gate is to tip }
require:
  physics:
    - { that: a < d / 2, because: A gate that is pivoted at or above its centroid never tips. }
    - { that: a >= d / 3, because: With a lower pivot the gate tips before the water covers it. }
    - { that: H_2 >= d, because: The water must cover the gate. }
  tidy:
    - abs(H_2 - H) >= 0.15 * H
steps:
  e:
    principle:
      - >
        While the centre of pressure is below the pivot, the water presses the gate against the stop. As the water
        rises, the centre of pressure moves up towards the centroid. The gate tips when it reaches the pivot.
    why: At that moment, its distance below the centroid is that of the pivot.
    is: d / 2 - a
    unit: m
    means: the distance of the pivot below the centroid
  h_c:
    principle:
      - On a vertical rectangle whose centroid is at the depth $h_c$, the centre of pressure is below the centroid by
      - $e = \dfrac{I_G}{A h_c} = \dfrac{bd^3/12}{bd\,h_c} = \dfrac{d^2}{12 h_c}$
    why: Solve this for the depth of the centroid.
    is: d^2 / (12 * e)
    unit: m
    means: the depth of the centroid when the gate tips
  H:
    why: The floor is $d/2$ below the centroid.
    is: h_c + d / 2
    unit: m
    means: the depth of water above the floor when the gate tips
  F:
    principle:
      - When the gate is about to tip, the stop carries no load. So the pivot carries the whole force of the water.
    why: That force is the gauge pressure at the centroid times the area.
    is: rho_w * g * (H - d / 2) * b * d
    unit: kN
    means: the horizontal force on the pivot
  a_2:
    why: >
      Put the new pivot at the centre of pressure for the new level. The centroid is then at the depth $H_2 - d/2$, and
      the pivot must be below it by $d^2/12$ divided by that depth.
    is: d / 2 - d^2 / (12 * (H_2 - d / 2))
    unit: m
    means: the new height of the pivot
models:
  gate: outline(b, point(0, 0), point(0, d))
ask:
  - for: H
    marks: 3
    text: Find the depth of water, $H$, measured from the floor, at which the gate is about to tip.
    reference: find(y, moment(0, a, onLeft(gate, liquid(y))) == 0, 0.9 * d, 200 * d)
    sketch:
      alt: When the gate is about to tip, the resultant of the pressure passes through the pivot, below the centroid, G.
      height: 36
      let:
        Pivot: (0, min(a, 0.4 * d))
      draw:
        - { plate: [(0, 0), (0, d)], fill: white }
        - { profile: [(0, d), (0, 0)], value: 3.5 em * (H - d + s * d) / H, arrows: 2, pushes: true }
        - { hinge: Pivot, label: O, side: below-right }
        - { point: [(0, d / 2)], label: G, side: above-right }
        - { force: [Pivot - (0.4 em, 0)], towards: 0, length: 4.5 em, label: "$F$" }
        - { height: [Pivot, (0, d / 2)], x: 3 em, label: e, side: right }
  - for: F
    marks: 1
    text: Find the total horizontal force on the pivot when the gate is about to tip.
    reference: force(onLeft(gate, liquid(H)))
  - for: a_2
    marks: 2
    text: >
      The pivot is to be moved, so that the gate tips when the depth of water above the floor is $H_2 = {{H_2}}$. Find
      the new height of the pivot above the floor.
    reference: centreY(onLeft(gate, liquid(H_2)))
mistakes:
  - step: H
    is: 3 * a
    say: >
      The force acts one third of the depth above the floor only if the gate reaches the surface. This gate is covered,
      so its pressure diagram is a trapezium.
  - step: H
    is: h_c
    say: This is the depth of the centroid. Add $d/2$ to reach the floor.
  - step: H
    is: h_c + d
    say: The depth in $I_G/(A h_c)$ is that of the centroid, and not of the top edge. Add only $d/2$ to it.
  - step: F
    is: rho_w * g * H * b * d
    say: The pressure at the floor has been used. The mean pressure on the gate is that at its centroid.
  - step: a_2
    is: d / 2
    say: >
      The pivot has been put at the centroid. The centre of pressure is always below the centroid, so that gate would
      never tip.
  - step: a_2
    is: d - a_2
    say: This is the distance from the top of the gate. The centre of pressure is below the centroid, and not above it.
