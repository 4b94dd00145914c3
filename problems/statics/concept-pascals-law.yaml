title: Pascal's law
kind: concept
difficulty: 1
statement: |
  A closed, rigid vessel of irregular shape is full of oil at rest. A small piston in its lid is pushed until the
  pressure just under the piston has risen by 200 kPa. Treat the oil as incompressible.
choose: one
ask: Which one of these statements is true once the oil is at rest again?
true:
  - text: The pressure has risen by 200 kPa at every point in the oil.
    why: By Pascal's law, a change of pressure in a confined liquid at rest reaches every point in full.
    point: spread
  - text: The pressure at the bottom is still higher than the pressure at the top.
    why: Both have risen equally, so the difference due to the weight of the oil remains.
    point: depth
  - text: The extra force on a flat patch of the wall is proportional to its area.
    why: Every patch feels the same extra pressure, and force is pressure times area.
    point: force
  - text: The oil pushes upwards on the lid harder than it did before.
    why: Pressure acts on every surface that the oil touches, whichever way that surface faces.
    point: direction
  - text: With water in place of the oil, the same push would give the same rise at the bottom.
    why: Pascal's law holds for any liquid at rest. Density only affects the part of the pressure due to depth.
    point: liquid
  - text: The effect at work here is the one used in hydraulic brakes and presses.
    why: In each, a confined liquid carries a rise in pressure from one piston to another.
    point: use
false:
  - text: The rise in pressure is smaller at points further from the piston.
    why: Nothing is lost with distance in a liquid at rest. The rise is 200 kPa everywhere.
    point: spread
  - text: The rise in pressure is greater in the narrow parts of the vessel.
    why: Shape has no effect on a liquid at rest. Every point gains 200 kPa.
    point: spread
  - text: The pressure at the bottom is now equal to the pressure at the top.
    why: It is the rise that is equal everywhere. The bottom is still higher by $\rho g h$.
    point: depth
  - text: The extra force on any flat patch of the wall equals the extra force on the piston.
    why: The oil passes on pressure, not force. A patch larger than the piston feels a larger force.
    point: force
  - text: The extra pressure acts only in the direction in which the piston was pushed.
    why: Pressure acts equally in all directions, so the sides and the lid feel it too.
    point: direction
  - text: With a more viscous oil, the same push would give a smaller rise at the bottom.
    why: Viscosity matters only while the oil moves. At rest the whole rise reaches the bottom.
    point: liquid
  - text: The effect at work here is the one used to measure flow in a venturi meter.
    why: A venturi meter relies on pressure falling as a flow speeds up. Pascal's law is about a liquid at rest.
    point: use
  - text: The 200 kPa is shared out among the walls, so that each gets a part of it.
    why: Pressure is not divided up. Every wall feels the whole 200 kPa.
    point: spread
