title: Discharge through a venturi meter
difficulty: 2
statement: |
  A horizontal venturi meter narrows from a diameter of {{D}} at the inlet to {{d}} at the throat. It carries
  {{liquid.name}} of specific gravity {{S}}. A U-tube of mercury (specific gravity {{S_m}}) is joined to the inlet
  and the throat by leads full of the {{liquid.name}}, and its two levels differ by {{x}}. The meter's coefficient
  of discharge is $C_d = {{C_d}}$.
figure: { kind: venturi, inlet: D, throat: d, reading: x, flow: Q, liquid: "{{liquid.name}}", gaugeLiquid: mercury }
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.001 }
  S_m: { is: 13.6 }
  D: { pick: [150, 200, 250, 300, 350, 400], unit: mm }
  d: { from: 60, to: 250, step: 5, unit: mm }
  x: { from: 40, to: 400, step: 2, unit: mm }
  C_d: { from: 0.95, to: 0.99, step: 0.005 }
require:
  - 0.3 <= d / D <= 0.7
  - Q / A_1 <= 4.5 [m/s]
  - reynolds(Q, d, liquid.nu) >= 2e5
steps:
  H:
    why: >
      Turn the reading into a head of the flowing liquid. On one side of the U-tube a height $x$ is mercury and on
      the other it is {{liquid.name}}, so it is the difference between their weights that counts.
    is: x * (S_m / S - 1)
    unit: m
  A_1:
    why: Find the area of the inlet.
    is: pi * D^2 / 4
    unit: m^2
  m:
    why: By continuity, the liquid is faster at the throat than at the inlet by the ratio of the areas.
    is: (D / d)^2
  V_1:
    why: >
      With no loss, Bernoulli's equation gives $H = (V_2^2 - V_1^2)/2g$. Put $V_2 = m V_1$ and solve for the ideal
      velocity at the inlet.
    is: sqrt(2 * g * H / (m^2 - 1))
    unit: m/s
  Q:
    why: The coefficient of discharge allows for the small loss between inlet and throat.
    is: C_d * A_1 * V_1
    unit: L/s
models:
  fall: -walk(0, down(x, S * rho_w), up(x, S_m * rho_w))
ask:
  - for: H
    marks: 2
    text: Find the fall in pressure head from inlet to throat, in metres of {{liquid.name}}.
    reference: find(H, walk(0, down(H, S * rho_w)) == fall)
  - for: Q
    marks: 4
    text: Find the discharge.
    reference: find(Q, line(Q, S * rho_w, section(D, p = fall), meter(C_d), section(d)))
mistakes:
  - step: H
    is: x
    say: The reading is a height of mercury. Convert it to a head of the flowing liquid.
  - step: Q
    is: A_1 * V_1
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
  - step: H
    is: x * S_m / S
    say: The {{liquid.name}} standing opposite the mercury has been left out. Multiply the reading by $S_m/S - 1$.
  - step: V_1
    is: sqrt(2 * g * H / (m - 1))
    say: Bernoulli's equation has the squares of the velocities, so the ratio of the areas is squared, as $m^2 - 1$.
