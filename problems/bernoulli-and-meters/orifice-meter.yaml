title: Discharge through an orifice meter
difficulty: 2
statement: |
  An orifice plate with a hole of diameter {{d}} is fitted in a horizontal pipe of diameter {{D}}, which carries
  {{liquid.name}} of density {{rho}}. A differential gauge across the plate reads {{dp}}. The coefficient of discharge
  is $C_o = {{C_o}}$. It is based on the area of the hole, and the velocity of approach must be allowed for separately.
figure: { kind: obstruction-meter, element: orifice, pipe: D, opening: d, drop: dp, flow: Q, liquid: "{{liquid.name}}" }
given:
  liquid: { table: liquids, pick: [water, sea-water, ethanol, kerosene, diesel] }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3 }
  D: { pick: [80, 100, 125, 150, 200, 250, 300], unit: mm }
  ratio: { from: 0.35, to: 0.7, step: 0.01 }
  d: { is: ratio * D, step: 5, unit: mm }
  C_o: { from: 0.6, to: 0.62, step: 0.005 }
  dp: { from: 8, to: 60, step: 0.5, unit: kPa }
  change: { pick: [0.5, 0.6, 0.7, 0.8, 1.2, 1.3, 1.4, 1.5] }
  Q_2: { is: change * C_o * area(d) * sqrt(2 * dp / (rho * (1 - ratio^4))), figures: 2, unit: L/s }
require:
  - beta <= 0.72
  - reynolds(min(Q, Q_2), D, liquid.nu) >= 2e4
  - max(Q, Q_2) / area(D) <= 4.5 [m/s]
  - 2 [kPa] <= dp_2 <= 100 [kPa]
  - Q_2 < 100 [L/s]
steps:
  beta:
    why: Find the ratio of the diameters. By continuity, the velocity in the pipe is $\beta^2$ times that in the hole.
    is: d / D
  V_i:
    why: >
      With no loss and no contraction of the jet, Bernoulli's equation gives $\Delta p = \rho V_i^2 (1 - \beta^4)/2$.
      Solve for this ideal velocity in the hole.
    is: sqrt(2 * dp / (rho * (1 - beta^4)))
    unit: m/s
  A_o:
    why: Find the area of the hole.
    is: pi * d^2 / 4
    unit: m^2
  Q:
    why: The real jet narrows after the plate and loses a little energy. The coefficient allows for both.
    is: C_o * A_o * V_i
    unit: L/s
  dp_2:
    why: The discharge goes with the square root of the reading, so the reading goes with the square of the discharge.
    is: dp * (Q_2 / Q)^2
    unit: kPa
ask:
  - for: Q
    marks: 4
    text: Find the discharge.
    reference: find(Q, line(Q, rho, section(D, p = dp), meter(C_o), section(d)))
  - for: dp_2
    marks: 2
    text: What would the gauge read at a discharge of $Q_2 = {{Q_2}}$, with the same coefficient?
    reference: find(dp_2, line(Q_2, rho, section(D, p = dp_2), meter(C_o), section(d)))
mistakes:
  - step: Q
    is: A_o * V_i
    say: The coefficient of discharge has been left out. An orifice passes far less than the ideal discharge.
  - step: A_o
    is: pi * D^2 / 4
    say: The area of the pipe has been used. The ideal velocity is that in the hole, so it goes with the area of the hole.
  - step: V_i
    is: sqrt(2 * dp / (rho * (1 - beta^2)))
    say: The velocities are in the ratio $\beta^2$, and Bernoulli's equation has their squares, so the factor is $1 - \beta^4$.
  - step: dp_2
    is: dp * Q_2 / Q
    say: The reading is not proportional to the discharge. It goes with the square of the discharge.
