title: Force and centre of pressure on a sloping plane
kind: written
difficulty: 3
statement: |
  A flat plate of any shape, with an area $A$, is submerged in a liquid of uniform density $\rho$. The liquid is at rest
  and open to the air. The plate makes an angle $\theta$ with the horizontal, and its centroid is at a vertical depth
  $h_c$. Use gauge pressures.
ask:
  - written: >
      Derive an expression for the force $F$ of the liquid on one face of the plate. Include a sketch that shows the
      element and the distances that you use.
    marks: 4
    answer: |
      Extend the plane of the plate to meet the free surface in a line through O, and measure $y$ down the slope from
      that line. Take a thin, level strip of area $\mathrm{d}A$. All of it is at the depth $h = y\sin\theta$, where the
      pressure is $\rho g h$. The force on the strip is

      $$\mathrm{d}F = \rho g y \sin\theta\,\mathrm{d}A$$

      The forces on all the strips act at right angles to the plate, so they are parallel and may be added.

      $$F = \rho g \sin\theta \int y\,\mathrm{d}A$$

      The integral is the first moment of the area about the line through O. By the definition of the centroid C, it
      equals $A y_c$, where $y_c$ is the distance of C down the slope. Since $y_c \sin\theta = h_c$,

      $$F = \rho g h_c A$$

      The force is the area times the pressure at the centroid.
    scheme:
      - marks: 1
        for: A sketch with the free surface, the sloping plate, an element, and its depth or distance down the slope.
      - marks: 1
        for: The force on the element, $\rho g h\,\mathrm{d}A$.
      - marks: 1
        for: Integration over the plate, with the first moment of area written in terms of the centroid's position.
      - marks: 1
        for: The result $F = \rho g h_c A$, reached from the working. Give nothing for quoting it.
    sketch:
      alt: >-
        A sloping plate is seen edge on. Its plane meets the free surface at O, at an angle θ. A strip of area dA lies
        a distance y down the slope from O, at a depth h, and a force dF acts at right angles to it. The centroid C is
        at a depth h_c.
      width: 88
      height: 52
      let:
        O: (0, 0)
        S: polar(4.2, 220)
        C: polar(5.7, 220)
      draw:
        - { liquid: ["box((-8, -5.7), (2, 0))"] }
        - { line: [O, "polar(3.2, 220)"], style: dashed }
        - { plate: ["polar(3.2, 220)", "polar(8.2, 220)"], fill: white }
        - { plate: ["polar(4.05, 220)", "polar(4.35, 220)"] }
        - { point: O, label: O, side: above }
        - { point: C, label: C, side: below-right }
        - { angle: O, from: 180, to: 220, label: theta }
        - { force: S, towards: -50, label: '$\mathrm{d}F$' }
        - { dimension: [O, S], offset: 1.6 em, label: y }
        - { height: [S, O], x: 1.3, label: h }
        - { height: [C, O], x: -6.5, label: h_c }
  - written: >
      Derive an expression for the vertical depth $h_p$ of the centre of pressure. Give it in terms of $h_c$, $A$,
      $\theta$ and $I_G$, the second moment of the area about the level axis that lies in the plate and passes through
      its centroid.
    marks: 5
    answer: |
      Let the centre of pressure P be a distance $y_p$ down the slope. Take moments about the line through O. The
      moment of the resultant equals the sum of the moments of the forces on the strips.

      $$F y_p = \int y\,\mathrm{d}F$$

      $$F y_p = \rho g \sin\theta \int y^2\,\mathrm{d}A$$

      This integral is $I_O$, the second moment of the area about the line through O. Divide by
      $F = \rho g A y_c \sin\theta$.

      $$y_p = \frac{I_O}{A y_c}$$

      The parallel-axis theorem gives $I_O = I_G + A y_c^2$, so

      $$y_p = y_c + \frac{I_G}{A y_c}$$

      Change to vertical depths, with $y_p = h_p/\sin\theta$ and $y_c = h_c/\sin\theta$.

      $$h_p = h_c + \frac{I_G \sin^2\theta}{A h_c}$$
    scheme:
      - marks: 1
        for: The moment of the resultant is equated to the sum of the moments on the elements, about one level axis.
      - marks: 1
        for: The sum of the moments is written in terms of a second moment of area.
      - marks: 1
        for: The parallel-axis theorem brings in $I_G$. Give this mark also if moments are taken about the centroid.
      - marks: 1
        for: Division by the force gives the position of the centre of pressure.
      - marks: 1
        for: Distances down the slope are changed to depths, to give $h_p = h_c + I_G \sin^2\theta/(A h_c)$.
    sketch:
      alt: >-
        The resultant F acts at right angles to the sloping plate at P, which is further down the slope than the
        centroid C. The distances of C and P from O, along the slope, are y_c and y_p. The depth of P is h_p.
      width: 88
      height: 56
      let:
        O: (0, 0)
        C: polar(5.7, 220)
        P: polar(6.5, 220)
      draw:
        - { liquid: ["box((-8, -5.9), (2, 0))"] }
        - { line: [O, "polar(3.2, 220)"], style: dashed }
        - { plate: ["polar(3.2, 220)", "polar(8.2, 220)"], fill: white }
        - { point: O, label: O, side: above }
        - { point: C, label: C, side: above }
        - { point: P, label: P, side: below }
        - { angle: O, from: 180, to: 220, label: theta }
        - { force: P, towards: -50, label: F }
        - { dimension: [O, C], offset: 1.5 em, label: y_c }
        - { dimension: [O, P], offset: 3.6 em, label: y_p }
        - { height: [P, O], x: -7.2, label: h_p }
