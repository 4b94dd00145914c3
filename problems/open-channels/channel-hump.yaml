title: Flow over a hump in a channel
difficulty: 2
statement: |
  A level rectangular channel is {{b}} wide, and carries {{Q}} of water. A smooth hump, {{dz}} high, covers the whole
  width of the bed. At section 1, just upstream of the hump, the depth is {{y_1}}. Section 2 is at the crest. Neglect
  all losses, and take the pressure as hydrostatic at both sections.
figure:
  use: hump.figure.yaml
  alt: Water {{y_1}} deep at section 1 flows over a hump {{dz}} high. The depth at the crest, section 2, is unknown.
  draw:
    - { height: [(0, 0), (0, 3)], x: left, label: y_1 }
    - { height: [(6, 0.8), (6, over)], label: y_2, side: right }
    - { height: [(11, 0), (6, 0.8)], x: right, label: dz }
    - { arrow: [(0.5, 1.3), (2, 1.3)], label: $Q$ }
    - { section: [(2.9, 0), (2.9, 3.2)], label: "1" }
    - { section: [(6, over), (6, 3.2)], label: "2" }
given:
  b: { from: 2.5, to: 8, step: 0.5, unit: m, means: the width of the channel }
  y_1: { from: 0.9, to: 2.4, step: 0.05, unit: m, means: the depth upstream }
  pace: { from: 0.3, to: 0.46, step: 0.01 }
  Q: { is: pace * b * y_1 * sqrt(g * y_1), figures: 2, unit: m^3/s, means: the discharge }
  share: { from: 0.5, to: 0.8, step: 0.05 }
  dz: { is: share * y_1 * (1 + pace^2 / 2 - 1.5 * pace^(2/3)), step: 0.01, unit: m, means: the height of the hump }
require:
  physics:
    - { that: y_1 > y_c, because: The working is for a subcritical approach flow. }
    - { that: dz < dz_max, because: "A higher hump chokes the flow, and raises the depth upstream." }
  tidy:
    - y_1 <= 0.6 * b
steps:
  q:
    principle:
      - >
        The specific energy is the head measured from the bed, which is the depth plus the velocity head. In a
        rectangular channel $V = q/y$.
      - $E = y + \dfrac{q^2}{2g y^2}$
    why: Find the discharge per unit width.
    is: Q / b
    unit: m^2/s
    means: the discharge per unit width
  E_1: { why: Use the depth upstream., is: y_1 + q^2 / (2 * g * y_1^2), unit: m, means: the specific energy upstream }
  E_2:
    principle:
      - With no loss, the total head is the same at both sections.
      - $E_1 = E_2 + \Delta z$
    why: The specific energy falls by as much as the bed rises.
    is: E_1 - dz
    unit: m
    means: the specific energy at the crest
  y_c:
    why: Find the critical depth, which tells the two roots for the depth apart.
    is: (q^2 / g)^(1/3)
    unit: m
    means: the critical depth
  y_2:
    why: The flow arrives deeper than $y_c$, and it stays subcritical. So the root above $y_c$ is the one that occurs.
    solve: E_2 = y_2 + q^2 / (2 * g * y_2^2)
    between: [y_c, E_2]
    unit: m
    means: the depth at the crest
    note: Since $y_2 + \Delta z$ is less than $y_1$, the surface dips over the hump.
  dz_max:
    principle:
      - The specific energy at the crest cannot fall below its least value, $1.5\,y_c$, at which the flow is critical.
    why: The highest hump uses up all the specific energy above that value.
    is: E_1 - 1.5 * y_c
    unit: m
    tex: \Delta z_\mathrm{max}
    means: the height of hump that just chokes the flow
models:
  channel: trapezoid(b, 0)
  head: specificEnergy(channel, y_1, Q)
ask:
  - { for: E_1, marks: 1, text: Find the specific energy at section 1., reference: head }
  - for: y_2
    marks: 2
    text: Find the depth of the water above the crest of the hump, to three significant figures.
    reference: find(d, dz + specificEnergy(channel, d, Q) == head, y_1, criticalDepth(channel, Q))
  - for: dz_max
    marks: 2
    text: Find the greatest height that the hump could have without raising the depth at section 1.
    reference: head - specificEnergy(channel, criticalDepth(channel, Q), Q)
mistakes:
  - step: E_2
    is: E_1 + dz
    say: The height of the hump has been added, so the surface rises. The specific energy falls as the bed rises.
  - step: y_2
    is: y_1 - dz
    say: The surface has been taken as level. The water speeds up over the hump, so its surface dips.
  - step: y_2
    between: [0, y_c]
    say: This is the supercritical root. The hump is too low to make the flow critical, so it stays subcritical.
  - step: y_2
    is: y_c
    say: The flow at the crest is critical only if the hump is high enough to choke it. This one is lower.
  - step: dz_max
    is: E_1 - y_c
    say: The velocity head at the crest has been left out. The least specific energy is $1.5\,y_c$.
  - step: dz_max
    is: y_1 - y_c
    say: Depths have been subtracted, as if the surface stayed level. Subtract the specific energies.
