title: Major and minor losses
kind: concept
difficulty: 1
choose: one
ask: Which one of these statements about losses in turbulent pipe flow is true?
true:
  - text: In a short pipe with many fittings, the minor losses can exceed the major loss.
    why: The names tell where the losses arise, and not how large they are.
    point: size
  - text: The major loss is the loss to wall friction, whatever its size.
    why: Losses at entries, exits, bends, valves and changes of section are called minor.
    point: name
  - text: In a very long pipeline with few fittings, the minor losses can often be neglected.
    why: Friction grows with the length, while the loss at each fitting does not.
    point: long
  - text: With a constant loss coefficient, doubling the flow gives a fitting four times the loss.
    why: The loss is $K V^2/(2g)$.
    point: square
  - text: Partly closing a valve reduces the discharge on both sides of it by the same amount.
    why: The valve loses more head, so the flow falls. Continuity keeps the discharge the same on its two sides.
    point: valve
  - text: The equivalent length of a fitting is the length of straight pipe that loses as much head.
    why: >
      Equating the two losses gives $L_e = {{darcy: KD/f | fanning: KD/(4f)}}$.
    point: equivalent
  - text: The loss coefficient of any fitting is a number with no units.
    why: It counts how many velocity heads are lost.
    point: coefficient
false:
  - text: In any pipe system, the minor losses add up to less than the major loss.
    why: Minor is only a name. In short pipework, or with a valve nearly shut, they can be much the larger.
    point: size
  - text: The loss at a valve can be classed as the major loss, if it is the largest.
    why: A loss at a fitting is classed as minor whatever its size. Major means friction along the pipe.
    point: name
  - text: Lengthening a pipe, with the same fittings and the same discharge, raises its minor losses.
    why: Each fitting loses $K V^2/(2g)$, which does not contain the length. It is the major loss that grows.
    point: long
  - text: With a constant loss coefficient, doubling the flow gives a fitting about twice the loss.
    why: The coefficient multiplies the velocity head, so the loss is four times as large.
    point: square
  - text: Partly closing a valve makes the discharge after it less than the discharge before it.
    why: The discharge falls on both sides alike. It is the head that is lower after the valve.
    point: valve
  - text: The equivalent length of a fitting is its own length, measured along its centre line.
    why: It is the length of straight pipe with the same loss, which is usually far longer than the fitting.
    point: equivalent
  - text: A bend causes a minor loss only if the bore changes in it.
    why: Turning sets up swirling flow and may cause separation. Both cost head, even at a constant bore.
  - text: The loss coefficient of a fitting is the head that it loses, in metres.
    why: The coefficient is a pure number. It counts how many velocity heads are lost.
    point: coefficient
