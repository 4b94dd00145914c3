title: A hydraulic jump on a level apron
difficulty: 2
statement: |
  Water from a spillway runs onto a level rectangular apron, {{b}} wide, where it forms a hydraulic jump. Just before
  the jump the depth is {{y_1}} and the mean velocity is {{V_1}}. Neglect the friction of the bed and walls over the
  length of the jump.
figure:
  alt: A stream {{y_1}} deep, moving at {{V_1}}, rises through a hydraulic jump to an unknown depth.
  width: 90
  height: 30
  let:
    front: curve(t, 0, 1, (4 + 4 * t, 0.9 + 1.9 * sin(90 * t) + 0.07 * sin(1800 * t)))
  draw:
    - { liquid: [(0, 0.9), front, (12, 2.8), (12, 0), (0, 0)], top: none }
    - { line: [(0, 0.9), front] }
    - { surface: [(8, 2.8), (12, 2.8)] }
    - { ground: [(0, 0), (12, 0)] }
    - { arrow: ["arc((5.6, 1.35), 0.38, -120, 160)"], style: fine }
    - { arrow: ["arc((6.8, 1.85), 0.42, -120, 160)"], style: fine }
    - { arrow: [(1, 0.45), (3, 0.45)] }
    - { text: [(2, 1)], side: above, label: V_1 }
    - { arrow: [(9.5, 1.1), (10.7, 1.1)], label: $V_2$ }
    - { height: [(0, 0), (0, 0.9)], x: left, label: y_1 }
    - { height: [(12, 0), (12, 2.8)], x: right, label: y_2 }
given:
  b: { from: 4, to: 15, step: 0.5, unit: m, means: the width of the apron }
  y_1: { from: 0.25, to: 0.9, step: 0.01, unit: m, means: the depth before the jump }
  V_1: { from: 6, to: 14, step: 0.1, unit: m/s, means: the mean velocity before the jump }
require:
  physics:
    - { that: Fr_1 > 1, because: A jump can form only in supercritical flow. }
  tidy:
    - 3 <= Fr_1 <= 8
steps:
  Fr_1:
    principle:
      - >
        A jump forms only in supercritical flow, where the water moves faster than a small surface wave. The Froude
        number is the ratio of those two speeds.
    why: The wave speed is $\sqrt{g y_1}$.
    is: V_1 / sqrt(g * y_1)
    tex: \mathrm{Fr}_1
    means: the Froude number before the jump
  y_2:
    principle:
      - >
        The loss of energy is unknown, so use momentum. For each unit of width, the difference between the hydrostatic
        forces slows the flow.
      - $\tfrac{1}{2}\rho g\,(y_2^2 - y_1^2) = \rho V_1 y_1 (V_1 - V_2)$
      - Put $V_2 = V_1 y_1/y_2$, and divide by $y_2 - y_1$.
      - $(y_2/y_1)^2 + y_2/y_1 - 2\,\mathrm{Fr}_1^2 = 0$
    why: Take the positive root of this quadratic.
    is: y_1 / 2 * (sqrt(1 + 8 * Fr_1^2) - 1)
    unit: m
    means: the depth after the jump
  V_2: { why: Continuity gives the velocity., is: V_1 * y_1 / y_2, unit: m/s, means: the velocity after the jump }
  h_L:
    why: The bed is level, so the head lost is the fall in specific energy. It also equals $(y_2 - y_1)^3/(4 y_1 y_2)$.
    is: y_1 + V_1^2 / (2 * g) - (y_2 + V_2^2 / (2 * g))
    unit: m
    means: the head lost in the jump
  Q: { why: Find the discharge., is: b * y_1 * V_1, unit: m^3/s, means: the discharge }
  P:
    why: The head lost is the energy lost by each unit of weight. Multiply it by the weight that passes each second.
    is: rho_w * g * Q * h_L
    unit: kW
    means: the power dissipated
models:
  apron: trapezoid(b, 0)
  flow: V_1 * flowArea(apron, y_1)
  fall: specificEnergy(apron, y_1, flow) - specificEnergy(apron, y_2, flow)
ask:
  - { for: Fr_1, marks: 1, text: Find the Froude number just before the jump., reference: "froude(apron, y_1, flow)" }
  - for: y_2
    marks: 2
    text: Find the depth just after the jump.
    reference: >
      find(d, specificForce(apron, d, flow) == specificForce(apron, y_1, flow), criticalDepth(apron, flow), 99 * y_1)
  - { for: h_L, marks: 2, text: Find the head lost in the jump., reference: (y_2 - y_1)^3 / (4 * y_1 * y_2) }
  - for: P
    marks: 1
    text: Find the power dissipated in the jump, over the whole width of the apron.
    reference: rho_w * g * flow * fall
mistakes:
  - step: Fr_1
    is: Fr_1^2
    say: This is $V^2/gy$, the square of the Froude number. Take its square root.
  - step: y_2
    is: y_1 * Fr_1^2 / 4 * (1 + sqrt(1 + 8 / Fr_1^2))
    say: This is the alternate depth, which has the same energy. A jump loses energy, so use the momentum equation.
  - step: y_2
    is: y_1 / 2 * (sqrt(1 + 8 * Fr_1) - 1)
    say: The Froude number has not been squared. The root is $\sqrt{1 + 8\,\mathrm{Fr}_1^2}$.
  - step: h_L
    is: y_2 - y_1
    say: This is the height of the jump. The head lost is the fall in specific energy, with the velocity heads.
  - step: h_L
    is: (V_1^2 - V_2^2) / (2 * g)
    say: This is the fall in velocity head. Part of it is not lost, but raises the depth from $y_1$ to $y_2$.
  - step: P
    is: P * 1 [m] / b
    say: This is the power for each metre of width. Use the discharge of the whole apron.
