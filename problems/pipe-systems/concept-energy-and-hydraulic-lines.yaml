title: Energy and hydraulic grade lines
kind: concept
difficulty: 3
statement: |
  Water flows steadily through a pipeline. The energy grade line shows the total head along it. The hydraulic grade line
  shows the height of the pipe plus the gauge pressure head. Take the kinetic energy correction factor as 1.
choose: several
ask: Which of these statements are true?
true:
  - text: The hydraulic grade line lies one velocity head below the energy grade line.
    why: The velocity head is the only part of the total head that it leaves out.
    point: gap
  - text: The energy grade line rises in the direction of flow only where a pump adds energy.
    why: Friction and fittings can only take mechanical energy away.
    point: energy
  - text: The hydraulic grade line can rise in the direction of flow where the pipe widens.
    why: If the velocity head falls by more than the head lost, the line rises.
    point: enlargement
  - text: Where the pipe lies above the hydraulic grade line, the pressure is below atmospheric.
    why: The gauge pressure head is the height of the line above the pipe, which is negative there.
    point: suction
  - text: Along a pipe of constant bore, the two lines are always parallel.
    why: The mean velocity is constant, so the gap between them is too.
    point: parallel
  - text: In a large open reservoir, both lines lie at the level of the water surface.
    why: There is no velocity head to separate them, and the gauge pressure at the surface is zero.
    point: reservoir
  - text: Water in an open standpipe on the wall of the pipe rises to the hydraulic grade line.
    why: A wall tapping senses the static pressure. A Pitot tube would also sense the velocity head.
    point: standpipe
false:
  - text: The gap between the two lines shows the head lost so far.
    why: The gap is the velocity head. The loss is shown by the fall of the energy grade line.
    point: gap
  - text: The energy grade line can rise in the direction of flow because the pipe climbs.
    why: Climbing trades pressure for height. The total head goes on falling through friction.
    point: energy
  - text: The hydraulic grade line rises in the direction of flow only where a pump adds energy.
    why: That is the rule for the energy line. The hydraulic line can rise where the flow slows, as at an enlargement.
    point: enlargement
  - text: Water cannot flow through a length of pipe that lies above the hydraulic grade line.
    why: It flows there at a pressure below atmospheric, as in a siphon. The limit comes near the vapour pressure.
    point: suction
  - text: Along a pipe of constant bore, friction brings the two lines closer together.
    why: The gap is the velocity head, and friction does not change the velocity in a constant bore.
    point: parallel
  - text: In a large open reservoir, the hydraulic grade line is level with the outlet.
    why: Height plus pressure head is the same at all depths in still water, and equals the level of the surface.
    point: reservoir
  - text: Water in an open standpipe on the wall of the pipe rises to the energy grade line.
    why: A wall tapping does not sense the velocity head, so the water rises only to the hydraulic grade line.
    point: standpipe
  - text: The hydraulic grade line runs parallel to a straight pipe, at any slope.
    why: Along a constant bore it falls by the head lost to friction, whatever the slope of the pipe.
