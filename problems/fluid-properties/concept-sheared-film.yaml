title: A plate on a film of oil
kind: concept
difficulty: 2
statement: |
  A flat plate is pulled at a steady speed over a fixed, level table. A thin film of Newtonian oil fills the gap between
  them, and the velocity varies linearly across it. Neglect edge effects and any warming of the oil.
figure: { kind: sheared-film, plate: moving plate, bed: fixed table, liquid: oil }
choose: one
ask: Which one of these statements is true? Each change is made with everything else kept the same.
true:
  - text: Doubling the speed of the plate doubles the force needed.
    why: The shear stress is the viscosity times the velocity gradient, and the gradient doubles with the speed.
    point: speed
  - text: Doubling the thickness of the film halves the force needed.
    why: The same change of velocity is spread over twice the distance, so the gradient and the stress are halved.
    point: gap
  - text: The shear stress is the same at every level from the table to the plate.
    why: A linear profile has one velocity gradient throughout, and the stress is the viscosity times that gradient.
    point: stress
  - text: The oil touching the plate moves at the plate's speed.
    why: A fluid does not slip on a solid surface. The oil touching the table is at rest for the same reason.
    point: slip
  - text: Doubling the speed of the plate takes four times the power.
    why: Power is force times speed, and the force has doubled as well as the speed.
    point: speed
  - text: Doubling the area of the plate leaves the shear stress unchanged.
    why: The stress depends on the viscosity and the velocity gradient. The force doubles because the area does.
    point: area
false:
  - text: Doubling the speed of the plate takes four times the force.
    why: Viscous stress is proportional to the velocity gradient, not to its square. The force doubles.
    point: speed
  - text: Doubling the thickness of the film doubles the force needed.
    why: A thicker film has a gentler velocity gradient, so the force is halved.
    point: gap
  - text: The shear stress falls to zero at the table, where the oil is at rest.
    why: The velocity is zero there, but its gradient is not. The table feels the same stress as the plate.
    point: stress
  - text: The oil touching the plate slips, and so lags behind it.
    why: Oil does not slip on a solid surface. The plate slides easily because layers of oil slide over each other.
    point: slip
  - text: Doubling the speed of the plate makes the oil less viscous.
    why: The viscosity of a Newtonian fluid does not depend on how fast it is sheared.
    point: speed
  - text: Doubling the area of the plate leaves the force unchanged.
    why: That is the rule for dry friction. Here the force is the shear stress times the area, so it doubles.
    point: area
  - text: A denser oil of the same dynamic viscosity needs a greater force.
    why: The stress is the viscosity times the velocity gradient. No oil is accelerating, so density plays no part.
  - text: The plate needs a pull only while gaining speed.
    why: At a steady speed the net force is zero, so the pull must go on balancing the whole viscous drag.
    point: speed
