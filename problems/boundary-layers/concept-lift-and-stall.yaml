title: Lift and stall of a wing
kind: concept
difficulty: 2
choose: one
ask: Which one of these statements about a wing at a low subsonic speed is true?
true:
  - text: Lift is the part of the air's force at right angles to the approaching stream.
    why: Lift and drag are defined by the direction of the relative wind, and not by the vertical or the chord.
    point: direction
  - text: A lifting wing turns the air that passes it downwards.
    why: The air pushes the wing up, so the wing gives the air downward momentum.
    point: momentum
  - text: A wing stalls when the flow separates from much of its upper surface.
    why: The suction on that surface collapses, so the lift falls and the drag rises.
    point: stall
  - text: A symmetrical section gives lift when it is set at an angle of attack.
    why: The angle makes the flow unsymmetrical, and gives it a circulation.
    point: camber
  - text: An aircraft in level flight stalls at a higher speed when it is heavier.
    why: The greatest lift coefficient is the same, so more weight needs more dynamic pressure.
    point: weight
  - text: To fly level at a lower speed, a wing needs a greater lift coefficient.
    why: The lift must still equal the weight, although the dynamic pressure is less.
    point: slow
  - text: Air that passes over a lifting wing reaches the trailing edge before air that passes under it.
    why: The air above is much faster. Nothing makes the two streams take the same time.
    point: transit
false:
  - text: Lift is the part of the air's force at right angles to the chord of the wing.
    why: It is at right angles to the approaching stream, which meets the chord at the angle of attack.
    point: direction
  - text: Air that divides at the leading edge must rejoin at the trailing edge.
    why: No law requires this. Over a lifting wing, the upper air arrives well before the lower air.
    point: transit
  - text: A wing stalls when its boundary layer changes from laminar to turbulent.
    why: Stall is separation. A turbulent layer is normal on a wing, and helps to delay the stall.
    point: stall
  - text: A symmetrical section gives no lift at an angle of attack, since it has no camber.
    why: Camber gives lift at zero angle. A symmetrical section lifts as soon as it is inclined.
    point: camber
  - text: An aircraft in level flight stalls at the same speed when it is heavier.
    why: It stalls at the same angle of attack. The speed at which it needs that angle grows with the weight.
    point: weight
  - text: To fly level at a lower speed, a wing needs a smaller lift coefficient.
    why: The dynamic pressure is less, so the coefficient must be greater to carry the same weight.
    point: slow
  - text: In straight, level flight the total lift is more than the weight.
    why: There is no vertical acceleration, so the two forces balance.
    point: balance
  - text: The lift coefficient goes on rising with the angle of attack, up to 45°.
    why: An ordinary wing stalls at about 15°, and its lift coefficient then falls.
    point: angle
