title: A liquid that moves as a rigid body
kind: written
difficulty: 1
ask:
  - written: >
      What is meant by the rigid-body motion of a liquid? Explain why the viscosity has no effect on the pressures in
      such a motion.
    marks: 2
    answer: |
      The liquid moves as a whole with its container, so that no particle moves relative to its neighbours.

      Viscous stress is proportional to the rate at which a fluid is deformed. Nothing is deformed here, so there is no
      shear stress, and only pressure and gravity act on an element.
    scheme:
      - marks: 1
        for: There is no relative motion between the particles of the liquid.
      - marks: 1
        for: With no rate of deformation there is no viscous stress, however large the viscosity is.
