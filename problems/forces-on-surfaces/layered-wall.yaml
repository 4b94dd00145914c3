title: A wall that holds back two liquids
difficulty: 2
statement: |
  In an open separating tank, a layer of light oil {{h_1}} deep floats on a layer of water {{h_2}} deep. The oil has a
  specific gravity of $S = {{S}}$, and both liquids are at rest. The end wall AB of the tank is a vertical rectangle
  {{b}} wide, with the atmosphere outside it.
figure:
  alt: An open tank holds oil {{h_1}} deep above water {{h_2}} deep. Its right-hand wall is AB, with B at the floor.
  height: 42
  let: { H: h_1 + h_2, w: 1.3 * H, A: "(0, 1.15 * H)", B: "(0, 0)" }
  draw:
    - { liquid: ["box((-w, h_2), (0, H))"], fill: stipple }
    - { leader: [(-0.15 * w, h_2 + h_1 / 2), (1.5 em, h_2 + 0.7 * h_1)], label: oil }
    - { liquid: ["box((-w, 0), (0, h_2))"], top: closed, label: water }
    - { wall: [(-w, A.y), (-w, 0), B] }
    - { plate: [A, B] }
    - { point: A, side: right, label: A }
    - { point: B, side: right, label: B }
    - { height: [(-w, h_2), (-w, H)], x: left, label: h_1 }
    - { height: [(-w, 0), (-w, h_2)], x: left, label: h_2 }
given:
  S: { from: 0.74, to: 0.84, step: 0.01, means: the specific gravity of the oil }
  h_1: { from: 0.6, to: 1.6, step: 0.05, unit: m, means: the depth of the layer of oil }
  h_2: { from: 0.9, to: 2.6, step: 0.05, unit: m, means: the depth of the layer of water }
  b: { from: 1.5, to: 4.5, step: 0.1, unit: m, means: the width of the wall }
require:
  physics:
    - { that: S < 1, because: The oil floats only if it is lighter than water. }
  tidy:
    - 1.1 * h_1 <= h_2 <= 2.8 * h_1
steps:
  p_i:
    principle:
      - In a liquid at rest, the pressure rises with depth at a rate that depends on the density of that liquid.
      - $\Delta p = \rho g\,\Delta h$
    why: The gauge pressure is zero at the free surface. Go down through the oil to the interface.
    is: S * rho_w * g * h_1
    unit: kPa
    means: the gauge pressure at the interface
  F_1:
    principle:
      - >
        The force on the wall is its width times the area of the pressure diagram. The diagram changes slope at the
        interface, so divide it into two triangles and a rectangle.
    why: In the oil, the pressure rises from zero to $p_i$. This gives the upper triangle.
    is: p_i * h_1 * b / 2
    unit: kN
    means: the force on the part of the wall that the oil wets
  F_2:
    why: The pressure $p_i$ is passed on to every point in the water. This gives the rectangle.
    is: p_i * h_2 * b
    unit: kN
    means: the force that the oil's pressure adds below the interface
  F_3:
    why: The water's own weight adds a pressure that rises from zero to $\rho_w g h_2$. This gives the lower triangle.
    is: rho_w * g * h_2^2 * b / 2
    unit: kN
    means: the force due to the water's own weight
  F:
    why: The three forces act in the same direction, so add them.
    is: F_1 + F_2 + F_3
    unit: kN
    means: the force on the wall
  M:
    principle:
      - >
        Each force acts through the centroid of its part of the diagram. That is one third of the way up a triangle,
        and half of the way up a rectangle.
    why: Add the moments of the three forces about the foot of the wall, B.
    is: F_1 * (h_2 + h_1 / 3) + F_2 * h_2 / 2 + F_3 * h_2 / 3
    unit: kN m
    means: the moment about the foot of the wall
  y:
    why: The resultant must have the same moment about B.
    is: M / F
    unit: m
    means: the height of the centre of pressure above the floor
models:
  wall: onLeft(outline(b, point(0, 0), point(0, h_1 + h_2)), liquid(h_1 + h_2, S * rho_w), liquid(h_2))
ask:
  - for: p_i
    marks: 1
    text: Find the gauge pressure at the interface between the oil and the water.
    reference: pressureAt(0, h_2, liquid(h_1 + h_2, S * rho_w), liquid(h_2))
  - for: F
    marks: 3
    text: Find the resultant force of the two liquids on the whole wall AB.
    reference: forceX(wall)
    sketch:
      alt: The pressure diagram is a triangle in the oil, and a rectangle and a second triangle in the water.
      height: 44
      let: { H: h_1 + h_2, u: 0.7 * S * h_1, v: u + 0.7 * h_2 }
      draw:
        - { body: [(0, H), (-u, h_2), (-v, 0), (0, 0)], fill: light }
        - { line: [(0, h_2), (-u, h_2), (-u, 0)], style: dashed }
        - { plate: [(0, 1.08 * H), (0, 0)] }
        - { force: [(0.3 em, h_2 + h_1 / 3)], towards: 0, pulls: true, label: F_1 }
        - { force: [(0.3 em, h_2 / 2)], towards: 0, pulls: true, label: F_2 }
        - { force: [(0.3 em, h_2 / 3)], towards: 0, pulls: true, label: F_3 }
        - { text: [(-u / 3, h_2 + h_1 / 3)], label: "1" }
        - { text: [(-u / 2, h_2 / 2)], label: "2" }
        - { text: [(-u - (v - u) / 3, h_2 / 3)], label: "3" }
        - { width: [(-u, 0), (0, 0)], y: below, label: $p_i$ }
        - { width: [(-v, 0), (-u, 0)], y: below, label: '$\rho_w g h_2$' }
  - for: y
    marks: 2
    text: Find the height of the centre of pressure on the wall AB above the floor of the tank.
    reference: centreY(wall)
mistakes:
  - step: p_i
    is: rho_w * g * h_1
    say: The density of water has been used. Only oil lies above the interface, so multiply by its specific gravity.
  - step: F
    is: F_1 + F_3
    say: The oil's pressure has not been carried down. It acts all through the water, and adds a force $p_i h_2 b$.
  - step: F
    is: (p_i + rho_w * g * h_2) * (h_1 + h_2) * b / 2
    say: The pressure diagram has been taken as one triangle. Its slope changes at the interface, so divide it there.
  - step: F_2
    is: rho_w * g * h_1 * h_2 * b
    say: Below the interface, all the liquid above has been taken as water. The top layer adds only $S \rho_w g h_1$.
  - step: y
    is: (h_1 + h_2) / 3
    say: The one-third rule holds for a single liquid. With two, take moments of the parts of the pressure diagram.
  - step: y
    is: h_1 + h_2 - y
    say: This is the depth below the free surface. The question asks for the height above the floor.
  - step: M
    is: F_1 * (h_2 + h_1 / 3) + (F_2 + F_3) * h_2 / 3
    say: The pressure that the oil adds is uniform over the lower layer, so its force acts half way up that layer.
