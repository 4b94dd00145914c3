title: Draught and cargo of a barge
difficulty: 2
statement: |
  A barge is a rectangular box {{L}} long, {{B}} wide and {{H}} high. Its mass when empty is {{m_0}}. In a harbour,
  where the sea water has a density of {{rho_s}}, it is loaded with a cargo of {{cargo}} of mass {{m_c}}. The barge
  always floats level. Its draught $h$ is the depth of its bottom below the water's surface. One tonne is 1000 kg.
figure:
  alt: >
    A side view of a loaded barge {{L}} long and {{H}} high. Its bottom is a depth h below the surface, and its deck
    is above the surface by the freeboard.
  let:
    l: squeeze(L, 24, 48, 11, 13)
    t: squeeze(H, 2.6, 3.8, 3.2, 3.7)
    k: 1.9
  draw:
    - { liquid: [(-4, 0), (l + 4.5, 0), (l + 4.5, -k - 2.4), (-4, -k - 2.4)] }
    - body: [(0.1 * l, t - k), (0.25 * l, t - k + 1.4), (0.75 * l, t - k + 1.4), (0.9 * l, t - k)]
      fill: stipple
      round: 0.4
    - { body: ["box((0, -k), (l, t - k))"], label: "barge, {{B}} wide" }
    - { leader: [(0.7 * l, t - k + 1.3), (0.78 * l, t - k + 2.1)], label: "{{cargo}}" }
    - { height: [(l, -k), (l, 0)], x: l + 1, label: h, side: right }
    - { height: [(l, t - k), (l, 0)], x: l + 1, label: freeboard, side: right }
    - { height: [(0, -k), (0, t - k)], x: left, label: H }
    - { width: [(0, -k), (l, -k)], y: -k - 0.8, label: L, side: below }
given:
  cargo: { pick: [gravel, sand, crushed stone] }
  L: { from: 24, to: 48, step: 1, unit: m, means: the length of the barge }
  slender: { from: 3.6, to: 5, step: 0.1 }
  B: { is: L / slender, step: 0.1, unit: m, means: the width of the barge }
  H: { from: 2.4, to: 3.8, step: 0.1, unit: m, means: the height of the barge }
  build: { from: 110, to: 160, step: 5, unit: kg/m^3 }
  m_0: { is: build * L * B * H, step: 1, unit: tonnes, means: the mass of the empty barge }
  rho_s: { is: 1025, unit: kg/m^3, means: the density of the sea water }
  sunk: { from: 0.52, to: 0.72, step: 0.01 }
  m_c: { is: sunk * rho_s * L * B * H - m_0, step: 5, unit: tonnes, means: the mass of the cargo }
  f: { from: 0.4, to: 0.7, step: 0.05, unit: m, means: the least freeboard that is allowed in the harbour }
  shoal: { from: 0.66, to: 0.82, step: 0.02 }
  h_c: { is: shoal * sunk * H, step: 0.05, unit: m, means: the greatest draught that is allowed in the canal }
require:
  physics:
    - { that: h < H, because: The loaded barge must float. }
    - { that: m_max > 0 and dm < m_c, because: The empty barge must meet both limits. }
    - { that: dm > 0, because: The loaded barge must be too deep for the canal. }
  tidy:
    - m_max >= 1.1 * m_c
    - B >= 2.1 * H
    - L <= 15 * H
steps:
  V:
    principle:
      - >
        A floating body is in equilibrium, so the upthrust $F_B$ equals its whole weight. By Archimedes' principle,
        $F_B$ is also the weight of the volume $V$ of water that it displaces.
      - $F_B = \rho_s g V = (m_0 + m_c)\,g$
    why: So the barge and its cargo displace their own mass of sea water.
    is: (m_0 + m_c) / rho_s
    unit: m^3
    means: the volume of sea water that is displaced
  h:
    why: The part of the barge below the surface is a box of volume $V = LBh$.
    is: V / (L * B)
    unit: m
    means: the draught in the harbour
  m_max:
    principle:
      - At the least freeboard $f$, the draught is $H - f$. The displaced mass is again that of the barge and its cargo.
    why: Take the mass of the empty barge from the mass of sea water that is displaced.
    is: rho_s * L * B * (H - f) - m_0
    unit: tonnes
    tex: m_{\max}
    means: the greatest mass of cargo in the harbour
  m_f:
    why: In the canal, the greatest total mass is that of the fresh water displaced at the limiting draught $h_c$.
    is: rho_w * L * B * h_c
    unit: tonnes
    means: the greatest total mass in the canal
  dm:
    why: The rest of the present mass must be taken off.
    is: m_0 + m_c - m_f
    unit: tonnes
    means: the mass of cargo to be unloaded
models:
  hull: box(B, H, L)
ask:
  - for: h
    marks: 2
    text: Find the draught of the loaded barge in the harbour.
    reference: draught(hull, m_0 + m_c, rho_s)
  - for: m_max
    marks: 2
    text: >
      The freeboard is the height of the barge's sides above the water. Find the greatest total mass of cargo that the
      barge can carry in the harbour, if the freeboard must be at least {{f}}.
    reference: find(M, forceY(upthrust(hull, liquid(H - f, rho_s)), weight(m_0 * g), weight(M * g)) == 0, 0, 1e9 [kg])
  - for: dm
    marks: 2
    text: >
      The barge, with its cargo of {{m_c}}, is to enter a canal of fresh water, of density $\rho_w$. There its draught
      must not exceed {{h_c}}. Find the least mass of cargo that must be unloaded first.
    reference: find(M, forceY(upthrust(hull, liquid(h_c)), weight(m_0 * g), weight((m_c - M) * g)) == 0, 0, m_c)
mistakes:
  - step: V
    is: m_c / rho_s
    say: The barge's own mass has been left out. The upthrust holds up both the barge and its cargo.
  - step: V
    is: (m_0 + m_c) / rho_w
    say: The density of fresh water has been used. In the harbour the barge floats in sea water.
  - step: m_max
    is: m_max + m_0
    say: This is the whole mass of water displaced. Take away the mass of the empty barge to find the cargo.
  - step: m_max
    is: rho_s * L * B * H - m_0
    say: With this cargo the water would reach the top of the sides. The greatest draught is $H$ less the freeboard.
  - step: m_f
    is: rho_s * L * B * h_c
    say: The density of sea water has been used. The canal's water is fresh, so the same draught gives less upthrust.
  - step: dm
    is: m_f - m_0
    say: This is the cargo that may stay on board. The question asks how much must be taken off.
