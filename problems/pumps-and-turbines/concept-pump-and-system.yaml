title: A pump and its system
kind: concept
difficulty: 2
statement: |
  A centrifugal pump lifts water through a pipeline to a higher tank. Its head falls steadily as its discharge grows.
  The pipeline has a static lift and a loss by friction.
ask: Which one of these statements is true?
true:
  - text: Partly closing the delivery valve raises the head that the pump gives.
    why: The system's curve becomes steeper, so the operating point moves up the pump's curve to a smaller discharge.
    point: valve
  - text: A second, identical pump in parallel gives less than twice the discharge.
    why: The greater flow loses more head in the pipeline, so each pump works at a higher head and passes less.
    point: parallel
  - text: Two pumps in series each pass the whole discharge, and their heads add.
    why: The same water passes through both, and gains head in each.
    point: series
  - text: The pump settles where its head equals that which the pipeline needs.
    why: At any other discharge, the difference between the heads would speed the water up or slow it down.
    point: duty
  - text: At a fixed speed, a rise of the level in the tank reduces the discharge.
    why: The system's curve is lifted, and crosses the pump's curve at a smaller discharge.
    point: level
  - text: At a low enough speed the pump delivers nothing, although it still turns.
    why: Its head at no discharge varies as the square of the speed, and may be less than the static lift.
    point: speed
false:
  - text: Partly closing the delivery valve lowers the head that the pump gives.
    why: The discharge falls, so the pump's head rises. The extra head is lost in the valve.
    point: valve
  - text: A second, identical pump in parallel doubles the discharge in the pipeline.
    why: The pipeline needs more head at a greater flow, so each pump passes less than one did alone.
    point: parallel
  - text: Two identical pumps in parallel each give half of the head that is needed.
    why: Pumps in parallel share the discharge. Each of them gives the whole head.
    point: parallel
  - text: A second pump in series leaves the discharge in the pipeline as it was.
    why: The greater head drives a greater flow. The two curves cross at a new operating point.
    point: series
  - text: The pump settles at the discharge where its efficiency is greatest.
    why: It settles where its curve crosses that of the system. The designer must choose a pump that is efficient there.
    point: duty
  - text: The pump's head equals the difference in height between the two surfaces.
    why: The pump supplies the loss by friction as well as the static lift.
    point: duty
  - text: At a fixed speed, the level in the tank has no effect on the discharge.
    why: That is nearly true of a piston pump. The discharge of a centrifugal pump depends on the head.
    point: level
  - text: Halving the speed of the pump halves the discharge in this pipeline.
    why: The static lift does not fall with the speed, so the discharge falls by more than half, and may stop.
    point: speed
