title: The Moody chart
kind: concept
difficulty: 2
choose: one
ask: Which one of these statements about the Moody chart is true?
true:
  - text: Each turbulent curve is for one ratio of the roughness height to the bore.
    why: That ratio is the relative roughness $\varepsilon/D$. With the Reynolds number, it fixes the friction factor.
    point: axes
  - text: At very high Reynolds numbers, the curve for a rough pipe becomes almost horizontal.
    why: In fully rough flow the friction factor depends only on the relative roughness.
    point: rough
  - text: In the laminar range, one line serves for all values of the relative roughness.
    why: The law ${{law laminar}}$ contains no roughness.
    point: laminar
  - text: At a given Reynolds number, no turbulent curve lies below that for a smooth pipe.
    why: The roughness of a commercial pipe adds to the friction, so the smooth pipe sets the lower limit.
    point: smooth
  - text: It gives no reliable friction factor at a Reynolds number of about 3000.
    why: The flow there may be laminar, turbulent or switching between the two.
    point: critical
  - text: Its turbulent curves come from an equation that was fitted to experiments.
    why: >
      They are a plot of Colebrook's equation for the friction factor $f$ at a relative roughness $\varepsilon/D$,
      ${{law colebrook}}$. Its constants come from tests on pipes.
    point: source
  - text: The same chart serves for water, for a Newtonian oil and for air at low speed.
    why: The fluid enters only through the Reynolds number.
    point: fluid
  - text: Where a curve is level, the head loss in a pipe grows as the square of the velocity.
    why: The friction factor is constant there, and the loss is proportional to it and to the velocity head.
    point: loss
false:
  - text: Each turbulent curve is for one height of roughness, whatever the bore.
    why: Each curve is for one relative roughness $\varepsilon/D$. The height must first be divided by the bore.
    point: axes
  - text: At very high Reynolds numbers, the roughness has almost no effect on the friction.
    why: It is viscosity that stops mattering. The curves level out at a separate value for each roughness.
    point: rough
  - text: Where a curve is level, the head loss in a pipe no longer grows with the velocity.
    why: It is the friction factor that is constant there, so the head loss grows as the square of the velocity.
    point: loss
  - text: Where a curve falls, a faster flow loses less head to friction in the same pipe.
    why: The friction factor falls, but the velocity head grows much faster, so the loss still rises.
    point: loss
  - text: In the laminar range, a rough pipe has a higher friction factor than a smooth one.
    why: Laminar friction does not depend on small roughness, so there is one line, ${{law laminar}}$.
    point: laminar
  - text: The turbulent curve for a smooth pipe rises as the Reynolds number increases.
    why: It falls steadily. It is the head loss that rises with the velocity.
    point: smooth
  - text: The friction factor drops at the point where laminar flow turns turbulent.
    why: It rises. Eddies carry momentum to the wall far better than viscosity alone.
    point: critical
  - text: Its turbulent curves, like its laminar line, are derived from theory alone.
    why: Their constants come from tests. Only the laminar line follows from theory alone.
    point: source
  - text: It is drawn for water, so its readings need a correction for oil or for air.
    why: The Reynolds number already allows for density and viscosity, so it serves any Newtonian fluid.
    point: fluid
