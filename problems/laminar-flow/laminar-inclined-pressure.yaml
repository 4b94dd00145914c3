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
  rho: { from: 920, to: 970, step: 5, unit: kg/m^3 }
  nu: { from: 1.2, to: 6, step: 0.1, unit: stokes }
  D: { pick: [150, 200, 250, 300, 350], unit: mm }
  L: { from: 400, to: 3500, step: 50, unit: m }
  dz: { from: -40, to: 60, step: 1, unit: m }
  side: { cases: { above: dz > 0, below: otherwise } }
  V_0: { from: 0.5, to: 1.6, step: 0.01, unit: m/s }
  m: { is: rho * V_0 * area(D), unit: kg/s, step: 1, tex: "\\dot{m}" }
  p_2: { from: 50, to: 250, step: 10, unit: kPa }
require:
  - Re <= 1800
  - 0.2 <= abs(dz) / h_f <= 5 and abs(dz) >= 5 [m]
  - 100 [kPa] <= p_1 <= 2 [MPa]
  - H + dz >= 0.4 * H
steps:
  V:
    why: The mass flow is the density times the area times the mean velocity.
    is: 4 * m / (rho * pi * D^2)
    unit: m/s
  Re:
    why: The Reynolds number decides which law of friction applies. One stokes is 1 cm²/s.
    is: V * D / nu
  f:
    why: Below a Reynolds number of 2000 the flow is laminar.
    is: 64 / Re
    friction: true
  h_f:
    why: Friction acts along the whole length of the pipe, whatever its slope.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
  H:
    why: >
      At section 2 the hydraulic grade line stands $p_2/\rho g$ above the pipe. The velocity does not change, so at
      section 1 the line is higher by just the head lost.
    is: p_2 / (rho * g) + h_f
    unit: m
  p_1:
    why: >
      The pressure head at section 1 is the height of the grade line above that section. Section 2 is {{side}}
      section 1, so the rise is $\Delta z = {{dz}}$.
    is: rho * g * (H + dz)
    unit: kPa
    note: In one line, $p_1 - p_2 = \rho g\,(\Delta z + h_f)$.
models:
  Q: m / rho
  wall: pipe(L, D, roughness = 0)
ask:
  - { for: Re, marks: 2, text: Find the Reynolds number., reference: "reynolds(Q, D, nu)" }
  - for: h_f
    marks: 2
    text: Find the head lost to friction between the two sections.
    reference: headLoss(line(Q, rho, nu, wall))
  - for: H
    marks: 1
    text: Taking the centre of section 2 as the datum, find the level of the hydraulic grade line at section 1.
    reference: find(H, line(Q, rho, nu, section(D, z = H), wall, section(D, p = p_2)))
  - for: p_1
    marks: 2
    text: Find the gauge pressure needed at section 1.
    reference: find(p_1, line(Q, rho, nu, section(D, p = p_1), wall, section(D, z = dz, p = p_2)))
mistakes:
  - step: f
    is: f / 4
    only: darcy
    say: The law $16/\mathrm{Re}$ gives Fanning's factor. Darcy's, which this formula for the loss needs, is $64/\mathrm{Re}$.
  - step: f
    is: 4 * f
    only: fanning
    say: The law $64/\mathrm{Re}$ gives Darcy's factor. Fanning's, which goes with $4fL/D$, is $16/\mathrm{Re}$.
  - step: p_1
    is: rho * g * H
    say: The difference in level has been left out. It changes the pressure by $\rho g\,\Delta z$.
  - step: p_1
    is: rho * g * (H - dz)
    say: The difference in level has the wrong sign. A climb calls for more pressure at the start, and a descent for less.
  - step: H
    is: h_f
    say: The pressure that must remain at section 2 has been left out.
