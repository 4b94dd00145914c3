title: One step of a backwater curve
difficulty: 3
statement: |
  A rectangular canal is {{b}} wide, and carries {{Q}}. Its bed slope is $S_0 = {{S_0}}$, and Manning's coefficient is
  $n = {{n}}$, in SI units. A weir holds the water above its normal depth. The depth is {{y_2}} at section 2, near the
  weir, and {{y_1}} at section 1, further upstream.

  Use the direct step method, with a single step between the two sections. Take the friction slope for the step as the
  arithmetic mean of its values at the two sections. Keep at least four significant figures in your working.
figure:
  alt: >
    A canal slopes down to a weir, with its slope exaggerated. The depth grows from {{y_1}} at section 1 to {{y_2}} at
    section 2, near the weir. The distance between the sections is unknown.
  width: 96
  height: 40
  let:
    top: curve(t, 0, 11, (t, 2.6 + 0.0055 * (11 - t)^2))
    nappe: smooth((11, 2.6), (11.7, 2.4), (12.3, 1.5), (12.7, -0.2))
    weir: path((10.9, 0.01), (10.9, 1.9), (11.4, 1.9), (11.8, 1.3), (12.2, -0.135))
  draw:
    - { liquid: [top, nappe, (0, 1.32)], top: none }
    - { surface: [top] }
    - { line: [nappe] }
    - { body: [weir], fill: hatch }
    - { ground: [(0, 1.32), (13, -0.24)] }
    - { height: [(1, 1.2), (1, 3.15)], label: y_1, side: right }
    - { height: [(9.8, 0.144), (9.8, 2.608)], label: y_2, side: left }
    - { section: [(1, 3.15), (1, 3.5)], label: "1" }
    - { section: [(9.8, 2.608), (9.8, 3.5)], label: "2" }
    - { arrow: [(4.9, 1.9), (6.1, 1.8)], label: $Q$ }
    - { width: [(1, 1.2), (9.8, 0.144)], y: -0.9, label: dx }
given:
  b: { from: 4, to: 10, step: 0.5, unit: m, means: the width of the canal }
  n: { from: 0.013, to: 0.017, step: 0.001, means: Manning's coefficient in SI units }
  S_0: { from: 0.0006, to: 0.0015, step: 0.0001, means: the slope of the bed }
  usual: { from: 1, to: 2, step: 0.05, unit: m }
  Q: { is: "manningFlow(trapezoid(b, 0), usual, n, S_0)", figures: 2, unit: m^3/s, means: the discharge }
  raised: { from: 1.25, to: 1.5, step: 0.05 }
  y_1: { is: raised * usual, step: 0.05, unit: m, means: the depth at the upstream section }
  gain: { from: 0.25, to: 0.45, step: 0.05, unit: m }
  y_2: { is: y_1 + gain, step: 0.05, unit: m, means: the depth at the downstream section }
require:
  physics:
    - { that: y_2 > y_1, because: The depth of a backwater curve grows towards the weir. }
    - { that: S_f1 < S_0, because: Both depths must be above the normal depth. }
    - { that: V_1^2 < g * y_1, because: The flow must be subcritical. }
  tidy:
    - y_2 <= 0.6 * b
steps:
  V_1:
    principle:
      - >
        Over a distance $\Delta x$ downstream, the bed falls by $S_0\,\Delta x$ and friction takes a head of
        $\bar{S}_f\,\Delta x$. With the specific energy $E = y + V^2/2g$, the energy equation is
      - $E_1 + S_0\,\Delta x = E_2 + \bar{S}_f\,\Delta x$
    why: Find the velocity at section 1 from continuity.
    is: Q / (b * y_1)
    unit: m/s
    means: the velocity at section 1
  V_2: { why: Do the same at section 2., is: Q / (b * y_2), unit: m/s, means: the velocity at section 2 }
  dE:
    why: Subtract the specific energy at 1 from that at 2.
    is: y_2 - y_1 + (V_2^2 - V_1^2) / (2 * g)
    unit: m
    means: the gain in specific energy
  R_1:
    principle:
      - >
        The depth changes slowly, so the friction slope at a section is that of a uniform flow with the same depth and
        velocity. Manning's equation gives it.
      - $S_f = n^2 V^2/R^{4/3}$
    why: Find the hydraulic radius at section 1.
    is: b * y_1 / (b + 2 * y_1)
    unit: m
    means: the hydraulic radius at section 1
  R_2: { why: Do the same at section 2., is: b * y_2 / (b + 2 * y_2), unit: m, means: the hydraulic radius at 2 }
  S_f1:
    why: Find the friction slope at section 1.
    is: n^2 * V_1^2 / R_1^(4/3)
    numbersIn: [m, m/s]
    means: the friction slope at section 1
  S_f2:
    why: At section 2 the flow is deeper and slower, so the friction slope is smaller.
    is: n^2 * V_2^2 / R_2^(4/3)
    numbersIn: [m, m/s]
    means: the friction slope at section 2
  S_f: { why: Take the mean., is: (S_f1 + S_f2) / 2, tex: '\bar{S}_f', means: the mean friction slope }
  dx:
    why: Solve the energy equation for the distance.
    is: dE / (S_0 - S_f)
    unit: m
    means: the distance between the sections
models:
  canal: trapezoid(b, 0)
  friction: ((Q / manningFlow(canal, y_1, n, 1))^2 + (Q / manningFlow(canal, y_2, n, 1))^2) / 2
  surplus: specificEnergy(canal, y_2, Q) - specificEnergy(canal, y_1, Q)
ask:
  - for: dE
    marks: 2
    text: Find the amount by which the specific energy at section 2 exceeds that at section 1.
    reference: surplus
  - { for: S_f, marks: 2, text: Find the mean friction slope., reference: friction }
  - for: dx
    marks: 2
    text: Find the distance from section 1 downstream to section 2.
    reference: find(x, S_0 * x == surplus + friction * x, 0, 1000 [km])
mistakes:
  - step: dE
    is: y_2 - y_1
    say: This is the change in depth alone. The specific energy includes the velocity head, which falls downstream.
  - step: S_f
    is: (S_f1 * (R_1 / y_1)^(4/3) + S_f2 * (R_2 / y_2)^(4/3)) / 2
    say: The depths have been used as hydraulic radii. This canal is not wide enough for that, so use $A/P$.
  - step: S_f
    is: S_f1
    say: This is the friction slope at section 1 alone. Take the mean of the values at the two sections.
  - step: dx
    is: dE / (S_0 + S_f)
    say: The slopes have been added. The fall of the bed adds specific energy and friction removes it, so subtract.
  - step: dx
    is: -dx
    say: The sign is reversed. In the direction of flow, the specific energy grows at the rate $S_0 - \bar{S}_f$.
  - step: dx
    is: dE / S_0
    say: Friction has been left out. It takes back part of the energy that the fall of the bed supplies.
