title: What pressure is
kind: concept
difficulty: 1
choose: one
ask: Which one of these statements about pressure is true?
true:
  - text: At a point in a fluid at rest, the pressure is as great sideways as it is downwards.
    why: With no shear stress, a tiny wedge of fluid can balance only if the pressure on each face is the same.
    point: direction
  - text: A liquid at rest pushes at right angles to a sloping wall below it.
    why: A force along the wall would be a shear force, which a liquid at rest cannot exert.
    point: normal
  - text: The same normal force spread over half the area gives twice the pressure.
    why: Pressure is normal force divided by area.
    point: area
  - text: A pressure of 1 N/mm² is the same as 1 MPa.
    why: A square metre holds a million square millimetres, and 1 Pa is 1 N/m².
    point: pascal
  - text: A pressure of 1 bar is less than a standard atmosphere.
    why: The bar is defined as 100 kPa, and the standard atmosphere as 101.325 kPa.
    point: bar
  - text: A given pressure supports a taller column of water than of mercury.
    why: The height is $p/(\rho g)$, so the less dense liquid stands higher.
    point: head
  - text: At the same pressure, a large piston feels a greater force than a small one.
    why: The force is the pressure times the area.
    point: area
false:
  - text: At a point in a fluid at rest, the pressure is greater downwards than sideways.
    why: Pressure grows with depth, but at any one point it is the same in every direction.
    point: direction
  - text: Pressure is a vector, because it is a force divided by an area.
    why: Pressure is a scalar. The force that it produces takes its direction from the surface on which it acts.
    point: direction
  - text: A liquid at rest pushes straight down on a sloping wall below it.
    why: The push is at right angles to the wall, because a liquid at rest exerts no shear.
    point: normal
  - text: The same normal force on a piston of half the diameter gives twice the pressure.
    why: Half the diameter gives a quarter of the area, so the pressure is four times as great.
    point: area
  - text: A pressure of 1 N/cm² is the same as 100 Pa.
    why: A square metre holds 10 000 square centimetres, so 1 N/cm² is 10 kPa.
    point: pascal
  - text: A pressure of 1 bar is the same as 1000 kPa.
    why: The bar is $10^5$ Pa, or 100 kPa.
    point: bar
  - text: A head of 1 m stands for the same pressure in mercury as it does in water.
    why: The pressure is $\rho g h$, so it depends on the density of the liquid.
    point: head
  - text: A small gauge reads less than a large one, because less force acts on it.
    why: The force is smaller in proportion to the area, so the pressure is the same.
    point: area
