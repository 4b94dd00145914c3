title: Pascal's law
kind: concept
difficulty: 1
statement: |
  A closed, rigid vessel is full of oil at rest. Point P is just under a small piston in the lid, and Q is at the
  bottom. Point R is in a narrow arm, at the level of P. The piston is pushed until the pressure at P has risen by
  200 kPa. Treat the oil as incompressible.
figure: { kind: piston-vessel, liquid: oil, points: lettered }
choose: one
ask: Which one of these statements is true once the oil is at rest again?
true:
  - text: The pressure has risen by the same 200 kPa at all points in the oil.
    why: By Pascal's law, a change of pressure in a confined liquid at rest reaches every point in full.
    point: spread
  - text: The pressure at R, in the narrow arm, is equal to the pressure at P.
    why: The two points are at one level in the same oil at rest. The shape of the vessel has no effect.
    point: shape
  - text: The pressure at Q, at the bottom, is still higher than that at P.
    why: Both have risen equally, so the difference due to the weight of the oil remains.
    point: depth
  - text: The extra force on a flat patch of the wall is proportional to the area of the patch.
    why: Every patch feels the same extra pressure, and force is pressure times area.
    point: force
  - text: The oil pushes upwards on the lid harder than before.
    why: Pressure acts on every surface that the oil touches, whichever way that surface faces.
    point: direction
  - text: With water in place of the oil, the same push would give the same rise at Q.
    why: Pascal's law holds for any liquid at rest. Density affects only the part of the pressure due to depth.
    point: liquid
false:
  - text: The pressure has risen by less at R, which is far from the piston, than at P.
    why: Nothing is lost with distance in a liquid at rest. The rise is 200 kPa everywhere.
    point: spread
  - text: The pressure has risen by more at R than at P, because the arm is narrow.
    why: Shape has no effect on a liquid at rest. Every point gains 200 kPa.
    point: shape
  - text: The pressure at Q has become equal to the pressure at P.
    why: It is the rise that is equal everywhere. The weight of the oil still makes the pressure higher at Q.
    point: depth
  - text: The pressure has risen by more at Q than at P, because Q is deeper.
    why: The pressure due to depth was there before the push. Both points gain 200 kPa.
    point: depth
  - text: The extra force on a large flat patch of the wall equals the extra force on the piston.
    why: The oil passes on pressure, not force. A patch larger than the piston feels a larger force.
    point: force
  - text: The extra pressure acts only in the direction of the push.
    why: Pressure acts equally in all directions, so the sides and the lid feel it too.
    point: direction
  - text: With a more viscous oil, the same push would give a smaller rise at Q.
    why: Viscosity matters only while the oil moves. At rest the whole rise reaches the bottom.
    point: liquid
  - text: The 200 kPa is shared out among the walls, and each gets a part.
    why: Pressure is not divided up. Every wall feels the whole 200 kPa.
    point: spread
