title: Reading of a differential manometer
difficulty: 2
statement: |
  Pipes A and B both carry {{liquid.name}} of specific gravity {{S}}, and the pressure at the centre of A exceeds that
  at the centre of B by {{dp}}. A U-tube of mercury (specific gravity {{S_m}}) joins them, and both limbs are full of
  {{liquid.name}} above the mercury. The lower mercury surface, X, is in the limb from A, {{h_A}} below the centre of A.
  The higher one, Y, is {{h_B}} below the centre of B. The point Z is level with X.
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
  balanceLevel: marked
given:
  liquid: { table: liquids, pick: [petrol, ethanol, kerosene, diesel, brine] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid in the pipes }
  S_m: { is: 13.6, means: the specific gravity of the liquid in the U-tube }
  # The two legs differ enough for the liquid in them to matter. Either may be the longer.
  h_0: { from: 250, to: 600, step: 10, unit: mm }
  extra: { from: 350, to: 900, step: 10, unit: mm }
  longerInA: { pick: [0, 1] }
  h_A:
    is: h_0 + longerInA * extra
    step: 10
    unit: mm
    means: the depth of the lower surface X below the centre of A
  h_B:
    is: h_0 + (1 - longerInA) * extra
    step: 10
    unit: mm
    means: the depth of the higher surface Y below the centre of B
  x_0: { from: 60, to: 320, step: 1, unit: mm }
  dp:
    is: rho_w * g * (S_m * x_0 - S * (h_A - h_B))
    step: 0.1
    unit: kN/m^2
    tex: p_A - p_B
    means: the pressure at the centre of A minus that at the centre of B
require:
  physics:
    - { that: S_m > S, because: The liquid in a U-tube below the pipes must be denser than the one in them. }
    - { that: "x >= 0 [mm]", because: The surface X in the limb from A must be the lower one. }
  tidy:
    - dp >= 4 [kPa]
    - h_A >= x + 100 [mm]
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid in the pipes }
  rho_m: { hidden: true, reported: true, is: S_m * rho_w, unit: kg/m^3, means: the density of the gauge liquid }
  dp_c:
    hidden: true
    reported: true
    is: S * rho_w * g * (h_A - h_B)
    unit: kN/m^2
    means: the pressure of the column above X minus that of the column above Y
  dp_m:
    tex: p_X - p_Y
    principle:
      - >
        Balance the pressures at the level X–Z. Mercury at rest joins X to Z, so their pressures are equal. Write each
        by going down its own limb, from $p_A$ or $p_B$ at the centre of the pipe. The way to Z passes through Y.
      - $\underbrace{p_A + S \rho_w g h_A}_{p_X} = \underbrace{p_B + S \rho_w g h_B}_{p_Y} + S_m \rho_w g x$
    why: Subtract the pressure at Y from that at X.
    is: dp + S * rho_w * g * (h_A - h_B)
    unit: kN/m^2
    means: the pressure at X minus that at Y
  x:
    why: The balance shows that this difference holds up the column of mercury between Z and Y.
    is: dp_m / (S_m * rho_w * g)
    unit: mm
ask:
  - for: dp_m
    marks: 2
    text: By how much does the pressure at the lower mercury surface, X, exceed that at the higher one, Y?
    reference: walk(dp, down(h_A, S * rho_w)) - walk(0, down(h_B, S * rho_w))
  - for: x
    marks: 1
    text: Find the difference in level $x$ between the two mercury surfaces.
    reference: find(x, walk(dp, down(h_A, S * rho_w), up(x, S_m * rho_w), up(h_B, S * rho_w)) == 0)
mistakes:
  - step: dp_m
    is: dp
    say: The columns of {{liquid.name}} have been left out. Their heights differ, so they do not cancel.
  - step: dp_m
    is: dp + S * rho_w * g * h_A
    say: The column of {{liquid.name}} between B and Y has been left out.
  - step: dp_m
    is: dp - S * rho_w * g * h_B
    say: The column of {{liquid.name}} between A and X has been left out.
  - step: dp_m
    is: dp - S * rho_w * g * (h_A - h_B)
    say: The columns of {{liquid.name}} have the wrong signs. Pressure rises from each pipe down to its mercury surface.
  - step: dp_m
    is: dp + rho_w * g * (h_A - h_B)
    say: The columns of {{liquid.name}} have been taken as water. Multiply them by the specific gravity $S$.
  - step: x
    is: dp_m / ((S_m - S) * rho_w * g)
    say: >
      The {{liquid.name}} opposite the mercury column is already part of $h_A$. Using $S_m - S$ counts it twice.
