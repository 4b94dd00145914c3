title: Poiseuille's law
kind: concept
difficulty: 2
statement: |
  A Newtonian oil flows steadily through a long, level, round tube. The pressure drop is measured from section 1 to
  section 2. The flow is laminar and fully developed, and it stays so after each change.
figure:
  kind: inclined-pipe
  length: 5 [m]
  bore: 20 [mm]
  inletPressure: 200 [kPa]
  outletPressure: 100 [kPa]
  liquid: oil
choose: one
ask: >
  Which one of these statements is true? Each change is made with the other properties of the oil and the tube kept the
  same.
true:
  - text: At the same pressure drop, doubling the bore gives 16 times the discharge.
    why: Poiseuille's law, $Q = \pi D^4 \Delta p/(128 \mu L)$, has the fourth power of the bore.
    point: bore
  - text: Doubling the pressure drop gives twice the discharge.
    why: In laminar flow the discharge is directly proportional to the pressure drop.
    point: drop
  - text: At the same pressure drop, doubling the dynamic viscosity halves the discharge.
    why: The discharge is inversely proportional to $\mu$.
    point: viscosity
  - text: At the same discharge, doubling the length doubles the pressure drop.
    why: In developed flow each metre of tube costs the same pressure.
    point: length
  - text: At the same discharge, a denser oil of equal dynamic viscosity needs the same pressure drop.
    why: Nothing accelerates and the tube is level, so density does not appear in Poiseuille's law.
    point: density
  - text: Doubling the discharge takes four times the pumping power.
    why: The pressure drop doubles too, and the power is $Q\,\Delta p$.
    point: drop
  - text: Raising the pressure at both sections by 10 kPa leaves the discharge as it is.
    why: Only the difference between the two pressures drives the flow.
    point: level
false:
  - text: At the same pressure drop, doubling the bore gives 4 times the discharge.
    why: The area is 4 times as large and so is the mean velocity. The discharge is 16 times as large.
    point: bore
  - text: At the same discharge, halving the bore doubles the pressure drop.
    why: At a fixed discharge the drop goes with $1/D^4$, so it is 16 times as large.
    point: bore
  - text: Doubling the discharge takes four times the pressure drop.
    why: A square law belongs to fully rough turbulent flow. In laminar flow the drop only doubles.
    point: drop
  - text: At the same discharge, a more viscous oil has a lower Reynolds number, and so loses less head.
    why: A lower Reynolds number means a higher friction factor. The head lost is proportional to $\mu$.
    point: viscosity
  - text: At the same pressure drop, doubling the length leaves the discharge as it is.
    why: The flow is driven by the drop per unit length, which is halved. So is the discharge.
    point: length
  - text: At the same discharge, a denser oil of equal dynamic viscosity needs a larger pressure drop.
    why: The drop is $128 \mu L Q/(\pi D^4)$, which does not contain the density.
    point: density
  - text: Doubling the discharge takes twice the pumping power.
    why: The power is $Q\,\Delta p$ and both factors double, so it is four times as large.
    point: drop
  - text: Raising the pressure at both sections by 10 kPa increases the discharge.
    why: Only the difference between the two pressures drives the flow.
    point: level
