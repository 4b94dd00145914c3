title: The force of a jet
kind: concept
difficulty: 3
statement: |
  A level jet of water strikes a large, fixed, flat plate at right angles and spreads out along it. Neglect friction and
  gravity.
figure: { kind: jet-on-plate, plate: fixed plate }
choose: several
ask: Which of these statements are true? Each change is made with everything else kept the same.
true:
  - text: The force on the plate equals the momentum that the jet brings each second.
    why: The water leaves with no momentum in the direction of the jet, so the force is $\rho Q V$.
    point: law
  - text: Doubling the speed of the jet from the same nozzle gives four times the force.
    why: Twice the mass arrives each second, and each kilogram has twice the momentum.
    point: speed
  - text: A cup that turned all the water straight back would feel twice the force.
    why: The velocity would change from $V$ to $-V$, which is twice the change that the plate causes.
    point: cup
  - text: The plate pushes on the water exactly as hard as the water pushes on the plate.
    why: The two forces are an action and its reaction. It is the push of the plate that turns the water.
    point: reaction
  - text: The force would be smaller if the plate moved steadily away from the nozzle.
    why: Less water would reach it each second, and that water would lose less velocity.
    point: moving
  - text: Doubling the diameter of the jet at the same speed gives four times the force.
    why: The force is $\rho A V^2$, and the area goes with the square of the diameter.
    point: diameter
  - text: The water leaves along the plate at the speed at which it came.
    why: The pressure is atmospheric before and after, and no head is lost. Only the direction changes.
    point: energy
false:
  - text: The force on the plate equals the kinetic energy that the jet brings each second.
    why: Energy per second is a power. Force is the rate of change of momentum, $\rho Q V$.
    point: law
  - text: Doubling the speed of the jet from the same nozzle gives twice the force.
    why: The mass flow rate doubles as well as the velocity, so the force is four times as large.
    point: speed
  - text: A cup that turned all the water straight back would feel the same force.
    why: Momentum is a vector. Reversing it takes twice the force that stopping its forward motion does.
    point: cup
  - text: The water must push harder on the plate than the plate pushes back on the water.
    why: By Newton's third law the two forces are equal and opposite.
    point: reaction
  - text: The force would be the same if the plate moved steadily away from the nozzle.
    why: The force depends on the speed of the jet relative to the plate, which would be lower.
    point: moving
  - text: Doubling the diameter of the jet at the same speed gives twice the force.
    why: The area, and with it the mass flow rate, is four times as large. So is the force.
    point: diameter
  - text: The force equals the gauge stagnation pressure times the area of the jet.
    why: That gives $\rho A V^2/2$, half the true force. The raised pressure acts over more than the area of the jet.
    point: law
  - text: The impact takes most of the kinetic energy from the water.
    why: A fixed plate takes no work from the water, which leaves at its full speed in a new direction.
    point: energy
