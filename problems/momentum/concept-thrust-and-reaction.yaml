title: Thrust from jets and propellers
kind: concept
difficulty: 2
choose: one
ask: Which one of these statements about thrust is true?
true:
  - text: A rocket gives a thrust in a vacuum, where its jet has nothing to push on.
    why: The thrust comes from the momentum that is given to the exhaust.
    point: push
  - text: For a given thrust and boat speed, a large, slow jet needs less power than a small, fast one.
    why: Thrust grows with the gain in speed, but the energy left in the wake grows with its square.
    point: size
  - text: A jet boat has no net thrust if, seen from on board, water leaves as fast as it enters.
    why: The water then gains no momentum.
    point: intake
  - text: The slipstream of a propeller goes on narrowing behind the disc.
    why: The raised pressure behind the disc goes on speeding the air up, so the stream contracts.
    point: narrow
  - text: Across the disc of an ideal propeller, the pressure jumps but the speed does not.
    why: The area and the mass flow are the same just before and just behind the disc.
    point: jump
  - text: Water leaves a frictionless sprinkler, turning steadily, with no angular momentum about its axis.
    why: It enters with none, and there is no torque to change that.
    point: sprinkler
  - text: The jet from a rounded outlet pushes a tank twice as hard as the water would push a plug.
    why: The thrust is $\rho A V^2 = 2\rho g H A$, and the force on a plug is $\rho g H A$.
    point: tank
false:
  - text: A rocket gets its thrust because its jet pushes on the air behind it.
    why: The thrust comes from the momentum that is given to the exhaust. No air is needed.
    point: push
  - text: For a given thrust and boat speed, a small, fast jet needs less power than a large, slow one.
    why: A fast jet leaves more kinetic energy in the wake, so it needs more power.
    point: size
  - text: The net thrust of a moving jet boat is its mass flow times the jet's speed relative to the boat.
    why: The momentum of the water that enters has to be subtracted.
    point: intake
  - text: The air has reached its final speed by the time it passes through the disc of a propeller.
    why: It has gained half of its extra speed there. It gains the rest behind the disc.
    point: narrow
  - text: Across the disc of an ideal propeller, the speed jumps but the pressure does not.
    why: Continuity rules out a jump in speed. It is the pressure that jumps.
    point: jump
  - text: With a fixed flow and no friction, a sprinkler would speed up without limit.
    why: The torque of the jets falls as the nozzles speed up, and is zero at a finite speed.
    point: sprinkler
  - text: The jet from a rounded outlet pushes a tank as hard as the water would push a plug.
    why: The thrust is twice as great, because the flow also lowers the pressure on the wall round the outlet.
    point: tank
  - text: A jet pushes back harder on its tank when it strikes a wall some way off.
    why: The thrust is fixed by the momentum that leaves the tank. What happens later does not alter it.
    point: wall
