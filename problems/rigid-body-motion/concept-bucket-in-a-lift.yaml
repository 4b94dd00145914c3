title: A bucket of water in a lift
kind: concept
difficulty: 2
statement: |
  An open bucket of water stands on the floor of a lift, and the water moves with it as a rigid body. The pressure in
  these statements is the gauge pressure on the bottom of the bucket.
choose: several
ask: Which of these statements are true?
true:
  - text: When the lift is going up and gaining speed, the pressure is greater than at rest.
    why: The acceleration is upwards, and $p = \rho(g + a_z)h$.
    point: upfast
  - text: When the lift is going down and losing speed, the pressure is greater than at rest.
    why: A lift that slows on its way down has an upward acceleration.
    point: downslow
  - text: When the lift is going up and losing speed, the pressure is less than at rest.
    why: A lift that slows on its way up has a downward acceleration.
    point: upslow
  - text: When the lift is going down at a steady speed, the pressure is the same as at rest.
    why: There is no acceleration, and the speed itself has no effect.
    point: steady
  - text: If the lift fell freely, the pressure would be zero.
    why: With $a_z = -g$, the water needs no support from the bucket.
    point: fall
  - text: An upward acceleration equal to $g$ would double the pressure.
    why: The pressure would be $\rho(g + g)h$.
    point: double
  - text: The depth of the water stays the same while the lift accelerates.
    why: The volume is fixed, and the surface stays level because there is no horizontal acceleration.
    point: depth
false:
  - text: When the lift is going up and gaining speed, the pressure is less than at rest.
    why: The bottom must hold up the water and accelerate it too, so the pressure is greater.
    point: upfast
  - text: When the lift is going down and losing speed, the pressure is less than at rest.
    why: The direction of travel does not matter. The acceleration is upwards, so the pressure is greater.
    point: downslow
  - text: When the lift is going up and losing speed, the pressure is greater than at rest.
    why: The direction of travel does not matter. The acceleration is downwards, so the pressure is less.
    point: upslow
  - text: When the lift is going up at a steady speed, the pressure is greater than at rest.
    why: A steady speed needs no net force, so the pressure is as it is at rest.
    point: steady
  - text: If the lift fell freely, the pressure would double.
    why: In free fall $g + a_z = 0$, so the gauge pressure vanishes.
    point: fall
  - text: An upward acceleration equal to $g$ would cancel the pressure.
    why: It would double the pressure. A downward acceleration of $g$ would cancel it.
    point: double
  - text: The pressure depends on the depth, so the motion of the lift does not change it.
    why: The formula $p = \rho g h$ needs a liquid with no vertical acceleration.
    point: depth
  - text: An upward acceleration adds the same amount to the pressure at the bottom and half way down.
    why: It adds $\rho a_z$ times the depth, which is twice as much at the bottom.
    point: uniform
