title: Division of flow between two pipes in parallel
difficulty: 2
statement: |
  A water main carrying {{Q}} divides at A into two pipes, which meet again at B. Pipe 1 is {{L_1}} long and {{D_1}}
  in diameter, and pipe 2 is {{L_2}} long and {{D_2}} in diameter. Their friction factors are $f_1 = {{f_1}}$ and
  $f_2 = {{f_2}}$. Pipe friction is the only loss to be counted.
figure:
  kind: parallel-pipes
  flow: Q
  length1: L_1
  bore1: D_1
  friction1: f_1
  flow1: Q_1
  length2: L_2
  bore2: D_2
  friction2: f_2
  flow2: Q_2
given:
  D_1: { pick: [200, 250, 300, 350, 400, 450, 500], unit: mm }
  D_2: { pick: [150, 200, 250, 300, 350, 400], unit: mm }
  L_1: { from: 500, to: 2000, step: 50, unit: m }
  L_2: { from: 400, to: 2000, step: 50, unit: m }
  f_1: { from: 0.018, to: 0.024, step: 0.0004, friction: true }
  f_2: { from: 0.02, to: 0.028, step: 0.0004, friction: true }
  speed: { from: 1, to: 2.5, step: 0.01, unit: m/s }
  Q: { is: speed * (area(D_1) + area(D_2)), step: 5, unit: L/s }
require:
  - 1.2 <= D_1 / D_2 <= 2
  - 0.5 <= L_2 / L_1 <= 2
  - 0.15 <= Q_2 / Q <= 0.45
  - V_1 <= 3.5 [m/s] and 0.7 [m/s] <= Q_2 / area(D_2) <= 3.5 [m/s]
  - h_f <= 40 [m]
steps:
  r:
    why: >
      Both pipes run from A to B, so they lose the same head. With $V = 4Q/\pi D^2$, the loss in a pipe goes as
      $f L Q^2/D^5$. Equate the two and solve for the ratio $r = Q_1/Q_2$.
    is: sqrt((f_2 / f_1) * (L_2 / L_1) * (D_1 / D_2)^5)
  Q_1:
    why: The two discharges add up to $Q$, so pipe 1 takes $r$ parts in every $r + 1$.
    is: Q * r / (r + 1)
    unit: L/s
  Q_2:
    why: Pipe 2 carries the rest.
    is: Q - Q_1
    unit: L/s
  A_1:
    why: Either pipe will give the loss. Take pipe 1, and find its area.
    is: pi * D_1^2 / 4
    unit: m^2
  V_1:
    why: Find the velocity in it.
    is: Q_1 / A_1
    unit: m/s
  h_f:
    why: The loss in this one pipe is the whole loss from A to B, since no water passes through both.
    is: f_1 * (L_1 / D_1) * (V_1^2 / (2 * g))
    unit: m
models:
  both: line(Q, parallel(branch(pipe(L_1, D_1, f_1)), branch(pipe(L_2, D_2, f_2))))
ask:
  - for: Q_1
    marks: 3
    text: Find the discharge in pipe 1.
    reference: branchFlow(1, both)
  - for: Q_2
    marks: 1
    text: Find the discharge in pipe 2.
    reference: branchFlow(2, both)
  - for: h_f
    marks: 2
    text: Find the head lost between A and B.
    reference: headLoss(both)
alternatives:
  - name: the loss in pipe 2
    step: h_f
    is: 8 * f_2 * L_2 * Q_2^2 / (pi^2 * g * D_2^5)
mistakes:
  - step: r
    is: 1
    say: The flow has been shared equally. It is the head loss that is the same in both pipes, not the discharge.
  - step: r
    is: (D_1 / D_2)^2
    say: The flow has been shared by area, as if the velocities were equal. It is the head losses that are equal.
  - step: h_f
    is: 2 * h_f
    say: The losses in the two pipes have been added. Losses add in series; in parallel, each is the whole loss.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: The friction factors given are Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: The friction factors given are Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
