title: Flows and heads in a network of pipes
kind: concept
difficulty: 2
statement: |
  Water flows steadily in a network of pipes that has loops and no pumps. Each pipe loses a head $rQ^2$ in the direction
  of its flow, where $r$ is a constant. Velocity heads are negligible. The flows are to be found by the Hardy Cross
  method, which corrects them loop by loop.
choose: several
ask: Which of these statements are true?
true:
  - text: The head lost between two junctions is the same by each route that joins them.
    why: A junction has one head, whichever way the water reached it.
    point: routes
  - text: Round a loop, the clockwise losses add up to the same as the anticlockwise ones.
    why: Going round the loop brings you back to the head at which you started.
    point: loop
  - text: The first guess at the flows has to satisfy continuity at the junctions.
    why: A correction to a loop keeps the balance at each junction as it was, so it cannot mend a wrong one.
    point: guess
  - text: A wrong guess at the direction of a flow is put right by the corrections.
    why: The corrected flow changes its sign.
    point: direction
  - text: A pipe that lies in two loops receives the corrections of both those loops.
    why: Each correction is a flow right round its own loop, which includes the shared pipe.
    point: shared
  - text: Water can flow uphill in a pipe, from a low junction to a higher one.
    why: It flows towards the lower piezometric head, which counts the pressure as well as the height.
    point: drive
  - text: If the clockwise losses in a loop are too great, the correction is anticlockwise.
    why: It lessens the clockwise flows and adds to the others, which brings the losses towards a balance.
    point: sign
false:
  - text: More head is lost between two junctions by the longer of two routes between them.
    why: Both routes lose the difference between the two heads. The flows adjust to make it so.
    point: routes
  - text: Round a loop, the clockwise flows add up to the same as the anticlockwise ones.
    why: It is the losses that balance round a loop. The flows balance at a junction.
    point: loop
  - text: The first guess can break continuity, because the corrections will restore it.
    why: A correction adds as much to the flow into a junction as to the flow out, so the error would remain.
    point: guess
  - text: A wrong guess at the direction of a flow means that the work has to begin again.
    why: The corrections change the sign of that flow, and the method carries on.
    point: direction
  - text: A pipe that lies in two loops receives the larger of the two corrections.
    why: It receives both, with their signs. Otherwise continuity would fail at its ends.
    point: shared
  - text: Water in a pipe has to flow towards the end with the lower pressure.
    why: Height counts too. In a falling pipe the pressure can rise in the direction of the flow.
    point: drive
  - text: If the clockwise losses in a loop are too great, the correction is clockwise.
    why: That would add to the clockwise losses. The correction has the opposite sign to their excess.
    point: sign
  - text: One correction of each loop is enough to give the true flows.
    why: The correction neglects $\Delta Q^2$, and neighbouring loops disturb each other. It has to be repeated.
    point: passes
