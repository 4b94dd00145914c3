title: Discharge through a flow nozzle
difficulty: 2
statement: |
  A horizontal pipe of diameter {{D}} carries {{liquid.name}} of specific gravity {{S}} through a flow nozzle, whose
  throat has a diameter of {{d}}. The pressure falls by {{dp}} from the pipe to the throat. The coefficient of
  discharge is $C_n = {{C_n}}$. The velocity of approach must be allowed for separately.
figure: { kind: obstruction-meter, element: nozzle, pipe: D, opening: d, drop: dp, flow: Q, liquid: "{{liquid.name}}" }
given:
  liquid: { table: liquids, pick: [water, sea-water, brine, ethanol, kerosene] }
  S: { is: liquid.sg, step: 0.001 }
  D: { pick: [50, 65, 80, 100, 125, 150, 200], unit: mm }
  ratio: { from: 0.52, to: 0.74, step: 0.01 }
  d: { is: ratio * D, step: 2, unit: mm }
  C_n: { from: 0.94, to: 0.975, step: 0.005 }
  dp: { from: 5, to: 50, step: 0.5, unit: kN/m^2 }
require:
  - 0.5 <= beta <= 0.75
  - reynolds(Q, D, liquid.nu) >= 3e4
  - Q / area(D) <= 4.5 [m/s]
steps:
  rho:
    why: The density of the liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  beta:
    why: Find the ratio of the diameters. By continuity, the velocity of approach is $\beta^2$ times that at the throat.
    is: d / D
  V_i:
    why: >
      With no loss, the fall in pressure all goes to speed the liquid up: $\Delta p = \rho V_i^2 (1 - \beta^4)/2$.
      Solve for this ideal velocity at the throat.
    is: sqrt(2 * dp / (rho * (1 - beta^4)))
    unit: m/s
  A_n:
    why: Find the area of the throat.
    is: pi * d^2 / 4
    unit: m^2
  Q:
    why: The rounded entry keeps the jet as wide as the throat, so the coefficient allows only for a small loss.
    is: C_n * A_n * V_i
    unit: L/min
ask:
  - for: V_i
    marks: 3
    text: Find the ideal velocity at the throat, with no loss.
    reference: find(Q, line(Q, S * rho_w, section(D, p = dp), section(d))) / area(d)
  - for: Q
    marks: 2
    text: Find the actual discharge.
    reference: find(Q, line(Q, S * rho_w, section(D, p = dp), meter(C_n), section(d)))
mistakes:
  - step: V_i
    is: sqrt(2 * dp / rho)
    say: The liquid is already moving in the pipe. Allow for its velocity of approach by dividing by $\sqrt{1 - \beta^4}$.
  - step: A_n
    is: pi * D^2 / 4
    say: The area of the pipe has been used with the velocity at the throat. Use the area of the throat.
  - step: V_i
    is: sqrt(2 * dp / (rho * (1 - beta^2)))
    say: The ratio of the areas is $\beta^2$, and it is squared again in Bernoulli's equation. Use $1 - \beta^4$.
  - step: Q
    is: Q / 60
    say: This is the discharge in litres per second. Multiply by 60 for litres per minute.
