title: Friction in a pipe with an even draw-off
difficulty: 3
statement: |
  An irrigation main AB is {{L}} long and {{D}} in diameter, with a constant friction factor $f = {{f}}$. Water enters
  at A at {{Q_A}}. The main has so many equal outlets that, when they are open, water is drawn off evenly along its
  whole length. Count pipe friction only.
figure:
  alt: Water enters a main of length {{L}} at A, at {{Q_A}}. Many outlets are evenly spaced from A to its end, B.
  draw:
    - { pipe: [(0, 0), (12, 0)], bore: 0.7 }
    - { arrow: [(nth - 0.5, -0.35), (nth - 0.5, -1.4)], style: fine, times: 12 }
    - { text: [(6, -2)], label: even draw-off }
    - { arrow: [(-1.9, 0), (-0.3, 0)], label: Q_A, side: left }
    - { arrow: [(12.3, 0), (13.6, 0)], label: $Q_B$, side: right }
    - { point: [(0, -0.35)], label: A, side: below-left }
    - { point: [(12, -0.35)], label: B, side: below-right }
    - { width: [(0, 0.35), (12, 0.35)], y: above, label: L }
given:
  L: { from: 300, to: 1200, step: 20, unit: m, means: the length of the main }
  D: { pick: [100, 125, 150, 200, 250], unit: mm, means: the diameter of the main }
  f: { from: 0.018, to: 0.028, step: 0.0004, friction: true, means: the friction factor }
  speed: { from: 1.2, to: 2.3, step: 0.01, unit: m/s }
  Q_A: { is: speed * area(D), step: 1, unit: L/s, means: the flow that enters at A }
  share: { from: 0.2, to: 0.42, step: 0.01 }
  Q_B: { is: share * Q_A, step: 0.5, unit: L/s, means: the flow that passes on at B in the last case }
require:
  physics:
    - { that: "0 [L/s] <= Q_B <= Q_A", because: The outlets can only take water from the main. }
  tidy:
    - h_0 <= 35 [m]
steps:
  V:
    principle:
      - With the outlets shut, the main is an ordinary pipe, and the Darcy–Weisbach equation gives its loss.
      - "{{law headLoss}}"
    why: First find the mean velocity.
    is: 4 * Q_A / (pi * D^2)
    unit: m/s
  h_0:
    why: This velocity holds along the whole length.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the loss with the outlets shut
  h_1:
    principle:
      - >
        With the outlets open, the flow $Q$ falls along the main. Each short length loses head in proportion to the
        square of its own flow, so add up the losses.
      - $h = \dfrac{h_0}{L}\displaystyle\int_0^L \left(\dfrac{Q}{Q_A}\right)^2 \mathrm{d}x$
    why: If nothing is left at B, then $Q/Q_A = 1 - x/L$, and the integral is $L/3$.
    is: h_0 / 3
    unit: m
    means: the loss when all the water is drawn off
  k: { why: "In the last case, find the share of the flow that reaches B.", is: Q_B / Q_A }
  h_2:
    why: Now $Q/Q_A = 1 - (1 - k)\,x/L$, and the integral is $(1 + k + k^2)\,L/3$.
    is: h_0 * (1 + k + k^2) / 3
    unit: m
    note: This gives $h_0/3$ when $k = 0$, and $h_0$ when $k = 1$, as it should.
ask:
  - for: h_0
    marks: 1
    text: Find the head lost if the outlets are shut, so that all {{Q_A}} passes on at B.
    reference: headLoss(line(Q_A, pipe(L, D, f)))
  - for: h_1
    marks: 2
    text: Find the head lost if all {{Q_A}} is drawn off along the main, so that none passes on at B.
    reference: integral(x, headLoss(line(Q_A * (1 - x / L), pipe(L, D, f))) / L, 0, L)
  - for: h_2
    marks: 2
    text: Find the head lost if {{Q_B}} passes on at B, and the rest of the {{Q_A}} is drawn off along the main.
    reference: integral(x, headLoss(line(Q_A - (Q_A - Q_B) * x / L, pipe(L, D, f))) / L, 0, L)
mistakes:
  - step: h_1
    is: h_0 / 2
    say: The flow falls in a straight line, but the loss goes with its square. The mean of that square is 1/3, not 1/2.
  - step: h_1
    is: h_0 / 4
    say: The mean flow has been squared. Find the mean of the square, by integrating along the main.
  - step: h_2
    is: h_0 * (1 + k)^2 / 4
    say: The mean flow has been squared. That gives too little weight to the fast water near A, so integrate.
  - step: h_2
    is: h_0 * (1 + k^2) / 2
    say: The losses at the two ends have been averaged. The loss per metre does not fall in a straight line.
  - step: h_2
    is: h_0 * (k^2 + (1 - k)^2 / 3)
    say: The losses of the two flows have been added. Add the flows first, since the loss goes with the square.
  - step: h_0
    is: 4 * h_0
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_0
    is: h_0 / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
