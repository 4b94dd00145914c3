title: Orifice, nozzle and venturi meters
kind: concept
difficulty: 2
statement: |
  A sharp-edged orifice plate, a flow nozzle and a venturi meter have the same throat diameter and are fitted in pipes
  of the same bore. Each passes the same turbulent flow of water. The discharge coefficient $C_d$ is the true discharge
  divided by the ideal discharge for the measured pressure difference and the throat area.
figure: { kind: flow-meters, meters: [{ element: orifice }, { element: nozzle }, { element: venturi }] }
choose: several
ask: Which of these statements are true?
true:
  - text: The orifice plate has the lowest discharge coefficient of all three.
    why: Its coefficient is about 0.6, against about 0.96 for a nozzle and 0.98 for a venturi.
    point: order
  - text: Of the three, the venturi meter causes the smallest permanent loss of head.
    why: Its diverging cone slows the flow gently. The other two let a jet break up into eddies.
    point: loss
  - text: The flow nozzle loses less head than the orifice plate, but more than the venturi meter.
    why: Its rounded inlet avoids the extra contraction of the orifice, but it has no cone to slow the jet gently.
    point: loss
  - text: The jet from the orifice plate goes on narrowing after it has left the hole.
    why: The water approaches from the sides, and cannot turn at once. The jet is narrowest at the vena contracta.
    point: contraction
  - text: The coefficient of the orifice plate allows mainly for the contraction of its jet.
    why: The jet has only about two thirds of the area of the hole. Friction accounts for a few per cent.
    point: contraction
  - text: The orifice plate shows a larger pressure difference than the venturi meter.
    why: Its jet contracts to less than the area of the hole, so the water reaches a higher speed.
    point: reading
  - text: In every one of the meters, part of the fall in pressure is regained downstream.
    why: The water slows as it fills the pipe again, and part of its velocity head becomes pressure head.
    point: recovery
  - text: Leaving out $C_d$ would make the calculated discharge too large.
    why: The coefficient is below 1, so the ideal discharge is above the true one.
    point: omit
false:
  - text: The flow nozzle and the orifice plate have almost equal discharge coefficients.
    why: The rounded nozzle guides the flow so that it hardly contracts. Its coefficient is about 0.96, against 0.6.
    point: order
  - text: The venturi meter, with its long walls, causes the largest permanent loss of head.
    why: Eddies cost far more than wall friction here. The long cone avoids them, so its loss is the smallest.
    point: loss
  - text: The jet from the orifice plate is at its narrowest in the hole itself.
    why: The water approaches from the sides and goes on converging. The jet is narrowest a little downstream.
    point: contraction
  - text: The coefficient of the orifice plate allows mainly for friction at the edge of the hole.
    why: Friction accounts for only a few per cent. The coefficient is low because the jet contracts.
    point: contraction
  - text: With equal throats, all three meters show the same pressure difference.
    why: The difference goes with $1/C_d^2$, so the orifice plate shows much the largest.
    point: reading
  - text: The pressure difference that each meter shows is lost entirely.
    why: Some of it is regained as the water slows down again. In a venturi meter, most of it is.
    point: recovery
  - text: Leaving out $C_d$ would make the calculated discharge too small.
    why: The ideal discharge is the larger one, so the result would be too high.
    point: omit
  - text: Recovery of pressure gives the venturi meter a discharge coefficient above 1.
    why: The recovery comes after the throat and does not affect the reading. The coefficient is a little below 1.
    point: order
