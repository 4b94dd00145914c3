title: Pressure needed in a sloping oil line
difficulty: 2
statement: |
  {{Oil}} of density {{rho}} and kinematic viscosity {{nu}} is pumped at {{m}} through a pipeline of diameter {{D}}.
  Section 2 is {{L}} along the line from section 1 and {{abs(dz)}} {{side}} it. The oil must reach section 2 at a
  gauge pressure of {{p_2}}. Ignore minor losses.
figure:
  { kind: inclined-pipe, length: L, bore: D, rise: dz, inletPressure: p_1, outletPressure: p_2, liquid: "{{oil}}" }
given:
  oil: { pick: [heavy crude oil, fuel oil] }
  rho: { from: 920, to: 970, step: 5, unit: kg/m^3, means: the density of the oil }
  nu: { from: 1.2, to: 6, step: 0.1, unit: stokes, means: the kinematic viscosity of the oil }
  D: { pick: [150, 200, 250, 300, 350], unit: mm, means: the diameter of the pipe }
  L: { from: 400, to: 3500, step: 50, unit: m, means: the length of pipe between the sections }
  dz: { from: -40, to: 60, step: 1, unit: m, means: "the height of section 2 above section 1, negative if it is lower" }
  side: { cases: { above: dz > 0, below: otherwise } }
  V_0: { from: 0.5, to: 1.6, step: 0.01, unit: m/s }
  m: { is: rho * V_0 * area(D), unit: kg/s, step: 1, tex: "\\dot{m}", means: the mass flow }
  p_2: { from: 50, to: 250, step: 10, unit: kPa, means: the gauge pressure at section 2 }
require:
  physics:
    - { that: Re < 2300, because: The friction factor is found from the law for laminar flow. }
    - { that: abs(dz) <= L, because: A pipe cannot rise or fall by more than its length. }
    - { that: "min(p_1, p_2) > -101.3 [kPa]", because: The absolute pressure must be above zero at both sections. }
  tidy:
    - Re <= 1800
    - 0.2 <= abs(dz) / h_f <= 5 and abs(dz) >= 5 [m]
    - 100 [kPa] <= p_1 <= 2 [MPa]
    - H + dz >= 0.4 * H
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  Q: { hidden: true, reported: true, is: m / rho, unit: L/s, means: the discharge }
  mu: { hidden: true, reported: true, is: rho * nu, unit: Pa s, means: the dynamic viscosity of the oil }
  V:
    principle:
      - By continuity, the mass flow is the density times the area $A$ times the mean velocity.
      - $\dot{m} = \rho A V$
    why: Solve for the velocity, with $A = \pi D^2/4$.
    is: 4 * m / (rho * pi * D^2)
    unit: m/s
    means: the mean velocity
  Re:
    why: The Reynolds number compares inertia with viscous force, and decides which law of friction applies.
    is: V * D / nu
  f:
    principle:
      - Below the critical Reynolds number, about 2300, the flow is laminar.
    why: The friction factor then depends on the Reynolds number alone.
    is: 64 / Re
    friction: true
  h_f:
    why: Use the Darcy–Weisbach equation. Friction acts along the whole length of the pipe, whatever its slope.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost to friction
  H:
    principle:
      - >
        Write the energy equation from 1 to 2. The bore does not change, so the velocity heads cancel. Section 2 is on
        the datum.
      - { energy: [1, 2], strike: [V_1, V_2, z_2], right: h_f }
    why: The left-hand side, $p_1/\rho g + z_1$, is the level $H$ of the hydraulic grade line at 1.
    is: p_2 / (rho * g) + h_f
    unit: m
    means: the level of the hydraulic grade line at section 1
  p_1:
    why: >
      The pressure head at section 1 is $H - z_1$. The figure gives only the size of $\Delta z$, so count it as
      positive for a rise from 1 to 2. Section 2 is {{side}} section 1, so $\Delta z = {{dz}}$, and $z_1 = -\Delta z$.
    is: rho * g * (H + dz)
    unit: kPa
models:
  flow: m / rho
  wall: pipe(L, D, roughness = 0)
ask:
  - { for: Re, marks: 2, text: Find the Reynolds number., reference: "reynolds(flow, D, nu)" }
  - for: h_f
    marks: 2
    text: Find the head lost to friction between the two sections.
    reference: headLoss(line(flow, rho, nu, wall))
  - for: H
    marks: 2
    text: Taking the centre of section 2 as the datum, find the level of the hydraulic grade line at section 1.
    reference: find(H, line(flow, rho, nu, section(D, z = H), wall, section(D, p = p_2)))
  - for: p_1
    marks: 1
    text: Find the gauge pressure needed at section 1.
    reference: find(p_1, line(flow, rho, nu, section(D, p = p_1), wall, section(D, z = dz, p = p_2)))
    sketch: { kind: sloping-grade-lines, rise: dz, loss: h_f, outletHead: p_2 / (rho * g) }
mistakes:
  - step: f
    is: f / 4
    only: darcy
    say: The law $16/\mathrm{Re}$ gives Fanning's factor. This formula for the loss needs Darcy's, $64/\mathrm{Re}$.
  - step: f
    is: 4 * f
    only: fanning
    say: The law $64/\mathrm{Re}$ gives Darcy's factor. Fanning's, which goes with $4fL/D$, is $16/\mathrm{Re}$.
  - step: H
    is: h_f
    say: The pressure that must remain at section 2 has been left out.
  - step: H
    is: p_2 / (rho * g)
    say: The loss to friction has been left out. The grade line falls by $h_f$ on the way to section 2.
  - step: p_1
    is: rho * g * H
    say: The difference in level has been left out. It changes the pressure by $\rho g\,\Delta z$.
  - step: p_1
    is: rho * g * (H - dz)
    say: The difference in level has the wrong sign. A climb needs more pressure at the start, and a descent less.
