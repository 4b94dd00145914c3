title: A circular gate on a central shaft
difficulty: 2
statement: |
  The side of a canal slopes at {{theta}} to the horizontal. A round outlet in it is closed by a flat disc of diameter
  {{D}}, which lies in the slope. The disc can turn on a shaft along its horizontal diameter. Its centre, G, is at a
  vertical depth of {{h_c}} below the surface of the water, and its underside is open to the air. The weight of the disc
  acts through the shaft. Neglect friction.
figure:
  use: plane-in-wall.figure.yaml
  with: { L: D, h_1: h_c - D / 2 * sin(theta) }
  width: 115
  alt: >
    A section and a face view of a disc of diameter {{D}} in a wall that slopes at {{theta}} to the horizontal. Water
    lies above it. A level shaft passes through its centre, G, which is {{h_c}} below the surface.
  let:
    Face: (Shore.x + 10.5 em + D / 2, Far.y + D / 2)
  draw:
    - { text: [(Far.x + 2 em, Far.y + 1.5 em)], label: water }
    - { hinge: Centroid, label: G, side: above-left }
    - { height: [Centroid, Shore], x: Shore.x + 2 em, label: h_c, side: right }
    - { angle: Toe, from: 0, to: theta, size: 2 em, label: theta }
    - { body: ["circle(Face, D / 2)"] }
    - { line: [Face - (D / 2 + 1 em, 0), Face + (D / 2 + 1 em, 0)], style: centre }
    - { text: [Face + (0, -0.9 em)], label: shaft }
    - { point: Face, label: G, side: above }
    - { width: [Face - (D / 2, 0), Face + (D / 2, 0)], y: Face.y + D / 2 + 1 em, label: D }
    - { text: [(Toe.x, Far.y - 1.6 em)], label: section }
    - { text: [(Face.x, Far.y - 1.6 em)], label: face view }
given:
  D: { from: 1.2, to: 2.6, step: 0.05, unit: m, means: the diameter of the disc }
  theta: { from: 30, to: 44, step: 1, unit: deg, means: the angle of the disc to the horizontal }
  cover: { from: 0.8, to: 1.3, step: 0.005 }
  h_c: { is: cover * D * sin(theta), step: 0.01, unit: m, means: the vertical depth of the centre of the disc }
require:
  physics:
    - { that: h_c >= D / 2 * sin(theta), because: The whole disc must be under the surface. }
    - { that: "sin(theta) > 0", because: The disc must not be level. }
steps:
  F:
    principle:
      - >
        The atmosphere acts on both sides, so only the gauge pressure $\rho_w g h$ counts. On a flat surface of any
        shape, it adds up to the pressure at the centroid times the area.
      - $F = \int \rho_w g h\,\mathrm{d}A = \rho_w g h_c A$
    why: The centroid of the disc is its centre. The force acts at right angles to the disc.
    is: rho_w * g * h_c * (pi * D^2 / 4)
    unit: kN
    means: the resultant force on the disc
  I_G:
    principle:
      - >
        At a distance $s$ down the slope from G, the pressure is greater than at G by $\rho_w g s\sin\theta$. Only this
        part has a moment about the shaft. The resultant, a distance $e$ from G, must have the same moment.
      - $F e = \int \rho_w g s^2 \sin\theta\,\mathrm{d}A = \rho_w g I_G \sin\theta$
    why: Here $I_G$ is the second moment of area of a circle about a diameter.
    is: pi * D^4 / 64
    unit: m^4
    means: the second moment of area about the shaft
  e:
    why: Divide the moment by $F = \rho_w g h_c A$.
    is: I_G * sin(theta) / ((pi * D^2 / 4) * h_c)
    unit: m
    means: the distance along the disc from its centre to the centre of pressure
  h_p:
    why: The distance $e$ is down the slope, so it adds $e\sin\theta$ to the depth.
    is: h_c + e * sin(theta)
    unit: m
    means: the vertical depth of the centre of pressure
  T:
    why: The torque on the shaft must balance the moment of the resultant, whose arm is $e$.
    is: F * e
    unit: kN m
    means: the torque that holds the disc shut
    note: This equals $\rho_w g I_G \sin\theta$, so it is the same at any level of the water that covers the disc.
models:
  gate: onLeft(outline(point(0, D / 2 * sin(theta) - h_c), disc(D, -theta)), liquid(0))
  turning: abs(moment(D / 2 * cos(theta), -h_c, gate))
ask:
  - { for: F, marks: 1, text: Find the resultant force of the water on the disc., reference: force(gate) }
  - for: e
    marks: 2
    text: Find the distance from G to the centre of pressure, measured along the disc.
    reference: turning / force(gate)
  - for: h_p
    marks: 1
    text: Find the vertical depth of the centre of pressure below the surface of the water.
    reference: -centreY(gate)
    sketch:
      use: plane-in-wall.figure.yaml
      with: { L: D, h_1: h_c - D / 2 * sin(theta), loaded: 1, gyration: 0.0625 }
      height: 42
      alt: The pressure grows down the disc, so its resultant acts below the centre.
  - for: T
    marks: 1
    text: Find the size of the torque that must be applied to the shaft to hold the disc shut.
    reference: turning
mistakes:
  - step: F
    is: 4 * F
    say: The diameter has been used as the radius. The area of the disc is $\pi D^2/4$.
  - step: F
    is: F * sin(theta)
    say: This is only the horizontal component. The depth given is already vertical, and the true area is needed.
  - step: I_G
    is: pi * D^4 / 32
    say: This uses the polar moment, $\pi D^4/32$. About a diameter, the second moment of area is $\pi D^4/64$.
  - step: e
    is: e / sin(theta)
    say: $I_G/(A h_c)$ holds for a vertical surface. On a slope, replace $h_c$ by the slant distance $h_c/\sin\theta$.
  - step: h_p
    is: h_c + e
    say: A distance down the slope has been added to a depth. Multiply it by $\sin\theta$ first.
  - step: T
    is: F * e * sin(theta)
    say: The arm has been taken as $h_p - h_c$. The force is at right angles to the disc, so its arm is along the disc.
