title: Reading of a differential manometer
difficulty: 2
statement: |
  Pipes A and B both carry {{liquid.name}} of specific gravity {{S}}, and the pressure at the centre of A exceeds that
  at the centre of B by {{dp}}. A U-tube of mercury (specific gravity {{S_m}}) joins them, and both limbs are full of
  {{liquid.name}} above the mercury. The mercury stands lower in the limb from A, at {{h_A}} below the centre of A. In
  the other limb it stands {{h_B}} below the centre of B.
figure:
  kind: differential-manometer
  higherIn: B
  lower: h_A
  reading: x
  higher: h_B
  liquidA: "{{liquid.name}}"
  liquidB: "{{liquid.name}}"
  gaugeLiquid: mercury
  sgA: S
  sgB: S
  sgGauge: S_m
given:
  liquid: { table: liquids, pick: [water, kerosene, diesel, light-oil, brine, glycol] }
  S: { is: liquid.sg }
  S_m: { is: 13.6 }
  h_A: { from: 400, to: 1500, step: 10, unit: mm }
  h_B: { from: 150, to: 1200, step: 10, unit: mm }
  x_0: { from: 80, to: 600, step: 1, unit: mm }
  dp: { is: "rho_w * g * (S_m * x_0 - S * (h_A - h_B))", step: 0.5, unit: kN/m^2, tex: p_A - p_B }
require:
  - dp >= 5 [kPa]
  - h_A >= x + 100 [mm]
  - abs(dp_m - dp) >= 0.05 * dp_m
steps:
  dp_c:
    why: >
      Going down from each pipe to its mercury surface, the pressure rises through a column of {{liquid.name}}. Find
      how much more it rises from A to X than from B to Y.
    is: S * rho_w * g * (h_A - h_B)
    unit: kN/m^2
  dp_m:
    tex: p_X - p_Y
    why: Add that, with its sign, to the difference between the pipes.
    is: dp + dp_c
    unit: kN/m^2
  x:
    why: >
      Only mercury lies between X and Y, so that difference in pressure holds up a column of mercury of height $x$.
    is: dp_m / (S_m * rho_w * g)
    unit: mm
ask:
  - for: dp_m
    marks: 3
    text: By how much does the pressure at the lower mercury surface, X, exceed that at the higher one, Y?
    reference: walk(dp, down(h_A, S * rho_w)) - walk(0, down(h_B, S * rho_w))
  - for: x
    marks: 2
    text: Find the difference in level $x$ between the two mercury surfaces.
    reference: find(x, walk(dp, down(h_A, S * rho_w), up(x, S_m * rho_w), up(h_B, S * rho_w)) == 0)
mistakes:
  - step: dp_m
    is: dp
    say: The columns of {{liquid.name}} have been left out. Their heights differ, so they do not cancel.
  - step: dp_m
    is: dp - dp_c
    say: The columns of {{liquid.name}} have the wrong signs. Pressure rises from each pipe down to its mercury surface.
  - step: x
    is: dp_m / ((S_m - S) * rho_w * g)
    say: >
      The {{liquid.name}} opposite the mercury column is already part of $h_A$. Using $S_m - S$ counts it twice.
