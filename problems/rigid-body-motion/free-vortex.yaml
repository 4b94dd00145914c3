title: A free vortex above an outlet
difficulty: 2
statement: |
  Water swirls round a vertical axis above the outlet of a wide, open basin. Outside a thin core of air, the flow is a
  steady free vortex. At a point 1, which is {{r_1}} from the axis, the speed of the water is {{V_1}}. A point 2 in the
  water is at the same level as point 1, and is {{r_2}} from the axis. Neglect friction, and the radial and vertical
  velocities.
figure:
  alt: >
    The surface of the water dips like a funnel towards a vertical axis. Points 1 and 2 are at one level, {{r_1}} and
    {{r_2}} from the axis. Above point 2, the surface is a distance s below its level far from the axis.
  height: 50
  let:
    right: curve(t, 0, 1, (0.75 * 8^t, -2.25 / (0.75 * 8^t)^2))
    P_1: (4.2, -2.4)
    P_2: (1.6, -2.4)
  draw:
    - { liquid: [right, (6, -4)], top: none }
    - { liquid: ["mirror(right)", (-6, -4)], top: none }
    - { line: ["curve(x, 0.75, 2.6, (x, -2.25 / x^2))"] }
    - { surface: ["curve(x, 2.6, 6, (x, -2.25 / x^2))"] }
    - { line: ["mirror(right)"] }
    - { line: [(-6, 0.06), (2.4, 0.06)], style: dashed }
    - { text: [(-3.8, 0.06 + 0.9 em)], label: level far from the axis }
    - { line: [(0, -4 - 3.6 em), (0, 2.4 em)], style: centre }
    - { arrow: ["ellipse((0, 1.6 em), 1.4 em, 0.45 em, 130, 410)"] }
    - { point: P_1, label: "1", side: right }
    - { point: P_2, label: "2", side: right }
    - { height: [(1.6, -0.879), (1.6, 0.06)], x: 0.9, label: s, side: left }
    - { line: [P_2, (1.6, -0.879)], style: dashed }
    - { width: [(0, -4), P_2], y: -4 - 1 em, label: r_2, side: right }
    - { width: [(0, -4), P_1], y: -4 - 3 em, label: r_1 }
given:
  r_1: { from: 300, to: 800, step: 10, unit: mm, means: the radius of point 1 }
  share: { from: 0.28, to: 0.55, step: 0.01 }
  r_2: { is: share * r_1, step: 5, unit: mm, means: the radius of point 2 }
  V_1: { from: 0.4, to: 0.98, step: 0.02, unit: m/s, means: the speed at point 1 }
steps:
  V_2:
    principle:
      - No torque acts on the water in a free vortex, so its angular momentum is the same at every radius.
      - $V r = \text{constant}$
    why: Equate the products at the two points.
    is: V_1 * r_1 / r_2
    unit: m/s
    means: the speed at point 2
  dp:
    principle:
      - A free vortex is irrotational, so Bernoulli's equation holds across the streamlines as well as along them.
      - { energy: [1, 2], strike: [z_1, z_2] }
    why: The points are level. Solve for $\Delta p = p_1 - p_2$.
    is: rho_w * (V_2^2 - V_1^2) / 2
    unit: kPa
    means: the pressure at point 1 less that at point 2
  s:
    why: >
      Now apply Bernoulli's equation between two points of the free surface, where the pressure is atmospheric. Far from
      the axis the speed is zero. Above point 2 it is $V_2$, so the surface is lower by the velocity head.
    is: V_2^2 / (2 * g)
    unit: mm
    means: the dip of the surface above point 2
models:
  inwards: (V_1 * r_1 / r)^2 / r
ask:
  - { for: V_2, marks: 1, text: Find the speed of the water at point 2. }
  - for: dp
    marks: 2
    text: Find the difference in pressure, $p_1 - p_2$.
    reference: integral(r, rho_w * inwards, r_2, r_1)
  - for: s
    marks: 2
    text: Find the depth $s$ of the free surface directly above point 2, below the level of the water far from the axis.
    reference: integral(n, valueAt(r, inwards * r / g, r_2 * exp(n)), 0, 14)
mistakes:
  - step: V_2
    is: V_1 * r_2 / r_1
    say: This is the law of a forced vortex. In a free vortex $Vr$ is constant, so the speed rises towards the axis.
  - step: dp
    is: rho_w * (V_2 - V_1)^2 / 2
    say: The difference of the speeds has been squared. Square each speed first, and then subtract.
  - step: dp
    is: -dp
    say: The sign is wrong. The water is faster at point 2, so the pressure is lower there and $p_1 - p_2$ is positive.
  - step: dp
    is: rho_w * V_2^2 / 2
    say: The speed at point 1 has been left out. The water is moving at both points.
  - step: s
    is: (V_2^2 - V_1^2) / (2 * g)
    say: This is the dip below the surface above point 1. Far from the axis, the surface is higher still.
