title: Discharge through an orifice meter
difficulty: 2
statement: |
  An orifice plate with a hole of diameter {{d}} is fitted in a horizontal pipe of diameter {{D}}, which carries
  {{liquid.name}} of density $\rho = {{rho}}$. A differential gauge across the plate reads {{dp}}. The coefficient of
  discharge is $C_o = {{C_o}}$. It is based on the area of the hole. It does not include the effect of the
  velocity of approach, so you must allow for that separately.
figure:
  kind: obstruction-meter
  element: orifice
  pipe: D
  opening: d
  drop: dp
  flow: Q
  liquid: "{{liquid.name}}"
  sections: numbered
given:
  liquid: { table: liquids, pick: [water, sea-water, ethanol, kerosene, diesel] }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3, means: the density of the liquid }
  D: { pick: [80, 100, 125, 150, 200, 250, 300], unit: mm, means: the diameter of the pipe }
  ratio: { from: 0.52, to: 0.72, step: 0.01 }
  d: { is: ratio * D, step: 2, unit: mm, means: the diameter of the hole }
  C_o: { from: 0.6, to: 0.62, step: 0.005, means: the coefficient of discharge }
  dp: { from: 8, to: 60, step: 0.5, unit: kPa, means: the reading of the differential gauge }
  change: { pick: [0.5, 0.6, 0.7, 0.8, 1.2, 1.3, 1.4, 1.5] }
  Q_2:
    is: change * C_o * area(d) * sqrt(2 * dp / (rho * (1 - ratio^4)))
    figures: 2
    unit: L/s
    means: a second discharge, for which the reading is wanted
require:
  physics:
    - { that: d < D, because: The hole is narrower than the pipe. }
  tidy:
    - reynolds(min(Q, Q_2), D, liquid.nu) >= 2e4
    - max(Q, Q_2) / area(D) <= 4.5 [m/s]
    - 2 [kPa] <= dp_2 <= 100 [kPa]
    - Q_2 < 100 [L/s]
steps:
  A_o: { hidden: true, reported: true, is: pi * d^2 / 4, unit: m^2, means: the area of the hole }
  beta:
    principle:
      - >
        Begin with an ideal flow, which has no loss and a jet as wide as the hole. Write the energy equation from the
        pipe, 1, to the hole, 2, and take the reading $\Delta p$ as $p_1 - p_2$. The two sections are level.
      - { energy: [1, 2], strike: [z_1, z_2] }
      - $\Delta p = \tfrac{1}{2} \rho\,(V_2^2 - V_1^2)$
    why: By continuity, the velocity of approach is $V_1 = \beta^2 V_2$, where $\beta$ is the ratio of the diameters.
    is: d / D
    means: the ratio of the diameters
  V_i:
    why: Put this into the energy equation, and solve for $V_2$. This is the ideal velocity $V_i$ in the hole.
    is: sqrt(2 * dp / (rho * (1 - beta^4)))
    unit: m/s
    means: the ideal velocity in the hole
  Q:
    why: >
      Multiply by the area of the hole. The real jet narrows after the plate and loses a little energy, and the
      coefficient allows for both.
    is: C_o * (pi * d^2 / 4) * V_i
    unit: L/s
    means: the discharge
  dp_2:
    why: The discharge is proportional to $\sqrt{\Delta p}$, so the reading goes with the square of the discharge.
    is: dp * (Q_2 / Q)^2
    unit: kPa
ask:
  - for: Q
    marks: 3
    text: Find the discharge.
    reference: find(Q, line(Q, rho, section(D, p = dp), meter(C_o), section(d)))
  - for: dp_2
    marks: 1
    text: What would the gauge read at a discharge of $Q_2 = {{Q_2}}$, with the same coefficient?
    reference: find(dp_2, line(Q_2, rho, section(D, p = dp_2), meter(C_o), section(d)))
mistakes:
  - step: V_i
    is: sqrt(2 * dp / rho)
    say: The velocity of approach has been ignored. The liquid is already moving in the pipe, so keep $V_1^2/2g$.
  - step: V_i
    is: sqrt(2 * dp / (rho * (1 - beta^2)))
    say: The velocities are in the ratio $\beta^2$, and the energy equation has their squares. Use $1 - \beta^4$.
  - step: Q
    is: Q / C_o
    say: The coefficient of discharge has been left out. An orifice passes far less than the ideal discharge.
  - step: Q
    is: C_o * (pi * D^2 / 4) * V_i
    say: The area of the pipe has been used with the velocity in the hole. Use the area of the hole.
  - step: dp_2
    is: dp * Q_2 / Q
    say: The reading is not proportional to the discharge. It goes with the square of the discharge.
