title: Static, dynamic and stagnation pressure
kind: concept
difficulty: 2
statement: |
  A Pitot tube faces upstream on the axis of a level water pipe. A static tapping is flush with the wall beside it, at
  the same level.
choose: one
ask: Which one of these statements is true while the water flows steadily?
true:
  - text: The Pitot tube senses the sum of the static and dynamic pressures.
    why: Water is brought to rest at its mouth, where the pressure rises to the stagnation value $p + \rho V^2/2$.
    point: pitot
  - text: The difference between the two readings is the dynamic pressure on the axis.
    why: Stagnation pressure minus static pressure leaves $\rho V^2/2$.
    point: pitot
  - text: Doubling the velocity on the axis makes the difference in readings four times as large.
    why: The difference is $\rho V^2/2$, which goes with the square of the velocity.
    point: square
  - text: The water is at rest at the mouth of the Pitot tube, because the tube is a dead end.
    why: No water flows through the tube, so its mouth is a stagnation point.
    point: mouth
  - text: The two readings give the velocity on the axis, rather than the mean velocity.
    why: >
      A Pitot tube senses the velocity where its mouth is. The mean is lower, since the water is slower near the wall.
    point: local
  - text: The wall tapping senses the pressure that a gauge drifting past with the water would feel.
    why: This is the static pressure. A flush hole does not slow the flow, so it adds no dynamic pressure.
    point: static
false:
  - text: The Pitot tube senses the dynamic pressure alone.
    why: It senses the stagnation pressure. The static pressure must be subtracted to leave the dynamic pressure.
    point: pitot
  - text: In a fast enough flow, the wall tapping can read higher than the Pitot tube.
    why: The Pitot tube stops the water, so it reads higher by $\rho V^2/2$.
    point: pitot
  - text: Doubling the velocity on the axis makes the difference in readings twice as large.
    why: The dynamic pressure goes with $V^2$, so the difference is four times as large.
    point: square
  - text: The water enters the mouth of the Pitot tube at almost the full speed of the flow.
    why: The tube is a dead end, so the water is brought to rest at its mouth.
    point: mouth
  - text: The two readings give the mean velocity in the pipe, with no correction.
    why: They give the velocity on the axis, which is above the mean.
    point: local
  - text: The wall tapping senses the pressure that the water would reach if brought to rest.
    why: That is the stagnation pressure. The tapping senses the static pressure of the moving water.
    point: static
  - text: The Pitot tube would read the same if it were turned to face the wall.
    why: It must face the flow to bring the water to rest. Turned sideways, it no longer senses the dynamic pressure.
