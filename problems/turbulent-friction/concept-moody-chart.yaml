title: The Moody chart
kind: concept
difficulty: 2
choose: one
ask: Which one of these statements about the Moody chart is true?
true:
  - text: It plots the friction factor against the Reynolds number, with a curve for each relative roughness.
    why: These three dimensionless numbers cover any Newtonian fluid in any full, round pipe.
    point: axes
  - text: At very high Reynolds numbers, the curve for a rough pipe becomes almost level.
    why: In fully rough flow the friction factor depends only on $\varepsilon/D$.
    point: rough
  - text: One straight line serves for laminar flow in smooth and rough pipes alike.
    why: The law ${{law laminar}}$ contains no roughness, and it is straight on logarithmic scales.
    point: laminar
  - text: The curve for a smooth pipe lies below all the other turbulent curves.
    why: Roughness can only add to the friction, so the smooth pipe sets the lower limit.
    point: smooth
  - text: It gives no reliable value of the friction factor near a Reynolds number of 3000.
    why: The flow there may be laminar, turbulent or switching between the two.
    point: critical
  - text: Its turbulent curves are a plot of the Colebrook equation, which rests on experiment.
    why: That equation, ${{law colebrook}}$, was fitted to tests on commercial pipes.
    point: source
  - text: The same chart serves for water, for any Newtonian oil and for air at low speed.
    why: The fluid enters only through the Reynolds number.
    point: fluid
false:
  - text: It plots the friction factor and the Reynolds number on linear scales.
    why: Both scales are logarithmic, so that one chart can span Reynolds numbers from below $10^3$ to $10^8$.
    point: axes
  - text: At very high Reynolds numbers, the curves for all roughnesses merge into one.
    why: They level out at separate values. Roughness matters most at high Reynolds numbers.
    point: rough
  - text: Where a curve is level, the head loss no longer grows with the velocity.
    why: It is $f$ that is constant there, so the head loss grows as $V^2$.
    point: rough
  - text: In the laminar range, there is a separate line for each relative roughness.
    why: Laminar friction does not depend on small roughness, so there is one line, ${{law laminar}}$.
    point: laminar
  - text: The curve for a smooth pipe rises as the Reynolds number increases.
    why: It falls steadily. The head loss rises with velocity, but the friction factor does not.
    point: smooth
  - text: At a Reynolds number of 3000, turbulence makes the friction factor lower than the laminar law predicts.
    why: >
      If the flow is turbulent there, $f$ is about twice the laminar value. Eddies carry momentum to the wall far better
      than viscosity alone.
    point: critical
  - text: Its turbulent curves are derived from theory alone, with no use of experiment.
    why: Their constants come from tests. Only the laminar line follows from theory alone.
    point: source
  - text: It is drawn for water, and its readings need a correction for oil.
    why: The Reynolds number already allows for density and viscosity, so it serves any Newtonian fluid.
    point: fluid
  - text: Each turbulent curve is for one height of roughness in millimetres, whatever the bore.
    why: Each curve is for one ratio $\varepsilon/D$. The height must first be divided by the bore.
    point: axes
