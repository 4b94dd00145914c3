title: Discharge through two pipes with a contraction
difficulty: 2
statement: |
  Water runs between two large open tanks. The upper surface, A, is {{H}} above the lower one, B. Pipe 1 is {{L_1}}
  long and {{D_1}} in diameter. It narrows suddenly into pipe 2, which is {{L_2}} long and {{D_2}} in diameter, and
  the coefficient of contraction there is $C_c = {{C_c}}$. The friction factors are $f_1 = {{f_1}}$ and
  $f_2 = {{f_2}}$. The entry is sharp ($K = 0.5$) and the exit is submerged ($K = 1.0$).
figure:
  kind: pipeline
  head: H
  outlet: reservoir
  flow: Q
  pipes:
    - { length: L_1, bore: D_1, friction: f_1 }
    - { length: L_2, bore: D_2, friction: f_2 }
  startPoint: A
  endPoint: B
given:
  H: { from: 1.5, to: 8, step: 0.1, unit: m, means: the difference in level between the two surfaces }
  D_1: { from: 80, to: 200, step: 10, unit: mm, means: "the diameter of the first, wider pipe" }
  narrowing: { from: 0.6, to: 0.8, step: 0.005 }
  D_2: { is: narrowing * D_1, step: 5, unit: mm, means: "the diameter of the second, narrower pipe" }
  slenderness_1: { from: 110, to: 220, step: 1 }
  slenderness_2: { from: 100, to: 220, step: 1 }
  L_1: { is: slenderness_1 * D_1, step: 1, unit: m, means: the length of the first pipe }
  L_2: { is: slenderness_2 * D_2, step: 0.5, unit: m, means: the length of the second pipe }
  f_1: { from: 0.02, to: 0.028, step: 0.0004, friction: true, means: the friction factor of the first pipe }
  f_2: { from: 0.022, to: 0.03, step: 0.0004, friction: true, means: the friction factor of the second pipe }
  # The stream contracts less as the two areas come closer, and less again if the edge is worn.
  wear: { from: 0, to: 0.03, step: 0.001 }
  C_c: { is: 0.62 + 0.38 * (D_2 / D_1)^6 + wear, step: 0.005, means: the coefficient of contraction }
require:
  physics:
    - { that: D_2 <= D_1, because: The loss at a contraction holds only if the second pipe is the narrower. }
    - { that: C_c <= 1, because: The contracted stream cannot be wider than its pipe. }
  tidy:
    - V_2 <= 5 [m/s]
# The working counts in velocity heads of pipe 1. In those of pipe 2, the minor losses are about 1.35 on every paper.
steps:
  K_c:
    principle:
      - >
        In pipe 2, where the velocity is $V_2$, the stream first narrows to $C_c$ times the area. The loss comes as it
        widens again, which is a sudden enlargement from a velocity $V_2/C_c$ to $V_2$.
      - $K_c\dfrac{V_2^2}{2g} = \dfrac{(V_2/C_c - V_2)^2}{2g}$
    why: Divide by the velocity head of pipe 2.
    is: (1 / C_c - 1)^2
    means: the loss coefficient of the contraction
  m:
    principle:
      - The same discharge passes through both pipes.
      - $\dfrac{\pi D_1^2}{4}\,V_1 = \dfrac{\pi D_2^2}{4}\,V_2$
    why: So $V_2 = m V_1$, where $m$ is the ratio of the areas, and pipe 2 has $m^2$ times the velocity head of pipe 1.
    is: (D_1 / D_2)^2
  K_m:
    principle:
      - The entry goes with the velocity head of pipe 1. The contraction and the exit go with that of pipe 2.
      - $K_m\dfrac{V_1^2}{2g} = 0.5\,\dfrac{V_1^2}{2g} + K_c\dfrac{V_2^2}{2g} + \dfrac{V_2^2}{2g}$
    why: Put $V_2 = m V_1$, and divide by the velocity head of pipe 1.
    is: 0.5 + (K_c + 1) * m^2
    means: the minor losses in velocity heads of pipe 1
  K_p:
    principle:
      - Each pipe loses a head $h_f$ to friction, by the Darcy–Weisbach equation with its own velocity.
      - ${{law headLoss}}$
    why: Add the two losses, and divide by the velocity head of pipe 1.
    is: f_1 * L_1 / D_1 + (f_2 * L_2 / D_2) * m^2
    means: pipe friction in velocity heads of pipe 1
  V_1:
    principle:
      - >
        Write the energy equation from A to B. Both surfaces are at rest and open to the air, so the velocity and the
        gauge pressure $p$ are zero at each.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: '(K_m + K_p)\frac{V_1^2}{2g}' }
    why: The levels differ by $z_A - z_B = H$, and the losses use up all of it. Solve for the velocity.
    is: sqrt(2 * g * H / (K_m + K_p))
    unit: m/s
    means: the velocity in the first pipe
  Q:
    why: The discharge is the area of pipe 1 times the velocity in it.
    is: (pi * D_1^2 / 4) * V_1
    unit: L/s
    means: the discharge
  r: { hidden: true, reported: true, is: 1 / m, means: the area of the second pipe over that of the first }
  V_2: { hidden: true, reported: true, is: m * V_1, unit: m/s, means: the velocity in the second pipe }
  K_f: { hidden: true, reported: true, is: K_p * r^2, means: pipe friction in velocity heads of pipe 2 }
  K_tot: { hidden: true, reported: true, is: K_f + K_m * r^2, means: all the losses in velocity heads of pipe 2 }
