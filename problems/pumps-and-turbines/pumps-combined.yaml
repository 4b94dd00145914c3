title: Two pumps in series or in parallel
difficulty: 2
statement: |
  A pumping station has two identical pumps. When one of them passes a discharge $q$, it gives a head $H_0 - kq^2$,
  where $H_0 = {{H_0}}$ and $k = {{k}}$. To carry a discharge $Q$, the rising main needs a head $z + rQ^2$, where the
  static lift is $z = {{z}}$ and $r = {{r}}$.

  The pumps can be joined in series or in parallel. Neglect the losses in the short pipes that join them.
figure:
  alt: In series, one pump feeds the other. In parallel, the flow divides between the pumps and then joins again.
  width: 100
  height: 30
  let:
    blade: path((-0.18, 0.24), (0.29, 0), (-0.18, -0.24))
  draw:
    - { pipe: [(0, 0), (4.6, 0)], bore: 0.22 }
    - { pipe: [(6.6, 0), (7.6, 0)], bore: 0.22 }
    - { pipe: [(7.6, 0), (7.6, 0.8), (10, 0.8), (10, 0)], bore: 0.22 }
    - { pipe: [(7.6, 0), (7.6, -0.8), (10, -0.8), (10, 0)], bore: 0.22 }
    - { pipe: [(10, 0), (11, 0)], bore: 0.22 }
    - { body: ["circle((1.8 * nth - 0.4, 0), 0.45)"], times: 2 }
    - { body: ["blade + (1.8 * nth - 0.4, 0)"], fill: dark, times: 2 }
    - { body: ["circle((8.8, 1.6 * nth - 2.4), 0.45)"], times: 2 }
    - { body: ["blade + (8.8, 1.6 * nth - 2.4)"], fill: dark, times: 2 }
    - { arrow: [(4.7, 0), (5.5, 0)], label: "$Q$", side: above }
    - { arrow: [(11.1, 0), (11.9, 0)], label: "$Q$", side: above }
    - { text: [(2.3, -1.8)], label: in series }
    - { text: [(8.8, -1.8)], label: in parallel }
given:
  H_0: { from: 28, to: 60, step: 1, unit: m, means: the head of one pump at no discharge }
  k: { from: 2000, to: 9000, step: 200, unit: s^2/m^5, means: the coefficient of one pump's curve }
  lift: { from: 0.35, to: 0.65, step: 0.01 }
  z: { is: lift * H_0, step: 0.5, unit: m, means: the static lift }
  steep: { pick: [0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.9, 1.1, 1.2, 1.3, 1.5, 1.7] }
  r: { is: steep * k, step: 100, unit: s^2/m^5, means: the resistance of the rising main }
require:
  physics:
    - { that: H_0 > z, because: One pump delivers nothing unless its head at no discharge exceeds the lift. }
  tidy:
    - abs(Q_s / Q_p - 1) > 0.05
steps:
  Q_1:
    principle:
      - The flow settles where the head that is supplied equals the head that the main needs. For one pump,
      - $H_0 - kQ^2 = z + rQ^2$
    why: Solve for the discharge.
    is: sqrt((H_0 - z) / (k + r))
    unit: L/s
  Q_s:
    principle:
      - In series, the whole flow passes through each pump, and their heads add.
      - $2\,(H_0 - kQ^2) = z + rQ^2$
    why: Solve for the discharge.
    is: sqrt((2 * H_0 - z) / (2 * k + r))
    unit: L/s
  Q_p:
    principle:
      - In parallel, the pumps give the same head, and each passes half of the flow.
      - $H_0 - k\,(Q/2)^2 = z + rQ^2$
    why: Solve for the whole discharge.
    is: sqrt((H_0 - z) / (k / 4 + r))
    unit: L/s
    note: This is less than twice the discharge of one pump, because the main needs more head at the greater flow.
  H_p: { why: Each pump gives the head that the main needs., is: z + r * Q_p^2, unit: m }
  better:
    why: Compare the two discharges. A main with much friction favours series, and one with little favours parallel.
    cases: { series: Q_s > Q_p, parallel: otherwise }
models:
  side: >
    network(reservoir(1, 0), reservoir(3, z), link(1, 2, pump(H_0), resistance(k)),
    link(1, 2, pump(H_0), resistance(k)), link(2, 3, resistance(r)))
ask:
  - for: Q_1
    marks: 2
    text: Find the discharge in the main when one pump runs alone.
    reference: find(q, line(q, surface(0), pump(H_0), resistance(k), resistance(r), surface(z)), 0, 100 [m^3/s])
  - for: Q_s
    marks: 2
    text: Find the discharge in the main when both pumps run in series.
    reference: >
      flowBetween(2, 3, network(reservoir(1, 0), reservoir(3, z), link(1, 2, pump(H_0), resistance(k)),
      link(2, 3, pump(H_0), resistance(k), resistance(r))))
  - for: Q_p
    marks: 2
    text: Find the discharge in the main when both pumps run in parallel.
    reference: flowBetween(2, 3, side)
  - { for: H_p, marks: 1, text: Find the head of each pump when both run in parallel., reference: "headAt(2, side)" }
  - for: better
    marks: 1
    text: Which way of joining the two pumps delivers more water, series or parallel?
    sketch:
      alt: The curves of one pump, of two in series and of two in parallel, each crossed by the curve of the main.
      height: 48
      let:
        edge: 1.25 * max(Q_s, Q_p)
      axes:
        x: { label: $Q$ (L/s), to: "1.5 * max(Q_s, Q_p)", unit: L/s }
        y: { label: $H$ (m), to: 2.2 * H_0, unit: m }
      draw:
        - { plot: H_0 - k * x^2 }
        - { plot: 2 * (H_0 - k * x^2), to: 1.12 * Q_s }
        - { plot: H_0 - k * x^2 / 4, to: edge }
        - { plot: z + r * x^2, to: edge, style: dashed }
        - { point: [(Q_1, z + r * Q_1^2)] }
        - { point: [(Q_s, z + r * Q_s^2)] }
        - { point: [(Q_p, H_p)] }
        - { leader: ["(1.2 * Q_1, H_0 - 1.44 * k * Q_1^2)", "(0.9 * Q_1, 0.17 * H_0)"], label: one pump }
        - { text: ["(0.4 * Q_s, 2 * H_0 - 0.3 * k * Q_s^2)"], label: series, side: above-right }
        - { text: ["(edge, H_0 - k * edge^2 / 4)"], label: parallel, side: right }
        - { text: ["(edge, z + r * edge^2)"], label: main, side: right }
mistakes:
  - { step: Q_1, is: sqrt(H_0 / (k + r)), say: The static lift has been left out of the head that the main needs. }
  - step: Q_s
    is: sqrt((2 * H_0 - z) / (k + r))
    say: Only $H_0$ has been doubled. In series the whole head of a pump is doubled, including the term $kQ^2$.
  - step: Q_s
    is: Q_1
    say: Pumps in series pass the same flow as each other, but their greater head drives more than one pump does.
  - step: Q_p
    is: 2 * Q_1
    say: The discharge has simply been doubled. The main then needs more head, so each pump passes less than before.
  - step: Q_p
    is: sqrt((H_0 - z) / (k / 2 + r))
    say: Each pump passes $Q/2$, and this is squared, so the coefficient is $k/4$.
  - { step: H_p, is: H_p / 2, say: Pumps in parallel share the discharge. Each of them gives the whole head. }
