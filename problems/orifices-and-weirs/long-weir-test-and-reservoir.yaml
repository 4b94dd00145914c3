title: From a weir test to the lowering of a reservoir
difficulty: 3
statement: |
  A reservoir spills over a weir with a rounded crest of length $B = {{B}}$. A model of the weir, with a crest of length
  $b = {{b}}$, is tested in a laboratory. The table gives the discharge $Q$ of the model at five heads $H$ above its
  crest.

  {{runs}}

  Take both weirs to obey $Q = \tfrac{2}{3} C_d L \sqrt{2g}\,H^{3/2}$, where $L$ is the length of the crest, with the
  same constant $C_d$. Neglect the velocity of approach and any contraction at the ends.

  The surface of the reservoir has a constant area of {{A}}. When a flood ends, the surface stands {{H_a}} above the
  crest. No more water flows in, unless a part says so.
figure:
  use: weir-section.figure.yaml
  with: { H: H_a, P: 2 * H_a, low: 0.11 }
  width: 105
  height: 44
  alt: >
    A reservoir spills over a weir with a rounded crest. Its surface falls from {{H_a}} above the crest to {{H_b}} above
    the crest.
  draw:
    - { body: [under, (0, -sill)], fill: stipple }
    - { line: [(-4, 0), (-2.6, 0)], style: dashed }
    - { line: [(-4, 0.4), (-2.9, 0.4)], style: dashed }
    - { height: [(-4, 0), (-4, 0.4)], x: left, label: H_b }
    - { text: [(-2, -1.1)], label: reservoir }
