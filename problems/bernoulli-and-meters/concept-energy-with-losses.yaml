title: The energy equation with losses
kind: concept
difficulty: 2
statement: |
  Water flows steadily from section 1 to section 2 of a real pipeline, with no pump or turbine between them. The
  sections may differ in bore and in height.
choose: one
ask: Which one of these statements is true?
true:
  - text: The total head at section 2 must be less than that at section 1.
    why: Friction always removes mechanical energy, and there is no pump to put it back.
    point: total
  - text: The pressure at section 2 can be higher than that at section 1.
    why: A fall in height or in velocity can raise the pressure by more than friction lowers it.
    point: direction
  - text: The total head at section 1 equals that at section 2 plus the head lost.
    why: The water arrives with what it started with, less the loss.
    point: total
  - text: The mechanical energy that the water loses is turned into thermal energy.
    why: Energy is conserved. Viscosity turns it into a slight warming, which cannot drive the flow.
    point: heat
  - text: If the two bores are equal, the mean velocities are equal in spite of friction.
    why: Continuity fixes the velocity. The loss comes out of the pressure head and the height.
    point: velocity
  - text: The power lost is the head lost times the weight of water passing each second.
    why: Head is energy per unit weight, so the power is $\rho g Q h_L$.
    point: power
false:
  - text: The total head at section 2 is the greater if the pipe runs steeply downhill.
    why: Going downhill trades height for pressure or speed. The total still falls by the loss.
    point: total
  - text: The pressure at section 2 can never be higher than that at section 1.
    why: Water flows towards lower total head. Its pressure can rise if the pipe falls or widens.
    point: direction
  - text: The total head at section 2 equals that at section 1 plus the head lost.
    why: The loss is on the wrong side. It is the upstream head that is the greater.
    point: total
  - text: The mechanical energy that the water loses is regained if the pipe widens again.
    why: Widening turns velocity head into pressure head. What friction has turned into heat stays lost.
    point: heat
  - text: If the two bores are equal, friction makes the mean velocity lower at section 2.
    why: The same discharge passes through equal areas, so the velocities are equal.
    point: velocity
  - text: The power lost is the head lost times the volume of water passing each second.
    why: That product is not a power. It must be multiplied by $\rho g$ to give $\rho g Q h_L$.
    point: power
  - text: The water can reach section 2 only if it is lower than section 1.
    why: Water can flow uphill if it starts with enough pressure. Only the total head has to fall.
