title: Calibrating a venturi meter
difficulty: 2
statement: |
  A horizontal venturi meter with an inlet diameter of {{D}} and a throat diameter of {{d}} is calibrated with
  {{liquid.name}} of specific gravity {{S}}. A U-tube of mercury (specific gravity {{S_m}}) is joined to the inlet and
  the throat by leads full of the {{liquid.name}}. When a measuring tank shows the discharge to be {{Q}}, the two
  mercury levels differ by {{x}}.
figure: { kind: venturi, inlet: D, throat: d, reading: x, flow: Q, liquid: "{{liquid.name}}", gaugeLiquid: mercury }
given:
  liquid: { table: liquids, pick: [water, kerosene] }
  S: { is: liquid.sg }
  S_m: { is: 13.6 }
  D: { pick: [100, 125, 150, 200, 250, 300], unit: mm }
  d: { from: 50, to: 180, step: 5, unit: mm }
  x: { from: 60, to: 480, step: 2, unit: mm }
  C_0: { from: 0.94, to: 0.985, step: 0.001 }
  Q: { is: "C_0 * area(D) * sqrt(2 * g * x * (S_m / S - 1) / ((D / d)^4 - 1))", unit: L/s }
  change: { pick: [0.4, 0.5, 0.6, 0.7, 1.3, 1.4, 1.5] }
  dp: { is: change * (S_m - S) * rho_w * g * x, step: 0.5, unit: kPa }
require:
  - 0.3 <= d / D <= 0.7
  - max(Q, Q_2) / A_1 <= 4.5 [m/s]
  - reynolds(min(Q, Q_2), d, liquid.nu) >= 2e5
  - 0.94 <= C_d <= 0.985
steps:
  H:
    why: >
      Turn the reading into a head of the flowing liquid. A height $x$ of mercury stands opposite the same height of
      {{liquid.name}}, so only the excess of its weight counts.
    is: x * (S_m / S - 1)
    unit: m
  m:
    why: By continuity $V_2 = m V_1$, where $m$ is the ratio of the inlet's area to the throat's.
    is: (D / d)^2
  V_1:
    why: If nothing were lost, Bernoulli's equation would give $H = (m^2 - 1)\,V_1^2/2g$. Solve for this ideal velocity.
    is: sqrt(2 * g * H / (m^2 - 1))
    unit: m/s
  A_1:
    why: Find the area of the inlet.
    is: pi * D^2 / 4
    unit: m^2
  Q_ideal:
    why: The ideal discharge is that area times the ideal velocity.
    is: A_1 * V_1
    unit: L/s
  C_d:
    why: The coefficient of discharge is the measured discharge as a fraction of the ideal one.
    is: Q / Q_ideal
    note: It is a little under 1 because friction uses up a small part of $H$.
  H_2:
    why: The gauge reads a pressure. Turn it into a head of {{liquid.name}}.
    is: dp / (S * rho_w * g)
    unit: m
  Q_2:
    why: Find the ideal discharge at this head in the same way, and multiply it by the coefficient.
    is: C_d * A_1 * sqrt(2 * g * H_2 / (m^2 - 1))
    unit: L/s
    note: As a check, the discharge goes with the square root of the head, so $Q_2 = Q\sqrt{H_2/H}$.
models:
  fall: -walk(0, down(x, S * rho_w), up(x, S_m * rho_w))
ask:
  - for: H
    marks: 2
    text: Find the fall in pressure head from inlet to throat, in metres of {{liquid.name}}.
    reference: find(H, walk(0, down(H, S * rho_w)) == fall)
  - for: Q_ideal
    marks: 3
    text: What discharge would give the same reading if the meter had no losses?
    reference: find(Q_ideal, line(Q_ideal, S * rho_w, section(D, p = fall), section(d)))
  - for: C_d
    marks: 1
    text: Find the meter's coefficient of discharge, to three significant figures.
    reference: find(C_d, line(Q, S * rho_w, section(D, p = fall), meter(C_d), section(d)))
  - for: Q_2
    marks: 2
    text: >
      In service the meter carries the same liquid, and a differential gauge takes the place of the U-tube. Find the
      discharge when the gauge reads {{dp}}. The coefficient of discharge keeps its calibrated value.
    reference: find(Q_2, line(Q_2, S * rho_w, section(D, p = dp), meter(C_d), section(d)))
mistakes:
  - step: H
    is: x
    say: The reading is a height of mercury. Convert it to a head of the flowing liquid.
  - step: H
    is: x * S_m / S
    say: The {{liquid.name}} standing opposite the mercury has been left out. Multiply the reading by $S_m/S - 1$.
  - step: V_1
    is: sqrt(2 * g * H / (m - 1))
    say: The velocities are squared in Bernoulli's equation, so the divisor is $m^2 - 1$.
  - step: C_d
    is: Q_ideal / Q
    say: The ratio is upside down. A real meter passes less than the ideal discharge, so $C_d$ is less than 1.
  - step: Q_2
    is: Q * H_2 / H
    say: The discharge is not proportional to the head. It goes with the square root of the head.
  - step: Q_2
    is: Q_2 / C_d
    say: This is the ideal discharge. Multiply it by the coefficient that the calibration gives.
