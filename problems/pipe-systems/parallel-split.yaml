title: Division of flow between two pipes in parallel
difficulty: 2
statement: |
  A water main carrying {{Q}} divides at A into two pipes, which meet again at B. Pipe 1 is {{L_1}} long and {{D_1}}
  in diameter, and pipe 2 is {{L_2}} long and {{D_2}} in diameter. Their friction factors are $f_1 = {{f_1}}$ and
  $f_2 = {{f_2}}$. The pipes are so long that the losses at the junctions and bends are negligible.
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
  D_2: { pick: [150, 200, 250, 300, 350], unit: mm, means: the diameter of pipe 2 }
  widening: { from: 1.2, to: 1.7, step: 0.01 }
  D_1: { is: widening * D_2, step: 50, unit: mm, means: the diameter of pipe 1 }
  L_1: { from: 1200, to: 3000, step: 50, unit: m, means: the length of pipe 1 }
  # The lengths and the friction factors always differ, so that ignoring either shows in the ratio of the discharges.
  detour: { pick: [0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 1.15, 1.2, 1.3, 1.4, 1.5] }
  L_2: { is: detour * L_1, step: 50, unit: m, means: the length of pipe 2 }
  f_1: { from: 0.0172, to: 0.022, step: 0.0004, friction: true, means: the friction factor of pipe 1 }
  roughening: { from: 1.12, to: 1.35, step: 0.01 }
  f_2: { is: roughening * f_1, step: 0.0004, friction: true, means: the friction factor of pipe 2 }
  speed: { from: 1, to: 2.2, step: 0.01, unit: m/s }
  Q: { is: speed * (area(D_1) + area(D_2)), step: 5, unit: L/s, means: the discharge in the main }
require:
  tidy:
    - 0.15 <= Q_2 / Q <= 0.45
    - Q_2 / area(D_2) >= 0.7 [m/s]
    - h_f <= 40 [m]
    - f_1 * L_1 / D_1 >= 80 and f_2 * L_2 / D_2 >= 80
steps:
  r:
    principle:
      - >
        The water has one total head at A and one at B, so both pipes lose the same head $h_f$. Each loses it to
        friction, by the Darcy–Weisbach equation with its own velocity $V$.
      - ${{law headLoss}}$
      - A pipe's velocity is its discharge divided by $\pi D^2/4$. Equate the two losses, and cancel the constants.
      - $\dfrac{f_1 L_1 Q_1^2}{D_1^5} = \dfrac{f_2 L_2 Q_2^2}{D_2^5}$
    why: Solve for the ratio $r = Q_1/Q_2$.
    is: sqrt((f_2 / f_1) * (L_2 / L_1) * (D_1 / D_2)^5)
  Q_1:
    principle:
      - All the water that reaches A goes on through one pipe or the other.
      - $Q = Q_1 + Q_2$
    why: Put $Q_2 = Q_1/r$, and solve for $Q_1$.
    is: Q * r / (r + 1)
    unit: L/s
    means: the discharge in pipe 1
  Q_2:
    why: Pipe 2 carries the rest.
    is: Q - Q_1
    unit: L/s
    means: the discharge in pipe 2
  A_1: { hidden: true, reported: true, is: pi * D_1^2 / 4, unit: m^2, means: the area of pipe 1 }
  V_1:
    why: Either pipe will give the loss. Take pipe 1, and find the velocity in it.
    is: 4 * Q_1 / (pi * D_1^2)
    unit: m/s
    means: the velocity in pipe 1
  h_f:
    why: The loss in this one pipe is the whole loss from A to B, since no water passes through both.
    is: f_1 * (L_1 / D_1) * (V_1^2 / (2 * g))
    unit: m
    means: the head lost between A and B
models:
  both: line(Q, parallel(branch(pipe(L_1, D_1, f_1)), branch(pipe(L_2, D_2, f_2))))
ask:
  - for: r
    marks: 2
    text: Find the ratio $r = Q_1/Q_2$ of the discharge in pipe 1 to that in pipe 2.
    reference: branchFlow(1, both) / branchFlow(2, both)
  - for: Q_1
    marks: 1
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
  - name: counting 1.5 velocity heads for the junctions
    step: h_f
    is: h_f + 1.5 * V_1^2 / (2 * g)
mistakes:
  - step: r
    is: (D_1 / D_2)^2
    say: The flow has been shared by area, as if the velocities were equal. It is the head losses that are equal.
  - step: r
    is: r / (D_1 / D_2)^2
    say: This is the ratio of the velocities. Multiply it by the ratio of the areas to get that of the discharges.
  - step: r
    is: 1 / r
    say: The ratio is upside down. The pipe with the smaller $f L/D^5$ carries the greater discharge.
  - step: r
    is: r / sqrt(f_2 / f_1)
    say: The friction factors have been cancelled. They differ, so both stay in the ratio.
  - step: V_1
    is: 4 * Q / (pi * D_1^2)
    say: The whole discharge has been sent through pipe 1. Its loss depends on its own share of the flow.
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
