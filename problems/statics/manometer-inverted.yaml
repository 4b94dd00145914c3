title: Inverted U-tube between two pipes
difficulty: 2
statement: |
  Pipes A and B both carry brine of specific gravity {{S}}. They are joined by an inverted U-tube whose top is filled
  with {{oil.name}} of specific gravity {{S_m}}. In the limb from A the two liquids meet at X, {{h_1}} above the centre
  of A. In the other limb they meet at Y, which is {{h_2}} lower than X and {{h_3}} above the centre of B. The point Z
  is level with X. The gauge pressure at the centre of A is {{p_A}}.
figure:
  kind: differential-manometer
  tube: inverted
  higher: h_1
  reading: h_2
  lower: h_3
  liquidA: brine
  liquidB: brine
  gaugeLiquid: "{{oil.name}}"
  sgA: S
  sgB: S
  sgGauge: S_m
  balanceLevel: marked
given:
  oil: { table: liquids, pick: [kerosene, diesel, light-oil] }
  S: { from: 1.12, to: 1.19, step: 0.01, means: the specific gravity of the liquid in the pipes }
  S_m: { is: oil.sg, step: 0.01, means: the specific gravity of the liquid in the top of the U-tube }
  p_A: { from: 9, to: 24, step: 0.2, unit: kPa, means: the gauge pressure at the centre of A }
  h_1: { from: 400, to: 1000, step: 10, unit: mm, means: the height of the surface X above the centre of A }
  h_2: { from: 220, to: 550, step: 5, unit: mm, means: the depth of the surface Y below X }
  h_3: { from: 150, to: 800, step: 10, unit: mm, means: the height of the surface Y above the centre of B }
require:
  physics:
    - { that: S_m < S, because: The liquid in the top of an inverted U-tube must float on the one in the pipes. }
    - { that: "p_X > -101.3 [kPa]", because: The absolute pressure at X must be above zero. }
  tidy:
    - p_X >= 3 [kPa]
    # Copying the given pressure must not earn the marks.
    - abs(p_B - p_A) >= 0.05 * p_B
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid in the pipes }
  rho_m: { hidden: true, reported: true, is: S_m * rho_w, unit: kg/m^3, means: the density of the gauge liquid }
  p_X:
    principle:
      - >
        Balance the pressures at the level X–Z. The {{oil.name}} is at rest and joins X to Z over the top, so their
        gauge pressures $p_X$ and $p_Z$ are equal. Write each by going up its own limb, from $p_A$ or $p_B$ at the
        centre of the pipe. The pressure falls on the way.
      - $\underbrace{p_A - S \rho_w g h_1}_{p_X} = \underbrace{p_B - S \rho_w g h_3 - S_m \rho_w g h_2}_{p_Z}$
    why: Everything on the left is known, and it gives the pressure at X.
    is: p_A - S * rho_w * g * h_1
    unit: kPa
    means: the gauge pressure at X
  p_Y:
    why: The pressure at Z equals that at X. From Z down to Y it rises, through the column of {{oil.name}}.
    is: p_X + S_m * rho_w * g * h_2
    unit: kPa
    means: the gauge pressure at Y
  p_B:
    why: From Y down to the centre of B it rises again, through the column of brine.
    is: p_Y + S * rho_w * g * h_3
    unit: kPa
ask:
  - for: p_X
    marks: 1
    text: Find the gauge pressure at the surface X, where the two liquids meet in the limb from A.
    reference: walk(p_A, up(h_1, S * rho_w))
  - for: p_B
    marks: 2
    text: Find the gauge pressure at the centre of B.
    reference: find(p_B, walk(p_B, up(h_3, S * rho_w), up(h_2, S_m * rho_w), down(h_1, S * rho_w)) == p_A)
mistakes:
  - step: p_X
    is: p_A + S * rho_w * g * h_1
    say: The limb rises from the pipe, and pressure falls with height. Subtract the column of brine.
  - step: p_X
    is: p_A - rho_w * g * h_1
    say: The column of brine has been taken as water. Multiply it by the specific gravity $S$.
  - step: p_Y
    is: p_X
    say: The column of {{oil.name}} has been left out. Unlike air, it is too heavy to ignore.
  - step: p_Y
    is: p_X - S_m * rho_w * g * h_2
    say: Y is lower than Z, so its pressure is the greater. Add the column of {{oil.name}}.
  - step: p_Y
    is: p_X + rho_w * g * h_2
    say: The column of {{oil.name}} has been taken as water. Multiply it by the specific gravity $S_m$.
  - step: p_B
    is: p_Y
    say: This is the pressure at Y. Add the column of brine between Y and the centre of B.
  - step: p_B
    is: p_A + rho_w * g * (S * h_1 - S_m * h_2 - S * h_3)
    say: These are the signs for an upright U-tube. Here the path goes up from A and then down to B.
