title: The energy equation with losses
kind: concept
difficulty: 2
statement: |
  Water flows steadily from section 1 to section 2 of a full pipe that runs downhill and widens. There is friction, and
  there is no pump or turbine between the sections.
figure:
  kind: two-sections
  leftBore: 150 [mm]
  rightBore: 250 [mm]
  leftHeight: 4 [m]
  rightHeight: 1 [m]
  direction: known
choose: one
ask: Which one of these statements is true?
true:
  - text: The total head at section 2 must be less than that at section 1.
    why: Friction always removes mechanical energy, and there is no pump to put it back.
    point: total
  - text: The pressure at section 2 can be higher than that at section 1.
    why: The falls in height and in velocity can raise the pressure by more than friction lowers it.
    point: direction
  - text: The total head at section 1 equals that at section 2 plus the head lost.
    why: The water arrives with what it started with, less the loss.
    point: total
  - text: The mechanical energy that the water loses is turned into thermal energy.
    why: Energy is conserved. Viscosity turns it into a slight warming, which cannot drive the flow.
    point: heat
  - text: For a given discharge, the mean velocity at section 2 depends only on its bore.
    why: Continuity fixes the velocity as $Q/A$. The slope and the friction affect the pressure.
    point: velocity
  - text: The power lost is the head lost times the weight of water passing each second.
    why: Head is energy per unit weight, so the power is $\rho g Q h_L$.
    point: power
  - text: The head lost is the fall in total head from 1 to 2.
    why: The total head is the sum of the height, the pressure head and the velocity head.
    point: loss
false:
  - text: The total head at section 2 can be the greater of the two, if the slope is steep enough.
    why: Going downhill trades height for pressure. The total still falls by the loss.
    point: total
  - text: The pressure must be higher at section 1, or the water would not flow.
    why: Water flows towards lower total head. Its pressure can rise where the pipe falls or widens.
    point: direction
  - text: The total head at section 2 equals that at section 1 plus the head lost.
    why: The loss is on the wrong side. It is the upstream head that is the greater.
    point: total
  - text: The energy lost to friction is regained as the pipe becomes wider.
    why: Widening turns velocity head into pressure head. What friction has turned into heat stays lost.
    point: heat
  - text: For a given discharge, more friction means a lower mean velocity at section 2.
    why: The velocity is $Q/A$ whatever the friction. The loss comes out of the pressure.
    point: velocity
  - text: The power lost is the head lost times the mass of water passing each second.
    why: Head is energy per unit weight, so that product must be multiplied by $g$ to give $\rho g Q h_L$.
    point: power
  - text: The head lost is the fall in pressure head from 1 to 2.
    why: That holds in a level pipe of constant bore. Here the height and the velocity head change as well.
    point: loss
  - text: The head lost is always the fall in height from section 1 to section 2.
    why: The pressure head and the velocity head change too. The loss is the fall in the sum of all three.
    point: loss
