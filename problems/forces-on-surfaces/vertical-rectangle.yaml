title: Force on a panel in the side of a tank
difficulty: 1
statement: |
  A storage tank holds {{liquid.name}} of specific gravity {{S}}, and is vented to the atmosphere. A flat, rectangular
  access panel in its vertical side is {{b}} wide and {{d}} high. The top edge of the panel is level, and lies {{h_1}}
  below the surface. The outside of the panel is open to the air.
figure:
  use: plane-in-wall.figure.yaml
  with: { L: d, theta: 90 }
  alt: >
    A section and a face view of a vertical rectangular panel, {{b}} wide and {{d}} high. Its top edge is {{h_1}} below
    the surface of the liquid.
  let:
    Corner: Top + (4.5 em, 0)
  draw:
    - { text: [(Far.x / 2, Far.y + 1.2 em)], label: "{{liquid.name}}" }
    - { height: [Top, Shore], x: -1.3 em, label: h_1, side: left }
    - { body: ["box(Corner, Corner + (b, -d))"] }
    - { width: [Corner, Corner + (b, 0)], y: Corner.y + 1.2 em, label: b }
    - { height: [Corner + (b, 0), Corner + (b, -d)], x: right, label: d }
    - { text: [(Far.x / 2, Far.y - 1.6 em)], label: section }
    - { text: [(Corner.x + b / 2, Far.y - 1.6 em)], label: face view }
given:
  liquid: { table: liquids, pick: [brine, kerosene, diesel, light-oil, glycol] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  d: { from: 1.25, to: 2.2, step: 0.05, unit: m, means: the height of the panel }
  aspect: { from: 0.45, to: 0.72, step: 0.01 }
  b: { is: aspect * d, step: 0.05, unit: m, means: the width of the panel }
  cover: { from: 0.3, to: 0.8, step: 0.01 }
  h_1: { is: cover * d, step: 0.05, unit: m, means: the depth of the top edge }
require:
  physics:
    - { that: "h_1 >= 0 [m]", because: The whole panel must be under the surface. }
steps:
  h_c:
    principle:
      - >
        The atmosphere acts on the surface and on the outside of the panel, so only the gauge pressure $\rho g h$
        counts. Adding it up over the area $A$ gives the pressure at the centroid times the area.
      - $F = \int \rho g h\,\mathrm{d}A = \rho g h_c A$
    why: The centroid of a rectangle is half its height below its top edge.
    is: h_1 + d / 2
    unit: m
    means: the depth of the centroid
  F:
    why: The density is $S\rho_w$, and the area is $bd$.
    is: S * rho_w * g * h_c * b * d
    unit: kN
    means: the resultant force on the panel
  I_G:
    principle:
      - >
        The resultant has the same moment about the surface as the pressure has. With the theorem of parallel axes,
        this gives the depth of the centre of pressure.
      - $h_p = \dfrac{\int h^2\,\mathrm{d}A}{A h_c} = h_c + \dfrac{I_G}{A h_c}$
    why: The second moment of area is about the level axis through the centroid, so it is the height that is cubed.
    is: b * d^3 / 12
    unit: m^4
    means: the second moment of area about the centroid
  h_p:
    why: The pressure is greater on the lower half of the panel, so the resultant acts below the centroid.
    is: h_c + I_G / (b * d * h_c)
    unit: m
    means: the depth of the centre of pressure
models:
  panel: onLeft(outline(b, point(0, -h_1), point(0, -h_1 - d)), liquid(0, S * rho_w))
ask:
  - { for: F, marks: 2, text: Find the resultant force of the liquid on the panel., reference: force(panel) }
  - for: h_p
    marks: 2
    text: Find the depth of the centre of pressure below the surface of the liquid.
    reference: -centreY(panel)
    sketch:
      use: plane-in-wall.figure.yaml
      with: { L: d, theta: 90, loaded: 1 }
      height: 38
      alt: The pressure on the panel grows with depth, and its resultant acts below the middle of the panel.
  - written: >
      The tank is drained, and then filled to the same level with a denser liquid. State what happens to the force on
      the panel and to the depth of the centre of pressure. Give a reason for each.
    marks: 2
    answer: |
      The force grows in proportion to the density. It is $\rho g h_c A$, and neither $h_c$ nor $A$ has changed.

      The centre of pressure stays at the same depth. The pressure at every point grows in the same ratio, so the force
      and its moment do too. The density cancels, which is why it is absent from $h_p = h_c + I_G/(A h_c)$.
    scheme:
      - { marks: 1, for: "The force grows, because the pressure at each depth is proportional to the density." }
      - { marks: 1, for: "The centre of pressure does not move, because the density cancels from its position." }
mistakes:
  - step: h_c
    is: h_1
    say: The depth of the top edge has been used. The mean pressure is that at the centroid, $d/2$ lower down.
  - step: h_c
    is: d / 2
    say: The liquid above the panel has been left out. Measure the depth of the centroid from the surface.
  - step: F
    is: F / S
    say: The density of water has been used. Multiply it by the specific gravity of the {{liquid.name}}.
  - step: I_G
    is: d * b^3 / 12
    say: The width has been cubed. The axis is level, so cube the height of the panel.
  - step: h_p
    is: h_c
    say: This is the depth of the centroid. The pressure grows with depth, so the force acts $I_G/(A h_c)$ lower.
  - step: h_p
    is: h_1 + 2 * d / 3
    say: >
      The force acts two thirds of the way down a rectangle only if its top edge is in the surface. Here the pressure
      diagram is a trapezium, and not a triangle.
