title: Pressure at a point
kind: written
difficulty: 2
ask:
  - written: >
      Prove that the pressure at a point in a fluid at rest is the same in every direction. Use a sketch of a small
      wedge of the fluid.
    marks: 6
    answer: |
      Take a wedge of width $b$ in a fluid of density $\rho$. Its base is $\delta x$, its height is $\delta z$, and its
      sloping face, of length $\delta s$, is at any angle $\theta$ to the horizontal. The mean pressures are $p_x$ on
      the upright face, $p_z$ on the base and $p_s$ on the slope.

      The fluid is at rest, so there is no shear stress, and each thrust is at right angles to its face. From the
      geometry,

      $$\delta z = \delta s\sin\theta, \quad \delta x = \delta s\cos\theta$$

      The horizontal forces balance.

      $$p_x\,b\,\delta z = p_s\,b\,\delta s\sin\theta$$

      $$p_x = p_s$$

      The vertical forces balance too. They include the weight, $W = \tfrac{1}{2}\rho g b\,\delta x\,\delta z$.

      $$p_z\,b\,\delta x = p_s\,b\,\delta s\cos\theta + W$$

      $$p_z = p_s + \tfrac{1}{2}\rho g\,\delta z$$

      As the wedge shrinks to a point, $\delta z$ tends to zero and the last term vanishes.

      $$p_x = p_z = p_s$$

      The angle $\theta$ was arbitrary, and the wedge may be turned to face any way about the vertical. So the pressure
      is the same in every direction.
    scheme:
      - marks: 1
        for: A sketch of a wedge, or a tetrahedron, with a pressure on each face and the weight.
      - marks: 1
        for: The thrusts are normal to the faces, because a fluid at rest has no shear stress.
      - marks: 1
        for: The horizontal balance, with the geometry, gives $p_x = p_s$.
      - marks: 1
        for: The vertical balance is written correctly.
      - marks: 1
        for: >
          The weight is shown to vanish as the wedge shrinks, or is dropped because it is of a higher order of
          smallness.
      - marks: 1
        for: The pressures are equal for any angle, so pressure does not depend on direction.
    sketch:
      image: written-pressure-at-a-point-sketch.svg
      width: 63
      alt: >-
        A wedge has a base δx, an upright face δz and a sloping face δs, at an angle θ to the base. A pressure acts at
        right angles on each of the three faces, and the weight W acts downwards.
