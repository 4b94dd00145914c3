title: Reading and marking a hydrometer
difficulty: 2
statement: |
  A hydrometer of mass {{m}} is a weighted glass bulb with a uniform stem of outside diameter {{d}}. It floats upright
  in water, and a mark is made on the stem at the level of the surface. In a liquid fuel it floats lower, with the
  mark {{x}} below the surface. In every liquid used, the bulb is covered and the top of the stem is dry. Neglect
  surface tension.
figure:
  alt: >
    A hydrometer with a stem of diameter {{d}} floats in water, with a mark at the surface. In fuel it floats lower,
    with the mark {{x}} below the surface.
  height: 55
  let:
    s: squeeze(x, 0.03, 0.17, 1.7, 2.5)
    half: path((0.25, 3.6), (0.25, -1.4), (0.8, -2.2), (0.8, -4.4), (0.35, -5), (0.35, -5.6))
    glass: path(half, reverse(mirror(half)))
    shot: box((-0.35, -5.6), (0.35, -5))
  draw:
    - { tank: [(-2.6, -8.8), (2.6, 0.7)], level: 0 }
    - { tank: [(5.4, -8.8), (10.6, 0.7)], level: 0, fill: stipple }
    - { body: [glass], round: 0.2 }
    - { body: ["glass + (8, -s)"], round: 0.2 }
    - { body: [shot], fill: dark, round: 0.15 }
    - { body: ["shot + (8, -s)"], fill: dark, round: 0.15 }
    - { body: ["box((-0.25, -0.05), (0.25, 0.05))"], fill: dark }
    - { body: ["box((7.75, -s - 0.05), (8.25, 0.05 - s))"], fill: dark }
    - { leader: [(-0.25, 0.05), (-1.7, 1.6)], label: mark }
    - { diameter: [(-0.25, 2.8), (0.25, 2.8)], label: d }
    - { height: [(8.25, -s), (10.6, 0)], x: right, label: x }
    - { text: [(0, -9)], side: below, label: water }
    - { text: [(8, -9)], side: below, label: fuel }
given:
  m: { from: 16, to: 30, step: 0.2, unit: g, means: the mass of the hydrometer }
  d: { from: 7.5, to: 10, step: 0.5, unit: mm, means: the outside diameter of the stem }
  grade: { from: 0.71, to: 0.93, step: 0.002 }
  x:
    is: m / rho_w * (1 / grade - 1) / (pi * d^2 / 4)
    step: 1
    unit: mm
    means: the depth of the mark in the fuel
  S_b: { from: 1.12, to: 1.2, step: 0.01, means: the specific gravity of the brine }
require:
  physics:
    - { that: S_b > 1, because: The mark stands above the surface only in a liquid that is denser than water. }
  tidy:
    - 30 [mm] <= x <= 170 [mm]
    - y <= 90 [mm]
steps:
  V_w:
    principle:
      - >
        A floating body is in equilibrium, so the upthrust $F_B$ equals its weight. By Archimedes' principle, $F_B$ is
        also the weight of the volume $V$ of liquid that it displaces.
      - $F_B = \rho g V = mg$
    why: So the hydrometer displaces its own mass of any liquid in which it floats. Start with the water.
    is: m / rho_w
    unit: cm^3
    means: the volume of the hydrometer below the mark
  V_f:
    why: In the fuel, it displaces the volume below the mark and also that of a length $x$ of the stem.
    is: V_w + pi * d^2 / 4 * x
    unit: cm^3
    means: the volume of fuel that is displaced
  S:
    principle:
      - The displaced mass is the same in the fuel, of specific gravity $S$, as in the water.
      - $S \rho_w V_f = \rho_w V_w$
    why: Solve for the specific gravity.
    is: V_w / V_f
    means: the specific gravity of the fuel
  V_b:
    why: The same mass of brine has a smaller volume.
    is: V_w / S_b
    unit: cm^3
    means: the volume of brine that is displaced
  y:
    why: The hydrometer rises until a length $y$ of stem, whose volume is $V_w - V_b$, has come out of the liquid.
    is: 4 * (V_w - V_b) / (pi * d^2)
    unit: mm
    means: the height of the mark above the brine
# The shape of the bulb does not matter, so a long rod with the diameter of the stem stands for the hydrometer.
models:
  rod: cylinder(d, 100 [m])
  mark: draught(rod, m)
ask:
  - for: V_w
    marks: 1
    text: Find the volume of the hydrometer below the mark.
    reference: volume(rod, mark)
  - for: S
    marks: 2
    text: Find the specific gravity of the fuel.
    reference: find(S, forceY(upthrust(rod, liquid(mark + x, S * rho_w)), weight(m * g)) == 0, 0.05, 2)
  - for: y
    marks: 2
    text: The hydrometer is floated in brine of specific gravity {{S_b}}. Find the height of the mark above the surface.
    reference: mark - draught(rod, m, S_b * rho_w)
mistakes:
  - step: V_f
    is: pi * d^2 / 4 * x
    say: Only the extra length of stem has been counted. Everything below the mark displaces fuel too.
  - step: V_f
    is: V_w - pi * d^2 / 4 * x
    say: The stem's volume has been taken away. The hydrometer floats lower in the fuel, so it displaces more.
  - step: V_f
    is: V_w + pi * d^2 * x
    say: The diameter of the stem has been used as its radius. The area of its section is $\pi d^2/4$.
  - step: S
    is: V_f / V_w
    say: The ratio is upside down. The displaced mass is fixed, so a greater volume means a lower density.
  - step: y
    is: V_w * (S_b - 1) / (pi * d^2 / 4)
    say: The change in volume has been taken as proportional to $S_b - 1$. The displaced volume is $V_w/S_b$.
  - step: y
    is: V_b / (pi * d^2 / 4)
    say: The whole displaced volume has been treated as stem. Only the change in that volume is a length of stem.
