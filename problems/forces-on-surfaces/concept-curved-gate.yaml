title: Water under a curved gate
kind: concept
difficulty: 3
statement: |
  The gate AB in the figure is a quarter of a circular cylinder of radius $R$, with its axis at O. Still water lies
  against its outer face, up to the level of A and O. Its inner face is open to the air. Use gauge pressures.
figure:
  alt: >-
    A gate curves through a quarter circle from A, in the water surface and level with the centre O, to B, on the bed
    directly below O. The water is to the left of the gate and underneath it. The space between the gate and O is dry.
  width: 66
  height: 34
  let:
    O: (0, 0)
    Gate: arc(O, 2, 180, 270)
  draw:
    - { liquid: [(-4.6, 0), Gate, (-4.6, -2)], label: water }
    - { ground: [(-4.6, -2), (1.2, -2)] }
    - { plate: [Gate] }
    - { line: [(-2, 0), O, (0, -2)], style: dashed }
    - { radius: [O, "polar(2, 225)"], label: R }
    - { point: O, label: O, side: above-right }
    - { point: [(-2, 0)], label: A, side: above }
    - { point: [(0, -2)], label: B, side: above-right }
choose: one
ask: Which one of these statements about the force of the water on the gate is true?
true:
  - text: The horizontal component equals the force on a vertical wall of the same height and width.
    why: The water between the gate and such a wall is at rest, so the two horizontal forces on it must balance.
    point: horizontal
  - text: The vertical component acts upwards.
    why: The water is under the gate, and pushes at right angles to it, towards O.
    point: sense
  - text: The vertical component equals the weight of the water that would fill the space OAB.
    why: Water in that space would be at rest, held up by the same pressures that now act on the gate.
    point: vertical
  - text: The resultant has no moment about O.
    why: The force on each strip of the gate acts along a radius, so it passes through O.
    point: line
  - text: The horizontal component acts at a depth of $2R/3$.
    why: It acts at the centre of pressure of the vertical projection, a rectangle with its top edge in the surface.
    point: depth
  - text: The vertical component is larger than the horizontal component.
    why: For each unit of width, they are $\rho g \pi R^2/4$ and $\rho g R^2/2$. Their ratio is $\pi/2$.
    point: ratio
  - text: The vertical component acts through the centroid of the quarter circle OAB.
    why: It would balance the weight of water that filled OAB, so it has the same line of action as that weight.
    point: arm
false:
  - text: The horizontal component is the curved area times the pressure at a depth of $R/2$.
    why: That pressure must be multiplied by the area of the vertical projection, and not by the curved area.
    point: horizontal
  - text: The vertical component is zero, because no water lies above the gate.
    why: The water below the gate is under pressure, and pushes it up. No water need lie above it.
    point: sense
  - text: The vertical component acts downwards.
    why: The wetted face is the underside of the gate, so the water pushes it upwards.
    point: sense
  - text: The vertical component equals the weight of the water between the gate and the bed.
    why: The volume that counts lies between the gate and the level of the free surface. It is the dry space OAB.
    point: vertical
  - text: The resultant passes through the middle of the arc AB.
    why: The pressure is greater on the lower half, so the resultant crosses the arc nearer to B.
    point: line
  - text: The horizontal component acts at a depth of $R/2$.
    why: The pressure at that depth gives its size. It acts lower down, at a depth of $2R/3$.
    point: depth
  - text: The two components are equal, because the arc rises as far as it runs.
    why: The flatter part of the gate is the deeper part, so the vertical component is $\pi/2$ times the horizontal one.
    point: ratio
  - text: The vertical component acts half way between A and O.
    why: It acts through the centroid of the quarter circle OAB, which is $4R/(3\pi)$, or $0.42R$, from the line OB.
    point: arm
  - text: The resultant is the curved area times the mean pressure on it.
    why: The forces on the strips point in different directions. They add as vectors, to less than that product.
