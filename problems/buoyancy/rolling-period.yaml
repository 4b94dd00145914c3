title: The period of roll of a ship
difficulty: 2
statement: |
  A cargo ship of total mass {{m}} leaves port in sea water of density {{rho}}. Its centre of buoyancy is {{KB}} above
  the keel, and its centre of gravity G is {{KG}} above the keel. The second moment of the waterplane area about its
  fore-and-aft centre line is {{I}}.

  The ship rolls through small angles about a fore-and-aft axis through G, and its radius of gyration about that axis
  is {{k}}. Neglect damping, and the inertia of the water that moves with the hull. One complete roll is from one side
  to the other and back again.
given:
  rho: { is: 1025, unit: kg/m^3, figures: 4, means: the density of the sea water }
  # The width, length and draught of a likely hull keep the printed numbers in proportion.
  beam: { from: 12, to: 26, step: 0.2, unit: m }
  slenderness: { from: 5.8, to: 6.8, step: 0.1 }
  draughtRatio: { from: 0.33, to: 0.4, step: 0.01 }
  m:
    is: 0.68 * rho * slenderness * draughtRatio * beam^3
    step: 100
    unit: tonnes
    means: the total mass of the ship
  KB:
    is: 0.54 * draughtRatio * beam
    step: 0.05
    unit: m
    means: the height of the centre of buoyancy above the keel
  I:
    is: 0.054 * slenderness * beam^4
    step: 100
    unit: m^4
    means: the second moment of the waterplane area about its centre line
  stiffness: { from: 0.05, to: 0.11, step: 0.002 }
  KG:
    is: KB + rho * I / m - stiffness * beam
    step: 0.05
    unit: m
    means: the height of the centre of gravity above the keel
  spread: { from: 0.35, to: 0.41, step: 0.01 }
  k: { is: spread * beam, step: 0.1, unit: m, means: the radius of gyration about the axis of roll }
  n: { pick: [4, 5, 6, 8], means: the number of complete rolls that are timed }
  remainder: { from: 0.55, to: 0.8, step: 0.01 }
  t:
    is: 2 * pi * n * k / sqrt(g * remainder * stiffness * beam)
    step: 1
    unit: s
    means: the time that those rolls take, later in the voyage
require:
  physics:
    - { that: GM > 0, because: A ship rolls about the upright position only if it is stable there. }
steps:
  BM:
    principle:
      - >
        When the ship heels a little, the upthrust acts through the metacentre M. Its height above the centre of
        buoyancy B depends on the waterplane and on the displaced volume $V$.
      - $\mathrm{BM} = I/V$
    why: The ship displaces its own mass of sea water, so $V = m/\rho$. One tonne is 1000 kg.
    is: rho * I / m
    unit: m
    means: the height of the metacentre above the centre of buoyancy
  GM:
    why: M is $\mathrm{KB} + \mathrm{BM}$ above the keel K. Subtract the height of G.
    is: KB + BM - KG
    unit: m
    means: the metacentric height on leaving port
  T:
    principle:
      - >
        At a small heel $\theta$, in radians, the righting moment is $mg\,\mathrm{GM}\,\theta$. It gives an angular
        acceleration to the ship, whose moment of inertia is $mk^2$.
      - $mk^2\,\ddot\theta = -mg\,\mathrm{GM}\,\theta$
    why: This is simple harmonic motion, with $\omega^2 = g\,\mathrm{GM}/k^2$. Its period is $2\pi/\omega$.
    is: 2 * pi * k / sqrt(g * GM)
    unit: s
    means: the period of roll on leaving port
  T_2:
    why: The new period is the time for one complete roll.
    is: t / n
    unit: s
    means: the period of roll later in the voyage
  GM_2:
    why: Square the equation for the period, and solve it for the metacentric height.
    is: 4 * pi^2 * k^2 / (g * T_2^2)
    unit: m
    means: the metacentric height later in the voyage
models:
  # A box with the same displacement, KB and waterplane moment has the same metacentre as the ship.
  plan: m / (2 * rho * KB)
  across: sqrt(12 * I / plan)
  hull: box(across, 4 * KB, plan / across)
  # The work of the righting moment, from a heel of 0.01 rad to phi, becomes kinetic energy.
  work: m * g * GM * (0.01^2 - phi^2) / 2
  period: 4 * integral(phi, 1 / sqrt(2 * work / (m * k^2)), 0, 0.01)
ask:
  - for: GM
    marks: 2
    text: Find the metacentric height of the ship when it leaves port.
    reference: metacentricHeight(hull, m, KG, rho)
  - for: T
    marks: 1
    text: Find the period of roll when the ship leaves port.
    reference: period
  - for: GM_2
    marks: 1
    text: >
      Later in the voyage, after fuel has been used from tanks in the bottom of the ship, {{n}} complete rolls take
      {{t}}. Find the new metacentric height, taking the radius of gyration to be unchanged.
    reference: find(GM, n * period == t, 0.001 [m], 50 [m])
  - written: >
      A greater metacentric height makes a ship more stable at small angles of heel. Explain why a very great one is
      nevertheless avoided.
    marks: 2
    answer: |
      The period of roll varies as $1/\sqrt{\mathrm{GM}}$, so a ship with a very great metacentric height rolls quickly.

      For the same angle of roll, the accelerations are then large. They are uncomfortable for the people on board, and
      they strain the structure and may break the cargo loose.
    scheme:
      - marks: 1
        for: A greater metacentric height gives a shorter period, and so a quicker roll.
      - marks: 1
        for: The large accelerations cause discomfort, or harm the cargo or the structure.
mistakes:
  - step: BM
    is: rho_w * I / m
    say: The displaced volume has been found for fresh water. Divide the mass by the density of sea water.
  - step: GM
    is: BM + KG - KB
    say: BG has been added to BM. G is above B, so it is nearer to M, and $\mathrm{GM} = \mathrm{BM} - \mathrm{BG}$.
  - step: T
    is: 2 * pi * k / sqrt(g * BM)
    say: BM has been used for GM. The weight acts through G, so the righting moment depends on GM.
  - step: T
    is: 2 * pi * sqrt(GM / g)
    say: The ship has been taken for a simple pendulum of length GM. Its inertia depends on the radius of gyration.
  - step: T
    is: T / 2
    say: This is the time from one side to the other. The period is the time to go there and back.
  - step: T_2
    is: t
    say: The time for all the rolls has been used as the period. Divide it by the number of rolls.
  - step: GM_2
    is: GM * T / T_2
    say: The period varies as $1/\sqrt{\mathrm{GM}}$, so the ratio of the periods must be squared.
