title: Major and minor losses
kind: concept
difficulty: 1
choose: one
ask: Which one of these statements about losses in turbulent pipe flow is true?
true:
  - text: In a short pipe with many fittings, the minor losses can exceed the major loss.
    why: The names tell where the losses arise, not how large they are.
    point: size
  - text: The major loss is the loss due to wall friction along the straight pipe.
    why: Losses at entries, exits, bends, valves and changes of section are called minor.
    point: size
  - text: In a very long pipeline with few fittings, the minor losses can often be neglected.
    why: Friction grows with the length, while the loss at each fitting does not.
    point: long
  - text: With a constant loss coefficient, doubling the flow gives a fitting four times the loss.
    why: The loss is $K V^2/(2g)$.
    point: square
  - text: Partly closing a valve reduces the flow by raising its loss coefficient.
    why: More of the available head is lost at the valve, which leaves less to drive water through the pipe.
    point: valve
  - text: The equivalent length of a fitting is the length of straight pipe that loses as much head.
    why: >
      Equating the two losses gives $L_e = {{darcy: KD/f | fanning: KD/(4f)}}$.
    point: equivalent
false:
  - text: In any pipe system, the minor losses add up to less than the major loss.
    why: Minor is only a name. In short pipework, or with a valve nearly shut, they can be much the larger.
    point: size
  - text: The loss at a valve is classed as a major loss whenever it is large.
    why: A loss at a fitting is classed as minor whatever its size. Major means friction along the pipe.
    point: size
  - text: The longer a pipeline with given fittings, the larger the share of its loss that is minor.
    why: Friction grows with the length and the fittings stay the same, so their share falls.
    point: long
  - text: With a constant loss coefficient, a fitting loses the same head at any flow.
    why: The coefficient multiplies the velocity head, so the loss goes with the square of the flow.
    point: square
  - text: Partly closing a valve makes the discharge after it less than the discharge before it.
    why: The discharge falls on both sides alike. It is the head that is lower after the valve.
    point: valve
  - text: The equivalent length of a fitting is its own length, measured along its centre line.
    why: It is the length of straight pipe with the same loss, which is usually far longer than the fitting.
    point: equivalent
  - text: A sharp bend of constant bore loses about as much head as the same length of straight pipe.
    why: Turning sets up swirling flow and may cause separation, and both cost head.
  - text: The loss coefficient of a fitting is the head that it loses, in metres.
    why: The coefficient is a pure number. It counts how many velocity heads are lost.
    point: square
