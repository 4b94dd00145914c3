title: Reynolds's dye experiment
kind: concept
difficulty: 2
statement: |
  Water runs from a still tank through a straight glass tube, and a fine thread of dye is fed in on the axis. The valve
  at the outlet is opened little by little.
choose: several
ask: Which of these statements are true?
true:
  - text: At low speeds, the dye stays in a straight thread along the tube.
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
  - text: A smooth, rounded inlet helps the flow to stay laminar to a higher speed.
    why: A sharp edge sheds eddies, which set off transition.
    point: disturbance
false:
  - text: At low speeds, eddies have time to mix the dye across the whole tube.
    why: Slow flow is laminar and has no eddies. The dye stays in a thread.
    point: slow
  - text: At high speeds, the flow pulls the dye into a straighter, sharper thread.
    why: Fast flow is turbulent, and its eddies break the thread up.
    point: fast
  - text: The thread breaks up at exactly the same Reynolds number in every apparatus.
    why: The value depends on vibration, the shape of the inlet and how still the tank is. Quoted limits are guides.
    point: disturbance
  - text: With warmer water, the thread would last to a higher speed.
    why: Warm water is less viscous, so it reaches the same Reynolds number at a lower speed.
    point: viscosity
  - text: The thread would break up at the same mean velocity in a tube of any bore.
    why: Transition depends on $VD/\nu$, so the velocity is lower in a wider tube.
    point: bore
  - text: A sharp-edged inlet helps the flow to stay laminar to a higher speed.
    why: A sharp edge disturbs the flow and brings transition on sooner.
    point: disturbance
  - text: Once turbulent, the flow stays turbulent however far the valve is closed again.
    why: Below a Reynolds number of about 2000 the eddies die away, and the thread forms again.
  - text: The first wavering of the thread shows that the flow is fully turbulent.
    why: Wavering marks the start of transition. In fully turbulent flow the dye is mixed across the tube.
    point: between
