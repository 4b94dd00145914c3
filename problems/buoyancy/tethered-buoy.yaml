title: A buoy held under water by a cable
difficulty: 2
statement: |
  A spherical buoy carries instruments that record the tide. Its diameter is {{D}}, and its mass with the instruments
  is {{m}}. A vertical cable holds it completely under still sea water of density {{rho_s}}. The lower end of the cable
  is fixed to a concrete block that rests on the sea bed. Neglect the weight and the volume of the cable.
figure:
  alt: A sphere of diameter {{D}} is held below the sea's surface by a vertical cable from a block on the sea bed.
  let:
    R: squeeze(D, 0.7, 1.5, 1.1, 1.45)
    C: (0, 6)
  draw:
    - { liquid: ["box((-6.5, 0), (6.5, 8.8))"] }
    - { ground: [(-6.5, 0), (6.5, 0)] }
    - { body: ["box((-1.2, 0), (1.2, 1.4))"], fill: stipple }
    - { body: ["circle(C, R)"], label: buoy }
    - { line: [(0, 1.4), (0, 6 - R)], label: cable, side: right }
    - { height: [(0, 6 + R), (0, 6 - R)], x: R + 0.7, label: D, side: right }
    - { text: [(1.4, 0.8)], side: right, label: concrete block }
    - { text: [(-4, 3.5)], label: sea water }
given:
  D: { from: 0.7, to: 1.5, step: 0.01, unit: m, means: the diameter of the buoy }
  rho_s: { is: 1025, unit: kg/m^3, means: the density of the sea water }
  share: { from: 0.22, to: 0.46, step: 0.01 }
  m: { is: share * rho_s * pi * D^3 / 6, step: 1, unit: kg, means: the mass of the buoy }
  rho_c: { from: 2250, to: 2450, step: 25, unit: kg/m^3, means: the density of the concrete }
require:
  physics:
    - { that: T > 0, because: "The buoy must be lighter than the water that it displaces, or the cable is slack." }
    - { that: rho_c > rho_s, because: The block must be denser than the water. }
steps:
  F_B:
    principle:
      - By Archimedes' principle, the upthrust equals the weight of the volume $V$ of water that is displaced.
      - $F_B = \rho_s g V$
    why: The buoy is completely under water, so $V$ is the volume of the whole sphere, $\pi D^3/6$.
    is: rho_s * g * (pi * D^3 / 6)
    unit: kN
    means: the upthrust on the buoy
  T:
    principle:
      - The buoy is at rest. The upthrust acts upwards on it, and its weight and the tension $T$ act downwards.
      - $F_B = mg + T$
    why: Solve for the tension.
    is: F_B - m * g
    unit: kN
    means: the tension in the cable
  M:
    principle:
      - >
        A block of mass $M$ has a volume $M/\rho_c$, so it has an upthrust of its own. When it is about to lift, the bed
        no longer pushes on it, and the tension and this upthrust together balance its weight.
      - $T + \rho_s g\,\dfrac{M}{\rho_c} = Mg$
    why: Solve for the mass.
    is: T / (g * (1 - rho_s / rho_c))
    unit: kg
    means: the least mass of the block
models:
  sea: liquid(1000 [m], rho_s)
  buoy: upthrust(sphere(D), liquid(2 * D, rho_s))
  block: box(1 [m], M / (rho_c * 1 [m^2]))
  mooring: loads(buoy, weight(m * g), upthrust(block, sea), weightOf(block, rho_c))
ask:
  - for: F_B
    marks: 1
    text: Find the upthrust (buoyant force) on the buoy.
    reference: forceY(buoy)
  - for: T
    marks: 2
    text: Find the tension in the cable.
    reference: forceY(buoy, weight(m * g))
    sketch:
      alt: The upthrust acts upwards on the buoy. Its weight and the tension in the cable act downwards.
      height: 32
      draw:
        - { body: ["circle((0, 0), 1.5)"] }
        - { force: [(0, 1.5), (0, 3.5)], label: F_B, side: right }
        - { point: [(0, 0.3)] }
        - { force: [(0, 0.3), (0, -1.1)] }
        - { leader: [(0.1, -0.1), (2.1, -0.1)], label: $mg$ }
        - { force: [(0, -1.5), (0, -3.1)], label: T, side: right }
  - for: M
    marks: 2
    text: >
      The concrete has a density of {{rho_c}}. Find the least mass of the block for which the cable does not lift it.
      The bed is loose gravel, so the water's pressure acts under the block too.
    reference: find(M, forceY(mooring) == 0, 0.01 [kg], 1e6 [kg])
mistakes:
  - step: F_B
    is: 8 * F_B
    say: The diameter has been used as the radius. The volume of a sphere is $\frac{4}{3}\pi R^3$, or $\pi D^3/6$.
  - step: F_B
    is: F_B * rho_w / rho_s
    say: The density of fresh water has been used. The buoy displaces sea water.
  - step: T
    is: F_B + m * g
    say: The weight has been added to the upthrust. They act in opposite directions, and the cable takes the difference.
  - step: T
    is: F_B
    say: The weight of the buoy has been left out. It balances a part of the upthrust.
  - step: M
    is: T / g
    say: The upthrust on the block has been left out. Under water, concrete holds down much less than its weight in air.
  - step: M
    is: T / (g * (1 + rho_s / rho_c))
    say: The upthrust on the block has been added to its weight. It acts upwards, and so helps the cable to lift it.
