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
  - text: The theory of the venturi meter uses continuity as well as Bernoulli's equation.
    why: Bernoulli's equation contains two unknown velocities, and continuity gives their ratio.
    point: venturi
  - text: A mercury barometer relies only on the balance of a liquid at rest.
    why: The atmosphere holds up a column of mercury, so $p = \rho g h$ is all that is needed.
    point: barometer
  - text: To turn the pressure difference across a flow nozzle into a discharge, the density must be known.
    why: The velocity depends on $\sqrt{\Delta p/\rho}$.
    point: density
  - text: A venturi meter can measure the discharge in a sloping or vertical pipe.
    why: Bernoulli's equation allows for the difference in height between the tappings.
    point: slope
false:
  - text: An orifice meter finds the discharge from the rise in pressure as the flow speeds up.
    why: Pressure falls as the flow speeds up through the hole, and it is this fall that is measured.
    point: orifice
  - text: A single reading of a Pitot-static tube gives the discharge in a pipe directly.
    why: It gives the velocity at one point. The discharge needs the area and the shape of the velocity profile too.
    point: pitot
  - text: The theory of the venturi meter rests on Pascal's law for a confined liquid at rest.
    why: The liquid in the meter is moving. The theory uses Bernoulli's equation and continuity.
    point: venturi
  - text: A mercury barometer finds the pressure of the air from its velocity head.
    why: Nothing flows in a barometer. It balances the atmosphere against the weight of a column at rest.
    point: barometer
  - text: A given pressure difference across a flow nozzle means the same discharge for any liquid.
    why: The discharge depends on $\sqrt{\Delta p/\rho}$, so it is smaller for a denser liquid.
    point: density
  - text: A venturi meter can measure the discharge only if its axis is level.
    why: It works at any slope, provided that the difference in height is allowed for.
    point: slope
  - text: A standpipe (piezometer) flush with the wall of a pipe shows the velocity head.
    why: It shows the pressure head. To sense the velocity head, a tube must face the flow.
  - text: A Bourdon pressure gauge works by speeding the fluid up through a narrow throat.
    why: No fluid flows through it. The pressure straightens a curved tube, which moves the pointer.
