title: The Reynolds number
kind: concept
difficulty: 1
statement: |
  A Newtonian liquid flows through a full, round pipe. Its Reynolds number is based on the bore and the mean velocity.
choose: one
ask: Which one of these statements is true?
true:
  - text: The Reynolds number compares inertial forces with viscous forces.
    why: Inertial stresses scale as $\rho V^2$ and viscous stresses as $\mu V/D$. Their ratio is $\rho V D/\mu$.
    point: meaning
  - text: The Reynolds number has the same value in any consistent set of units.
    why: The units in $\rho V D/\mu$ cancel, which leaves a pure number.
    point: units
  - text: Warming an oil, at the same velocity in the same pipe, raises the Reynolds number.
    why: The kinematic viscosity falls, and $\mathrm{Re} = VD/\nu$.
    point: warm
  - text: At the same discharge, halving the bore doubles the Reynolds number.
    why: The velocity is four times as large and the bore is halved, so $VD$ doubles.
    point: bore
  - text: At a Reynolds number of 1000, viscosity damps out disturbances to the flow.
    why: In a pipe, disturbances die away at any Reynolds number below about 2000, so the flow is laminar.
    point: threshold
  - text: In ordinary pipework, flow at a Reynolds number of 50 000 is turbulent.
    why: Ordinary pipe flow is turbulent above about 4000.
    point: threshold
  - text: At the same velocity, a longer pipe of the same bore has the same Reynolds number.
    why: The length in the Reynolds number of a pipe is its bore.
    point: length
false:
  - text: The Reynolds number compares inertial forces with gravity forces.
    why: That comparison gives the Froude number. The Reynolds number compares inertia with viscosity.
    point: meaning
  - text: A high Reynolds number means that viscous forces outweigh inertial forces.
    why: Viscosity is in the denominator, so a high value means that inertia dominates.
    point: meaning
  - text: The Reynolds number must be converted if it was worked out in US units.
    why: It has no dimensions, so any consistent units give the same value.
    point: units
  - text: Warming an oil, at the same velocity in the same pipe, lowers the Reynolds number.
    why: Warming makes an oil much less viscous. Viscosity divides in $\rho V D/\mu$, so the number rises.
    point: warm
  - text: At the same discharge, halving the bore halves the Reynolds number.
    why: This forgets that the velocity becomes four times as large. The number doubles.
    point: bore
  - text: In a smooth-walled water main, flow at a Reynolds number of 200 000 is laminar.
    why: A smooth wall does not keep the flow laminar. Ordinary pipe flow is turbulent above about 4000.
    point: threshold
  - text: At the same velocity, doubling the length of the pipe doubles the Reynolds number.
    why: The length in the Reynolds number of a pipe is its bore. How long the pipe is does not enter.
    point: length
  - text: Equal velocities in equal pipes give water and oil the same Reynolds number.
    why: The number is $VD/\nu$, and the kinematic viscosity of an oil is many times that of water.
    point: warm
