title: Jacks with pistons at different levels
kind: concept
difficulty: 3
statement: |
  Three hydraulic jacks have identical plungers, identical larger rams and the same oil. Each holds the same load at
  rest, with a downward force on its plunger. In jack X the two piston faces are level. In jack Y the face of the ram is
  2 m above that of the plunger, and in jack Z it is 2 m below. Neglect friction and the weights of the pistons.
choose: one
ask: Which one of these statements is true?
true:
  - text: Jack Y needs the greatest force on its plunger.
    why: Its plunger has to supply the pressure under the ram and also hold up 2 m of oil.
    point: order
  - text: Jack Z needs less force on its plunger than jack X.
    why: The pressure grows on the way down to the ram, so the plunger has less to supply.
    point: order
  - text: The pressure at the face of the ram is the same in all three jacks.
    why: That pressure is the load divided by the area of the ram, and both are the same.
    point: ram
  - text: The force on plunger X is the mean of the forces on plungers Y and Z.
    why: The 2 m of oil adds a pressure $\rho g h$ in Y and takes the same amount off in Z.
    point: order
  - text: With a denser oil, jack Y would need more force on its plunger.
    why: The column of oil between the plunger and the higher ram would be heavier.
    point: density
  - text: Doubling the load would leave the difference between the forces on plungers X and Y unchanged.
    why: The difference is $\rho g h$ times the area of the plunger, whatever the load.
    point: load
false:
  - text: Jack Z needs the greatest force on its plunger.
    why: In Z the weight of the oil helps the plunger, so Z needs the least force.
    point: order
  - text: Jack Y needs less force on its plunger than jack X.
    why: The plunger of Y must also hold up 2 m of oil, so it needs more force.
    point: order
  - text: The pressure at the face of the ram is greater in jack Z than in jack Y.
    why: The load and the area of the ram fix that pressure. It is the pressure at the plunger that differs.
    point: ram
  - text: In jack Y, the pressure at the face of the ram is greater than that at the plunger.
    why: Pressure falls with height, and the ram is the higher of the two.
    point: order
  - text: With a denser oil, jack X would need more force on its plunger.
    why: The faces in X are level, so the density of the oil drops out.
    point: density
  - text: Doubling the load would exactly double the force needed on the plunger of jack Y.
    why: Only the part due to the load doubles. The part that holds up the 2 m of oil stays the same.
    point: load
  - text: A longer connecting pipe between the same levels would raise the force needed in jack Y.
    why: In oil at rest only the difference in level matters, not the length or route of the pipe.
  - text: A wider connecting pipe would hold more oil and so raise the force needed in jack Y.
    why: The pressure due to a column depends on its height, not on its width or total weight.
