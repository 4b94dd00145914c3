title: Differential manometer between two pipes
difficulty: 2
statement: |
  Pipe A carries {{liquid_A.name}} (specific gravity {{S_A}}) and pipe B carries {{liquid_B.name}} (specific gravity
  {{S_B}}). A U-tube of mercury (specific gravity {{S_m}}) joins them, and each limb is full of its pipe's liquid
  down to the mercury. The mercury surface Y, in the limb from A, is {{h_2}} higher than the surface X in the limb from
  B. The centre of A is {{h_1}} above Y, and the centre of B is {{h_3}} above X. The point Z is level with X.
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
  balanceLevel: marked
given:
  liquid_A: { table: liquids, pick: [petrol, ethanol, kerosene, brine, glycerin] }
  liquid_B: { table: liquids, pick: [petrol, kerosene, diesel, brine, glycerin] }
  S_A: { is: liquid_A.sg, step: 0.01, means: the specific gravity of the liquid in pipe A }
  S_B: { is: liquid_B.sg, step: 0.01, means: the specific gravity of the liquid in pipe B }
  S_m: { is: 13.6, means: the specific gravity of the liquid in the U-tube }
  h_1: { from: 400, to: 1300, step: 10, unit: mm, means: the height of the centre of A above the higher surface Y }
  h_2: { from: 50, to: 300, step: 2, unit: mm, means: the difference between the levels in the U-tube }
  h_3: { from: 400, to: 1300, step: 10, unit: mm, means: the height of the centre of B above the lower surface X }
require:
  physics:
    - that: S_m > S_A and S_m > S_B
      because: The liquid in a U-tube below the pipes must be denser than the liquids in them.
  tidy:
    - abs(S_A - S_B) >= 0.07
    - dp >= 3 [kPa]
steps:
  rho_A: { hidden: true, reported: true, is: S_A * rho_w, unit: kg/m^3, means: the density of the liquid in pipe A }
  rho_B: { hidden: true, reported: true, is: S_B * rho_w, unit: kg/m^3, means: the density of the liquid in pipe B }
  rho_m: { hidden: true, reported: true, is: S_m * rho_w, unit: kg/m^3, means: the density of the gauge liquid }
  dp_A:
    tex: p_X - p_A
    principle:
      - >
        Balance the pressures at the level Z–X. Mercury at rest joins Z to X, so their pressures $p_Z$ and $p_X$ are
        equal. Write each by going down its own limb, from $p_A$ or $p_B$ at the centre of the pipe.
      - $\underbrace{p_A + S_A \rho_w g h_1 + S_m \rho_w g h_2}_{p_Z} = \underbrace{p_B + S_B \rho_w g h_3}_{p_X}$
    why: So $p_X$ exceeds $p_A$ by the two columns on the left, one of {{liquid_A.name}} and one of mercury.
    is: rho_w * g * (S_A * h_1 + S_m * h_2)
    unit: kPa
    means: the rise in pressure from A down to the level of X
  dp_B:
    tex: p_X - p_B
    why: On the right of the balance, $p_X$ exceeds $p_B$ by the column of {{liquid_B.name}}.
    is: rho_w * g * S_B * h_3
    unit: kPa
    means: the rise in pressure from B down to X
  dp:
    tex: p_B - p_A
    why: Subtract the second difference from the first, and $p_X$ drops out.
    is: dp_A - dp_B
    unit: kPa
ask:
  - for: dp_A
    marks: 2
    text: By how much does the pressure at the lower mercury surface, X, exceed that at the centre of A?
    reference: walk(0, down(h_1, S_A * rho_w), down(h_2, S_m * rho_w))
  - for: dp
    marks: 1
    text: Find the difference $p_B - p_A$ between the pressures at the centres of the pipes.
    reference: walk(0, down(h_1, S_A * rho_w), down(h_2, S_m * rho_w), up(h_3, S_B * rho_w))
mistakes:
  - step: dp_A
    is: rho_w * g * S_m * h_2
    say: The column of {{liquid_A.name}} between A and Y has been left out.
  - step: dp_A
    is: rho_w * g * (h_1 + S_m * h_2)
    say: The column of {{liquid_A.name}} has been taken as water. Multiply it by the specific gravity $S_A$.
  - step: dp_B
    is: rho_w * g * h_3
    say: The column of {{liquid_B.name}} has been taken as water. Multiply it by the specific gravity $S_B$.
  - step: dp
    is: dp_A
    say: The column of {{liquid_B.name}} between X and B has been left out.
  - step: dp
    is: dp_A + dp_B
    say: From X up to B the pressure falls, so that column is subtracted.
  - step: dp
    is: rho_w * g * S_m * h_2
    say: Only the mercury has been counted. The liquids that stand above it in the two limbs have weight too.
  - step: dp
    is: -dp
    say: This is $p_A - p_B$, and the question asks for $p_B - p_A$.
