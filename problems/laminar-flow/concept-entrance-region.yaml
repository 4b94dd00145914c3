title: The entrance region
kind: concept
difficulty: 2
statement: |
  A liquid flows steadily from a large tank, through a rounded inlet, into a long, level pipe of constant bore. The flow
  is laminar, and its velocity is almost uniform across the inlet.
figure:
  kind: pipe-from-tank
  stretches: [{ name: entrance region }, { name: fully developed flow }]
choose: one
ask: Which one of these statements is true?
true:
  - text: In the entrance region, the liquid on the axis speeds up as it moves along.
    why: The liquid near the wall is slowed, so the core must speed up to carry the same discharge.
    point: core
  - text: The boundary layer thickens along the pipe until it reaches the axis.
    why: Viscosity spreads the effect of the wall inwards. The profile then settles to its final shape.
    point: layer
  - text: In fully developed flow, the velocity profile is the same at every section.
    why: That is what fully developed means. The pressure goes on falling, but the profile does not change.
    point: developed
  - text: The pressure falls more steeply in the entrance region than it does further on.
    why: The wall shear is higher there, and the core is being accelerated as well.
    point: gradient
  - text: Raising the Reynolds number from 500 to 1000 lengthens the entrance region.
    why: In laminar flow the entrance length, in diameters, is about proportional to the Reynolds number.
    point: length
  - text: The shear stress on the wall falls along the entrance region.
    why: The boundary layer is thin near the inlet, so the velocity gradient at the wall is steepest there.
    point: shear
  - text: The mean velocity is the same at the end of the entrance region as at its start.
    why: The discharge and the area are both constant. It is the shape of the profile that changes.
    point: mean
false:
  - text: In the entrance region, friction slows the liquid on the axis as it moves along.
    why: The core speeds up, to make up for the liquid that is slowed near the wall.
    point: core
  - text: The boundary layer stays a thin film on the wall, even far from the inlet.
    why: It grows until it fills the pipe. In developed laminar flow, viscosity acts across the whole section.
    point: layer
  - text: In fully developed flow, the pressure is the same at every section.
    why: The velocity profile stops changing. The pressure must keep falling to balance the shear at the wall.
    point: developed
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
  - text: Friction makes the mean velocity fall along the whole of the entrance region.
    why: The discharge and the area are constant, so the mean velocity is too. Friction lowers the pressure.
    point: mean
  - text: In fully developed flow, the velocity is the same across the whole section.
    why: The developed laminar profile is a parabola. It is along the pipe that the velocity does not change.
    point: developed
