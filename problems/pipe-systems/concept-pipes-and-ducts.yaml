title: Pipes, ducts and tubes
kind: concept
difficulty: 1
choose: one
ask: Which one of these statements about conduits that run full is true?
true:
  - text: A round section carries internal pressure by tension in its wall, with almost no bending.
    why: This is why liquids under high pressure go in round pipes. Flat walls would bulge.
    point: strength
  - text: Of all sections with the same area, the circle has the shortest perimeter.
    why: So a round pipe has the least wall to build, and the least for the flow to rub against.
    point: perimeter
  - text: Ventilation ducts can have thin, flat walls because the pressure difference across them is small.
    why: A flat wall carries pressure by bending, so it suits only a small difference. High pressures need a round pipe.
    point: strength
  - text: A conduit whose section is not round is commonly called a duct.
    why: By custom a round conduit is a pipe, a small pipe is a tube, and other shapes are ducts.
  - text: The hydraulic diameter of a square duct equals the length of one side.
    why: It is $4A/P$, which for a side $a$ is $4a^2/(4a) = a$.
    point: hydraulic
  - text: The hydraulic diameter of a round pipe equals its bore.
    why: The 4 in $4A/P$ is chosen to make this so.
    point: hydraulic
false:
  - text: A square section resists internal pressure better than a round one of the same wall thickness.
    why: Flat walls bend, and the corners concentrate stress. A round wall is in simple tension.
    point: strength
  - text: A square duct has less wall per metre than a round pipe of the same flow area.
    why: The circle has the shortest perimeter for its area. The square has about 13% more.
    point: perimeter
  - text: For the same area and discharge, a rectangular duct usually loses less head than a round one.
    why: >
      The round duct has less wall and loses less. Rectangles are chosen because they fit the space and are easy to
      make.
    point: perimeter
  - text: Flow in a small round tube obeys different laws from flow in a pipe at the same Reynolds number.
    why: Tube is just the usual name for a small pipe. The same laws apply to both.
  - text: The hydraulic diameter of a square duct equals the length of its diagonal.
    why: It is $4A/P$, which for a square is the length of one side.
    point: hydraulic
  - text: The hydraulic diameter is the area of the flow divided by the wetted perimeter.
    why: That ratio is the hydraulic radius. The hydraulic diameter is four times as large.
    point: hydraulic
  - text: Water mains are made round because a round section keeps the flow laminar.
    why: Flow in a main is nearly always turbulent. Mains are round for strength and economy of material.
  - text: All ducts with the same area of flow have the same hydraulic diameter.
    why: It depends on the perimeter too. A wide, flat duct has a smaller value than a square one of equal area.
    point: hydraulic
