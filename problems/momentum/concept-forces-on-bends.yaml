title: Forces on bends and nozzles
kind: concept
difficulty: 2
statement: |
  Water flows steadily through horizontal pipework that stands in the open air. Its pressure in the pipes is above
  that of the atmosphere. Neglect friction.
choose: one
ask: Which one of these statements is true?
true:
  - text: A bend of constant bore feels a force, although the speed of the water does not change.
    why: Momentum is a vector, so a change of direction needs a force. The pressure forces do not cancel either.
    point: direction
  - text: A bend still feels a horizontal force if the flow stops and the pressure stays.
    why: The pressure forces on its two ends are not in line, so they do not cancel.
    point: still
  - text: If the flow is reversed, with the same pressures, the force on a bend is the same.
    why: At each end, $pA + \rho Q V$ acts into the bend, whichever way the water flows.
    point: reverse
  - text: The water tends to pull a converging nozzle off the end of its pipe.
    why: The water presses on the converging wall and pushes it downstream, so the joint is in tension.
    point: nozzle
  - text: Using gauge pressures in the momentum equation allows for the atmosphere on the outside of a bend.
    why: A uniform atmospheric pressure all round a closed surface has no resultant, so it can be taken away.
    point: gauge
  - text: The pressure at the outlet of a bend pushes against the flow on the water inside.
    why: Pressure pushes into a control volume at each of its faces.
    point: outlet
  - text: At the same bore, pressure and flow, a U-bend feels more force than a right-angled bend.
    why: The force is $2\,(pA + \rho Q V)\sin(\theta/2)$, which is greatest for a turn of 180°.
    point: angle
false:
  - text: A bend of constant bore does not change the momentum of the water, since the speed is constant.
    why: Momentum is a vector. Its direction changes in the bend.
    point: direction
  - text: The horizontal force on a bend falls to zero if the flow stops and the pressure stays.
    why: The pressure forces remain, and in a water main they are often the larger part.
    point: still
  - text: If the flow is reversed, with the same pressures, the force on a bend is reversed.
    why: The mass flow and the velocity both change sign, so the force is unchanged.
    point: reverse
  - text: The jet's reaction presses a converging nozzle on to the end of its pipe.
    why: The pressure on the converging wall pushes the nozzle downstream, away from the pipe.
    point: nozzle
  - text: Using absolute pressures at its two ends allows for the atmosphere on the outside of a bend.
    why: With absolute pressures, the push of the atmosphere on the outside has to be added as a separate force.
    point: gauge
  - text: The pressure at the outlet of a bend pushes the water inside along with the flow.
    why: The water beyond the outlet pushes back on the water in the bend.
    point: outlet
  - text: A U-bend of constant bore feels no force, since the forces at its two ends cancel.
    why: The forces at the two ends point the same way, so they add.
    point: angle
  - text: The water pushes a bend towards the centre of its curve.
    why: The bend pushes the water towards the centre. The water pushes the bend outwards.
    point: sense
