title: An inclining test on a ferry
difficulty: 2
statement: |
  A new ferry floats upright in still sea water of density {{rho}}. Its total mass is {{m}}, which includes a block of
  ballast of mass {{m_b}} on the deck. The block is moved {{x}} across the deck, and the ferry settles at a heel of
  {{theta}}. Take the metacentre M to stay fixed as the ferry heels.

  The drawings of the hull show that, when it is upright, the centre of buoyancy B is {{KB}} above the keel K. The
  second moment of the waterplane area about its fore-and-aft centre line is {{I}}.
figure:
  alt: >
    The cross-section of a ferry. A block has been moved {{x}} across the deck from the centre line, and the ferry
    heels towards that side by {{theta}}. The angle is drawn larger than it is.
  height: 54
  let:
    a: squeeze(theta, 2, 6, 9, 13)
    s: squeeze(x, 2, 5, 2.8, 3.6)
    K: turn((0, -2.4), -a)
    block: box((-0.5, 1.6), (0.5, 2.4))
    side: path((4.5, 1.6), (4.5, -0.7), arc((3, -0.7), 1.5, 0, -85), (0, -2.4))
  draw:
    - { liquid: ["box((-7, -3.9), (7, 0))"] }
    - { body: ["turn(path(side, reverse(mirror(side))), -a)"] }
    - { line: [K, "turn((0, 1.6), -a)"], style: dashed }
    - { line: ["turn(block, -a)"], style: dashed }
    - { body: ["turn(block + (s, 0), -a)"], fill: dark }
    - { leader: ["turn((s + 0.5, 2), -a)"], label: m_b, side: right }
    - { dimension: ["turn((0, 2.4), -a)", "turn((s, 2.4), -a)"], offset: 1 em, label: x }
    - { line: [K, K + (0, 3.3)], style: fine }
    - { line: ["arc(K, 2.8, 90 - a, 90)"], style: fine }
    - { text: [K + (-0.1, 2.8)], label: theta, side: left }
    - { point: K, label: K, side: below }
given:
  rho: { is: 1025, unit: kg/m^3, figures: 4, means: the density of the sea water }
  # The width, length and draught of a likely hull keep the printed numbers in proportion.
  beam: { from: 7.5, to: 11, step: 0.1, unit: m }
  slenderness: { from: 3.5, to: 4.5, step: 0.1 }
  draughtRatio: { from: 0.24, to: 0.3, step: 0.01 }
  m:
    is: 0.55 * rho * slenderness * draughtRatio * beam^3
    step: 5
    unit: tonnes
    means: the total mass of the vessel, with the ballast
  KB:
    is: 0.57 * draughtRatio * beam
    step: 0.01
    unit: m
    means: the height of the centre of buoyancy above the keel
  I:
    is: 0.05 * slenderness * beam^4
    step: 10
    unit: m^4
    means: the second moment of the waterplane area about its centre line
  ballastShare: { from: 0.027, to: 0.035, step: 0.001 }
  m_b: { is: ballastShare * m, step: 0.5, unit: tonnes, means: the mass of the ballast that is moved }
  reach: { from: 0.28, to: 0.4, step: 0.01 }
  x: { is: reach * beam, step: 0.1, unit: m, means: the distance that the ballast is moved }
  theta: { from: 2.6, to: 5, step: 0.1, unit: deg, means: the angle of heel }
require:
  physics:
    - { that: m_b < m, because: The ballast is a part of the total mass. }
    - { that: "0 [deg] < theta <= 15 [deg]", because: The metacentre stays fixed only for a small angle of heel. }
  tidy:
    - 0.11 * beam <= GM <= 0.21 * beam
