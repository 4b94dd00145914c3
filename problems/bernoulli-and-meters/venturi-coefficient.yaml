title: Calibrating a venturi meter
difficulty: 2
statement: |
  An old venturi meter has grown rough in service, and is calibrated again. It is horizontal, and narrows from a
  diameter of {{D}} at the inlet, 1, to {{d}} at the throat, 2. It carries {{liquid.name}} of specific gravity
  $S = {{S}}$. A U-tube of mercury (specific gravity $S_m = {{S_m}}$) is joined to the inlet and the throat by leads
  full of the {{liquid.name}}. When a measuring tank shows the discharge to be {{Q}}, the two mercury levels differ by
  {{x}}.
figure: { kind: venturi, inlet: D, throat: d, reading: x, flow: Q, liquid: "{{liquid.name}}", gaugeLiquid: mercury }
given:
  liquid: { table: liquids, pick: [brine, ethanol, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the flowing liquid }
  S_m: { is: 13.6, means: the specific gravity of the liquid in the U-tube }
  D: { pick: [100, 125, 150, 200, 250, 300], unit: mm, means: the diameter of the inlet }
  beta: { from: 0.52, to: 0.68, step: 0.01 }
  d: { is: beta * D, step: 5, unit: mm, means: the diameter of the throat }
  x: { from: 80, to: 500, step: 2, unit: mm, means: the difference between the levels in the U-tube }
  C_0: { from: 0.93, to: 0.975, step: 0.001 }
  Q:
    is: C_0 * area(D) * sqrt(2 * g * x * (S_m / S - 1) / ((D / d)^4 - 1))
    unit: L/s
    means: the measured discharge
  change: { pick: [0.4, 0.5, 0.6, 0.7, 1.3, 1.4, 1.5] }
  dp:
    is: change * (S_m - S) * rho_w * g * x
    step: 0.5
    unit: kPa
    means: the reading of the differential gauge in service
require:
  physics:
    - { that: d < D, because: The throat is narrower than the inlet. }
    - { that: S_m > S, because: The liquid in a U-tube below the meter must be denser than the one that flows. }
    - { that: C_d <= 1, because: A meter cannot pass more than the ideal discharge. }
  tidy:
    - max(Q, Q_2) / A_1 <= 4.5 [m/s]
    - reynolds(min(Q, Q_2), d, liquid.nu) >= 1e5
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the flowing liquid }
  A_1: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the inlet }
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
      - Write the energy equation from 1 to 2 with no loss. The two sections are level.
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
  Q_ideal:
    why: Multiply by the area of the inlet.
    is: (pi * D^2 / 4) * V_1
    unit: L/s
    means: the ideal discharge
  C_d:
    why: The coefficient of discharge is the measured discharge as a fraction of the ideal one.
    is: Q / Q_ideal
    means: the coefficient of discharge
    note: It is a little under 1 because friction uses up a small part of $H$.
  H_2:
    why: The gauge reads the fall in pressure, $\Delta p$. Turn it into a head of {{liquid.name}}.
    is: dp / (S * rho_w * g)
    unit: m
    means: the fall in pressure head in service
  Q_2:
    why: Find the ideal discharge at this head as before, and multiply it by the coefficient.
    is: C_d * (pi * D^2 / 4) * sqrt(2 * g * H_2 / (m^2 - 1))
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
    text: What discharge would give the same reading of the U-tube if the meter had no losses?
    reference: find(Q_ideal, line(Q_ideal, S * rho_w, section(D, p = fall), section(d)))
  - for: Q_2
    marks: 3
    text: >
      In service the meter carries the same liquid, and a differential gauge takes the place of the U-tube. Work out the
      coefficient of discharge from the calibration, and use it to find the discharge when the gauge reads {{dp}}.
    reference: find(Q_2, line(Q_2, S * rho_w, section(D, p = dp), meter(Q / Q_ideal), section(d)))
mistakes:
  - step: H
    is: x
    say: The reading is a height of mercury. Convert it to a head of the flowing liquid.
  - step: H
    is: x * S_m / S
    say: The {{liquid.name}} standing opposite the mercury has been left out. Multiply the reading by $S_m/S - 1$.
  - step: V_1
    is: sqrt(2 * g * H) / m
    say: The velocity of approach has been ignored. The liquid is already moving at the inlet, so keep $V_1^2/2g$.
  - step: V_1
    is: sqrt(2 * g * H / (m - 1))
    say: The energy equation has the squares of the velocities, so the ratio of the areas is squared, as $m^2 - 1$.
  - step: C_d
    is: Q_ideal / Q
    say: The ratio is upside down. A real meter passes less than the ideal discharge, so $C_d$ is less than 1.
  - step: Q_2
    is: Q * H_2 / H
    say: The discharge is not proportional to the head. It goes with the square root of the head.
  - step: Q_2
    is: Q_2 / C_d
    say: This is the ideal discharge. Multiply it by the coefficient that the calibration gives.
