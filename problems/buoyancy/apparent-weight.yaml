title: Weighing a solid in air and in liquids
difficulty: 1
statement: |
  A lump of ore hangs by a fine thread from a force gauge. The gauge reads {{W}} when the lump is in air, {{W_w}} when
  it is in water, and {{W_L}} when it is in a test liquid. In each liquid the lump is completely covered and does not
  touch the vessel. The ore absorbs no liquid. Neglect the upthrust of the air.
figure:
  alt: A lump hangs from a force gauge, first in air, then under water, and then under a test liquid.
  height: 38
  let:
    lump: path((0, 2.7), (0.7, 2.5), (1, 1.8), (0.6, 1.1), (-0.4, 1), (-1, 1.6), (-0.7, 2.4))
  draw:
    - { tank: [(5, 0), (9, 4.4)], level: 3.6 }
    - { tank: [(12, 0), (16, 4.4)], level: 3.6, fill: stipple }
    - { ground: [(-2, 8.4), (16, 8.4)], hatch: left }
    - { body: ["lump + (7 * nth - 7, 0)"], round: 0.3, fill: dark, times: 3 }
    - { body: ["box((7 * nth - 7.4, 5.6), (7 * nth - 6.6, 7.6))"], round: 0.15, times: 3 }
    - { line: [(7 * nth - 7, 2.7), (7 * nth - 7, 5.6)], times: 3 }
    - { line: [(7 * nth - 7, 7.6), (7 * nth - 7, 8.4)], times: 3 }
    - { line: [(7 * nth - 7.2, 6.3), (7 * nth - 6.8, 6.3)], style: fine, times: 3 }
    - { line: [(7 * nth - 7.2, 6.9), (7 * nth - 6.8, 6.9)], style: fine, times: 3 }
    - { text: [(0.5, 6.6)], side: right, label: W }
    - { text: [(7.5, 6.6)], side: right, label: W_w }
    - { text: [(14.5, 6.6)], side: right, label: W_L }
    - { text: [(0, -0.2)], side: below, label: air }
    - { text: [(7, -0.2)], side: below, label: water }
    - { text: [(14, -0.2)], side: below, label: test liquid }
given:
  ore: { from: 2.7, to: 4.8, step: 0.01 }
  sample: { pick: [0.72, 0.75, 0.78, 0.81, 0.84, 0.87, 0.9, 1.1, 1.14, 1.18, 1.22, 1.26] }
  W: { from: 12, to: 48, step: 0.01, unit: N, means: the reading in air }
  W_w: { is: W * (1 - 1 / ore), step: 0.01, unit: N, means: the reading in water }
  W_L: { is: W * (1 - sample / ore), step: 0.01, unit: N, means: the reading in the test liquid }
require:
  physics:
    - { that: W_w < W and W_L < W, because: "A liquid pushes the lump up, so it lowers the reading." }
steps:
  F_B:
    principle:
      - The lump is at rest in the water. The pull of the thread, $W_w$, and the upthrust $F_B$ hold up its weight $W$.
      - $W_w + F_B = W$
    why: So the upthrust is the fall in the reading.
    is: W - W_w
    unit: N
    means: the upthrust of the water
  V:
    principle:
      - By Archimedes' principle, the upthrust equals the weight of the water that is displaced.
      - $F_B = \rho_w g V$
    why: The lump is completely covered, so the displaced volume $V$ is its own volume.
    is: F_B / (rho_w * g)
    unit: cm^3
    means: the volume of the lump
  S:
    why: The specific gravity is the weight of the lump divided by the weight of an equal volume of water.
    is: W / (rho_w * g * V)
    means: the specific gravity of the ore
  S_L:
    principle:
      - The lump displaces the same volume of the test liquid, whose density is $S_L \rho_w$.
      - $W - W_L = S_L \rho_w g V$
    why: Solve for the specific gravity.
    is: (W - W_L) / (rho_w * g * V)
    means: the specific gravity of the test liquid
models:
  lump: box(1 [m], V / 1 [m^2])
ask:
  - { for: F_B, marks: 1, text: Find the upthrust (buoyant force) on the lump when it is in water. }
  - for: V
    marks: 1
    text: Find the volume of the lump.
    reference: find(V, forceY(upthrust(lump, liquid(2 [m])), weight(W)) + W_w == 0, 1 [cm^3], 1 [m^3])
  - for: S
    marks: 1
    text: Find the specific gravity of the ore.
    reference: find(S, forceY(weightOf(lump, S * rho_w)) + W == 0, 0.1, 30)
  - for: S_L
    marks: 2
    text: Find the specific gravity of the test liquid.
    reference: find(S_L, forceY(upthrust(lump, liquid(2 [m], S_L * rho_w)), weight(W)) + W_L == 0, 0.1, 30)
mistakes:
  - step: F_B
    is: W_w
    say: The reading in water is the pull of the thread, not the upthrust. The upthrust is the fall in the reading.
  - step: V
    is: W / (rho_w * g)
    say: Only a floating body displaces its own weight. This lump displaces water that weighs as much as the upthrust.
  - step: V
    is: F_B / (rho_w * 1 [m/s^2])
    say: The upthrust is a force, not a mass. Divide it by $\rho_w g$, and not by $\rho_w$ alone.
  - step: S
    is: W_w / (rho_w * g * V)
    say: The reading in water has been taken as the weight of the lump. Its true weight is the reading in air.
  - step: S_L
    is: W_L / W_w
    say: The two readings have been compared. It is the two upthrusts that are in the ratio of the densities.
  - step: S_L
    is: 1 / S_L
    say: The ratio is upside down. Divide the upthrust of the test liquid by that of the water.
