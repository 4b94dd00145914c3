title: Stability of a loaded pontoon
difficulty: 2
statement: |
  A pontoon is a closed rectangular box {{L}} long, {{b}} wide and {{H}} deep. Its own mass is {{m_1}}, and its centre
  of gravity $\mathrm{G}_1$ is {{z_1}} above the keel K, which is the bottom of the hull. A transformer of mass {{m_2}}
  is fixed at the middle of the deck. Its centre of gravity $\mathrm{G}_2$ is {{z_2}} above the deck. The loaded
  pontoon floats level in sea water of density {{rho}}.
figure:
  alt: >
    The cross-section of a pontoon {{b}} wide and {{H}} deep, which floats level with a transformer on its deck. The
    pontoon's centre of gravity is {{z_1}} above the keel, and the transformer's is {{z_2}} above the deck.
  height: 54
  let:
    h: 0.68 * H
    c: 0.21 * b
    K: (0, 0)
    P: (0, z_1)
    Q: (0, H + z_2)
  draw:
    - { liquid: ["box((-0.72 * b, -2.6 em), (0.72 * b, h))"] }
    - { body: ["box((-b / 2, 0), (b / 2, H))"] }
    - { body: ["box((-c, H), (c, H + 1.85 * z_2))"], round: 0.3 em }
    - { leader: [(-c, H + 1.4 * z_2)], label: transformer, side: left }
    - { point: K, label: K, side: below }
    - { point: P, label: '$\mathrm{G}_1$', side: left }
    - { point: Q, label: '$\mathrm{G}_2$', side: left }
    - { height: [K, P], x: 1.4 em, label: z_1, side: right }
    - { height: [(c, H), Q], x: c + 1.5 em, label: z_2, side: right }
    - { height: [(-b / 2, 0), (-b / 2, H)], x: left, label: H }
    - { height: [(b / 2, 0), (0.72 * b, h)], x: right, label: h }
    - { width: [(-b / 2, 0), (b / 2, 0)], y: below, label: b }
