title: Inverted U-tube between two pipes
difficulty: 2
statement: |
  Pipes A and B both carry {{liquid.name}} of specific gravity {{S}}. They are joined by an inverted U-tube whose top
  is filled with {{oil.name}} of specific gravity {{S_m}}. In the limb from A the two liquids meet {{h_1}} above the
  centre of A. In the other limb they meet {{h_2}} lower, at {{h_3}} above the centre of B. The gauge pressure at the
  centre of A is {{p_A}}.
figure:
  kind: differential-manometer
  tube: inverted
  higher: h_1
  reading: h_2
  lower: h_3
  liquidA: "{{liquid.name}}"
  liquidB: "{{liquid.name}}"
  gaugeLiquid: "{{oil.name}}"
  sgA: S
  sgB: S
  sgGauge: S_m
given:
  liquid: { table: liquids, pick: [water, brine] }
  oil: { table: liquids, pick: [kerosene, light-oil, hydraulic-oil] }
  S: { is: liquid.sg }
  S_m: { is: oil.sg }
  p_A: { from: 10, to: 35, step: 0.5, unit: kPa }
  h_1: { from: 300, to: 1000, step: 10, unit: mm }
  h_2: { from: 100, to: 450, step: 10, unit: mm }
  h_3: { from: 100, to: 800, step: 10, unit: mm }
require:
  - h_1 >= h_2 + 100 [mm]
  - p_X >= 4 [kPa]
  - p_Y - p_X >= 0.05 * p_B
  # Copying the given pressure must not earn the marks.
  - abs(p_B - p_A) >= 0.05 * p_B
steps:
  p_X:
    why: Going up from A to X, the pressure falls through $h_1$ of {{liquid.name}}.
    is: p_A - S * rho_w * g * h_1
    unit: kPa
  p_Y:
    why: >
      The {{oil.name}} is at rest and joins the limbs over the top, so both have the pressure $p_X$ at the level of X.
      From that level down to the surface Y in the limb from B, the pressure rises through $h_2$ of {{oil.name}}.
    is: p_X + S_m * rho_w * g * h_2
    unit: kPa
  p_B:
    why: From Y down to B it rises again, through $h_3$ of {{liquid.name}}.
    is: p_Y + S * rho_w * g * h_3
    unit: kPa
ask:
  - for: p_X
    marks: 2
    text: Find the gauge pressure at the surface X where the two liquids meet in the limb from A.
    reference: walk(p_A, up(h_1, S * rho_w))
  - for: p_B
    marks: 3
    text: Find the gauge pressure at the centre of B.
    reference: find(p_B, walk(p_B, up(h_3, S * rho_w), up(h_2, S_m * rho_w), down(h_1, S * rho_w)) == p_A)
mistakes:
  - step: p_X
    is: p_A + S * rho_w * g * h_1
    say: The limb rises from the pipe, and pressure falls with height. Subtract the column of {{liquid.name}}.
  - step: p_B
    is: p_A + rho_w * g * (S * h_1 - S_m * h_2 - S * h_3)
    say: These are the signs for an upright U-tube. Here the path goes up from A and then down to B.
  - step: p_Y
    is: p_X
    say: The column of {{oil.name}} has been left out. Unlike air, it is nearly as heavy as the {{liquid.name}}.
  - step: p_Y
    is: p_X - S_m * rho_w * g * h_2
    say: The surface in the limb from B is the lower one, so its pressure is the greater. Add the column of {{oil.name}}.
