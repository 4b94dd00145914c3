title: Discharge through a venturi meter
difficulty: 2
statement: |
  A horizontal venturi meter narrows from a diameter of {{D}} at the inlet, 1, to {{d}} at the throat, 2. It carries
  {{liquid.name}} of specific gravity $S = {{S}}$. A U-tube of mercury (specific gravity $S_m = {{S_m}}$) is joined to
  the inlet and the throat by leads full of the {{liquid.name}}, and its two levels differ by {{x}}. The meter's
  coefficient of discharge is $C_d = {{C_d}}$.
figure: { kind: venturi, inlet: D, throat: d, reading: x, flow: Q, liquid: "{{liquid.name}}", gaugeLiquid: mercury }
given:
  liquid: { table: liquids, pick: [brine, petrol, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the flowing liquid }
  S_m: { is: 13.6, means: the specific gravity of the liquid in the U-tube }
  D: { pick: [150, 200, 250, 300, 350, 400], unit: mm, means: the diameter of the inlet }
  beta: { from: 0.52, to: 0.72, step: 0.01 }
  d: { is: beta * D, step: 5, unit: mm, means: the diameter of the throat }
  x: { from: 40, to: 400, step: 2, unit: mm, means: the difference between the levels in the U-tube }
  C_d: { from: 0.95, to: 0.975, step: 0.005, means: the coefficient of discharge }
require:
  physics:
    - { that: d < D, because: The throat is narrower than the inlet. }
    - { that: S_m > S, because: The liquid in a U-tube below the meter must be denser than the one that flows. }
  tidy:
    - Q / A_1 <= 4.5 [m/s]
    - reynolds(Q, d, liquid.nu) >= 2e5
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the flowing liquid }
  H:
    principle:
      - >
        Balance the pressures in the two limbs at the level of the lower mercury surface, a depth $y$ below the axis.
        The densities are $\rho$ for the {{liquid.name}} and $\rho_m$ for the mercury.
      - $p_1 + \rho g y = p_2 + \rho g\,(y - x) + \rho_m g x$
    why: The depth $y$ cancels. Divide by $\rho g$ to get the fall in head, $H = (p_1 - p_2)/\rho g$.
    is: x * (S_m / S - 1)
    unit: m
    means: the fall in pressure head from inlet to throat
  m:
    principle:
      - Write the energy equation from 1 to 2, at first with no loss. The two sections are level.
      - { energy: [1, 2], strike: [z_1, z_2] }
      - $H = \dfrac{V_2^2 - V_1^2}{2g}$
    why: By continuity $V_2 = m V_1$, where $m$ is the area of the inlet divided by that of the throat.
    is: (D / d)^2
    means: the ratio of the areas
  V_1:
    why: Put $V_2 = m V_1$ into the energy equation, and solve for the ideal velocity at the inlet.
    is: sqrt(2 * g * H / (m^2 - 1))
    unit: m/s
    means: the ideal velocity at the inlet
  A_1: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the inlet }
  Q:
    why: Multiply by the area of the inlet. The coefficient of discharge allows for the small loss between 1 and 2.
    is: C_d * (pi * D^2 / 4) * V_1
    unit: L/s
models:
  fall: -walk(0, down(x, S * rho_w), up(x, S_m * rho_w))
ask:
  - for: H
    marks: 2
    text: Find the fall in pressure head from inlet to throat, in metres of {{liquid.name}}.
    reference: find(H, walk(0, down(H, S * rho_w)) == fall)
  - for: Q
    marks: 3
    text: Find the discharge.
    reference: find(Q, line(Q, S * rho_w, section(D, p = fall), meter(C_d), section(d)))
mistakes:
  - step: H
    is: x
    say: The reading is a height of mercury. Convert it to a head of the flowing liquid.
  - step: H
    is: x * S_m / S
    say: The {{liquid.name}} standing opposite the mercury has been left out. Multiply the reading by $S_m/S - 1$.
  - step: H
    is: x * (S_m - 1)
    say: This would be the head if water were flowing. Divide $S_m$ by the specific gravity of the {{liquid.name}}.
  - step: V_1
    is: sqrt(2 * g * H) / m
    say: The velocity of approach has been ignored. The liquid is already moving at the inlet, so keep $V_1^2/2g$.
  - step: V_1
    is: sqrt(2 * g * H / (m - 1))
    say: The energy equation has the squares of the velocities, so the ratio of the areas is squared, as $m^2 - 1$.
  - step: Q
    is: Q / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
