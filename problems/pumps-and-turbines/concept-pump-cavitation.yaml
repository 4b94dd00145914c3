title: Cavitation in a pump
kind: concept
difficulty: 2
statement: |
  A centrifugal pump stands above an open sump and draws water from it. NPSH stands for net positive suction head.
ask: Which one of these statements is true?
true:
  - text: Warmer water leaves less NPSH available at the inlet of the same pump.
    why: The vapour pressure rises with the temperature, and the NPSH is measured above it.
    point: warm
  - text: At the same discharge, a wider suction pipe makes more NPSH available.
    why: The velocity is lower, so less head is lost before the pump.
    point: pipe
  - text: Lowering the pump towards the sump reduces the risk of cavitation.
    why: Each metre by which the pump is lowered adds a metre to the available NPSH.
    point: height
  - text: The same installation has less NPSH available on a mountain than at sea level.
    why: The atmosphere pushes the water up the suction pipe, and its pressure is lower on a mountain.
    point: air
  - text: The damage is done where bubbles of vapour collapse as the pressure rises.
    why: A collapse near a vane strikes it with a very high local pressure, and pits the metal.
    point: damage
  - text: The required NPSH belongs to the pump, and the available NPSH to the installation.
    why: The maker finds the first by test. The second follows from the levels, the losses and the liquid.
    point: meaning
false:
  - text: Warmer water is less likely to cavitate, because it is less viscous.
    why: The small saving in friction is far outweighed by the rise in vapour pressure.
    point: warm
  - text: At the same discharge, a narrower suction pipe makes more NPSH available.
    why: The velocity head is gained from the pressure head, so it adds nothing. The greater loss reduces the NPSH.
    point: pipe
  - text: A more powerful motor would let the pump draw cold water from 15 m below it.
    why: The atmosphere can hold up only about 10 m of water, however powerful the motor is.
    point: height
  - text: The available NPSH does not depend on the pressure of the atmosphere.
    why: It is found from absolute pressures, and the atmosphere supplies the head that drives water to the pump.
    point: air
  - text: Bubbles of vapour first form at the rim of the impeller, where the water is fastest.
    why: They form near the eye, where the pressure is lowest. The pressure rises towards the rim.
    point: damage
  - text: The pump is safe when the required NPSH is greater than the available NPSH.
    why: It is the other way round. The installation must provide more than the pump requires.
    point: meaning
  - text: Partly closing a valve in the suction pipe cures cavitation.
    why: The valve adds a loss ahead of the pump, and lowers the pressure there. Throttle the delivery pipe instead.
    point: valve
  - text: The water cavitates as soon as its pressure falls below atmospheric.
    why: It cavitates when its absolute pressure falls to the vapour pressure, which is far below atmospheric.
