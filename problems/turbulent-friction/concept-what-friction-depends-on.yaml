title: What pipe friction depends on
kind: concept
difficulty: 2
statement: Water flows through a long, straight, full pipe. The flow is turbulent and fully developed.
choose: several
ask: Which of these statements about friction in the pipe are true?
true:
  - text: At the same discharge, doubling the pressure in the pipe leaves the loss about the same.
    why: Unlike dry friction, fluid friction does not depend on how hard the fluid presses on the wall.
    point: pressure
  - text: In fully rough flow, the same roughness height gives a narrower pipe a higher friction factor.
    why: The friction factor then depends on the relative roughness, which is that height divided by the bore.
    point: bore
  - text: A pipe that has grown rough with rust carries less water for the same head loss.
    why: Roughness raises the friction factor, so the same head drives a lower velocity.
    point: age
  - text: Bumps that lie deep within the viscous sublayer have little effect on the head loss.
    why: The pipe is then hydraulically smooth, and the friction factor depends on the Reynolds number alone.
    point: sublayer
  - text: The head loss grows roughly as the square of the mean velocity.
    why: The exponent is 2 in fully rough flow and about 1.8 in a smooth pipe.
    point: velocity
  - text: In a smooth pipe, warmer water loses less head at the same velocity.
    why: Its lower viscosity gives a higher Reynolds number, and so a lower friction factor.
    point: viscosity
  - text: The friction factor depends only on the Reynolds number and the relative roughness.
    why: Dimensional analysis reduces the velocity, bore, density, viscosity and roughness to these two groups.
    point: groups
false:
  - text: At the same discharge, doubling the pressure in the pipe about doubles the head loss.
    why: That is how dry friction behaves. Friction in a liquid is practically independent of the pressure.
    point: pressure
  - text: In fully rough flow, the same roughness height gives the same friction factor in any bore.
    why: What counts is the relative roughness, which is that height divided by the bore.
    point: bore
  - text: Rust on the wall adds to the head loss only if it makes the bore noticeably smaller.
    why: A thin layer of rust can raise the roughness many times over, and the friction factor rises with it.
    point: age
  - text: A pipe with a perfectly smooth wall would lose no head to friction.
    why: The water still sticks to the wall and is sheared. A smooth pipe has the least friction, but not none.
    point: viscosity
  - text: The head loss grows roughly in proportion to the mean velocity.
    why: That holds for laminar flow. In turbulent flow the loss goes nearly with $V^2$.
    point: velocity
  - text: In a smooth pipe, the head loss is independent of the viscosity of the water.
    why: >
      The friction factor of a smooth pipe depends on the Reynolds number, and so on viscosity. Viscosity drops out only
      in fully rough flow.
    point: viscosity
  - text: The friction factor is a fixed property of the material from which the pipe is made.
    why: The material sets only the roughness. The factor also depends on the bore and the Reynolds number.
    point: groups
  - text: A faster flow thickens the viscous sublayer, which then hides the roughness better.
    why: The viscous sublayer thins as the flow speeds up, and it can uncover the roughness.
    point: sublayer
