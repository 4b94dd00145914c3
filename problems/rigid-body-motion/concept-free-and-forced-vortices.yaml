title: Free and forced vortices
kind: concept
difficulty: 2
statement: |
  Water with a free surface circles steadily about a vertical axis. The flow is either a forced vortex, or an ideal free
  vortex outside its core.
choose: one
ask: Which one of these statements is true?
true:
  - text: In a forced vortex, the speed is directly proportional to the radius.
    why: The water turns as a rigid body, so $V = \omega r$.
    point: speed
  - text: In a free vortex, the speed doubles where the radius is halved.
    why: The angular momentum is constant, so $Vr$ is constant.
    point: speed
  - text: In both kinds, the pressure at one level rises with the radius.
    why: The rise in pressure supplies the inward acceleration $V^2/r$ of the circling water.
    point: pressure
  - text: In a free vortex, the total head is the same at different radii.
    why: The flow is irrotational, so Bernoulli's equation holds across the streamlines.
    point: head
  - text: In a forced vortex, the total head rises with the distance from the axis.
    why: Both the piezometric head and the velocity head rise outwards.
    point: head
  - text: A free vortex is irrotational, although its streamlines are circles.
    why: The elements travel round the axis, but have no net spin about their own centres.
    point: spin
  - text: The surface of a forced vortex is a paraboloid.
    why: Its height above the lowest point is $\omega^2 r^2/(2g)$.
    point: shape
false:
  - text: In a forced vortex, the speed is greatest close to the axis.
    why: That describes a free vortex. In a forced vortex, $V = \omega r$.
    point: speed
  - text: In a free vortex, the angular speed is the same at different radii.
    why: That describes a forced vortex. In a free vortex, the angular speed varies as $1/r^2$.
    point: speed
  - text: In a forced vortex, the pressure at one level is lowest where the water is fastest.
    why: Bernoulli's equation does not hold across its streamlines. The speed and the pressure both rise outwards.
    point: pressure
  - text: In a free vortex, the pressure at one level is highest near the axis.
    why: The water is fastest there, and its pressure is lowest.
    point: pressure
  - text: In a forced vortex, the total head is the same at different radii.
    why: The flow is rotational, and each streamline has its own total head.
    point: head
  - text: A free vortex is rotational, because its streamlines are circles.
    why: Rotation means the spin of an element about its own centre, which is zero in a free vortex.
    point: spin
  - text: The surface of a free vortex is a paraboloid.
    why: That is the surface of a forced vortex. In a free vortex the dip varies as $1/r^2$.
    point: shape
  - text: Spinning a forced vortex twice as fast makes its bowl twice as deep.
    why: The height varies as $\omega^2$, so it becomes four times as great.
    point: double
