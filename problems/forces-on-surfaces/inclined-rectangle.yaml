title: Force on a gate in a sloping wall
difficulty: 2
statement: |
  The side of a reservoir slopes at {{theta}} to the horizontal. An outlet in it is closed by a flat, rectangular gate
  that lies in the slope. The gate is {{b}} wide, and {{L}} long measured down the slope. Its top edge is level, at a
  vertical depth of {{h_1}} below the surface of the water. The underside of the gate is open to the air.
figure:
  use: plane-in-wall.figure.yaml
  width: 110
  alt: >
    A section and a face view of a rectangular gate, {{b}} wide and {{L}} long, in a wall that slopes at {{theta}} to
    the horizontal. Water lies above it, and its top edge is {{h_1}} below the surface.
  let:
    Corner: (Shore.x + 9.5 em, Far.y + L)
  draw:
    - { text: [(Far.x + 2 em, Far.y + 1.5 em)], label: water }
    - { height: [Top, Shore], x: Shore.x + 2 em, label: h_1, side: right }
    - { dimension: [Foot, Top], offset: -1.6 em, label: L }
    - { angle: Shore, from: 180, to: 180 + theta, label: theta }
    - { body: ["box(Corner, Corner + (b, -L))"] }
    - { width: [Corner, Corner + (b, 0)], y: Corner.y + 1.2 em, label: b }
    - { height: [Corner + (b, 0), Corner + (b, -L)], x: right, label: "$L$" }
    - { text: [(Toe.x, Far.y - 1.6 em)], label: section }
    - { text: [(Corner.x + b / 2, Far.y - 1.6 em)], label: face view }
given:
  L: { from: 1.6, to: 3.6, step: 0.1, unit: m, means: the length of the gate down the slope }
  aspect: { from: 0.4, to: 0.75, step: 0.01 }
  b: { is: aspect * L, step: 0.1, unit: m, means: the level width of the gate }
  theta: { pick: [30, 32, 35, 38, 40, 50], unit: deg, means: the angle of the gate to the horizontal }
  cover: { from: 0.24, to: 0.46, step: 0.01 }
  h_1: { is: cover * L, step: 0.05, unit: m, means: the vertical depth of the top edge }
require:
  physics:
    - { that: "h_1 >= 0 [m]", because: The whole gate must be under the surface. }
    - { that: "sin(theta) > 0", because: The gate must slope down from its top edge. }
steps:
  h_c:
    principle:
      - >
        The atmosphere acts on both sides, so only the gauge pressure $\rho_w g h$ counts. On a flat surface at any
        slope, it adds up to the pressure at the centroid times the area.
      - $F = \int \rho_w g h\,\mathrm{d}A = \rho_w g h_c A$
    why: The centroid is $L/2$ down the slope from the top edge, and each metre of slope adds $\sin\theta$ of depth.
    is: h_1 + L / 2 * sin(theta)
    unit: m
    means: the depth of the centroid
  F:
    why: Use the true area of the gate, $bL$. The force acts at right angles to the gate.
    is: rho_w * g * h_c * b * L
    unit: kN
    means: the resultant force on the gate
  I_G:
    principle:
      - >
        Measure $y$ down the slope from the waterline. The resultant has the same moment about that line as the
        pressure has, which places the centre of pressure at
      - $y_p = y_c + \dfrac{I_G}{A y_c}$
    why: The second moment of area is about the level axis through the centroid, in the plane of the gate.
    is: b * L^3 / 12
    unit: m^4
    means: the second moment of area about the centroid
  h_p:
    why: Change both distances into depths, with $y = h/\sin\theta$. This brings in the sine twice.
    is: h_c + I_G * sin(theta)^2 / (b * L * h_c)
    unit: m
    means: the vertical depth of the centre of pressure
  s_p:
    why: The centre of pressure is $h_p - h_1$ deeper than the top edge. Change that into a distance down the slope.
    is: (h_p - h_1) / sin(theta)
    unit: m
    means: the distance along the gate from its top edge to the centre of pressure
models:
  gate: onLeft(outline(b, point(0, -h_1), straight(L, -theta)), liquid(0))
ask:
  - { for: F, marks: 2, text: Find the resultant force of the water on the gate., reference: force(gate) }
  - for: h_p
    marks: 2
    text: Find the vertical depth of the centre of pressure below the surface of the water.
    reference: -centreY(gate)
    sketch:
      use: plane-in-wall.figure.yaml
      with: { loaded: 1 }
      height: 38
      alt: The pressure grows down the gate. Its resultant is at right angles to the gate, and below its middle.
  - for: s_p
    marks: 1
    text: >
      A level beam is to be fixed under the gate, on the line of action of the resultant force. Find its distance from
      the top edge, measured along the gate.
    reference: abs(moment(0, -h_1, gate)) / force(gate)
mistakes:
  - step: h_c
    is: h_1 + L / 2
    say: A distance down the slope has been used as a depth. The centroid is only $(L/2)\sin\theta$ below the top edge.
  - step: h_c
    is: h_1 + L / 2 * cos(theta)
    say: The angle is measured from the horizontal, so a length down the slope gives a depth by its sine.
  - step: F
    is: F * sin(theta)
    say: This is only the horizontal component. For the whole force, use the true area of the gate, $bL$.
  - step: h_p
    is: h_c
    say: This is the depth of the centroid. The pressure grows with depth, so the force acts lower down.
  - step: h_p
    is: h_c + I_G * sin(theta) / (b * L * h_c)
    say: >
      The sine has not been squared. $I_G\sin\theta/(A h_c)$ is a distance down the slope, so multiply it by
      $\sin\theta$ again to get a depth.
  - step: h_p
    is: h_p / sin(theta)
    say: This is the distance down the slope from the waterline. Multiply it by $\sin\theta$ to get the depth.
  - step: s_p
    is: h_p - h_1
    say: This is a difference of depths. Divide it by $\sin\theta$ to get the distance along the gate.
