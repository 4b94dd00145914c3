title: Instruments and their principles
kind: concept
difficulty: 1
choose: one
ask: Which one of these statements about measuring instruments is true?
true:
  - text: An orifice meter finds the discharge from the fall in pressure as the flow speeds up.
    why: Bernoulli's equation and continuity link that fall in pressure to the discharge.
    point: orifice
  - text: A Pitot-static tube finds a speed from the rise in pressure as the flow is stopped.
    why: By Bernoulli's equation, the rise is $\rho V^2/2$.
    point: pitot
  - text: The theory of the venturi meter needs continuity as well as Bernoulli's equation.
    why: Bernoulli's equation contains two unknown velocities, and continuity gives their ratio.
    point: venturi
  - text: A mercury barometer shows the absolute pressure of the air.
    why: The space above the column is almost a vacuum, so the column balances the whole pressure of the air.
    point: barometer
  - text: A flow nozzle gives the discharge only if the density of the liquid is known as well as the fall in pressure.
    why: The velocity depends on $\sqrt{\Delta p/\rho}$.
    point: density
  - text: A venturi meter can measure the discharge in a vertical pipe.
    why: Bernoulli's equation allows for the difference in height between the tappings.
    point: slope
  - text: A standpipe (piezometer) flush with a pipe's wall shows the pressure head alone.
    why: A flush hole does not slow the flow, so it senses none of the velocity head.
    point: standpipe
  - text: An ordinary Bourdon gauge reads zero when it is open to the air.
    why: Its curved tube responds to the difference between the pressures inside and outside it.
    point: bourdon
false:
  - text: An orifice meter finds the discharge from the rise in pressure as the flow is squeezed.
    why: Pressure falls as the flow speeds up through the hole, and it is this fall that is measured.
    point: orifice
  - text: A Pitot-static tube gives the mean velocity in a pipe directly, wherever it is placed.
    why: It gives the velocity at one point. The velocity varies across the pipe, so the mean needs the profile too.
    point: pitot
  - text: The theory of the venturi meter needs Bernoulli's equation and no other law.
    why: That equation has two unknown velocities. Continuity is needed to give their ratio.
    point: venturi
  - text: A mercury barometer shows the gauge pressure of the air.
    why: >
      The gauge pressure of the open air is zero. A barometer has a vacuum above its column, so it reads absolute
      pressure.
    point: barometer
  - text: A given fall in pressure across a flow nozzle means the same discharge, whatever the density of the liquid.
    why: The discharge depends on $\sqrt{\Delta p/\rho}$, so it is smaller for a denser liquid.
    point: density
  - text: A venturi meter can measure the discharge only if it is level.
    why: It works at any slope, provided that the difference in height is allowed for.
    point: slope
  - text: A standpipe (piezometer) flush with a pipe's wall shows the total head of the flow.
    why: It misses the velocity head. To sense that as well, a tube must face the flow.
    point: standpipe
  - text: An ordinary Bourdon gauge reads about 101 kPa when it is open to the air.
    why: It shows the excess over the pressure of the air around it, so it reads zero.
    point: bourdon
