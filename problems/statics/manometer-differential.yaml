title: Differential manometer between two pipes
difficulty: 2
statement: |
  Pipe A carries {{liquid_A.name}} (specific gravity {{S_A}}) and pipe B carries {{liquid_B.name}} (specific gravity
  {{S_B}}). A U-tube of mercury (specific gravity {{S_m}}) joins them, and each limb is full of its pipe's liquid
  down to the mercury. The mercury stands {{h_2}} higher in the limb from A than in the limb from B. The centre of A
  is {{h_1}} above the higher mercury surface, and the centre of B is {{h_3}} above the lower one.
figure:
  kind: differential-manometer
  higher: h_1
  reading: h_2
  lower: h_3
  liquidA: "{{liquid_A.name}}"
  liquidB: "{{liquid_B.name}}"
  gaugeLiquid: mercury
  sgA: S_A
  sgB: S_B
  sgGauge: S_m
given:
  liquid_A: { table: liquids, pick: [water, kerosene, light-oil, brine, glycerin] }
  liquid_B: { table: liquids, pick: [water, kerosene, diesel, brine, glycol] }
  S_A: { is: liquid_A.sg }
  S_B: { is: liquid_B.sg }
  S_m: { is: 13.6 }
  h_1: { from: 100, to: 1200, step: 10, unit: mm }
  h_2: { from: 40, to: 400, step: 5, unit: mm }
  h_3: { from: 200, to: 1500, step: 10, unit: mm }
require:
  - abs(S_A - S_B) >= 0.1
  - h_3 >= h_2 + 100 [mm]
  - dp >= 3 [kPa]
  - abs(dp - S_m * rho_w * g * h_2) >= 0.04 * dp
steps:
  dp_A:
    tex: p_X - p_A
    why: >
      Going down from A, the pressure rises through $h_1$ of {{liquid_A.name}} to the higher mercury surface, Y. It
      then rises through $h_2$ of mercury to the level of the lower one, X.
    is: rho_w * g * (S_A * h_1 + S_m * h_2)
    unit: kPa
  dp_B:
    tex: p_X - p_B
    why: >
      Mercury at rest joins the two limbs below X, so both have the same pressure at that level. In the other limb it
      lies under $h_3$ of {{liquid_B.name}}.
    is: rho_w * g * S_B * h_3
    unit: kPa
  dp:
    tex: p_B - p_A
    why: Subtract the second result from the first, and $p_X$ drops out.
    is: dp_A - dp_B
    unit: kPa
ask:
  - for: dp_A
    marks: 2
    text: By how much does the pressure at the lower mercury surface, X, exceed that at the centre of A?
    reference: walk(0, down(h_1, S_A * rho_w), down(h_2, S_m * rho_w))
  - for: dp
    marks: 3
    text: Find the difference $p_B - p_A$ between the pressures at the centres of the pipes.
    reference: walk(0, down(h_1, S_A * rho_w), down(h_2, S_m * rho_w), up(h_3, S_B * rho_w))
mistakes:
  - step: dp
    is: -dp
    say: This is $p_A - p_B$. The mercury is pushed down on the side of B, and the question asks for $p_B - p_A$.
  - step: dp
    is: rho_w * g * S_m * h_2
    say: Only the mercury has been counted. The liquids standing above it in the two limbs have weight too.
  - step: dp
    is: dp_A + dp_B
    say: From the mercury up to B the pressure falls, so that column is subtracted.
  - step: dp
    is: rho_w * g * (S_B * h_1 + S_m * h_2 - S_A * h_3)
    say: The two pipe liquids have changed places. The height $h_1$ is of {{liquid_A.name}}, and $h_3$ is of {{liquid_B.name}}.
