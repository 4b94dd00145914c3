title: When Bernoulli's equation holds
kind: concept
difficulty: 2
statement: |
  In its simplest form, Bernoulli's equation says that $p/(\rho g) + V^2/(2g) + z$ has the same value at two points in a
  flow.
choose: one
ask: Which one of these statements about this form is true?
true:
  - text: It assumes that friction between the two points is negligible.
    why: Friction turns mechanical energy into heat, and the equation has no term for that.
    point: friction
  - text: It assumes that the flow does not change with time.
    why: An unsteady flow needs a further term for the head that accelerates the fluid.
    point: steady
  - text: It assumes that the density stays constant between the two points.
    why: The pressure term takes the form $p/(\rho g)$ only when $\rho$ is constant.
    point: density
  - text: In a rotational flow, the sum may differ from one streamline to another.
    why: The equation is derived along a streamline. Irrotational flow is what gives all streamlines one value.
    point: streamline
  - text: It cannot be used between points on opposite sides of a running pump.
    why: A pump adds energy, so the head that it supplies must be included.
    point: machine
  - text: It can be used for air, provided that the changes in density are small.
    why: The equation needs constant density, which a gas at low speed very nearly has.
    point: density
false:
  - text: It holds along any long pipe, provided that the flow is laminar.
    why: Laminar flow has viscous friction and loses head. The equation needs frictionless flow.
    point: friction
  - text: It holds while the flow in a long pipe is speeding up from rest.
    why: That flow is unsteady. Part of the head goes into accelerating the water, and the equation has no term for it.
    point: steady
  - text: It is valid only for liquids, and cannot be used for air at any speed.
    why: It serves well for a gas whose density changes little, such as air at low speed.
    point: density
  - text: The sum is the same on every streamline, even in a rotational flow.
    why: The equation is derived along one streamline. In a rotational flow, each streamline may have its own value.
    point: streamline
  - text: It holds across a running pump, provided that the pump has no losses.
    why: Even a perfect pump adds head, so the sum is greater at its outlet.
    point: machine
  - text: It assumes that the two points are at the same height.
    why: The term $z$ is there to allow for a difference in height.
  - text: It assumes that the area of the flow is the same at the two points.
    why: The area may change. The equation is most often used to link the resulting changes in velocity and pressure.
  - text: It can be used across a sudden enlargement, if the two points are close to it.
    why: The eddies there destroy head even in a short distance, so a loss must be included.
    point: friction
