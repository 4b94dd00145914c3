title: Increasing a town's supply with a parallel main
difficulty: 3
statement: |
  An old main, {{L}} long and {{D_1}} in diameter, carries water from a reservoir, A, to a town's tank, B. Both are open
  to the air, and the surface of A is {{H}} above that of B. The main's friction factor is $f_1 = {{f_1}}$. It serves a
  village at C, which is {{L_C}} along the main from A and {{z_C}} above the surface of B. The village's demand is
  negligible.

  The supply to the town must rise to {{Q}}. So a new pipe, {{D_2}} in diameter with $f_2 = {{f_2}}$, is to be laid
  beside the last part of the old main, from a junction J to the tank. The two pipes are equally long from J to B, and J
  lies beyond C. Count pipe friction only, and neglect velocity heads.
figure:
  alt: >
    A main falls from reservoir A, past a point C, to tank B. A new pipe leaves it at J and runs beside it to B. A is
    {{H}} above B, and C is {{z_C}} above B.
  width: 125
  height: 46
  let:
    C: (5.4, 3.7)
    J: (8.4, 1)
  draw:
    - { tank: [(0, 4.2), (2.2, 6.5)], level: 6 }
    - { tank: [(14.2, -0.5), (16.4, 2.4)], level: 1.9 }
    - { pipe: [(2.2, 4.6), (2.8, 4.6), C, J, (14.2, 1)], bore: 0.24 }
    - { pipe: [J, (9.1, 0), (14.2, 0)], bore: 0.24 }
    - { point: [(1.6, 6)], label: A, side: above }
    - { point: [(15.9, 1.9)], label: B, side: above }
    - { point: C, label: C, side: below-left }
    - { point: J, label: J, side: below-left }
    - { text: [(11.4, 1.6)], label: old main }
    - { text: [(11.6, -0.6)], label: new pipe }
    - { height: [(16.4, 1.9), C], x: 17, label: z_C, side: right }
    - { height: [(2.2, 6), (16.4, 1.9)], x: 20.6, label: H, side: right }
    - { width: [J, (14.2, -0.5)], y: -1.7, label: L_p }
given:
  H: { from: 30, to: 60, step: 1, unit: m, means: the difference in level between the two surfaces }
  L: { from: 4, to: 9, step: 0.2, unit: km, means: the length of the old main }
  D_1: { pick: [300, 350, 400, 450, 500], unit: mm, means: the diameter of the old main }
  change: { pick: [-50, 50], unit: mm }
  D_2: { is: D_1 + change, step: 50, unit: mm, means: the diameter of the new pipe }
  f_1: { from: 0.024, to: 0.032, step: 0.002, friction: true, means: the friction factor of the old main }
  f_2: { from: 0.016, to: 0.02, step: 0.0004, friction: true, means: the friction factor of the new pipe }
  growth: { from: 1.22, to: 1.38, step: 0.01 }
  Q: { is: growth * area(D_1) * sqrt(2 * g * H * D_1 / (f_1 * L)), step: 5, unit: L/s, means: the supply required }
  share: { from: 0.2, to: 0.32, step: 0.01 }
  L_C: { is: share * L, step: 0.1, unit: km, means: the length of main from A to the village }
  spare: { from: 7, to: 16, step: 0.5, unit: m }
  z_C: { is: H * (1 - growth^2 * share) - spare, step: 0.5, unit: m, means: the height of C above the lower surface }
  h_r: { pick: [10, 12, 14], unit: m, means: the least pressure head that the village needs }
require:
  physics:
    - { that: Q > Q_0, because: The old main alone already gives this supply. }
    - { that: L_p <= L - L_C, because: The junction must lie beyond the village. }
  tidy:
    - L_p <= 0.93 * (L - L_C)
    - z_C >= 4 [m]
    - abs(h_C - h_r) >= 0.8 [m]
steps:
  V_0:
    principle:
      - Write the energy equation from A to B. Both surfaces are at rest and open to the air.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: h_f }
      - So friction uses up the whole difference in level, $H$.
      - "{{law headLoss}}"
    why: Solve for the velocity in the old main alone.
    is: sqrt(2 * g * H * D_1 / (f_1 * L))
    unit: m/s
  Q_0: { why: Multiply by the area of the main., is: (pi * D_1^2 / 4) * V_0, unit: L/s, means: the present supply }
  H_1:
    why: With a constant friction factor, the loss in the main is proportional to the square of its discharge.
    is: H * (Q / Q_0)^2
    unit: m
    means: the head that the old main alone would need
  k:
    principle:
      - Both pipes run from J to B, so they lose the same head. Their lengths are equal, and $h_f \propto fLQ^2/D^5$.
      - $\dfrac{f_1 Q_1^2}{D_1^5} = \dfrac{f_2 Q_2^2}{D_2^5}$
    why: Find the ratio $k = Q_2/Q_1$ of the flow in the new pipe to that in the old.
    is: sqrt((f_1 / f_2) * (D_2 / D_1)^5)
  Q_1: { why: The two flows add up to the supply., is: Q / (1 + k), unit: L/s, means: the flow in the old main past J }
  H_2:
    why: Find the head that this smaller flow would lose in the whole length of the old main.
    is: H * (Q_1 / Q_0)^2
    unit: m
  L_p:
    principle:
      - Follow the old main from A to B. It loses $H_1/L$ per unit length up to J, and $H_2/L$ beyond it.
      - $H = \dfrac{H_1}{L}\,(L - L_p) + \dfrac{H_2}{L}\,L_p$
    why: Solve for the length of the new pipe.
    is: L * (H_1 - H) / (H_1 - H_2)
    unit: km
  H_J:
    why: The hydraulic grade line at J stands above the surface of B by the head that is lost from J to B.
    is: H_2 * L_p / L
    unit: m
  h_C:
    principle:
      - The pressure head at a point is the height of the hydraulic grade line above the pipe.
    why: The line starts at the surface of A, and C is on the stretch that carries the whole new supply.
    is: H - H_1 * L_C / L - z_C
    unit: m
  verdict:
    why: Compare this with the {{h_r}} that the village needs.
    cases: { adequate: h_C >= h_r, inadequate: otherwise }
