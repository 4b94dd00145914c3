title: Continuity
kind: concept
difficulty: 1
statement: |
  Water flows steadily through a full pipe with no leaks or branches. The diameter at section 2 is half that at section
  1, which is upstream. Treat the water as incompressible.
figure:
  kind: pipe-run
  stretches:
    - { length: "1 [m]", bore: "200 [mm]", section: "1" }
    - { length: "0.8 [m]", bore: "100 [mm]" }
    - { length: "1 [m]", bore: "100 [mm]", section: "2" }
choose: one
ask: Which one of these statements is true?
true:
  - text: The mean velocity at section 2 is four times that at section 1.
    why: Half the diameter gives a quarter of the area, and $A_1 V_1 = A_2 V_2$.
    point: velocity
  - text: The same volume of water must pass each section in a second.
    why: The water is incompressible, and none is stored or lost between the sections.
    point: discharge
  - text: The mass flow rate is the same at the two sections.
    why: The higher velocity makes up for the smaller area, so $\rho A V$ is unchanged.
    point: discharge
  - text: The ratio of the two mean velocities follows from conservation of mass alone.
    why: In steady flow, the mass that enters each second equals the mass that leaves.
    point: law
  - text: A rougher wall would leave the ratio of the two mean velocities as it is.
    why: Continuity fixes the ratio from the areas alone. Friction affects the pressures.
    point: friction
  - text: The ratio of the two mean velocities would be the same if the pipe sloped downhill.
    why: The areas alone fix the ratio. A change of level affects the pressures.
    point: slope
  - text: Doubling the discharge would double the mean velocity at both sections.
    why: At each section $V = Q/A$, and the areas are fixed.
    point: double
false:
  - text: The mean velocity at section 2 is twice that at section 1.
    why: Velocity varies inversely with area, and so with the square of the diameter. It is four times as great.
    point: velocity
  - text: The narrowing holds the water back, so the mean velocity is lower at section 2.
    why: The same discharge has to pass through a smaller area, so the water moves faster.
    point: velocity
  - text: Less water can pass section 2 than section 1 in a second.
    why: Water would then pile up between the sections. In steady flow the discharges are equal.
    point: discharge
  - text: The ratio of the two mean velocities follows from conservation of energy alone.
    why: Continuity expresses conservation of mass. It holds however much energy is lost.
    point: law
  - text: The product of area and mean velocity is constant only without friction.
    why: Friction takes energy from the water, but takes no water away. The product is the discharge.
    point: friction
  - text: If the pipe sloped downhill, gravity would raise the ratio of the mean velocities.
    why: In a full pipe the ratio is set by the areas. Tilting changes the pressures.
    point: slope
  - text: The mass flow rate is greater at section 2 than at section 1.
    why: The higher velocity exactly makes up for the smaller area, so $\rho A V$ is unchanged.
    point: discharge
  - text: Doubling the discharge would double the ratio of the mean velocities.
    why: Both velocities would double, so their ratio would stay the same.
    point: double
