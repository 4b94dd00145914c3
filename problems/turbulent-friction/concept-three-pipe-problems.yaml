title: Finding the loss, the flow or the bore
kind: concept
difficulty: 3
statement: |
  Turbulent flow in a single pipe gives three kinds of problem: to find the head loss, the discharge or the diameter
  $D$, given the other two. The length, the roughness height $\varepsilon$ and the liquid are known. Minor losses are
  neglected, and the friction factor $f$ is read from the Moody chart.
choose: one
ask: Which one of these statements is true?
true:
  - text: When the head loss is the unknown, only one reading of the chart is needed.
    why: The data give both the Reynolds number and the relative roughness $\varepsilon/D$ at once.
    point: loss
  - text: When the discharge is the unknown, the relative roughness is known from the start.
    why: It is the roughness height divided by the diameter, and both are given.
    point: discharge
  - text: When the diameter is the unknown, so are both the Reynolds number and the relative roughness.
    why: Both contain the diameter, so both must be worked out afresh for each trial.
    point: diameter
  - text: In finding the discharge, the fully rough value of $f$ is a sensible first guess for a rough pipe.
    why: It needs only $\varepsilon/D$, and the true value is often just a little higher.
    point: guess
  - text: An error of 10% in $f$ changes the calculated diameter by about 2%.
    why: For a given discharge and loss, the diameter goes with the fifth root of $f$.
    point: sensitivity
  - text: If the diameter lies between two stock sizes, the larger keeps the loss within the given head.
    why: At a given discharge the loss falls steeply as the diameter grows.
    point: stock
  - text: The trials can stop when the chart gives back the value of $f$ that was assumed.
    why: The friction factor, the Reynolds number and the head loss then agree with one another.
    point: stop
false:
  - text: When the head loss is the unknown, it must be found by a series of trials.
    why: The chart needs only the Reynolds number and $\varepsilon/D$, and both follow from the data.
    point: loss
  - text: When the discharge is the unknown, the Reynolds number is known from the start.
    why: The Reynolds number needs the velocity, which is still to be found. Only $\varepsilon/D$ is known.
    point: discharge
  - text: When the diameter is the unknown, the relative roughness stays the same from trial to trial.
    why: The height $\varepsilon$ stays the same, so $\varepsilon/D$ changes with each trial diameter.
    point: diameter
  - text: In finding the discharge, the value on which the trials settle depends on the first guess for $f$.
    why: The trials settle on the same value. A poor guess only costs another round or so.
    point: guess
  - text: An error of 10% in $f$ changes the calculated diameter by about 10%.
    why: The diameter goes with $f^{1/5}$, so it changes by only about 2%.
    point: sensitivity
  - text: If the diameter is just above a stock size, that size keeps the loss within the given head.
    why: Even a slightly smaller pipe loses more head at the same discharge. Choose the next size up.
    point: stock
  - text: In finding the discharge, the fully rough value of $f$ is right for any turbulent flow.
    why: It is right only where the curve is level. Find the Reynolds number, and read the chart again to check.
    point: guess
  - text: The trials can stop as soon as the Reynolds number comes out in the turbulent range.
    why: That only confirms the kind of flow. Stop when $f$ no longer changes from one trial to the next.
    point: stop
