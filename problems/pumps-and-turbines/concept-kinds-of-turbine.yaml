title: Impulse and reaction turbines
kind: concept
difficulty: 1
ask: Which one of these statements about water turbines is true?
true:
  - text: The pressure of the water stays the same as it crosses a Pelton bucket.
    why: The whole fall in pressure takes place in the nozzle. This is what makes it an impulse turbine.
    point: impulse
  - text: The pressure falls as the water crosses a Francis runner.
    why: Only part of the head becomes velocity in the guide vanes. The rest is used in the runner.
    point: reaction
  - text: A Kaplan turbine suits a site that has a low head and a large discharge.
    why: Its axial runner passes a large flow, and has a high specific speed.
    point: site
  - text: A draft tube lowers the pressure at the outlet of the runner of a reaction turbine.
    why: It holds a column of water above the tailrace and slows the flow. Both effects lower that pressure.
    point: tube
  - text: An ideal Pelton wheel gives most power with its buckets at half the speed of the jet.
    why: The power varies as $u\,(V - u)$, which is greatest at $u = V/2$.
    point: speed
  - text: The blades of a Kaplan runner are turned on the hub to suit a part load.
    why: Their angle is matched to the flow that the guide vanes deliver, so the water enters with little shock.
    point: control
false:
  - text: The pressure of the water falls steadily as it crosses a Pelton bucket.
    why: The jet is already at the pressure of the air. The bucket changes its momentum, and not its pressure.
    point: impulse
  - text: The guide vanes of a Francis turbine turn the whole head into velocity.
    why: >-
      That is what the nozzle of an impulse turbine does. In a reaction turbine the pressure also falls in the runner.
    point: reaction
  - text: A Pelton wheel suits a site with a low head and a large discharge.
    why: It has a low specific speed, and suits a high head with a small discharge.
    point: site
  - text: A draft tube widens so that the pressure at the outlet of the runner is raised.
    why: The pressure rises along the tube to that of the tailrace, so it is lowered at the runner.
    point: tube
  - text: A Pelton wheel needs a draft tube below it to regain lost energy.
    why: The wheel runs in air, and the water falls freely from it. Draft tubes belong to reaction turbines.
    point: tube
  - text: An ideal Pelton wheel gives most power with its buckets at the speed of the jet.
    why: The jet would then never catch the buckets, and there would be no force and no power.
    point: speed
  - text: A Pelton wheel gives most power when the force on its buckets is greatest.
    why: The force is greatest when the wheel is held still, and it then does no work.
    point: speed
  - text: A Pelton spear controls the power by changing the jet's speed.
    why: It changes the area of the jet, and so the discharge. The speed is set by the head, and hardly changes.
    point: control
