title: What a hydraulic jack multiplies
kind: concept
difficulty: 2
statement: |
  In a hydraulic jack, the bore of the ram is five times that of the plunger. Their faces are at the same level, and the
  plunger is pushed slowly. Neglect friction, leakage, the weights of the pistons and any compression of the oil.
choose: several
ask: Which of these statements are true?
true:
  - text: The load on the ram is 25 times the force on the plunger.
    why: The pressures are equal, so the forces are in the ratio of the areas, which is $5^2$.
    point: force
  - text: The oil pressure under the ram equals that under the plunger.
    why: The two faces are at one level in the same oil, which is practically at rest.
    point: pressure
  - text: The plunger must move 25 mm to raise the ram by 1 mm.
    why: The volume that leaves one cylinder enters the other, and the areas are in the ratio 1 to 25.
    point: travel
  - text: Over a short stroke, the work done on the load equals the work done on the plunger.
    why: The load is 25 times the force on the plunger, but it moves only 1/25 as far.
    point: work
  - text: A narrower plunger would hold the same load with less force.
    why: The load fixes the pressure, and the same pressure on a smaller area is a smaller force.
    point: plunger
  - text: A narrower connecting pipe would leave the force needed to hold the load unchanged.
    why: The pipe only passes the pressure on. The forces depend on the areas of the two pistons.
    point: pipe
false:
  - text: The load on the ram is 5 times the force on the plunger.
    why: Force goes with area, and so with the square of the bore. The ratio is 25.
    point: force
  - text: The oil pressure under the ram is greater than that under the plunger.
    why: The pressures are equal. The force is greater because it acts on a larger area.
    point: pressure
  - text: The oil pressure under the plunger is greater than that under the ram.
    why: The plunger has the smaller area, but it also has the smaller force. The pressures are equal.
    point: pressure
  - text: The ram rises by the same distance as the plunger moves down.
    why: The volumes swept are equal, so the wider ram moves only 1/25 as far.
    point: travel
  - text: Over a short stroke, more work is done on the load than on the plunger.
    why: A jack multiplies force, not energy. The larger force moves through a shorter distance.
    point: work
  - text: A wider plunger would hold the same load with less force.
    why: The same pressure would act on a larger area, so more force would be needed.
    point: plunger
  - text: A narrower connecting pipe would reduce the force needed to hold the load.
    why: With the oil at rest, the bore of the pipe has no effect on the pressure.
    point: pipe
  - text: A denser oil would let the same force hold a greater load.
    why: With the faces level, the weight of the oil cancels and its density does not matter.
