title: The components of the force on a curved surface
kind: written
difficulty: 2
statement: |
  The figure shows a curved part AB of the wall of an open tank. It has the same section all along the tank. The liquid
  above it is at rest, and has a uniform density $\rho$. Use gauge pressures.
figure:
  alt: >-
    The right-hand wall of an open tank runs straight down to A, which is below the surface of the liquid. It then
    curves down and to the left, to meet the level floor at B. The liquid lies on the hollow side of the curve.
  width: 55
  height: 34
  let:
    Curve: ellipse((0, 2), 2.6, 2, 0, -90)
  draw:
    - { liquid: [(-2.6, 3.6), (2.6, 3.6), Curve, (-2.6, 0)], label: liquid }
    - { wall: [(2.6, 4.1), Curve, (-2.6, 0), (-2.6, 4.1)] }
    - { point: [(2.6, 2)], label: A, side: right }
    - { point: [(0, 0)], label: B, side: below }
ask:
  - written: >
      Sketch a suitable free body of liquid, with the forces on it. From its equilibrium, derive the horizontal and
      vertical components of the liquid's force on AB, and state the line along which each acts.
    marks: 6
    answer: |
      Take as the free body the liquid directly above AB, up to the free surface DE. Let its volume be $V$. The point C
      is on its vertical side BD, level with A. The surface AB pushes on this body with components $F_H$ and $F_V$. The
      liquid pushes on AB with equal and opposite ones.

      **Horizontally.** The forces on CD and AE are equal and opposite, because these faces cover the same depths. That
      leaves $F_H$ to balance the force $F_1$ on BC, which is the projection of AB on a vertical plane. If BC has an
      area $A_v$ and its centroid is at a depth $h_c$,

      $$F_H = F_1 = \rho g h_c A_v$$

      This holds for each thin level layer, so $F_H$ acts along the same line as $F_1$, through the centre of pressure
      of the projection.

      **Vertically.** The gauge pressure on DE is zero, and a liquid at rest has no shear stress on the vertical sides.
      So $F_V$ balances the weight $W$ of the free body.

      $$F_V = W = \rho g V$$

      This holds for each thin upright column, so $F_V$ acts through the centroid of the volume $V$. The liquid pushes
      AB to the right and downwards.
    scheme:
      - marks: 1
        for: >
          A sketch of a body of liquid bounded by AB, with its weight, the forces on its flat faces and the reaction of
          AB. The body may end at the level of A, with the force of the liquid above shown on its top.
      - marks: 1.5
        for: Horizontal equilibrium shows that $F_H$ equals the force on the vertical projection of AB.
      - marks: 1
        for: The horizontal component acts through the centre of pressure of that projection.
      - marks: 1.5
        for: Vertical equilibrium shows that $F_V$ equals the weight of the liquid above AB, up to the free surface.
      - marks: 1
        for: The vertical component acts through the centroid of that volume.
    sketch:
      alt: >-
        The free body is bounded by the curve AB, the vertical sides BD and AE, and the free surface DE. C is on BD,
        level with A. Equal forces F_2 act on CD and AE. A force F_1 on BC is in line with the reaction F_H, and the
        weight W is in line with the upward reaction F_V.
      width: 70
      height: 56
      let:
        Curve: ellipse((0, 2), 2.6, 2, 0, -90)
      draw:
        - { body: [(0, 3.6), (2.6, 3.6), Curve], fill: light }
        - { line: [(0, 2), (2.6, 2)], style: dashed }
        - { point: [(2.6, 2)], label: A, side: below-right }
        - { point: [(0, 0)], label: B, side: below-left }
        - { point: [(0, 2)], label: C, side: left }
        - { point: [(0, 3.6)], label: D, side: above-left }
        - { point: [(2.6, 3.6)], label: E, side: above-right }
        - { force: [(0, 2.53)], towards: 0, label: F_2 }
        - { force: [(2.6, 2.53)], towards: 180, label: F_2 }
        - { force: [(0, 0.87)], towards: 0, label: F_1 }
        - { force: [(2.15, 0.87)], towards: 180, label: F_H }
        - { force: [(1.2, 1.85), (1.2, 0.85)], label: W, side: right }
        - { force: [(1.2, 0.22)], towards: 90, label: F_V }
  - written: >
      The tank is now emptied, and the same liquid stands outside it, up to the same level as before. Explain how the
      size and the direction of each component of the force on AB compare with what they were.
    marks: 2
    answer: |
      Each point of AB is at the same depth as before, so the pressure there is the same. It now acts on the other face,
      so the force on every element is reversed.

      Both components therefore keep their sizes, but act to the left and upwards. The vertical one equals the weight of
      the liquid that would fill the space above AB up to the free surface, although that space is now dry.
    scheme:
      - marks: 1
        for: Both components keep their sizes, because the depth and so the pressure at each point are the same.
      - marks: 1
        for: Both are reversed, because the liquid pushes on the other face.
