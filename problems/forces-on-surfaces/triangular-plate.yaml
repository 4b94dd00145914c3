title: Force on a triangular window
difficulty: 2
statement: |
  A flat window in the vertical wall of a diving pool is an isosceles triangle with its apex pointing {{points}}. Its
  base is level and {{b}} long, and lies {{h_b}} below the surface of the water. Its apex is {{h_a}} below the surface.
  The other side of the window is open to the air.
figure:
  use: plane-in-wall.figure.yaml
  with: { L: abs(h_a - h_b), h_1: "min(h_a, h_b)", theta: 90 }
  width: 100
  alt: >
    A section and a face view of a vertical triangular window. Its level base is {{b}} long and {{h_b}} below the
    surface of the water, and its apex is {{h_a}} below the surface.
  let:
    Base: (4 em, if(h_a > h_b, Top.y, Foot.y))
    Apex: (4 em + b / 2, if(h_a > h_b, Foot.y, Top.y))
    End: Base + (b, 0)
    High: if(h_a > h_b, End, Apex)
    Low: if(h_a > h_b, Apex, End)
  draw:
    - { text: [(Far.x / 2, Far.y / 2)], label: water }
    - { body: [Base, End, Apex] }
    - { line: [(1.2 em, 0), (End.x + 9 em, 0)], style: dashed }
    - { width: [Base, End], y: "Base.y + if(h_a > h_b, 0.9 em, -1 em)", label: b }
    - { height: [Apex, (End.x + 8.5 em, 0)], x: End.x + 8.5 em, label: h_a, side: right, when: h_a > h_b }
    - { height: [End, (End.x + 1.3 em, 0)], x: End.x + 1.3 em, label: h_b, side: right, when: h_a > h_b }
    - { height: [Apex, (End.x + 1.3 em, 0)], x: End.x + 1.3 em, label: h_a, side: right, when: h_a < h_b }
    - { height: [End, (End.x + 8.5 em, 0)], x: End.x + 8.5 em, label: h_b, side: right, when: h_a < h_b }
    - { text: [(Far.x / 2, Far.y - 1.6 em)], label: section }
    - { text: [(Apex.x, Far.y - 1.6 em)], label: face view }
given:
  rise: { from: 1.4, to: 2.4, step: 0.05, unit: m }
  cover: { from: 0.42, to: 0.8, step: 0.01 }
  top: { is: cover * rise, step: 0.05, unit: m }
  down: { pick: [0, 1] }
  aspect: { from: 0.7, to: 1.25, step: 0.01 }
  b: { is: aspect * rise, step: 0.1, unit: m, means: the length of the base }
  h_b: { is: top + (1 - down) * rise, step: 0.05, unit: m, means: the depth of the base }
  h_a: { is: top + down * rise, step: 0.05, unit: m, means: the depth of the apex }
  points: { cases: { down: h_a > h_b, up: otherwise } }
require:
  physics:
    - { that: "min(h_a, h_b) >= 0 [m]", because: The whole window must be under the surface. }
    - { that: h_a != h_b, because: The apex must be above or below the base. }
steps:
  h_c:
    principle:
      - The centroid of a triangle lies one third of the way from its base to its apex.
    why: Start at the depth of the base, and go one third of the way to the depth of the apex.
    is: h_b + (h_a - h_b) / 3
    unit: m
    means: the depth of the centroid
  d:
    why: The height of the triangle is the difference between the two depths.
    is: abs(h_a - h_b)
    unit: m
    means: the height of the triangle
  F:
    principle:
      - >
        The atmosphere acts on both sides, so only the gauge pressure $\rho_w g h$ counts. On a flat surface of any
        shape, it adds up to the pressure at the centroid times the area.
      - $F = \int \rho_w g h\,\mathrm{d}A = \rho_w g h_c A$
    why: Multiply the pressure at the centroid by the area, $bd/2$.
    is: rho_w * g * h_c * (b * d / 2)
    unit: kN
    means: the resultant force on the window
  I_G:
    principle:
      - >
        The resultant has the same moment about the surface as the pressure has. With the theorem of parallel axes,
        this gives the depth of the centre of pressure.
      - $h_p = \dfrac{\int h^2\,\mathrm{d}A}{A h_c} = h_c + \dfrac{I_G}{A h_c}$
    why: About the level axis through the centroid, the second moment of area is the same with the apex up or down.
    is: b * d^3 / 36
    unit: m^4
    means: the second moment of area about the centroid
  h_p:
    why: Whichever way the apex points, the centre of pressure is below the centroid.
    is: h_c + I_G / ((b * d / 2) * h_c)
    unit: m
    means: the depth of the centre of pressure
models:
  shape: outline(point(0, -h_b, b), point(0, -h_a, 0))
  window: onLeft(shape, liquid(0))
ask:
  - for: h_c
    marks: 1
    text: Find the depth of the centroid of the window below the surface of the water.
    reference: -centreY(onLeft(shape, gas(1 [kPa])))
  - { for: F, marks: 1, text: Find the resultant force of the water on the window., reference: force(window) }
  - for: h_p
    marks: 2
    text: Find the depth of the centre of pressure below the surface of the water.
    reference: -centreY(window)
mistakes:
  - step: h_c
    is: h_a + (h_b - h_a) / 3
    say: The third has been measured from the apex. The centroid is nearer the base, where most of the area lies.
  - step: h_c
    is: (h_a + h_b) / 2
    say: The centroid of a triangle is not at half its height. It is one third of the way from the base to the apex.
  - step: F
    is: 2 * F
    say: The area of a rectangle has been used. That of a triangle is half its base times its height.
  - step: I_G
    is: b * d^3 / 12
    say: For a triangle, $bd^3/12$ is the second moment about the base. About the centroid it is $bd^3/36$.
  - step: h_p
    is: h_c
    say: This is the depth of the centroid. The pressure grows with depth, so the force acts $I_G/(A h_c)$ lower.
  - step: h_p
    is: 2 * h_c - h_p
    say: $I_G/(A h_c)$ has been subtracted. The centre of pressure is below the centroid, with the apex up or down.
