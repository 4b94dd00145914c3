title: Static, dynamic and stagnation pressure
kind: concept
difficulty: 2
statement: |
  A Pitot tube faces upstream on the axis of a level water pipe. A static tapping is flush with the wall at the same
  section. A U-tube of mercury joins the two, and its reading is the difference between its levels.
figure: { kind: pitot, reading: "80 [mm]", liquid: water, gaugeLiquid: mercury }
choose: one
ask: Which one of these statements is true while the water flows steadily?
true:
  - text: The pressure at the mouth of the Pitot tube is the static plus the dynamic pressure.
    why: Water is brought to rest there, so the pressure rises to the stagnation value $p + \rho V^2/2$.
    point: pitot
  - text: The reading is a measure of the dynamic pressure alone.
    why: The U-tube responds to stagnation pressure minus static pressure, which leaves $\rho V^2/2$.
    point: reading
  - text: Doubling the velocity on the axis makes the reading four times as large.
    why: The reading measures $\rho V^2/2$, which goes with the square of the velocity.
    point: square
  - text: The water is at rest at the mouth of the Pitot tube.
    why: No water flows through the tube, so its mouth is a stagnation point.
    point: mouth
  - text: The reading gives the velocity on the axis, which is above the mean velocity.
    why: >
      A Pitot tube senses the velocity where its mouth is. The mean is lower, since the water is slower near the wall.
    point: local
  - text: The tapping senses the pressure that a gauge drifting past it would feel.
    why: This is the static pressure. A flush hole does not slow the flow, so it adds no dynamic pressure.
    point: static
  - text: At the same velocity, a higher pressure in the pipe leaves the reading as it is.
    why: The added pressure acts on both limbs of the U-tube, so it cancels.
    point: level
false:
  - text: The pressure at the mouth of the Pitot tube is the dynamic pressure alone.
    why: It is the stagnation pressure. The static pressure must be subtracted to leave the dynamic pressure.
    point: pitot
  - text: The reading is a measure of the stagnation pressure.
    why: The static pressure acts on both limbs and cancels, so the reading measures the dynamic pressure.
    point: reading
  - text: Doubling the velocity on the axis makes the reading twice as large.
    why: The dynamic pressure goes with $V^2$, so the reading is four times as large.
    point: square
  - text: The water enters the Pitot tube at the speed of the flow.
    why: The tube is a dead end, so the water is brought to rest at its mouth.
    point: mouth
  - text: The reading gives the mean velocity in the pipe, with no need for a correction.
    why: It gives the velocity on the axis, which is above the mean.
    point: local
  - text: The tapping senses the pressure that the flow would reach if it were brought to rest.
    why: That is the stagnation pressure. The word static means the pressure of the water as it moves.
    point: static
  - text: At the same velocity, a higher pressure in the pipe makes the reading larger.
    why: The added pressure acts on both limbs of the U-tube, so the reading does not change.
    point: level
  - text: The reading itself is the velocity head of the water on the axis.
    why: The reading is a height of mercury under water. The velocity head is 12.6 times as large.
    point: reading
