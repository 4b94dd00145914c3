title: Reading a differential manometer
kind: concept
difficulty: 3
statement: |
  Two water pipes, A and B, have their centres at the same level. They are joined to a mercury U-tube below them by
  tubes full of water. The mercury is at rest, and its surface X in the limb from A is 100 mm lower than its surface Y
  in the limb from B. The point Z, below Y, is level with X. Take the specific gravity of mercury as 13.6, and neglect
  capillary effects.
figure:
  kind: differential-manometer
  higherIn: B
  lower: 300 [mm]
  reading: 100 [mm]
  higher: 200 [mm]
  readingLabel: 100 mm
  liquidA: water
  liquidB: water
  gaugeLiquid: mercury
  balanceLevel: marked
choose: one
ask: Which one of these statements is true?
true:
  - text: The pressure in pipe A is higher than the pressure in pipe B.
    why: The pipes are level, and the higher pressure pushes the mercury down on its own side.
    point: sign
  - text: The pressures in the pipes differ by a head of 1.26 m of water.
    why: >
      The 100 mm of mercury is partly balanced by 100 mm of water in the other limb, which leaves
      $0.1 \times (13.6 - 1)$ m.
    point: size
  - text: A U-tube of twice the bore would also show a reading of 100 mm.
    why: The balance involves heights and densities. The area of the tube does not enter it.
    point: bore
  - text: Lowering the whole U-tube on longer tubes would not change the reading.
    why: The same extra column of water is added on each side, and the two cancel.
    point: position
  - text: Raising the pressure in each pipe by 20 kPa would not change the reading.
    why: The gauge responds only to the difference between the two pressures.
    point: both
  - text: A gauge liquid of specific gravity 3 would show a larger reading.
    why: The reading is inversely proportional to the difference in density between the gauge liquid and water.
    point: liquid
  - text: The pressure at the surface X is equal to the pressure at Z.
    why: The two points are at one level, and mercury at rest joins them.
    point: level
false:
  - text: The pressure in pipe B is higher than the pressure in pipe A.
    why: Mercury is pushed away from the higher pressure. It is lower on the side of A, so A has the higher pressure.
    point: sign
  - text: The pressures in the pipes differ by a head of 1.36 m of water.
    why: This forgets the 100 mm of water opposite the mercury. The head is $0.1 \times (13.6 - 1) = 1.26$ m.
    point: size
  - text: The pressures in the pipes differ by a head of 0.10 m of water.
    why: The reading is a height of mercury under water. Multiply it by $13.6 - 1$ to get a head of water.
    point: size
  - text: A U-tube of twice the bore would show a smaller reading, of 25 mm.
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
  - text: The pressure at the surface X is equal to the pressure at Y.
    why: The surfaces are at different levels in the same mercury, so the lower one is at the higher pressure.
    point: level
