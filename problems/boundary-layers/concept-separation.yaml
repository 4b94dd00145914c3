title: Separation of a boundary layer
kind: concept
difficulty: 2
statement: Air flows steadily, at a high Reynolds number, over a smoothly curved body. The flow is two-dimensional.
choose: one
ask: Which one of these statements about the separation of the boundary layer is true?
true:
  - text: It needs a pressure that rises in the direction of flow.
    why: A rising pressure slows the air near the wall, which has little momentum, until it stops and turns back.
    point: gradient
  - text: The wall shear stress is zero at the point of separation.
    why: The gradient of the velocity at the wall passes through zero there, between forward and reversed flow.
    point: stress
  - text: A turbulent layer resists it better than a laminar layer does.
    why: Mixing brings fast air towards the wall, so the layer can advance further against a rising pressure.
    point: turbulent
  - text: Just behind the point of separation, the air near the wall flows backwards.
    why: The rising pressure drives the air near the wall upstream, under the layer that has left it.
    point: behind
  - text: It is delayed if some air is sucked away through small holes in the surface.
    why: Suction removes the slowest air, which would be the first to turn back.
    point: control
  - text: It leaves a wake whose pressure is well below the stagnation pressure.
    why: The pressure does not recover behind the body, and this is the cause of pressure drag.
    point: wake
  - text: It is delayed if the body is given a long tail that tapers gently.
    why: The pressure then rises gently, and the layer can follow the surface further.
    point: shape
false:
  - text: It needs a pressure that falls in the direction of flow.
    why: A falling pressure pushes the slow air forwards, and keeps the layer attached.
    point: gradient
  - text: The wall shear stress is greatest at the point of separation.
    why: The stress is zero there, because the air next to the wall is about to reverse.
    point: stress
  - text: A laminar layer resists it better than a turbulent layer does.
    why: A laminar layer has less momentum near the wall, so it separates sooner.
    point: turbulent
  - text: It is another name for the change from laminar to turbulent flow.
    why: That change is transition. A laminar or a turbulent layer can separate, or can stay attached.
    point: meaning
  - text: Just behind the point of separation, there is an empty space next to the wall, with no air in it.
    why: The region is full of slow, eddying air, at a pressure that is not far below that of the stream.
    point: behind
  - text: It leaves a wake of slow air, which is therefore at the stagnation pressure.
    why: The air in the wake has lost energy, so Bernoulli's equation does not apply. Its pressure is low.
    point: wake
  - text: It lowers the drag of a blunt body, since less surface is rubbed.
    why: The small saving in friction is far outweighed by the pressure drag of the wake.
    point: drag
  - text: A pointed nose prevents it on a blunt-tailed body.
    why: The layer separates where the pressure rises, at the rear. It is the tail that must be tapered.
    point: shape
