title: Inside a venturi meter
kind: concept
difficulty: 1
statement: |
  Water flows steadily through a level venturi meter of the classical form: a converging cone, a throat and a diverging
  cone.
choose: one
ask: Which one of these statements is true?
true:
  - text: The pressure in the throat is lower than that at the inlet or the outlet.
    why: The water is fastest in the throat, and its velocity head is gained at the cost of pressure head.
    point: throat
  - text: The diverging cone is longer and more gently tapered than the converging one.
    why: A slowing flow separates easily from the wall, so it has to be widened gently.
    point: cones
  - text: The discharge is found from the pressures at the inlet and the throat.
    why: The fall in pressure between these two known areas gives the velocity, and so the discharge.
    point: tappings
  - text: The pressure at the outlet is a little lower than that at the inlet.
    why: The diverging cone wins back most of the fall in pressure, but a little head is lost to friction and eddies.
    point: recovery
  - text: Doubling the discharge makes the measured pressure difference about four times as large.
    why: The difference goes with the velocity head, and so with $Q^2$.
    point: reading
  - text: Too narrow a throat can lower the pressure enough for vapour bubbles to form.
    why: If the absolute pressure falls to the vapour pressure, the water cavitates and the reading is spoilt.
    point: throat
false:
  - text: The pressure is highest in the throat, where the water is squeezed most.
    why: The water speeds up into the throat, which needs the pressure there to be lower.
    point: throat
  - text: The converging cone is longer and more gently tapered than the diverging one.
    why: An accelerating flow follows a steep wall well. It is the diverging cone that must be gentle.
    point: cones
  - text: The discharge is found from the pressures at the inlet and the outlet.
    why: >
      Those sections have the same area, so their pressures differ only by the loss. The second tapping is at the
      throat.
    point: tappings
  - text: The diverging cone brings the pressure back to exactly its value at the inlet.
    why: Some head is always lost, so the outlet pressure is a little below the inlet pressure.
    point: recovery
  - text: Doubling the discharge makes the measured pressure difference about twice as large.
    why: The discharge goes with the square root of the difference, so the difference is about four times as large.
    point: reading
  - text: The discharge through the throat is greater than that through the inlet.
    why: The velocity is greater, but the area is smaller in proportion. The discharge is the same.
  - text: Vapour bubbles are most likely to form at the inlet, before the water speeds up.
    why: Cavitation starts where the pressure is lowest, which is at the throat.
    point: throat
  - text: The purpose of the diverging cone is to speed the water up again after the throat.
    why: The water slows down as the cone widens. Its purpose is to recover pressure.
    point: recovery
