title: Jets on moving plates and vanes
kind: concept
difficulty: 2
statement: |
  A jet from a fixed nozzle has an area $A$ and a speed $V$. It strikes plates or vanes that move in the direction of
  the jet at a steady speed $u$, which is less than $V$. Flat plates are square to the jet. Neglect friction.
choose: several
ask: Which of these statements are true?
true:
  - text: A single plate receives a mass $\rho A\,(V - u)$ each second.
    why: The rest of the flow from the nozzle goes into making the jet longer.
    point: single
  - text: A close series of vanes on a wheel receives a mass $\rho A V$ each second.
    why: New vanes keep entering the jet, so between them they catch the whole flow.
    point: series
  - text: A series of flat plates takes the most power when $u = V/2$.
    why: The power is $\rho A V\,(V - u)\,u$, which is greatest there.
    point: best
  - text: A single flat plate takes the most power when $u = V/3$.
    why: The power is $\rho A\,(V - u)^2 u$, which is greatest there.
    point: best-single
  - text: Seen from a curved vane, the water leaves as fast as it arrives.
    why: With no friction and no change of pressure, the relative speed is constant.
    point: relative
  - text: Seen from the ground, the water leaves a curved vane more slowly than it arrives.
    why: The work done on the vane comes from the kinetic energy of the water.
    point: absolute
  - text: The force on a plate is greatest when the plate is at rest.
    why: The relative speed is then greatest, although no work is done.
    point: rest
false:
  - text: A single plate receives the whole mass $\rho A V$ each second.
    why: The plate runs away from the jet, so it receives $\rho A\,(V - u)$.
    point: single
  - text: A close series of vanes on a wheel receives a mass $\rho A\,(V - u)$ each second.
    why: That is the flow to one vane. More than one is working at a time, and they catch the whole jet.
    point: series
  - text: A series of flat plates takes more and more power as $u$ rises towards $V$.
    why: The force falls to zero as $u$ nears $V$, and so does the power.
    point: best
  - text: A single flat plate takes the most power when $u = V/2$.
    why: That is the best speed for a series. For a single plate it is $V/3$.
    point: best-single
  - text: Seen from a curved vane, the water slows down as it does work.
    why: Seen from the vane, the vane is at rest and no work is done. The relative speed is constant.
    point: relative
  - text: Seen from the ground, the water leaves a curved vane at the speed $V$.
    why: It is the relative speed that is constant. The absolute speed falls as work is done.
    point: absolute
  - text: A plate takes the most power when the force on it is greatest.
    why: The force is greatest on a plate at rest, which takes no power.
    point: rest
  - text: At its best speed, a series of flat plates takes the whole power of the jet.
    why: It takes half. The water leaves along the plates with the other half.
    point: whole
