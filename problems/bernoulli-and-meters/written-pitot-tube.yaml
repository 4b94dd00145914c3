title: The Pitot tube
kind: written
difficulty: 2
ask:
  - written: >
      What is a stagnation point? How is the pressure there related to the static pressure of the approaching stream?
    marks: 2
    answer: |
      A stagnation point is one at which the flow is brought to rest, such as the nose of a body that faces the stream.

      The pressure there, $p_0$, exceeds the static pressure $p$ by the dynamic pressure. For an incompressible stream
      of density $\rho$ and velocity $V$,

      $$p_0 = p + \tfrac{1}{2}\rho V^2$$
    scheme:
      - marks: 1
        for: A point at which the velocity is zero.
      - marks: 1
        for: The stagnation pressure is the static pressure plus the dynamic pressure $\rho V^2/2$.
  - written: >
      A Pitot tube and a wall tapping measure the velocity of a liquid in a level pipe. They are joined by a U-tube that
      holds a denser liquid. Sketch the arrangement, and derive the velocity in terms of the U-tube's reading and the
      two densities.
    marks: 4
    answer: |
      The Pitot tube faces upstream, and its mouth, 0, is a stagnation point. The tapping is flush with the wall, so it
      feels the static pressure. The flow is steady and incompressible, and friction is negligible over the short, level
      streamline from 1 to 0. Bernoulli's equation gives

      $$p_0 - p_1 = \tfrac{1}{2}\rho V^2$$

      The U-tube holds a heavier liquid of density $\rho_m$, and shows a reading $x$. The columns of flowing liquid in
      its two limbs cancel, except over the height $x$.

      $$p_0 - p_1 = (\rho_m - \rho)\,g x$$

      Equate the two expressions.

      $$V = \sqrt{2gx\left(\frac{\rho_m}{\rho} - 1\right)}$$

      This is the velocity on the streamline that meets the mouth, and not the mean velocity in the pipe.
    scheme:
      - marks: 1
        for: >
          A sketch with the mouth facing upstream, a flush tapping, and the gauge liquid lower on the side of the Pitot
          tube.
      - marks: 1
        for: Bernoulli's equation from the stream to the mouth, where the velocity is zero.
      - marks: 1
        for: The manometer equation, with the difference of the two densities.
      - marks: 1
        for: The velocity, in densities or specific gravities, with or without a coefficient for the instrument.
    sketch:
      image: written-pitot-tube-sketch.svg
      width: 86
      alt: >-
        A Pitot tube on the axis of a level pipe faces upstream. Point 0 is at its mouth and point 1 is a little
        upstream. A U-tube joins it to a tapping in the wall, and the gauge liquid stands higher on the side of the
        tapping by x.
