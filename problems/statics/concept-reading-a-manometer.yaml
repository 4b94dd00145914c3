title: Reading a differential manometer
kind: concept
difficulty: 3
statement: |
  Two water pipes, X and Y, have their centres at the same level. They are joined to a mercury U-tube below them by
  tubes full of water. The mercury is at rest and stands 100 mm lower in the limb joined to X. Take the specific gravity
  of mercury as 13.6, and neglect capillary effects.
choose: one
ask: Which one of these statements is true?
true:
  - text: The pressure in pipe X is higher than that in pipe Y.
    why: The higher pressure pushes the mercury down on its own side.
    point: sign
  - text: The pressures in the pipes differ by a head of 1.26 m of water.
    why: >
      The 100 mm of mercury is partly balanced by 100 mm of water in the other limb, which leaves
      $0.1 \times (13.6 - 1)$ m.
    point: size
  - text: A U-tube of twice the bore would show the same reading of 100 mm.
    why: The balance involves heights and densities. The area of the tube does not enter it.
    point: bore
  - text: Lowering the whole U-tube on longer tubes would leave the reading unchanged.
    why: The same extra column of water is added on each side, and the two cancel.
    point: position
  - text: Raising the pressure in each pipe by 20 kPa would leave the reading unchanged.
    why: The gauge responds only to the difference between the two pressures.
    point: both
  - text: A gauge liquid of specific gravity 3 would show a larger reading.
    why: The reading is inversely proportional to the difference in density between the gauge liquid and water.
    point: liquid
false:
  - text: The pressure in pipe Y is higher than that in pipe X.
    why: Mercury is pushed away from the higher pressure, so the side on which it is lower, X, has the higher pressure.
    point: sign
  - text: The pressures in the pipes differ by a head of 1.36 m of water.
    why: This forgets the 100 mm of water opposite the mercury. The head is $0.1 \times (13.6 - 1) = 1.26$ m.
    point: size
  - text: The pressures in the pipes differ by a head of 0.10 m of water.
    why: The reading is a height of mercury under water. Multiply it by $13.6 - 1$ to get a head of water.
    point: size
  - text: A U-tube of twice the bore would show a reading of only 25 mm.
    why: Pressure depends on the height of a column and not on its area, so the reading stays at 100 mm.
    point: bore
  - text: Lowering the whole U-tube on longer tubes would make the reading larger.
    why: Both limbs gain the same column of water, so the balance is not disturbed.
    point: position
  - text: Raising the pressure in each pipe by 20 kPa would make the reading larger.
    why: The difference between the pressures is unchanged, and that is all the gauge shows.
    point: both
  - text: A gauge liquid of specific gravity 3 would show a smaller reading.
    why: A lighter gauge liquid needs a taller column to balance the same difference in pressure.
    point: liquid
  - text: The pressure is the same at the two surfaces of the mercury.
    why: The surfaces are at different levels in the same mercury, so the lower one is at the higher pressure.