given:
  b: { pick: [250, 300, 400, 450, 500, 600], unit: mm, means: the length of the crest of the model }
  shape: { from: 0.64, to: 0.78, step: 0.002 }
  rise: { from: 16, to: 26, step: 1, unit: mm }
  runs:
    count: 5
    numbered: Run
    columns:
      H: { is: (row + 1) * rise, scatter: 4, step: 1, unit: mm, heading: Head, means: the head on the model }
      Q:
        is: 2 / 3 * shape * b * sqrt(2 * g) * H^1.5
        scatter: 1.5%
        step: 0.1
        unit: L/s
        heading: Discharge
        means: the discharge of the model
  B: { from: 8, to: 25, step: 1, unit: m, means: the length of the crest of the reservoir's weir }
  A: { from: 0.2, to: 0.9, step: 0.05, unit: km^2, means: the area of the reservoir }
  H_a: { from: 0.8, to: 1.6, step: 0.05, unit: m, means: the head when the flood ends }
  share: { from: 0.2, to: 0.4, step: 0.01 }
  H_b: { is: share * H_a, step: 0.05, unit: m, means: the head to which the level must fall }
  allowance: { pick: [0.7, 0.75, 0.8, 0.85, 1.15, 1.2, 1.3, 1.4] }
  t_r:
    is: allowance * 3 * A * (1 / sqrt(H_b) - 1 / sqrt(H_a)) / (shape * B * sqrt(2 * g))
    step: 0.5
    unit: h
    means: the time that is allowed for the fall
  stream: { from: 0.08, to: 0.3, step: 0.01 }
  Q_s: { is: "stream * 2 [m^(1/2)/s] * B * H_a^1.5", figures: 2, unit: m^3/s, means: a steady inflow }
require:
  physics:
    - { that: "0 [m] < H_b < H_a", because: "The level falls, and stays above the crest." }
  tidy:
    - 3 [h] <= t <= 36 [h]
    - abs(t / t_r - 1) >= 0.08
steps:
  X:
    principle:
      - With a constant coefficient, a graph of $Q$ against $H^{3/2}$ is a straight line through the origin.
      - $Q = k H^{3/2}, \quad k = \tfrac{2}{3} C_d\, b \sqrt{2g}$
    why: Find $X = H^{3/2}$ for each run, with $H$ in metres.
    is: H^(3/2)
    unit: m^(3/2)
  k: { why: Fit the line by least squares., is: "slope0(Q, X)", unit: m^(3/2)/s, means: the slope of the line }
  C_d:
    why: Solve the expression for the slope, with the length of the model's crest.
    is: 3 * k / (2 * b * sqrt(2 * g))
    means: the coefficient of discharge
  Q_a:
    why: Use the same coefficient with the length and the head of the reservoir's weir.
    is: 2 / 3 * C_d * B * sqrt(2 * g) * H_a^(3/2)
    unit: m^3/s
    means: the discharge when the flood ends
  t:
    principle:
      - The volume that passes over the weir is the volume that the reservoir loses.
      - $-A\,\mathrm{d}H = \tfrac{2}{3} C_d B \sqrt{2g}\,H^{3/2}\,\mathrm{d}t$
    why: Separate the variables. The integral of $H^{-3/2}$ is $-2/\sqrt{H}$, and it runs from $H_a$ to $H_b$.
    is: 3 * A / (C_d * B * sqrt(2 * g)) * (1 / sqrt(H_b) - 1 / sqrt(H_a))
    unit: h
    means: the time for the level to fall
  verdict:
    why: Compare this with the time that is allowed.
    cases: { adequate: t <= t_r, inadequate: otherwise }
  B_r:
    why: The time is inversely proportional to the length of the crest.
    is: B * t / t_r
    unit: m
    means: the length of crest that just meets the rule
  H_s:
    why: The level stops falling when the outflow equals the inflow. The head goes with the discharge to the power 2/3.
    is: H_a * (Q_s / Q_a)^(2/3)
    unit: m
models:
  perMetre: integral(s, C_d * sqrt(2 * g * s), 0, level)
ask:
  - written: >
      By adding up the flow through thin, level strips, show that the ideal discharge over a rectangular weir of length
      $L$ is $\tfrac{2}{3} L \sqrt{2g}\,H^{3/2}$.
    marks: 3
    answer: |
      Take a strip of height $\mathrm{d}h$ above the crest, at a depth $h$ below the upstream surface. Assume that the
      water comes from rest with no loss, and crosses the crest at atmospheric pressure. Bernoulli's equation then gives
      it the velocity $\sqrt{2gh}$. The area of the strip is $L\,\mathrm{d}h$, so

      $$\mathrm{d}Q = L \sqrt{2gh}\,\mathrm{d}h$$

      Neglect the fall of the surface near the weir, and integrate from $h = 0$ to $h = H$.

      $$Q = \tfrac{2}{3} L \sqrt{2g}\,H^{3/2}$$
    scheme:
      - { marks: 1, for: "The velocity $\\sqrt{2gh}$ at a depth $h$, from Bernoulli's equation." }
      - { marks: 1, for: The discharge through one strip. }
      - { marks: 1, for: Integration from 0 to $H$. }
  - for: k
    marks: 2
    text: >
      Fit the line $Q = k H^{3/2}$ to the model's readings by least squares, for which
      $k = \sum Q H^{3/2} / \sum H^3$. Find $k$, with $Q$ in m³/s and $H$ in metres.
    reference: find(k, sum(H^1.5 * (Q - k * H^1.5)) == 0)
  - for: C_d
    marks: 1
    text: Find the coefficient of discharge from the least-squares line $Q = k H^{3/2}$, to three significant figures.
    tolerance: 0.8%
    reference: k * b^1.5 / integral(s, b * sqrt(2 * g * s), 0, b)
  - for: Q_a
    marks: 1
    text: Find the discharge from the reservoir when the flood ends.
    reference: B * valueAt(level, perMetre, H_a)
  - for: t
    marks: 3
    text: How long does the reservoir take to fall from {{H_a}} to {{H_b}} above the crest?
    reference: integral(level, A / (B * perMetre), H_b, H_a)
  - for: verdict
    marks: 1
    text: >
      A safety rule says that the fall from {{H_a}} to {{H_b}} above the crest must take no more than $t_r = {{t_r}}$.
      Is the weir adequate?
  - for: B_r
    marks: 2
    text: What length of crest would lower the reservoir from {{H_a}} to {{H_b}} above the crest in exactly {{t_r}}?
    reference: integral(level, A / (t_r * perMetre), H_b, H_a)
  - for: H_s
    marks: 2
    text: >
      Suppose instead that a river goes on bringing $Q_s = {{Q_s}}$ into the reservoir. At what height above the
      existing crest, {{B}} long, does the surface settle?
    reference: find(level, B * perMetre == Q_s, 1 [mm], 5 * H_a)
  - written: With no inflow, how long does this theory say that the surface takes to reach the crest? Explain why.
    marks: 2
    answer: |
      It takes an infinite time, because the term $1/\sqrt{H}$ grows without limit as the final head approaches zero.
      The volume that is left above the crest goes with $H$, but the discharge goes with $H^{3/2}$ and so shrinks
      faster. Each halving of the head therefore takes longer than the one before.
    scheme:
      - { marks: 1, for: "The time is infinite, or the surface never quite reaches the crest." }
      - { marks: 1, for: "A reason: the integral has no finite limit, or the discharge shrinks faster than the head." }
mistakes:
  - step: C_d
    is: C_d * 2 / 3
    say: The factor 2/3 has been left inside the coefficient. The slope is $\tfrac{2}{3} C_d\, b \sqrt{2g}$.
  - step: Q_a
    is: Q_a * b / B
    say: The model's slope has been used unchanged. It is proportional to the length of the crest.
  - step: t
    is: A * (H_a - H_b) / Q_a
    say: The first discharge has been kept throughout. The flow slows as the level falls, so you must integrate.
  - step: t
    is: t / 2
    say: The 2 is missing. The integral of $H^{-3/2}$ is $-2/\sqrt{H}$.
  - step: B_r
    is: B * t_r / t
    say: The ratio is upside down. A longer crest lowers the reservoir in a shorter time.
  - step: H_s
    is: H_a * Q_s / Q_a
    say: The head is not proportional to the discharge. It goes with the discharge to the power 2/3.