steps:
  e:
    principle:
      - >
        When a part of a body is moved, the centre of gravity of the whole moves parallel to it, from G to
        $\mathrm{G}_1$. The change in the moment of mass is the same whichever way it is found.
      - $m\,e = m_b\,x$
    why: Solve for the distance $e$ from G to $\mathrm{G}_1$. The total mass $m$ already includes the block.
    is: m_b * x / m
    unit: m
    means: the distance that the centre of gravity moves
  GM:
    principle:
      - >
        At rest, the weight $W$ and the upthrust act along one vertical line. The upthrust acts through M, so the ferry
        heels until $\mathrm{G}_1$ is directly below M.
      - $\tan\theta = \dfrac{e}{\mathrm{GM}}$
    why: The triangle $\mathrm{MGG}_1$ has its right angle at G. Solve for the metacentric height.
    is: e / tan(theta)
    unit: m
    means: the metacentric height
  BM:
    principle:
      - The height of M above B depends on the waterplane and on the displaced volume $V$.
      - $\mathrm{BM} = I/V$
    why: The ferry displaces its own mass of sea water, so $V = m/\rho$. One tonne is 1000 kg.
    is: rho * I / m
    unit: m
    means: the height of the metacentre above the centre of buoyancy
  KG:
    why: M is $\mathrm{KB} + \mathrm{BM}$ above the keel, and G lies a distance GM below M.
    is: KB + BM - GM
    unit: m
    means: the height of the centre of gravity above the keel
models:
  # The origin is at G, and the ferry heels clockwise.
  heeled: >
    loads(weight((m - m_b) * g), weight(m_b * g, x * cos(theta), -x * sin(theta)),
    push(m * g, 90 [deg], GM * sin(theta), GM * cos(theta)))
  # A box with the same displacement, KB and waterplane moment has the same metacentre as the ferry.
  plan: m / (2 * rho * KB)
  across: sqrt(12 * I / plan)
  hull: box(across, 4 * KB, plan / across)
ask:
  - for: e
    marks: 1
    text: Find how far the centre of gravity G of the whole ferry moves across the hull when the block is moved.
    reference: find(e, moment(e, 0, weight((m - m_b) * g), weight(m_b * g, x)) == 0, 0, x)
  - for: GM
    marks: 2
    text: Find the metacentric height GM of the ferry, with the block on board.
    reference: find(GM, moment(0, 0, heeled) == 0, 0, 1000 [m])
    sketch:
      alt: >
        A right-angled triangle. M and G are on the ferry's sloping centre line. The new centre of gravity is a distance
        e from G, at right angles to that line, and directly below M. The angle at M is the angle of heel.
      height: 40
      let:
        M: (0, 0)
        G: polar(1, 250)
        N: (0, -1 / cos(20))
      draw:
        - { line: ["polar(0.15, 70)", "polar(1.3, 250)"], style: dashed }
        - { text: ["polar(1.3, 250)"], label: centre line, side: left }
        - { line: [M, G, N, M] }
        - { line: ["along(G, M, 0.07)", "along(G, M, 0.07, -0.07)", "along(G, N, 0.07)"], style: fine }
        - { force: [N, N - (0, 0.35)], label: W, side: right }
        - { point: M, label: M, side: right }
        - { point: G, label: G, side: left }
        - { point: N, label: '$\mathrm{G}_1$', side: right }
        - { text: ["mid(G, N)"], label: "$e$", side: below }
        - { angle: M, from: 250, to: 270, size: 0.45, label: "$θ$" }
  - for: KG
    marks: 2
    text: Find the height KG of the ferry's centre of gravity above the keel, with the block on board.
    reference: find(KG, metacentricHeight(hull, m, KG, rho) == GM, -100 [m], 100 [m])
alternatives:
  - { name: the angle in radians for its tangent, step: GM, is: "e * 1 [rad] / theta" }
  - { name: the sine of the small angle for its tangent, step: GM, is: e / sin(theta) }
mistakes:
  - step: e
    is: m_b * x / (m + m_b)
    say: The block has been counted twice. The total mass of the ferry already includes it.
  - step: e
    is: m_b * x / (m - m_b)
    say: The block has been taken out of the total mass. G is the centre of gravity of the ferry and the block together.
  - step: GM
    is: e * 1 [deg] / theta
    say: The angle in degrees has been used for its tangent. A small angle is close to its tangent only in radians.
  - step: KG
    is: KB + BM + GM
    say: GM has been added. The ferry is stable, so G is below the metacentre, and GM is subtracted.
  - step: KG
    is: BM - GM
    say: This is BG, the height of G above the centre of buoyancy. Add KB to measure it from the keel.
