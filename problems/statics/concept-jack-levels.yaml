title: Jacks with pistons at different levels
kind: concept
difficulty: 3
statement: |
  Three hydraulic jacks have identical plungers, identical larger rams and the same oil. Each holds the same load at
  rest, with a downward force on its plunger. In jack X the two piston faces are level. In jack Y the face of the ram is
  1 m above that of the plunger, and in jack Z it is 1 m below. Neglect friction and the weights of the pistons.
figure:
  kind: jack-row
  jacks:
    - { name: jack X, rise: "0 [m]" }
    - { name: jack Y, rise: "1 [m]", riseLabel: 1 m }
    - { name: jack Z, rise: "-1 [m]", riseLabel: 1 m }
choose: one
ask: Which one of these statements is true?
true:
  - text: Of the three jacks, jack Y needs the greatest force on its plunger.
    why: Its plunger has to supply the pressure under the ram and also hold up 1 m of oil.
    point: order
  - text: The pressure at the face of the plunger is lower in jack Z than in jack X.
    why: The pressure grows on the way down to the ram of Z, so its plunger has less to supply.
    point: order
  - text: The pressure at the face of the ram is the same in all three jacks.
    why: That pressure is the load divided by the area of the ram, and both are the same.
    point: ram
  - text: The force on the plunger of jack X is the mean of the other two forces.
    why: The 1 m of oil adds a pressure $\rho g h$ in Y and takes the same amount off in Z.
    point: order
  - text: With a denser oil, jack Y would need a greater force on its plunger.
    why: The column of oil between the plunger and the higher ram would give a greater pressure.
    point: density
  - text: Doubling the load would double the force needed in jack X, but not in jack Y.
    why: Part of the force in Y holds up the 1 m of oil, and that part does not change with the load.
    point: load
  - text: With a longer connecting pipe between the same levels, jack Y would need the same force.
    why: In oil at rest only the difference in level matters, not the length or route of the pipe.
    point: pipe
false:
  - text: Of the three jacks, jack Z needs the greatest force on its plunger.
    why: In Z the weight of the oil helps the plunger, so Z needs the least force.
    point: order
  - text: By Pascal's law, all three jacks need the same force on their plungers.
    why: Pascal's law says that a change of pressure is passed on in full. The pressure still varies with height.
    point: order
  - text: The pressure at the face of the ram is greater in jack Z than in jack Y.
    why: The load and the area of the ram fix that pressure. It is the pressure at the plunger that differs.
    point: ram
  - text: In jack Y, the pressure at the face of the ram is greater than that at the plunger.
    why: The ram carries the greater force, but not the greater pressure. Pressure falls with height.
    point: order
  - text: With a denser oil, jack X would need more force on its plunger.
    why: The faces in X are level, so the density of the oil drops out.
    point: density
  - text: Doubling the load would double the force needed on the plunger of jack Y.
    why: Only the part due to the load doubles. The part that holds up the 1 m of oil stays the same.
    point: load
  - text: With a wider connecting pipe, which holds more oil, jack Y would need a greater force.
    why: The pressure due to a column depends on its height, not on its width or total weight.
    point: pipe
  - text: The extra force in jack Y is the weight of 1 m of oil in the ram's cylinder.
    why: The extra pressure $\rho g h$ acts on the plunger, so the area that counts is the plunger's.
