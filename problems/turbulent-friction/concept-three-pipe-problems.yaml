title: Finding the loss, the flow or the bore
kind: concept
difficulty: 3
statement: |
  Turbulent flow in a single pipe gives three kinds of problem: to find the head loss, the discharge or the diameter,
  given the other two. The length, the roughness height and the liquid are known. Minor losses are neglected, and the
  friction factor $f$ is read from the Moody chart.
choose: one
ask: Which one of these statements is true?
true:
  - text: When the head loss is the unknown, one reading of the chart is enough.
    why: The discharge and the diameter give both the Reynolds number and $\varepsilon/D$ at once.
    point: loss
  - text: >
      When the discharge is the unknown, the relative roughness is known at the start but the Reynolds number is not.
    why: The diameter gives $\varepsilon/D$, but the Reynolds number needs the velocity.
    point: discharge
  - text: When the diameter is the unknown, so are both the Reynolds number and the relative roughness.
    why: Both contain the diameter, so both must be worked out afresh for each trial.
    point: diameter
  - text: In finding the discharge, the fully rough value of $f$ is a sensible first guess for a rough pipe.
    why: It needs only $\varepsilon/D$, and the true value is often just a little higher.
    point: guess
  - text: An error of 10% in $f$ changes the calculated diameter by only about 2%.
    why: For a given discharge and loss, the diameter goes with the fifth root of $f$.
    point: sensitivity
  - text: If the diameter found lies between two stock sizes, the larger loses less than the given head.
    why: At a given discharge the loss falls steeply as the diameter grows.
    point: stock
false:
  - text: When the head loss is the unknown, several trials with the chart are usually needed.
    why: The chart needs only the Reynolds number and $\varepsilon/D$, and both follow from the data.
    point: loss
  - text: >
      When the discharge is the unknown, the Reynolds number is known at the start but the relative roughness is not.
    why: It is the other way round. The diameter gives $\varepsilon/D$, but the velocity is still to be found.
    point: discharge
  - text: When the diameter is the unknown, the relative roughness stays the same from trial to trial.
    why: The height $\varepsilon$ stays the same, so $\varepsilon/D$ changes with each trial diameter.
    point: diameter
  - text: In finding the discharge, the value on which the trials settle depends on the first guess for $f$.
    why: The trials settle on the same value. A poor guess only costs another round or so.
    point: guess
  - text: An error of 10% in $f$ changes the calculated diameter by about 10% too.
    why: The diameter goes with $f^{1/5}$, so it changes by only about 2%.
    point: sensitivity
  - text: If the diameter found lies between two stock sizes, the smaller loses less than the given head.
    why: A smaller pipe loses more head at the same discharge. Choose the next size up.
    point: stock
  - text: When the Reynolds number is not yet known, the laminar law can be relied on to give the right $f$.
    why: That law does not hold in turbulent flow. Guess $f$, find the Reynolds number, and correct the guess.
  - text: The trials can stop as soon as the Reynolds number comes out in the turbulent range.
    why: That only confirms the kind of flow. Stop when $f$ no longer changes from one trial to the next.
