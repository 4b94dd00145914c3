title: Local and convective acceleration
kind: concept
difficulty: 2
statement: |
  The acceleration of a particle of fluid is the sum of a local part and a convective part.
choose: several
ask: Which of these statements are true?
true:
  - text: In steady flow, there is no local acceleration.
    why: The velocity at a fixed point does not change with time.
    point: steady
  - text: Water in steady flow through a nozzle has a convective acceleration.
    why: Each particle moves to places where the velocity is greater.
    point: nozzle
  - text: A particle that goes round a bend at constant speed is accelerating.
    why: Its direction changes, so it has an acceleration $V^2/r$ towards the centre of the bend.
    point: bend
  - text: In uniform flow along a straight pipe, the convective acceleration is zero.
    why: The velocity does not change along the path of a particle at a given instant.
    point: uniform
  - text: The local acceleration is the rate of change of velocity at a fixed point.
    why: It is $\partial u/\partial t$, which a fixed probe would record.
    point: local
  - text: Doubling a steady discharge through a nozzle makes the acceleration four times as great.
    why: The velocity and its gradient both double.
    point: double
  - text: In an unsteady flow through a diffuser, the two parts can cancel.
    why: A rising discharge gives a positive local part, while the widening gives a negative convective part.
    point: cancel
false:
  - text: In steady flow, the particles have no acceleration.
    why: The local part is zero, but a convective part remains if the velocity varies along a path.
    point: steady
  - text: Water in steady flow through a nozzle has a local acceleration.
    why: The velocity at each fixed point is constant. The acceleration is convective.
    point: nozzle
  - text: A particle that goes round a bend at constant speed has no acceleration.
    why: Velocity is a vector, so a change of direction is an acceleration.
    point: bend
  - text: Water that speeds up from rest in a uniform pipe has no local acceleration.
    why: The velocity at each point is rising with time, which is a local acceleration.
    point: uniform
  - text: The local acceleration is the rate of change of velocity of a moving particle.
    why: That is the total acceleration. The local part is the rate of change at a fixed point.
    point: local
  - text: Doubling a steady discharge through a nozzle makes the acceleration twice as great.
    why: The velocity and its gradient both double, so their product is four times as great.
    point: double
  - text: The two parts act in the same direction in any flow.
    why: They are independent. With a rising discharge in a diffuser, they are opposed.
    point: cancel
  - text: In steady flow, the acceleration is along the streamline, even where this curves.
    why: On a curve there is also a component $V^2/r$ at right angles to the streamline.
    point: bend
