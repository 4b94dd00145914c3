title: Inside a venturi meter
kind: concept
difficulty: 1
statement: |
  Water flows steadily through a level venturi meter, which has a converging cone, a throat and a diverging cone. Its
  inlet and its outlet have the same bore.
figure:
  kind: pipe-run
  stretches:
    - { length: "200 [mm]", bore: "200 [mm]", name: inlet }
    - { length: "270 [mm]", bore: "100 [mm]", name: converging cone }
    - { length: "100 [mm]", bore: "100 [mm]", name: throat }
    - { length: "750 [mm]", bore: "200 [mm]", name: diverging cone }
    - { length: "200 [mm]", bore: "200 [mm]", name: outlet }
choose: one
ask: Which one of these statements is true?
true:
  - text: The pressure in the throat is lower than that at the inlet or the outlet.
    why: The water is fastest in the throat, and its velocity head is gained at the cost of pressure head.
    point: throat
  - text: The diverging cone is long so that the flow does not separate from its wall.
    why: A slowing flow separates easily and forms eddies, so it has to be widened gently.
    point: cones
  - text: The discharge is found from the pressures at the inlet and the throat.
    why: The fall in pressure between these two known areas gives the velocity, and so the discharge.
    point: tappings
  - text: The pressure at the outlet is always lower than that at the inlet.
    why: The diverging cone wins back most of the fall in pressure, but a little head is lost to friction and eddies.
    point: recovery
  - text: Doubling the discharge makes the measured pressure difference about four times as large.
    why: The difference goes with the velocity head, and so with $Q^2$.
    point: reading
  - text: Vapour bubbles can form in the throat if it is too narrow.
    why: If the absolute pressure falls to the vapour pressure, the water cavitates and the reading is spoilt.
    point: vapour
false:
  - text: The pressure is highest in the throat, where the water is squeezed most.
    why: The water speeds up into the throat, which needs the pressure there to be lower.
    point: throat
  - text: The diverging cone is long so that wall friction has room to slow the water.
    why: It is the growing area that slows the water. The cone is long so that the flow does not separate.
    point: cones
  - text: The discharge is found from the pressures at the inlet and the outlet.
    why: >
      Those sections have the same area, so their pressures differ only by the loss. The second tapping is at the
      throat.
    point: tappings
  - text: The diverging cone brings the pressure back to exactly its inlet value.
    why: Some head is always lost, so the outlet pressure is a little below the inlet pressure.
    point: recovery
  - text: Doubling the discharge makes the measured pressure difference about twice as large.
    why: The discharge goes with the square root of the difference, so the difference is about four times as large.
    point: reading
  - text: The discharge is greater in the throat than at the inlet.
    why: The velocity is greater, but the area is smaller in proportion. The discharge is the same.
  - text: Vapour bubbles can form in the throat because friction heats the water there.
    why: The warming is far too slight. Bubbles form when the pressure falls to the vapour pressure.
    point: vapour
  - text: The fall in pressure from the inlet to the throat is mainly due to friction.
    why: Nearly all of it pays for the gain in velocity head. It would occur with no friction at all.
