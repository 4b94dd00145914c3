title: The boundary layer on a flat plate
kind: concept
difficulty: 1
statement: A smooth, thin plate is held edge on in a steady, uniform stream. The pressure does not change along it.
choose: one
ask: Which one of these statements about the boundary layer on the plate is true?
true:
  - text: A laminar layer thickens as the square root of the distance from the leading edge.
    why: Its thickness is about $5\sqrt{\nu x/U}$.
    point: growth
  - text: A faster stream makes a laminar layer thinner at a given place.
    why: Viscosity has less time to spread the effect of the wall, so the thickness varies as $1/\sqrt{U}$.
    point: speed
  - text: Under a laminar layer, the wall stress falls along the plate.
    why: The layer thickens, so the gradient of the velocity at the wall becomes less steep.
    point: stress
  - text: The wall stress rises where the layer turns turbulent.
    why: Eddies bring fast fluid close to the wall, and steepen the gradient of the velocity there.
    point: turbulent
  - text: A faster stream moves the transition towards the leading edge.
    why: The critical value of $Ux/\nu$ is reached in a shorter distance.
    point: transition
  - text: Fluid crosses the edge of the layer from the free stream.
    why: The flow within the layer grows along the plate, so its edge is not a streamline.
    point: edge
  - text: The pressure at the wall is practically that of the stream outside the layer.
    why: The layer is thin and its streamlines are nearly straight, so the pressure hardly changes across it.
    point: pressure
false:
  - text: A laminar layer thickens in proportion to the distance from the leading edge.
    why: It thickens as the square root of that distance, quickly at first and then more slowly.
    point: growth
  - text: A faster stream makes a laminar layer thicker at a given place.
    why: The thickness is about $5\sqrt{\nu x/U}$, which falls as the speed rises.
    point: speed
  - text: Under a laminar layer, the wall stress is greatest at the trailing edge.
    why: The layer is thickest there, so the gradient of the velocity and the stress are least.
    point: stress
  - text: The wall stress falls where the layer turns turbulent.
    why: The layer thickens, but its profile is much steeper at the wall, so the stress rises.
    point: turbulent
  - text: Transition comes where $Ux/\nu$ reaches 2000, as in a pipe.
    why: That value belongs to a pipe and its diameter. On a plate, transition comes at about $5 \times 10^5$.
    point: transition
  - text: The edge of the layer is a streamline.
    why: The edge marks where the velocity is 99% of that of the stream. Fluid crosses it into the layer.
    point: edge
  - text: The pressure rises towards the wall, because the fluid there is slower.
    why: Bernoulli's equation does not hold across the layer. The fluid is slowed by friction, at the same pressure.
    point: pressure
  - text: Doubling the length of the plate doubles the drag of a laminar layer.
    why: The added length has a lower stress than the front. The drag grows by a factor of $\sqrt{2}$.
    point: length
  - text: On a polished plate, the fluid slips along the surface.
    why: The fluid at a solid surface is at rest relative to it, however smooth the surface is.
    point: slip
