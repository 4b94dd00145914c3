title: Discharge under a sluice gate
difficulty: 2
statement: |
  A vertical sluice gate spans a level rectangular channel, {{b}} wide. The depth is {{y_1}} at section 1, upstream of
  the gate. The water leaves freely under the gate, and contracts to a depth of {{y_2}} at section 2. At both sections
  the velocity is uniform and the pressure is hydrostatic. Neglect the loss of energy between them, but not the velocity
  at section 1.
figure:
  alt: Water {{y_1}} deep at section 1 flows under a gate, and contracts to a depth of {{y_2}} at section 2.
  width: 88
  height: 38
  let:
    u: y_1
    lip: y_2 / 0.61
    jet: curve(t, 0, 1, (0.6 * u * t, y_2 + (lip - y_2) * (1 - t)^3))
  draw:
    - { liquid: [(-1.3 * u, u), (0, u), jet, (1.3 * u, y_2), (1.3 * u, 0), (-1.3 * u, 0)], top: none }
    - { surface: [(-1.3 * u, u), (0, u)] }
    - { line: [jet, (1.3 * u, y_2)] }
    - { ground: [(-1.3 * u, 0), (1.3 * u, 0)] }
    - { plate: [(0, lip), (0, 1.2 * u)] }
    - { section: [(-1.05 * u, 0), (-1.05 * u, 1.05 * u)], label: "1" }
    - { section: [(0.7 * u, 0), (0.7 * u, y_2 + 0.1 * u)], label: "2" }
    - { arrow: [(-0.8 * u, 0.35 * u), (-0.4 * u, 0.35 * u)], label: $Q$ }
    - { height: [(-1.3 * u, 0), (-1.3 * u, u)], x: left, label: y_1 }
    - { height: [(1.3 * u, 0), (1.3 * u, y_2)], x: right, label: y_2 }
given:
  b: { from: 1.5, to: 6, step: 0.1, unit: m, means: the width of the channel }
  y_1: { from: 1, to: 3, step: 0.05, unit: m, means: the depth upstream }
  share: { from: 0.23, to: 0.34, step: 0.005 }
  y_2: { is: share * y_1, step: 0.01, unit: m, means: the depth of the contracted stream }
require:
  physics:
    - { that: y_2 < y_1, because: The stream under the gate is shallower than the water upstream. }
  tidy:
    - y_1 <= b
steps:
  V_2:
    principle:
      - Write the energy equation along the free surface, where the pressure is atmospheric. The bed is the datum.
      - $y_1 + \dfrac{V_1^2}{2g} = y_2 + \dfrac{V_2^2}{2g}$
    why: The width is constant, so continuity gives $V_1 = V_2\,y_2/y_1$. Substitute this, and solve for $V_2$.
    is: sqrt(2 * g * (y_1 - y_2) / (1 - (y_2 / y_1)^2))
    unit: m/s
    means: the velocity at section 2
  Q: { why: Multiply by the area at section 2., is: b * y_2 * V_2, unit: m^3/s, means: the discharge }
  Fr_2:
    why: The Froude number is the velocity divided by the speed of a small surface wave at that depth.
    is: V_2 / sqrt(g * y_2)
    tex: \mathrm{Fr}_2
    means: the Froude number at section 2
    note: It is above 1. The gate turns a subcritical flow into a supercritical one with the same specific energy.
models:
  channel: trapezoid(b, 0)
  flow: find(x, specificEnergy(channel, y_1, x) == specificEnergy(channel, y_2, x), 0, b * y_1 * sqrt(g * y_1))
ask:
  - { for: V_2, marks: 2, text: Find the velocity at section 2., reference: "flow / flowArea(channel, y_2)" }
  - { for: Q, marks: 1, text: Find the discharge in the whole channel., reference: flow }
  - { for: Fr_2, marks: 1, text: Find the Froude number at section 2., reference: "froude(channel, y_2, flow)" }
mistakes:
  - step: V_2
    is: sqrt(2 * g * (y_1 - y_2))
    say: The velocity of approach has been left out. Keep $V_1^2/2g$, and find $V_1$ from continuity.
  - step: V_2
    is: sqrt(2 * g * y_1)
    say: The depth at section 2 has been left out of its energy. The surface falls by $y_1 - y_2$, and not by $y_1$.
  - step: Q
    is: b * y_1 * V_2
    say: The velocity at section 2 has been multiplied by the area at section 1. Use both from the same section.
  - step: Q
    is: y_2 * V_2 * 1 [m]
    say: This is the discharge for each metre of width. Multiply it by the width of the channel.
  - step: Fr_2
    is: Fr_2^2
    say: This is $V^2/gy$, the square of the Froude number. Take its square root.
