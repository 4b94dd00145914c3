title: The upthrust on a submerged body
kind: concept
difficulty: 1
statement: |
  A rigid body hangs from a thin wire. It is wholly under the surface of a liquid at rest, and does not touch the tank.
  The liquid has a uniform density.
choose: several
ask: Which of these statements about the upthrust, or buoyant force, on the body are true?
true:
  - text: It stays the same if the body is lowered further.
    why: The pressures above and below the body rise by the same amount, and the displaced volume does not change.
    point: depth
  - text: It is the same for a lead body and an aluminium body of equal volume.
    why: Both displace the same weight of liquid. What the body is made of does not affect the pressures on it.
    point: material
  - text: It arises because the pressure is greater below the body than above it.
    why: The upthrust is the resultant of the pressure on the body's surface, and the pressure grows with depth.
    point: cause
  - text: It acts through the centroid of the displaced volume, even if one end is weighted.
    why: It would balance the liquid that the body displaces, whose weight acts through that centroid.
    point: line
  - text: It would be larger in a denser liquid.
    why: The upthrust is $\rho g V$, where $\rho$ is the density of the liquid and $V$ is the displaced volume.
    point: liquid
  - text: It equals the weight of the body minus the tension in the wire.
    why: The upthrust and the tension together hold up the weight.
    point: wire
  - text: It stays the same if the air above the liquid is compressed.
    why: The same pressure is added all round the body, and a uniform pressure on a closed surface has no resultant.
    point: air
false:
  - text: It grows if the body is lowered further.
    why: The pressure grows, but the difference between the bottom and the top of the body stays the same.
    point: depth
  - text: It is larger for an aluminium body than for a lead body of equal volume.
    why: The upthrusts are equal. The upthrust is just a larger share of the aluminium body's weight.
    point: material
  - text: It is the same for a lead body and an aluminium body of equal mass.
    why: The aluminium body has the larger volume, so it displaces more liquid and has the larger upthrust.
    point: material
  - text: It acts through the body's centre of gravity, even if one end is weighted.
    why: It acts through the centroid of the displaced volume, which does not depend on how the mass is spread.
    point: line
  - text: It equals the weight of the body.
    why: That holds for a body that floats freely. Here the wire carries part of the weight.
    point: wire
  - text: It equals the tension in the wire, which is the weight of the body in the liquid.
    why: The tension is the apparent weight. The upthrust is the loss of weight, which is the weight minus the tension.
    point: wire
  - text: It becomes larger if the air above the liquid is compressed.
    why: The added pressure pushes down on the top of the body as hard as it pushes up on the bottom.
    point: air
  - text: It is larger for a flat plate that hangs level than for the same plate on edge.
    why: The plate displaces the same volume either way, so the upthrust is the same.
    point: shape
  - text: It would be larger in a wider tank, which holds more liquid.
    why: The upthrust is the weight of the liquid displaced. The amount of liquid around the body does not matter.
    point: liquid
