title: The force on a submerged plate
kind: concept
difficulty: 2
statement: |
  A flat, sloping plate is held wholly below the surface of a liquid at rest. The liquid has a uniform density and is
  open to the air. Consider the force that the gauge pressure exerts on one face of the plate.
choose: several
ask: Which of these statements are true?
true:
  - text: The force is the area times the pressure at the centroid.
    why: The pressure varies linearly over the plate, so its mean value is its value at the centroid.
    point: size
  - text: The centre of pressure is deeper than the centroid, whatever the shape of the plate.
    why: The deeper parts of the plate carry the greater pressure, so they draw the resultant below the centroid.
    point: position
  - text: If the plate is lowered without turning, the centre of pressure moves closer to the centroid.
    why: Lowering adds the same pressure at every point. That added load acts through the centroid.
    point: lowering
  - text: If the plate is turned until it is level, the force acts through the centroid.
    why: A level plate has the same pressure at every point.
    point: level
  - text: In a denser liquid, the centre of pressure would be at the same depth.
    why: Every pressure grows in the same ratio. The force is larger, but its line of action does not move.
    point: density
  - text: If the plate is made steeper by turning it about its centroid, still submerged, the force keeps its size.
    why: The force is $\rho g h_c A$, and neither the depth $h_c$ of the centroid nor the area $A$ has changed.
    point: turning
  - text: The force acts at right angles to the plate.
    why: A liquid at rest has no shear stress, so it pushes at right angles to each part of the plate.
    point: direction
false:
  - text: The force is the area times the pressure at the centre of pressure.
    why: The centre of pressure is where the force acts. The size of the force comes from the pressure at the centroid.
    point: size
  - text: The force acts through the centroid, because the mean pressure is found there.
    why: The mean pressure is at the centroid, but the deeper parts carry more load, so the force acts lower down.
    point: position
  - text: The centre of pressure is always two-thirds of the way down the plate.
    why: That holds for a rectangle with its top edge in the surface. It is not a rule for other shapes and depths.
    point: position
  - text: If the plate is a triangle with its apex down, the centre of pressure is above the centroid.
    why: The centroid already allows for the shape. The growth of pressure with depth puts the force below it.
    point: position
  - text: If the plate is lowered without turning, the centre of pressure moves further from the centroid.
    why: The pressure becomes more nearly uniform, in proportion to its size, so the two points come closer together.
    point: lowering
  - text: In a denser liquid, the centre of pressure would be deeper.
    why: The density multiplies the force and its moment alike, so it cancels from the position.
    point: density
  - text: If the plate is made steeper by turning it about its centroid, still submerged, the force becomes larger.
    why: The pressure gained on the lower part is balanced by that lost on the upper part. The force stays the same.
    point: turning
  - text: The force equals the weight of the liquid that lies directly above the plate.
    why: That weight is the vertical component of the force. On a sloping plate there is a horizontal component too.
    point: direction
  - text: The force acts in a vertical direction.
    why: Pressure acts at right angles to a surface, so the force on a sloping plate is not vertical.
    point: direction
