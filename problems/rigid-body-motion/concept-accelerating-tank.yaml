title: Liquid in an accelerating tank
kind: concept
difficulty: 2
statement: |
  An open, rectangular tank of water moves along a straight, level track with a steady forward acceleration. The water
  has settled and moves with the tank. None spills, and the floor stays covered.
choose: one
ask: Which one of these statements is true?
true:
  - text: The water is deeper at the rear wall than at the front wall.
    why: The pressure must fall towards the front, in order to push the water forwards.
    point: tilt
  - text: Oil in place of the water would settle at the same slope.
    why: The slope is $a/g$. The density cancels, because the weight and the inertia are both proportional to it.
    point: density
  - text: The depth half way along the tank is the same as at rest.
    why: The surface is a plane and the volume is unchanged, so the surface turns about its middle.
    point: middle
  - text: The gauge pressure at a point is $\rho g$ times its vertical depth below the surface.
    why: There is no vertical acceleration, so the pressure is hydrostatic down each vertical line.
    point: depth
  - text: There is no shear stress in the water, although it is moving.
    why: No layer slides over another, so there is no gradient of velocity.
    point: shear
  - text: The total force of the water on the floor is the same as at rest.
    why: There is no vertical acceleration, so the floor still carries just the weight of the water.
    point: floor
  - text: The surfaces of equal pressure are parallel to the free surface.
    why: The gradient of the pressure is the same throughout the water, and is normal to the free surface.
    point: level
false:
  - text: The water is deeper at the front wall than at the rear wall.
    why: That happens in braking. A forward acceleration needs a higher pressure at the rear.
    point: tilt
  - text: Oil in place of the water would tilt more, because it is less dense.
    why: The slope is $a/g$, which does not depend on the density.
    point: density
  - text: The surface gets steeper as the tank goes faster.
    why: The slope depends on the acceleration, which is steady, and not on the speed.
    point: speed
  - text: The depth at the front wall is the same as at rest.
    why: The volume is unchanged, so the surface falls at the front as far as it rises at the rear.
    point: middle
  - text: The pressure is the same at the front and the rear of the floor.
    why: The pressure falls towards the front at the rate $\rho a$.
    point: level
  - text: Shear stress on the floor supplies the force that accelerates the water.
    why: There is no shear in rigid-body motion. The force is the difference between those of the end walls.
    point: shear
  - text: The total force of the water on the floor is greater than at rest.
    why: The pressure rises at the rear and falls at the front. The total is still the weight of the water.
    point: floor
  - text: The forces of the water on the two end walls are equal in size.
    why: They differ by the mass of the water times its acceleration.
    point: walls
  - text: A longer tank would have a gentler slope at the same acceleration.
    why: The slope is $a/g$ for a tank of any length.
    point: length