given:
  b: { from: 6.5, to: 9.5, step: 0.5, unit: m, means: the width of the pontoon }
  slenderness: { from: 2.2, to: 3, step: 0.1 }
  L: { is: slenderness * b, step: 1, unit: m, means: the length of the pontoon }
  depthRatio: { from: 0.27, to: 0.33, step: 0.01 }
  H: { is: depthRatio * b, step: 0.1, unit: m, means: the depth of the hull from deck to keel }
  rho: { is: 1025, unit: kg/m^3, figures: 4, means: the density of the sea water }
  emptyShare: { from: 0.17, to: 0.24, step: 0.01 }
  m_1: { is: emptyShare * rho * L * b * H, step: 2, unit: tonnes, means: the mass of the pontoon alone }
  loadShare: { from: 0.26, to: 0.4, step: 0.01 }
  m_2: { is: loadShare * rho * L * b * H, step: 5, unit: tonnes, means: the mass of the load }
  z_1: { is: 0.46 * H, step: 0.05, unit: m, means: the height of the pontoon's own centre of gravity above the keel }
  z_2: { from: 1.3, to: 2.2, step: 0.1, unit: m, means: the height of the load's centre of gravity above the deck }
  theta: { from: 2, to: 5, step: 0.5, unit: deg, means: the angle of heel }
require:
  physics:
    - { that: h < H, because: The pontoon sinks if its draught would be more than its depth. }
    - { that: b <= L, because: "The pontoon rolls about its long axis, so its width is the shorter side." }
    - { that: GM > 0, because: A pontoon has a righting moment only if it is stable. }
    - that: b / 2 * tan(theta) < min(h, H - h)
      because: The metacentre moves far once the deck goes under or the bottom leaves the water.
  tidy:
    - GM >= 0.28 * BM
    - m_2 >= 1.25 * m_1
steps:
  h:
    principle:
      - A floating body is in equilibrium, so the upthrust $F_B$ equals its whole weight.
      - $F_B = \rho g V = (m_1 + m_2)\,g$
    why: The displaced volume is $V = Lbh$. Solve for the draught $h$. One tonne is 1000 kg.
    is: (m_1 + m_2) / (rho * L * b)
    unit: m
    means: the draught
  KG:
    why: Take moments of mass about the keel. The transformer's centre of gravity is $H + z_2$ above it.
    is: (m_1 * z_1 + m_2 * (H + z_2)) / (m_1 + m_2)
    unit: m
    means: the height of the combined centre of gravity above the keel
  BM:
    principle:
      - >
        When the pontoon heels a little, the upthrust acts through the metacentre M. Its height above the centre of
        buoyancy B depends on $I$, the second moment of the waterplane area about the axis of roll.
      - $\mathrm{BM} = \dfrac{I}{V} = \dfrac{Lb^3/12}{Lbh}$
    why: The axis of roll runs along the length, so it is the width that is cubed. The length cancels.
    is: b^2 / (12 * h)
    unit: m
    means: the height of the metacentre above the centre of buoyancy
  GM:
    principle:
      - Measure all heights from the keel.
      - $\mathrm{GM} = \mathrm{KB} + \mathrm{BM} - \mathrm{KG}$
    why: B is the centroid of the displaced volume, so $\mathrm{KB} = h/2$.
    is: h / 2 + BM - KG
    unit: m
    means: the metacentric height
    note: M is above G, so the pontoon is stable.
  M_R:
    why: >
      The weight $W$ acts down through G, and the equal upthrust acts up through M. They form a couple whose arm is
      $\mathrm{GM}\sin\theta$.
    is: (m_1 + m_2) * g * GM * sin(theta)
    unit: kN m
    means: the righting moment
models:
  hull: box(b, H, L)
  heeled: push((m_1 + m_2) * g, 90 [deg], GM * sin(theta), GM * cos(theta))
ask:
  - for: h
    marks: 1
    text: Find the draught of the loaded pontoon.
    reference: draught(hull, m_1 + m_2, rho)
  - for: KG
    marks: 1
    text: Find the height KG of the centre of gravity G of the loaded pontoon above the keel.
    reference: find(y, moment(y, 0, weight(m_1 * g, z_1), weight(m_2 * g, H + z_2)) == 0, 0, H + z_2)
  - for: GM
    marks: 2
    text: Find the metacentric height GM of the loaded pontoon for rolling about its long axis.
    reference: metacentricHeight(hull, m_1 + m_2, KG, rho)
  - for: M_R
    marks: 1
    text: >
      Find the righting moment when the loaded pontoon is heeled by {{theta}} about its long axis. Take the metacentre
      to stay fixed as it heels.
    reference: moment(0, 0, heeled, weight((m_1 + m_2) * g))
    sketch:
      alt: >
        The pontoon heels to the right. The weight acts down through G. The upthrust acts up through the displaced
        centre of buoyancy, on a line that lies to the right of G and meets the centre line at M, above G.
      width: 100
      height: 56
      let:
        K: turn((0, -1.4), -16)
        G: turn((0, 0.3), -16)
        M: turn((0, 3.11), -16)
        B: (M.x, -0.85)
      draw:
        - { liquid: ["box((-5.6, -3), (5.6, 0))"] }
        - { body: ["turn(box((-4, -1.4), (4, 1.4)), -16)"] }
        - { line: [K, "along(M, K, -1 em)"], style: dashed }
        - { line: [B, M], style: fine }
        - { force: [G, G - (0, 2.3)], label: W, side: left }
        - { force: [B, B + (0, 2.3)], label: F_B, side: right }
        - { point: G, label: G, side: left }
        - { point: M, label: M, side: left }
        - { point: B, label: B, side: right }
        - { angle: M, from: 254, to: 270, size: 2.2 em, label: "$θ$" }
alternatives:
  - { name: the angle in radians for its sine, step: M_R, is: "(m_1 + m_2) * g * GM * theta / 1 [rad]" }
  - { name: the tangent of the small angle for its sine, step: M_R, is: (m_1 + m_2) * g * GM * tan(theta) }
mistakes:
  - step: h
    is: m_2 / (rho * L * b)
    say: The pontoon's own mass has been left out. The upthrust carries the pontoon as well as its load.
  - step: KG
    is: (m_1 * z_1 + m_2 * z_2) / (m_1 + m_2)
    say: The transformer's height is given from the deck. Add the depth of the hull, to measure it from the keel.
  - step: BM
    is: L^2 / (12 * h)
    say: The second moment has been taken about the wrong axis. For rolling, cube the width, so that $I = Lb^3/12$.
  - step: BM
    is: b^2 / (12 * H)
    say: The volume of the whole hull has been used. In $\mathrm{BM} = I/V$, the volume is only that under water.
  - step: GM
    is: h + BM - KG
    say: The centre of buoyancy has been put at the waterline. It is the centroid of the displaced volume, at $h/2$.
  - step: GM
    is: BM + KG - h / 2
    say: BG has been added to BM. G is above B, so it is nearer to M, and $\mathrm{GM} = \mathrm{BM} - \mathrm{BG}$.
  - step: M_R
    is: (m_1 + m_2) * g * BM * sin(theta)
    say: BM has been used for GM. The weight acts through G, so the arm of the couple is $\mathrm{GM}\sin\theta$.
