title: Continuity
kind: concept
difficulty: 1
statement: |
  Water flows steadily through a full pipe with no leaks or branches. The diameter at section 2 is half that at section
  1, which is upstream. Treat the water as incompressible.
choose: one
ask: Which one of these statements is true?
true:
  - text: The mean velocity at section 2 is four times that at section 1.
    why: Half the diameter gives a quarter of the area, and $A_1 V_1 = A_2 V_2$.
    point: velocity
  - text: Exactly the same volume of water passes each section in a second.
    why: The water is incompressible and none is stored or lost between the sections.
    point: discharge
  - text: The link between the two mean velocities follows from conservation of mass.
    why: In steady flow the mass entering each second equals the mass leaving.
    point: law
  - text: The ratio of the two mean velocities is the same whether the wall is rough or smooth.
    why: Continuity fixes the ratio from the areas alone. Friction affects the pressures.
    point: friction
  - text: The ratio of the two mean velocities is the same whether the pipe rises or falls.
    why: The areas alone fix the ratio. A change of level affects the pressures.
    point: slope
  - text: Doubling the discharge would double the mean velocity at both sections.
    why: At each section $V = Q/A$, and the areas are fixed.
    point: double
false:
  - text: The mean velocity at section 2 is twice that at section 1.
    why: Velocity varies inversely with area, and so with the square of the diameter. It is four times as great.
    point: velocity
  - text: The mean velocity at section 2 is lower than that at section 1.
    why: The same discharge has to pass through a smaller area, so the water moves faster.
    point: velocity
  - text: Less water passes section 2 than section 1 in a second.
    why: Water would then pile up between the sections. In steady flow the discharges are equal.
    point: discharge
  - text: The link between the two mean velocities follows from conservation of energy.
    why: Continuity expresses conservation of mass. It holds however much energy is lost.
    point: law
  - text: The ratio of the two mean velocities would change if the wall were made rougher.
    why: Roughness may reduce the discharge, but it does so at both sections alike. The ratio depends only on the areas.
    point: friction
  - text: The ratio of the two mean velocities would change if the pipe were tilted downhill.
    why: In a full pipe the ratio is set by the areas. Tilting changes the pressures.
    point: slope
  - text: The mass flow rate at section 2 is four times that at section 1.
    why: The higher velocity exactly makes up for the smaller area, so $\rho A V$ is unchanged.
    point: discharge
  - text: Doubling the discharge would double the ratio of the two mean velocities.
    why: Both velocities would double, so their ratio would stay the same.
    point: double
