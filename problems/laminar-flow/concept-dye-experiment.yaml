title: Reynolds's dye experiment
kind: concept
difficulty: 2
statement: |
  Water runs from a still tank, through a rounded inlet, into a straight glass tube. A fine thread of dye is fed in on
  the axis. The valve at the outlet is opened little by little.
figure: { kind: pipe-from-tank, liquid: water, pipe: glass tube, tracer: dye, valve: valve }
choose: several
ask: Which of these statements are true? Each change is made with everything else kept the same.
true:
  - text: At low speeds, the dye stays in one thread all along the tube.
    why: In laminar flow the layers slide past each other without mixing.
    point: slow
  - text: At high speeds, eddies spread the dye across the whole tube.
    why: Turbulent flow has velocities across the tube, which mix the water rapidly.
    point: fast
  - text: Over a range of speeds, the flow can switch between laminar and turbulent in bursts.
    why: This is the transitional range, in which patches of turbulence come and go.
    point: between
  - text: Shaking the apparatus can make the thread break up at a lower speed.
    why: Transition grows from disturbances. In a very quiet rig, laminar flow lasts to a much higher Reynolds number.
    point: disturbance
  - text: With a liquid of higher kinematic viscosity, the thread would last to a higher speed.
    why: A higher speed is then needed to reach the same value of $VD/\nu$.
    point: viscosity
  - text: In a wider tube, the thread would break up at a lower mean velocity.
    why: A larger $D$ reaches the same value of $VD/\nu$ at a smaller $V$.
    point: bore
  - text: With a sharp-edged inlet, the thread would break up at a lower speed.
    why: A sharp edge sheds eddies, which set off transition.
    point: disturbance
false:
  - text: At low speeds, eddies have time to mix the dye across the whole tube.
    why: Slow flow is laminar and has no eddies. The dye stays in a thread.
    point: slow
  - text: At high speeds, the flow pulls the dye into a straighter thread.
    why: Fast flow is turbulent, and its eddies break the thread up.
    point: fast
  - text: The thread breaks up at the same Reynolds number with any shape of inlet.
    why: The value depends on vibration, the shape of the inlet and how still the tank is. Quoted limits are guides.
    point: disturbance
  - text: Warmer water flows more easily, so the thread of dye would last to a higher speed in it.
    why: Warm water is less viscous, so it reaches the same Reynolds number at a lower speed.
    point: viscosity
  - text: A wider tube gives the water more room, so the thread would last to a higher speed.
    why: Transition depends on $VD/\nu$, so it comes at a lower velocity in a wider tube.
    point: bore
  - text: The thread would break up at about the same speed in a tube twice as wide.
    why: Transition depends on $VD/\nu$, so it would come at about half the speed.
    point: bore
  - text: The flow is laminar whenever the discharge is held constant.
    why: A constant discharge can be laminar or turbulent. The Reynolds number decides which.
  - text: As soon as the thread wavers, the flow can be taken as fully turbulent.
    why: Wavering marks the start of transition. In fully turbulent flow the dye is mixed across the tube.
    point: between