models:
  first: pipe(L_1, D_1, f_1)
  second: pipe(L_2, D_2, f_2)
  joint: contraction(C_c = C_c)
  whole: line(Q, surface(H), fitting(0.5), first, joint, second, fitting(1), surface())
  # A loss coefficient is the same at any flow.
  oneHead: headLoss(line(1 [L/s], fitting(1, D_1)))
  friction: headLoss(line(1 [L/s], first, second))
ask:
  - for: K_c
    marks: 1
    text: Find the loss coefficient of the contraction, based on the velocity in pipe 2, the narrower pipe.
    # The second route treats it as an enlargement from the vena contracta.
    reference: >
      find(K_c, headLoss(line(1 [L/s], fitting(K_c, D_2))) ==
      headLoss(line(1 [L/s], section(D_2 * sqrt(C_c)), enlargement(), section(D_2))))
  - for: K_m
    marks: 1
    text: >
      The minor losses are all the losses except pipe friction. Their sum can be written as $K_m V_1^2/2g$, where $V_1$
      is the velocity in pipe 1, the wider pipe. Find $K_m$.
    reference: (headLoss(line(1 [L/s], fitting(0.5), first, joint, second, fitting(1))) - friction) / oneHead
  - for: K_p
    marks: 2
    text: >
      The head lost to friction in the two pipes together can be written as $K_p V_1^2/2g$, where $V_1$ is the velocity
      in pipe 1. Find $K_p$.
    reference: friction / oneHead
  - for: Q
    marks: 3
    text: Find the discharge, counting every loss.
    reference: find(Q, whole)
    losses: { line: whole, names: [Entry, Friction in pipe 1, Contraction, Friction in pipe 2, Exit] }
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_c
    is: 1 / C_c - 1
    say: The loss goes with the square of the change in velocity, so $1/C_c - 1$ must be squared.
  - step: K_m
    is: (K_c + 1) * m^2
    say: The entry loss has been left out. It is half the velocity head of pipe 1.
  - step: K_m
    is: 0.5 + m^2
    say: The loss at the contraction has been left out. It is $K_c$ times the velocity head of pipe 2.
  - step: K_m
    is: 0.5 + K_c * m^2
    say: The exit loss has been left out. The whole velocity head of pipe 2 is lost in the lower tank.
  - step: K_m
    is: 0.5 + K_c + 1
    say: The coefficients have been added as they stand. The contraction and the exit go with the faster flow in pipe 2.
  - step: K_m
    is: K_m / m^2
    say: This is the multiple of the velocity head in pipe 2. The question asks for the multiple of that in pipe 1.
  - step: K_p
    is: (f_2 * L_2 / D_2) * m^2
    say: Friction in pipe 1 has been left out. The water passes through both pipes, so their losses add.
  - step: K_p
    is: f_1 * L_1 / D_1
    say: Friction in pipe 2 has been left out. The water passes through both pipes, so their losses add.
  - step: K_p
    is: f_1 * L_1 / D_1 + f_2 * L_2 / D_2
    say: One velocity has been used for both pipes. The friction in each goes with that pipe's own velocity head.
  - step: V_1
    is: sqrt(2 * g * H / K_p)
    say: Only friction has been counted. In pipes as short as these, the entry, the contraction and the exit matter too.
  - step: K_p
    is: 4 * K_p
    only: darcy
    say: The friction factors given are Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_p
    is: K_p / 4
    only: fanning
    say: The friction factors given are Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
