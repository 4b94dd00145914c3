title: The entrance region
kind: concept
difficulty: 2
statement: |
  A liquid flows steadily from a large tank, through a rounded inlet, into a long, level pipe of constant bore. The flow
  is laminar, and its velocity is almost uniform across the inlet.
choose: one
ask: Which one of these statements is true?
true:
  - text: In the entrance region, the liquid on the axis speeds up as it moves along.
    why: The liquid near the wall is slowed, so the core must speed up to carry the same discharge.
    point: core
  - text: The boundary layer thickens along the entrance region until it reaches the axis.
    why: Viscosity spreads the effect of the wall inwards. The profile then settles to its final shape.
    point: layer
  - text: In fully developed flow, the velocity profile is the same at every section.
    why: That is what fully developed means. The pressure goes on falling, but the profile does not change.
    point: developed
  - text: The pressure falls more steeply in the entrance region than further on.
    why: The wall shear is higher there, and the core is being accelerated as well.
    point: gradient
  - text: Raising the Reynolds number from 500 to 1000 lengthens the entrance region.
    why: In laminar flow the entrance length, in diameters, is about proportional to the Reynolds number.
    point: length
  - text: The shear stress on the wall is higher near the inlet than further on.
    why: The boundary layer is thin there, so the velocity gradient at the wall is steep.
    point: shear
false:
  - text: In the entrance region, friction slows the liquid on the axis as it moves along.
    why: The core speeds up, to make up for the liquid that is slowed near the wall.
    point: core
  - text: The boundary layer is thickest at the inlet and thins out along the pipe.
    why: It starts from nothing at the inlet and grows until it fills the pipe.
    point: layer
  - text: In fully developed flow, the pressure is the same at every section.
    why: The velocity profile stops changing. The pressure must keep falling to balance the shear at the wall.
    point: gradient
  - text: The pressure falls by the same amount in each metre, from the inlet onwards.
    why: The gradient is constant only in developed flow. It is steeper in the entrance region.
    point: gradient
  - text: Raising the Reynolds number from 500 to 1000 shortens the entrance region.
    why: Faster liquid travels further while viscosity spreads inwards, so the region is about twice as long.
    point: length
  - text: The shear stress on the wall grows along the entrance region.
    why: >
      As the boundary layer thickens, the velocity gradient at the wall eases, so the stress falls to its developed
      value.
    point: shear
  - text: The mean velocity almost doubles between the inlet and the end of the entrance region.
    why: >
      The discharge and the area are constant, so the mean velocity is too. It is the velocity on the axis that doubles.
  - text: In fully developed flow, the velocity is the same at every point of a section.
    why: The developed laminar profile is a parabola. It is along the pipe that nothing changes.
    point: developed
