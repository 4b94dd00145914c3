title: The turbulent velocity profile
kind: written
difficulty: 2
ask:
  - written: >
      On one diagram, sketch the velocity profiles of fully developed laminar and turbulent flow in a round pipe, for
      the same mean velocity.
    marks: 2
    answer: |
      Both profiles are symmetrical about the axis, and fall to zero at the wall. The laminar one is a parabola whose
      peak is twice the mean velocity $V$. The turbulent one is blunt, with a peak of only about $1.2V$, and is much
      steeper near the wall.
    scheme:
      - marks: 1
        for: A laminar parabola that is zero at the wall and has the higher peak.
      - marks: 1
        for: >
          A flatter turbulent profile that is zero at the wall, and is faster than the laminar one close to the wall.
    sketch:
      image: written-velocity-profiles-sketch.svg
      width: 79
      alt: >-
        Two velocity profiles are drawn across a pipe, with a dashed line at their common mean velocity V. The laminar
        parabola reaches twice the mean. The turbulent profile is nearly flat, reaches about 1.2 times the mean, and
        falls steeply at the walls.
  - written: >
      Explain the shape of the turbulent profile, and why it gives a greater shear stress at the wall than a laminar
      flow of the same fluid would at that mean velocity.
    marks: 3
    answer: |
      In turbulent flow, eddies carry fast fluid outwards and slow fluid inwards. This moves momentum across the pipe
      far more effectively than viscosity does, and evens out the velocity in the core.

      The fluid at the wall is still at rest, and the eddies die away close to it. Much of the change in velocity
      therefore takes place across a thin layer there.

      At the wall itself the stress is viscous in both flows. With $u$ for the velocity at a distance $y$ from the wall,

      $$\tau_w = \mu\left(\frac{\mathrm{d}u}{\mathrm{d}y}\right)_{y = 0}$$

      The turbulent profile has the steeper gradient there, and so the greater stress.
    scheme:
      - marks: 1
        for: Eddies exchange momentum across the pipe, which flattens the core.
      - marks: 1
        for: With no slip, the velocity must fall to zero across a thin layer at the wall.
      - marks: 1
        for: The wall stress is proportional to the velocity gradient there, which is steeper.