models:
  pair: parallel(branch(pipe(x, D_1, f_1)), branch(pipe(x, D_2, f_2)))
ask:
  - for: Q_0
    marks: 2
    text: Find the present supply, through the old main alone.
    reference: find(Q_0, line(Q_0, surface(H), pipe(L, D_1, f_1), surface()))
  - for: H_1
    marks: 1
    text: What difference in level would the old main alone need in order to carry {{Q}}?
    reference: headLoss(line(Q, pipe(L, D_1, f_1)))
  - for: Q_1
    marks: 2
    text: With the new pipe in use and a supply of {{Q}}, find the discharge in the old main between J and B.
    reference: valueAt(x, branchFlow(1, line(Q, pair)), L)
  - for: L_p
    marks: 3
    text: Find the length $L_p$ of new pipe that gives a supply of {{Q}}.
    reference: find(x, line(Q, surface(H), pipe(L - x, D_1, f_1), pair, surface()), 0.001 * L, 0.999 * L)
  - for: H_J
    marks: 1
    text: With the new pipe in use, how high is the hydraulic grade line at J above the surface of B?
    reference: H - headLoss(line(Q, pipe(L - L_p, D_1, f_1)))
  - for: h_C
    marks: 2
    text: With the new pipe in use, find the gauge pressure head in the main at C.
    reference: surplusHead(line(Q, surface(H), pipe(L_C, D_1, f_1), surface(z_C)))
  - for: verdict
    marks: 1
    text: >
      The village needs a pressure head of {{h_r}}. With the new pipe in use, is the pressure at C adequate or
      inadequate?
  - written: >
      On one diagram, sketch the hydraulic grade line from A to B before and after the new pipe is laid. Suppose
      that the same length of new pipe were laid beside the first part of the main instead. Say how this would affect
      the supply and the pressure at C.
    marks: 4
    answer: |
      Before, the line is straight from the surface of A to the surface of B.

      After, it joins the same two surfaces, but it bends at J. Up to J it is steeper than before, because the main
      carries more. Beyond J it is flatter, because the flow is shared. So it lies below the old line.

      With the new pipe at the upper end, the same two losses would come in the other order, so the supply would be the
      same. The flat stretch would come first, and the line would lie above the old one. The pressure at C would rise.
    scheme:
      - { marks: 1, for: The old line is straight between the two surfaces. }
      - { marks: 1, for: "The new line joins the same surfaces, and is steeper before J and flatter after it." }
      - { marks: 1, for: With the new pipe at the upper end the supply is unchanged. }
      - { marks: 1, for: "The grade line is then higher, and so is the pressure at C." }
    sketch:
      alt: The old grade line is straight from A to B. The new one falls more steeply to J, and then more gently to B.
      axes:
        x: { label: distance from A (km), to: L, unit: km }
        y: { label: height above B (m), to: 1.1 * H, unit: m }
      draw:
        - { line: [(0, H), (L, 0)], style: dashed, label: before, side: above }
        - { line: [(0, H), (L - L_p, H_J)], label: after, side: below }
        - { line: [(L - L_p, H_J), (L, 0)] }
        - { point: [(L - L_p, H_J)], label: J, side: below-left }
mistakes:
  - step: V_0
    is: V_0 / 2
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: V_0
    is: 2 * V_0
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
  - step: H_1
    is: H * Q / Q_0
    say: The loss has been taken as proportional to the discharge. It goes with the square of the discharge.
  - step: k
    is: (D_2 / D_1)^2
    say: The flow has been shared by area. The pipes have equal losses, not equal velocities.
  - step: k
    is: (D_2 / D_1)^2.5
    say: The friction factors have been taken as equal. The new pipe is smoother, so it takes a larger share.
  - step: L_p
    is: L * (H_1 - H) / H_1
    say: Friction beyond J has been left out. The water is slower there, but it still loses head.
  - step: H_J
    is: H * L_p / L
    say: This is on the old grade line. The new line is steeper up to J, so it is lower there.
  - step: h_C
    is: H - H * L_C / L - z_C
    say: This is the pressure head before the change. The main at C now carries more water, and loses more head.
  - step: h_C
    is: h_C + z_C
    say: This is the height of the grade line above B. Take away the height of the pipe to get the pressure head.
