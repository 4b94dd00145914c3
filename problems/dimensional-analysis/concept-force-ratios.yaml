title: What the dimensionless numbers compare
kind: concept
difficulty: 1
choose: one
ask: Which one of these statements about dimensionless numbers is true?
true:
  - text: The Reynolds number compares inertia with viscous force.
    why: It is $\rho V^2 L^2$ divided by $\mu V L$.
    point: Re
  - text: The Froude number compares inertia with the force of gravity.
    why: Its square is $\rho V^2 L^2$ divided by $\rho g L^3$.
    point: Fr
  - text: The Weber number governs the break-up of a jet into drops.
    why: Surface tension holds a drop together, and the Weber number compares inertia with it.
    point: We
  - text: The Mach number shows whether compressibility matters.
    why: It compares inertia with the elastic force. Below about 0.3, the motion changes the density by less than 5%.
    point: Ma
  - text: The Euler number compares a pressure force with inertia.
    why: It is formed from $\Delta p$ and $\rho V^2$, although books differ in how they arrange them.
    point: Eu
  - text: The Reynolds number governs the drag of a submarine far below the surface.
    why: It makes no surface waves there, so inertia and viscosity shape the flow.
    point: sub
  - text: The Froude number governs the flow over a large spillway.
    why: Gravity drives the flow, and it has a free surface.
    point: spill
false:
  - text: A high Reynolds number means that viscous force is dominant.
    why: It means that viscous force is small compared with inertia.
    point: Re
  - text: The Froude number compares gravity with viscous force.
    why: It compares inertia with gravity, and does not contain the viscosity.
    point: Fr
  - text: The Weber number governs the large waves of a ship.
    why: Surface tension affects ripples. Large waves are governed by gravity, and so by the Froude number.
    point: We
  - text: The Mach number of a stream of air is fixed by its speed alone.
    why: The speed of sound depends on the temperature, so the Mach number does too.
    point: Ma
  - text: The Euler number compares a pressure force with the weight of the fluid.
    why: It compares the pressure force with inertia, and does not contain $g$.
    point: Eu
  - text: The Froude number governs the drag of a submarine far below the surface.
    why: There is no free surface nearby, so gravity makes no waves. The Reynolds number governs the drag.
    point: sub
  - text: The Reynolds number governs the flow over a large spillway.
    why: Gravity governs this flow, so the Froude number is matched. The Reynolds number just has to be high enough.
    point: spill
  - text: The Froude number governs the friction loss in a pipe that runs full.
    why: There is no free surface. The friction factor depends on the Reynolds number and the relative roughness.
    point: pipe
