title: Discharge through a venturi flume
difficulty: 2
statement: |
  A venturi flume measures the flow in a rectangular channel, {{b_1}} wide. Its bed is level, and its walls narrow
  smoothly to a throat that is {{b_2}} wide. The depth is {{y_1}} at section 1, upstream, and {{y_2}} at section 2, in
  the throat. Neglect the loss of energy between the two sections, and take the velocity as uniform over each.
figure:
  alt: >
    In plan, a channel narrows from {{b_1}} at section 1 to {{b_2}} at section 2, and widens again. In elevation, the
    bed is level and the depth falls from {{y_1}} to {{y_2}} in the throat.
  width: 84
  height: 52
  let:
    w: 1.3 * b_2 / b_1
    c: 5.4
    entry: curve(t, 0, 1, (2.5 + 1.8 * t, c + w + (1.3 - w) * (1 + cos(180 * t)) / 2))
    side: path((0, c + 1.3), entry, (6, c + w), (9, c + 1.3), (10, c + 1.3))
    fall: curve(t, 0, 1, (2.5 + 1.8 * t, 2.05 + 0.25 * cos(180 * t)))
    rise: curve(t, 0, 1, (6 + 3 * t, 2 - 0.2 * cos(180 * t)))
  draw:
    - { liquid: [side, "reverse(flip(side, c))"], top: none }
    - { wall: [side] }
    - { wall: ["flip(side, c)"] }
    - { dimension: [(0, c - 1.3), (0, c + 1.3)], offset: 1 em, label: b_1 }
    - { height: [(5.1, c - w), (5.1, c + w)], label: $b_2$, side: right }
    - { arrow: [(1.8, c), (3.1, c)], label: $Q$ }
    - { text: [(10, c)], side: right, label: plan }
    - { liquid: [(0, 2.3), fall, rise, (10, 2.2), (10, 0), (0, 0)], top: none }
    - { surface: [(0, 2.3), (1.2, 2.3)] }
    - { line: [(1.2, 2.3), fall, rise, (10, 2.2)] }
    - { ground: [(0, 0), (10, 0)] }
    - { height: [(0, 0), (0, 2.3)], x: left, label: y_1 }
    - { height: [(5.1, 0), (5.1, 1.8)], label: y_2, side: right }
    - { section: [(1.6, 0), (1.6, 2.5)], label: "1" }
    - { section: [(5.1, 1.8), (5.1, 2.5)], label: "2" }
    - { text: [(10, 1.1)], side: right, label: elevation }
given:
  b_1: { from: 1, to: 3, step: 0.1, unit: m, means: the width of the channel }
  narrowing: { from: 0.4, to: 0.6, step: 0.05 }
  b_2: { is: narrowing * b_1, step: 0.05, unit: m, means: the width of the throat }
  y_1: { from: 0.5, to: 1.3, step: 0.01, unit: m, means: the depth upstream }
  share: { from: 0.83, to: 0.92, step: 0.01 }
  y_2: { is: share * y_1, step: 0.01, unit: m, means: the depth in the throat }
require:
  physics:
    - { that: b_2 < b_1, because: The throat is narrower than the channel. }
    - { that: y_2 < y_1, because: The surface of a subcritical flow falls in the throat. }
    - { that: Fr_2 < 1, because: The working is for a flume whose throat is subcritical. }
  tidy:
    - y_1 <= 0.7 * b_1
steps:
  m:
    principle:
      - Write the energy equation along the free surface, where the pressure is atmospheric. The bed is the datum.
      - $y_1 + \dfrac{V_1^2}{2g} = y_2 + \dfrac{V_2^2}{2g}$
    why: By continuity $V_1 = m V_2$, where $m$ is the area of the flow in the throat divided by that upstream.
    is: b_2 * y_2 / (b_1 * y_1)
    means: the ratio of the areas
  V_2:
    why: Substitute for $V_1$, and solve for the velocity in the throat.
    is: sqrt(2 * g * (y_1 - y_2) / (1 - m^2))
    unit: m/s
    means: the velocity in the throat
  Q: { why: Multiply by the area of the flow in the throat., is: b_2 * y_2 * V_2, unit: m^3/s, means: the discharge }
  Fr_2:
    why: The Froude number is the velocity divided by the speed of a small surface wave.
    is: V_2 / sqrt(g * y_2)
    tex: \mathrm{Fr}_2
    means: the Froude number in the throat
    note: It is below 1, so the throat does not control the flow. That is why both depths have to be measured.
  E:
    why: Find the specific energy, which is the same at both sections.
    is: y_2 + V_2^2 / (2 * g)
    unit: m
    means: the specific energy
  Q_max:
    principle:
      - >
        For a given specific energy, the discharge is greatest when the flow in the throat is critical. The depth there
        is then $2E/3$, and the velocity is $\sqrt{2gE/3}$.
    why: Multiply this velocity by the area.
    is: b_2 * (2 * E / 3) * sqrt(2 * g * E / 3)
    unit: m^3/s
    tex: Q_\mathrm{max}
    means: the greatest discharge at this specific energy
models:
  channel: trapezoid(b_1, 0)
  throat: trapezoid(b_2, 0)
ask:
  - for: Q
    marks: 3
    text: Find the discharge.
    reference: find(x, specificEnergy(channel, y_1, x) == specificEnergy(throat, y_2, x), 0, 1000 [m^3/s])
  - { for: Fr_2, marks: 1, text: Find the Froude number in the throat., reference: "froude(throat, y_2, Q)" }
  - for: Q_max
    marks: 2
    text: >
      The water level downstream is lowered until the flow in the throat is critical. Find the discharge then, if the
      specific energy at section 1 is kept at its first value.
    reference: greatest(d, flowArea(throat, d) * sqrt(2 * g * (specificEnergy(channel, y_1, Q) - d)), y_1 / 4, y_1)
mistakes:
  - step: V_2
    is: sqrt(2 * g * (y_1 - y_2))
    say: The velocity of approach has been left out. Keep $V_1^2/2g$, and find $V_1$ from continuity.
  - step: V_2
    is: sqrt(2 * g * (y_1 - y_2) / (1 - m))
    say: The energy equation has the squares of the velocities, so the ratio of the areas is squared.
  - step: Q
    is: b_2 * y_1 * V_2
    say: The upstream depth has been used for the area of the throat. The flow there is only $y_2$ deep.
  - step: Fr_2
    is: Fr_2^2
    say: This is $V^2/gy$, the square of the Froude number. Take its square root.
  - step: E
    is: y_1
    say: The depth upstream has been taken as the specific energy. Add the velocity head.
  - step: Q_max
    is: Q_max * b_1 / b_2
    say: The width of the channel has been used. The flow is critical in the throat, so use the width there.
