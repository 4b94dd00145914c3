title: Pipes, ducts and tubes
kind: concept
difficulty: 1
choose: one
ask: Which one of these statements about conduits that run full is true?
true:
  - text: A round pipe carries internal pressure mainly by tension in its wall, and not by bending.
    why: This is why liquids under high pressure go in round pipes. Flat walls would bulge.
    point: strength
  - text: Of all sections with the same area, the circle has the shortest perimeter.
    why: So a round pipe has the least wall to build, and the least for the flow to rub against.
    point: perimeter
  - text: Ventilation ducts can have thin, flat walls because the pressure difference across them is small.
    why: A flat wall carries pressure by bending, so it suits only a small difference. High pressures need a round pipe.
    point: strength
  - text: The mean velocity in any duct is the discharge divided by its true area.
    why: The hydraulic diameter serves for the Reynolds number and the friction. It does not give the area.
    point: velocity
  - text: The hydraulic diameter of a square duct equals the length of one side.
    why: It is four times the area divided by the perimeter, which for a side $a$ is $4a^2/(4a) = a$.
    point: square
  - text: The hydraulic diameter of a round pipe is the same as its bore.
    why: It is four times the area divided by the perimeter. The 4 is chosen to make this so.
    point: hydraulic
  - text: The wetted perimeter of the ring between two tubes includes both of its walls.
    why: The fluid rubs against the inner wall as well as the outer one.
    point: annulus
false:
  - text: A square duct can hold as high a pressure as a round one of equal area and wall thickness.
    why: Flat walls bend, and the corners concentrate stress. A round wall is in simple tension.
    point: strength
  - text: A square duct and a round pipe of equal area have equal perimeters.
    why: The circle has the shortest perimeter for its area. The square has about 13% more.
    point: perimeter
  - text: At equal area, length and discharge, a wide, flat duct loses about as much head as a round one.
    why: The flat duct has much more wall for the flow to rub against, so it loses much more head.
    point: perimeter
  - text: The flow area of a square duct can be found as that of a circle of its hydraulic diameter.
    why: That circle fits inside the square and has only 79% of its area. Use the true area to find the velocity.
    point: velocity
  - text: The hydraulic diameter of a square duct equals the length of its diagonal.
    why: It is four times the area divided by the perimeter, which for a square is the length of one side.
    point: square
  - text: The hydraulic diameter is the flow area divided by the wetted perimeter.
    why: That ratio is the hydraulic radius. The hydraulic diameter is four times as large.
    point: hydraulic
  - text: The wetted perimeter of the ring between two tubes is that of its outer wall only.
    why: The fluid rubs against the inner wall too, so both circumferences count.
    point: annulus
  - text: All ducts with the same flow area have the same hydraulic diameter.
    why: It depends on the perimeter too. A wide, flat duct has a smaller value than a square one of equal area.
