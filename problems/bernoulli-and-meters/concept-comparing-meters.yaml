title: Orifice, nozzle and venturi meters
kind: concept
difficulty: 2
statement: |
  A sharp-edged orifice plate, a flow nozzle and a venturi meter have the same throat diameter and are fitted in pipes
  of the same bore. Each passes the same turbulent flow of water. The discharge coefficient $C_d$ is the true discharge
  divided by the ideal discharge for the measured pressure difference and the throat area.
choose: several
ask: Which of these statements are true?
true:
  - text: The orifice plate has the lowest discharge coefficient of the three.
    why: Its coefficient is about 0.6, against about 0.96 for a nozzle and 0.98 for a venturi.
    point: order
  - text: The venturi meter causes the smallest permanent loss of head.
    why: Its diverging cone slows the flow gently. The other two let a jet break up into eddies.
    point: loss
  - text: The flow nozzle loses less head than the orifice plate, but more than the venturi meter.
    why: Its rounded inlet avoids the extra contraction of the orifice, but it has no cone to slow the jet gently.
    point: loss
  - text: The jet from the orifice plate goes on narrowing after it has left the hole.
    why: It is narrowest at the vena contracta, and this is the main reason for the low coefficient.
    point: contraction
  - text: A coefficient is needed because the ideal theory ignores friction and any contraction of the jet.
    why: Both make the true discharge less than the ideal one for a given pressure difference.
    point: need
  - text: The orifice plate shows a larger pressure difference than the venturi meter.
    why: Its jet contracts to less than the area of the hole, so the water reaches a higher speed.
    point: reading
  - text: The orifice plate takes up less length of pipe than the venturi meter.
    why: It is a thin plate held between flanges, which makes it cheap. The price is a larger loss of head.
    point: cost
  - text: Leaving out the coefficient would overestimate the discharge through the orifice plate.
    why: Its coefficient is well below 1, so the ideal discharge is well above the true one.
    point: omit
false:
  - text: The flow nozzle has a lower discharge coefficient than the orifice plate.
    why: The rounded nozzle guides the flow so that it hardly contracts. Its coefficient is much the higher.
    point: order
  - text: The venturi meter, with its long cones, causes the largest permanent loss of head.
    why: Eddies cost far more than wall friction here. The long cone avoids them, so its loss is the smallest.
    point: loss
  - text: The jet from the orifice plate is at its narrowest in the hole itself.
    why: The water approaches from the sides and goes on converging. The jet is narrowest a little downstream.
    point: contraction
  - text: A coefficient is needed because some of the discharge is used up inside the meter.
    why: All the water that enters leaves again. The coefficient allows for friction and contraction of the jet.
    point: need
  - text: The three meters show almost the same pressure difference.
    why: The difference goes with $1/C_d^2$, so the orifice plate shows much the largest.
    point: reading
  - text: The venturi meter is the cheapest of the three to make and to fit.
    why: Its long, accurately made cones make it the dearest. The orifice plate is the cheapest.
    point: cost
  - text: Leaving out the coefficient would underestimate the discharge through the orifice plate.
    why: The ideal discharge is the larger one, so the result would be much too high.
    point: omit
  - text: Recovery of pressure can give the venturi meter a discharge coefficient well above 1.
    why: The recovery comes after the throat and does not affect the reading. The coefficient is a little below 1.
    point: order
