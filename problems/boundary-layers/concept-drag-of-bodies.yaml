title: Drag on spheres and other bodies
kind: concept
difficulty: 2
choose: one
ask: Which one of these statements about the drag on a body in a steady stream is true?
true:
  - text: The drag of a thin plate that faces the stream is pressure drag.
    why: The shear stresses on its faces act across the stream, so they add nothing to the drag.
    point: plate
  - text: Dimples lower the drag of a golf ball by narrowing its wake.
    why: They make the boundary layer turbulent, so it separates further back.
    point: dimples
  - text: Where Stokes's law holds, the drag on a sphere is proportional to its speed.
    why: The drag is $3\pi\mu Vd$, so the drag coefficient is $24/\mathrm{Re}$.
    point: stokes
  - text: With a constant drag coefficient, twice the speed in still air needs eight times the power.
    why: The drag is four times as great, and the power is the drag times the speed.
    point: power
  - text: At its terminal velocity, a sinking ball has a drag equal to its weight less the upthrust.
    why: It does not accelerate, so the three forces balance.
    point: terminal
  - text: Adding a tapered tail to a cylinder in a fast stream increases its friction drag.
    why: It adds wetted area. The total drag falls because the pressure drag falls by much more.
    point: tail
  - text: In ideal flow, with no viscosity, a sphere would have no drag.
    why: There would be no shear, and the pressures on the front and the back would balance.
    point: ideal
false:
  - text: The drag of a thin plate that faces the stream is friction drag.
    why: It comes from the difference of pressure between the front and the back.
    point: plate
  - text: Dimples lower the drag of a golf ball by reducing its skin friction.
    why: They increase the friction. The gain is a later separation, and so less pressure drag.
    point: dimples
  - text: Where Stokes's law holds, the drag on a sphere is proportional to its speed squared.
    why: In such slow flow the drag is viscous, and is proportional to the speed itself.
    point: stokes
  - text: With a constant drag coefficient, twice the speed in still air needs four times the power.
    why: It is the drag that is four times as great. The power is eight times as great.
    point: power
  - text: At its terminal velocity, a sinking ball has a net downward force that keeps it moving.
    why: A steady speed needs no net force. The drag and the upthrust together balance the weight.
    point: terminal
  - text: Adding a tapered tail to a cylinder in a fast stream reduces its friction drag.
    why: The tail adds wetted area, and so adds friction. What it reduces is the pressure drag.
    point: tail
  - text: In ideal flow, with no viscosity, a sphere would keep its pressure drag.
    why: Pressure drag comes from the boundary layer and its separation, which need viscosity.
    point: ideal
  - text: The drag coefficient of a smooth sphere is fixed by its shape.
    why: It depends on the Reynolds number too, and drops sharply when the boundary layer turns turbulent.
    point: constant
