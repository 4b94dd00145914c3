title: When Bernoulli's equation holds
kind: concept
difficulty: 2
statement: |
  In its simplest form, Bernoulli's equation says that $p/(\rho g) + V^2/(2g) + z$ has the same value at two points in a
  flow.
choose: one
ask: Which one of these statements about this form is true?
true:
  - text: It assumes that no head is lost to friction between the two points.
    why: Friction turns mechanical energy into heat, and the equation has no term for that.
    point: friction
  - text: It assumes that the velocity at every point stays the same as time passes.
    why: This is steady flow. An unsteady flow needs a further term, for the change of velocity with time.
    point: steady
  - text: It assumes that the density of the fluid is constant.
    why: The pressure term takes the form $p/(\rho g)$ only when $\rho$ is constant.
    point: density
  - text: In a rotational flow, the sum may differ from one streamline to another.
    why: The equation is derived along a streamline. In an irrotational flow, all streamlines share one value.
    point: streamline
  - text: It cannot be used across a running pump, even if the pump has no losses.
    why: A pump adds energy, so the head that it supplies must be included.
    point: machine
  - text: It can be used for air, provided that the changes in its density are very small.
    why: The equation needs constant density, which a gas at low speed very nearly has.
    point: density
  - text: It allows both the area and the height of the flow to change.
    why: The velocity head allows for a change of area, and $z$ allows for a change of height.
    point: geometry
false:
  - text: It holds along a long pipe, provided that the flow is laminar.
    why: Laminar flow has viscous friction and loses head. The equation needs a flow with no loss.
    point: friction
  - text: It holds along a smooth pipe while the water in it is speeding up from rest.
    why: That flow is unsteady. Part of the head goes into accelerating the water, and the equation has no term for it.
    point: steady
  - text: It assumes that the fluid does not accelerate between the two points.
    why: The flow must be steady, but the fluid may still speed up as it moves along, as it does in a nozzle.
    point: steady
  - text: It is a law for liquids, and cannot be used for the air in a low-speed wind tunnel.
    why: It serves well for a gas whose density changes little, such as air at low speed.
    point: density
  - text: In any steady flow without friction, all streamlines have the same sum.
    why: The equation is derived along one streamline. In a rotational flow, each streamline may have its own sum.
    point: streamline
  - text: It can be used across a running pump, provided that the pump has no losses.
    why: Even a perfect pump adds head, so the sum is greater at its outlet.
    point: machine
  - text: It assumes that the two points are at the same height.
    why: The term $z$ is there to allow for a difference in height.
    point: geometry
  - text: It can be used across a sudden enlargement, if the walls are smooth.
    why: The loss there comes from eddies, which form however smooth the walls are.
    point: friction
  - text: It holds only if both pressures are absolute pressures.
    why: Gauge pressures serve as well, because the same atmospheric pressure is taken from both sides.
