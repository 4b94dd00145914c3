title: Two depths with one specific energy
difficulty: 2
statement: |
  A rectangular channel is {{b}} wide, and carries {{Q}} of water with a specific energy of {{E}}. The flow can have
  either of two depths: $y_1$, at which it is subcritical, or $y_2$, at which it is supercritical. Take the velocity as
  uniform over the section.
figure:
  alt: >
    A graph, not to scale, of depth against specific energy. The curve has two branches, which meet at the critical
    depth. A vertical line at {{E}} cuts the upper branch at the depth y1 and the lower at y2.
  width: 62
  height: 46
  axes:
    x: { label: specific energy, to: 3.8 }
    y: { label: depth, to: 3.6 }
  draw:
    - { line: [(0, 0), (3.5, 3.5)], style: fine }
    - { line: ["curve(t, 0.4, 3.4, (t + 0.5 / t^2, t))"], style: heavy }
    - { line: [(2.6, 0), (2.6, 2.521)], style: dashed }
    - { text: [(2.6, 0)], side: below, label: E }
    - { point: [(2.6, 2.521)], label: $y_1$, side: below-right }
    - { point: [(2.6, 0.486)], label: $y_2$, side: above-right }
    - { point: [(1.5, 1)], label: $y_c$, side: right }
given:
  b: { from: 2, to: 8, step: 0.2, unit: m, means: the width of the channel }
  flow: { from: 1, to: 5, step: 0.1, unit: m^2/s }
  Q: { is: flow * b, figures: 2, unit: m^3/s, means: the discharge }
  ratio: { from: 1.7, to: 2.5, step: 0.02 }
  E: { is: ratio * (flow^2 / g)^(1/3), step: 0.05, unit: m, means: the specific energy }
require:
  physics:
    - { that: E > 1.5 * y_c, because: No flow is possible with less than the critical specific energy. }
  tidy:
    - E <= b
steps:
  q:
    principle:
      - >
        The specific energy is the depth plus the velocity head. In a rectangular channel $V = q/y$, where $q$ is the
        discharge per unit width.
      - $E = y + \dfrac{q^2}{2g y^2}$
    why: Divide the discharge by the width.
    is: Q / b
    unit: m^2/s
    means: the discharge per unit width
  y_c:
    why: The critical depth divides the two branches of the curve. It is where $\mathrm{d}E/\mathrm{d}y = 0$.
    is: (q^2 / g)^(1/3)
    unit: m
    means: the critical depth
  y_1:
    why: The subcritical depth lies between $y_c$ and $E$.
    solve: E = y_1 + q^2 / (2 * g * y_1^2)
    between: [y_c, E]
    unit: m
    means: the subcritical depth
  y_2:
    why: The supercritical depth satisfies the same equation, and is less than $y_c$.
    solve: E = y_2 + q^2 / (2 * g * y_2^2)
    between: [0, y_c]
    unit: m
    means: the supercritical depth
    note: These are alternate depths. They are not the two depths of a hydraulic jump, which loses energy.
models:
  channel: trapezoid(b, 0)
  critical: criticalDepth(channel, Q)
ask:
  - { for: y_c, marks: 1, text: Find the critical depth., reference: critical }
  - for: y_1
    marks: 2
    text: Find the subcritical depth, to three significant figures.
    reference: find(d, specificEnergy(channel, d, Q) == E, y_c, E)
  - for: y_2
    marks: 2
    text: Find the supercritical depth, to three significant figures.
    reference: find(d, specificEnergy(channel, d, Q) == E, y_c, y_c / 100)
mistakes:
  - step: y_1
    between: [0, y_c]
    say: This is the supercritical root. Subcritical flow is deeper than the critical depth.
  - step: y_1
    is: E
    say: The velocity head has been neglected. The depth is less than the specific energy by $q^2/(2g y^2)$.
  - step: y_2
    is: y_1 / 2 * (sqrt(1 + 8 * q^2 / (g * y_1^3)) - 1)
    say: This is the sequent depth of a jump, which has the same specific force. Alternate depths share one energy.
  - step: y_2
    is: q / sqrt(2 * g * E)
    say: All the specific energy has been taken as velocity head. The depth is part of it too.
  - step: y_2
    is: E - y_1
    say: This is the velocity head of the subcritical flow. The two depths do not add up to the specific energy.
