title: What a hydraulic jack multiplies
kind: concept
difficulty: 2
statement: |
  In a hydraulic jack, the diameter of the ram is five times that of the plunger. Their faces are at the same level, and
  the plunger is pushed slowly. Neglect friction, leakage, the weights of the pistons and any compression of the oil.
figure: { kind: jack, plunger: "30 [mm]", ram: "150 [mm]", force: "100 [N]", load: "2500 [N]", liquid: oil }
choose: several
ask: Which of these statements are true?
true:
  - text: The load on the ram is 25 times the force on the plunger.
    why: The pressures are equal, so the forces are in the ratio of the areas, which is $5^2$.
    point: force
  - text: The pressure of the oil under the ram is equal to that under the plunger.
    why: The two faces are at one level in the same oil, which is practically at rest.
    point: pressure
  - text: The plunger moves down 25 mm to raise the ram by 1 mm.
    why: The volume that leaves one cylinder enters the other, and the areas are in the ratio 1 to 25.
    point: travel
  - text: Over a very short stroke, as much work is done on the plunger as on the load.
    why: The load is 25 times the force on the plunger, but it moves only 1/25 as far.
    point: work
  - text: A narrower plunger would hold the same load with less force.
    why: The load fixes the pressure, and the same pressure on a smaller area is a smaller force.
    point: plunger
  - text: With a narrower connecting pipe, the same force would hold the same load.
    why: The pipe only passes the pressure on. The forces depend on the areas of the two pistons.
    point: pipe
  - text: With a wider ram, the same load would need a lower pressure.
    why: The pressure under the ram is the load divided by the area of the ram.
    point: ram
false:
  - text: The load on the ram is five times the force on the plunger.
    why: Force goes with area, and so with the square of the diameter. The ratio is 25.
    point: force
  - text: The pressure of the oil under the ram is 25 times that under the plunger.
    why: The pressures are equal. The force is greater because it acts on a larger area.
    point: pressure
  - text: The pressure is greater under the plunger, because its area is smaller.
    why: The plunger has the smaller area, but it also has the smaller force. The pressures are equal.
    point: pressure
  - text: The plunger moves down 5 mm to raise the ram by 1 mm.
    why: The volumes swept are equal, so the distances go with the areas. The plunger moves 25 mm.
    point: travel
  - text: Over a very short stroke, more work is done on the load than on the plunger.
    why: A jack multiplies force, not energy. The larger force moves through a shorter distance.
    point: work
  - text: A wider plunger would hold the same load with less force.
    why: The same pressure would act on a larger area, so more force would be needed.
    point: plunger
  - text: A narrower connecting pipe would raise the pressure that reaches the ram.
    why: With the oil at rest, the bore of the pipe has no effect on the pressure.
    point: pipe
  - text: A denser oil would let the same force hold a greater load.
    why: With the faces level, the weight of the oil cancels and its density does not matter.
