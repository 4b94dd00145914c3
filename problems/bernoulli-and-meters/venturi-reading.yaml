title: Manometer reading on a venturi meter
difficulty: 2
statement: |
  A horizontal pipe of diameter {{D}} carries {{Q}} of {{liquid.name}} (specific gravity {{S}}) through a venturi
  meter. The throat has a diameter of {{d}}, and the coefficient of discharge is $C_d = {{C_d}}$. A U-tube of mercury
  (specific gravity {{S_m}}) is joined to the inlet and the throat by leads full of the {{liquid.name}}.
figure: { kind: venturi, inlet: D, throat: d, reading: x, flow: Q, liquid: "{{liquid.name}}", gaugeLiquid: mercury }
given:
  liquid: { table: liquids, pick: [water, sea-water, brine, kerosene] }
  S: { is: liquid.sg, step: 0.001 }
  S_m: { is: 13.6 }
  D: { pick: [125, 150, 200, 250, 300, 350], unit: mm }
  d: { from: 60, to: 200, step: 5, unit: mm }
  # With a lower coefficient, leaving it out gives much the same reading as dividing by S_m/S.
  C_d: { from: 0.974, to: 0.985, step: 0.001 }
  x_0: { from: 50, to: 550, step: 1, unit: mm }
  Q: { is: "C_d * area(D) * sqrt(2 * g * x_0 * (S_m / S - 1) / ((D / d)^4 - 1))", step: 50, unit: L/min }
require:
  - 0.4 <= d / D <= 0.7
  - V_1 <= 4.5 [m/s]
  - reynolds(Q, d, liquid.nu) >= 2e5
  - 40 [mm] <= x <= 600 [mm]
steps:
  V_2:
    why: The mean velocity in the throat is the discharge divided by the area there.
    is: 4 * Q / (pi * d^2)
    unit: m/s
  V_1:
    why: The same discharge passes through the inlet.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  H:
    why: >
      With no loss, Bernoulli's equation would give $H = (V_2^2 - V_1^2)/2g$. The real velocities are only $C_d$ times
      the ideal ones for the same $H$, so divide each by $C_d$ before it is squared.
    is: (V_2^2 - V_1^2) / (2 * g * C_d^2)
    unit: m
  x:
    why: >
      In the U-tube a height $x$ of mercury stands opposite the same height of {{liquid.name}}, so
      $H = x\,(S_m/S - 1)$. Solve for $x$.
    is: H * S / (S_m - S)
    unit: mm
models:
  fall: find(H, line(Q, S * rho_w, section(D, p = S * rho_w * g * H), meter(C_d), section(d)))
ask:
  - for: V_2
    marks: 2
    text: Find the mean velocity in the throat.
    reference: Q / area(d)
  - for: H
    marks: 2
    text: Find the fall in pressure head from inlet to throat, in metres of {{liquid.name}}.
    reference: fall
  - for: x
    marks: 2
    text: Find the difference $x$ between the two mercury levels.
    reference: find(x, walk(0, down(H, S * rho_w), down(x, S * rho_w), up(x, S_m * rho_w)) == 0)
mistakes:
  - step: H
    is: (V_2^2 - V_1^2) / (2 * g)
    say: This holds for a meter with no losses. Divide the head by $C_d^2$.
  - step: x
    is: H
    say: This is the head of {{liquid.name}}. The column of mercury that balances it is much shorter.
  - step: x
    is: H * S / S_m
    say: The {{liquid.name}} standing opposite the mercury has been left out. Divide the head by $S_m/S - 1$.
  - step: H
    is: V_2^2 / (2 * g * C_d^2)
    say: The liquid is already moving at the inlet. Subtract its velocity head there.
