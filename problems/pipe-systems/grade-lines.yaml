title: Energy and hydraulic grade lines
difficulty: 3
statement: |
  Water leaves a large open tank by a level pipeline, whose axis is {{H}} below the surface S, and ends in a free jet.
  The entry is sharp ($K = 0.5$), and pipe 1 widens suddenly into pipe 2. The figure gives the length and diameter of
  each pipe, and both have a friction factor $f = {{f}}$. Section A is just after the entry, B just before the
  enlargement, C just after it and D at the outlet. Measure the energy grade line (EGL) and the hydraulic grade line
  (HGL) upwards from the axis of the pipeline. A sketch of the two lines will help.
figure:
  kind: pipeline
  head: H
  outlet: jet
  sections: lettered
  pipes:
    - { length: L_1, bore: D_1, friction: f }
    - { length: L_2, bore: D_2, friction: f }
  startPoint: S
given:
  H: { from: 4, to: 12, step: 0.1, unit: m, means: the height of the surface above the axis of the pipeline }
  f: { from: 0.02, to: 0.028, step: 0.0004, friction: true, means: the friction factor of both pipes }
  D_1: { from: 100, to: 200, step: 10, unit: mm, means: "the diameter of the first, narrower pipe" }
  # With this ratio and these short pipes, the enlargement and the jet both show beside friction. The ratio of the
  # areas stays well below a half, where the loss at the enlargement would equal the velocity head in pipe 2.
  widening: { from: 1.55, to: 1.66, step: 0.005 }
  D_2: { is: widening * D_1, step: 10, unit: mm, means: "the diameter of the second, wider pipe" }
  heads_1: { from: 1.6, to: 3.2, step: 0.01 }
  heads_2: { from: 4.5, to: 12, step: 0.01 }
  L_1: { is: heads_1 * D_1 / f, step: 1, unit: m, means: the length of the first pipe }
  L_2: { is: heads_2 * D_2 / f, step: 1, unit: m, means: the length of the second pipe }
require:
  physics:
    - { that: D_2 >= D_1, because: The loss at an enlargement holds only if the second pipe is the wider. }
  tidy:
    - V_1 <= 6.5 [m/s]
    # The hydraulic grade line stays above the pipe.
    - HGL_B >= D_2
steps:
  r:
    principle:
      - The same discharge passes through both pipes. Their velocities are $V_1$ and $V_2$.
      - $\dfrac{\pi D_1^2}{4}\,V_1 = \dfrac{\pi D_2^2}{4}\,V_2$
    why: So $V_2 = r V_1$, where $r$ is the ratio of the areas, and pipe 2 has $r^2$ times the velocity head of pipe 1.
    is: (D_1 / D_2)^2
  K_f:
    principle:
      - Each pipe loses a head $h_f$ to friction, by the Darcy–Weisbach equation with its own velocity.
      - ${{law headLoss}}$
    why: Add the two losses, and divide by the velocity head of pipe 1.
    is: f * L_1 / D_1 + (f * L_2 / D_2) * r^2
    means: pipe friction in velocity heads of pipe 1
  K_tot:
    principle:
      - >
        Write the energy equation from S to D. Both are open to the air, so the gauge pressure $p$ is zero at each, and
        the surface is at rest. Head is lost at the entry, to friction and at the enlargement.
      - energy: [S, D]
        strike: [p_S, V_S, p_D]
        right: '(0.5 + K_f)\frac{V_1^2}{2g} + \frac{(V_1 - V_2)^2}{2g}'
    why: Put $z_S - z_D = H$ and $V_D = V_2 = r V_1$, and divide by $V_1^2/2g$. The last term below is the jet's.
    is: 0.5 + K_f + (1 - r)^2 + r^2
  V_1:
    why: Solve $H = K_\mathrm{tot}\,V_1^2/2g$ for the velocity.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
    means: the velocity in the first pipe
  h_v:
    principle:
      - The energy grade line shows the total head. The hydraulic grade line leaves out the velocity head.
      - $\mathrm{EGL} = z + \dfrac{p}{\rho g} + \dfrac{V^2}{2g}, \qquad \mathrm{HGL} = z + \dfrac{p}{\rho g}$
    why: Find the velocity head in pipe 1, which is the gap between the lines there.
    is: V_1^2 / (2 * g)
    unit: m
    means: the velocity head in the first pipe
  EGL_A:
    why: The energy grade line starts at the surface, and drops by each loss in turn. The first is the entry.
    is: H - 0.5 * h_v
    unit: m
  HGL_A:
    why: The hydraulic grade line lies one velocity head below it.
    is: EGL_A - h_v
    unit: m
  HGL_B:
    why: The velocity is the same all along pipe 1, so friction lowers both lines by the same amount.
    is: HGL_A - (f * L_1 / D_1) * h_v
    unit: m
  EGL_B:
    why: The energy grade line is still one velocity head higher.
    is: HGL_B + h_v
    unit: m
  EGL_C:
    why: The energy grade line drops by the loss at the enlargement.
    is: EGL_B - (1 - r)^2 * h_v
    unit: m
  HGL_C:
    why: In pipe 2 the velocity head is only $r^2 h_v$, so the lines come closer together.
    is: EGL_C - r^2 * h_v
    unit: m
    note: The hydraulic grade line rises from B to C. The water gives up more velocity head than it loses in eddies.
  Q: { hidden: true, reported: true, is: (pi * D_1^2 / 4) * V_1, unit: L/s, means: the discharge }
models:
  first: pipe(L_1, D_1, f)
  second: pipe(L_2, D_2, f)
  flow: V_1 * area(D_1)
  # A loss coefficient is the same at any flow.
  oneHead: headLoss(line(1 [L/s], fitting(1, D_1)))
ask:
  - for: K_f
    marks: 2
    text: >
      The head lost to friction in the two pipes together can be written as $K_f V_1^2/2g$, where $V_1$ is the velocity
      in pipe 1, the narrower pipe. Find $K_f$.
    reference: headLoss(line(1 [L/s], first, second)) / oneHead
  - for: K_tot
    marks: 3
    text: >
      The energy equation from S to D can be reduced to $H = K_\mathrm{tot}\,V_1^2/2g$, where $V_1$ is the velocity in
      pipe 1. Find $K_\mathrm{tot}$, counting every loss.
    reference: find(H, line(1 [L/s], surface(H), fitting(0.5), first, enlargement(), second, section(D_2))) / oneHead
  - for: V_1
    marks: 1
    text: Find the velocity in pipe 1.
    reference: find(V_1, line(flow, surface(H), fitting(0.5), first, enlargement(), second, section(D_2)))
  # Each height is a difference of larger heads, so rounding those to three figures can move it by some centimetres.
  # The working goes downstream from the tank, and each second route comes upstream from the jet.
  - for: HGL_A
    marks: 2
    text: Find the height of the hydraulic grade line at A.
    margin: 0.06
    reference: find(HGL_A, line(flow, section(D_1, z = HGL_A), first, enlargement(), second, section(D_2)))
  - for: EGL_B
    marks: 1
    text: Find the height of the energy grade line at B.
    margin: 0.06
    reference: find(EGL_B, line(flow, section(D_1, z = EGL_B, alpha = 0), enlargement(), second, section(D_2)))
  - for: HGL_C
    marks: 2
    text: Find the height of the hydraulic grade line at C.
    margin: 0.06
    reference: find(HGL_C, line(flow, section(D_2, z = HGL_C), second, section(D_2)))
    losses:
      line: line(flow, fitting(0.5), first, enlargement(), second, fitting(1))
      names: [Entry, Friction in pipe 1, Enlargement, Friction in pipe 2, Carried off by the jet]
    sketch:
      kind: grade-lines
      line: line(flow, surface(H), fitting(0.5), first, enlargement(), second, section(D_2))
      sections: lettered
mistakes:
  - step: K_f
    is: (f * L_2 / D_2) * r^2
    say: Friction in pipe 1 has been left out. The water passes through both pipes, so their losses add.
  - step: K_f
    is: f * L_1 / D_1
    say: Friction in pipe 2 has been left out. The water passes through both pipes, so their losses add.
  - step: K_tot
    is: K_tot - 0.5
    say: The entry loss has been left out. It is half the velocity head of pipe 1.
  - step: K_tot
    is: K_tot - (1 - r)^2
    say: The loss at the enlargement has been left out. It is $(V_1 - V_2)^2/2g$.
  - step: K_tot
    is: K_tot - (1 - r)^2 + r^2
    say: The loss at the enlargement has been taken as the velocity head in pipe 2. It is $(V_1 - V_2)^2/2g$.
  - step: K_tot
    is: K_tot - r^2
    say: The jet still has its velocity head as it leaves, and that too comes out of $H$.
  - step: EGL_A
    is: H
    say: The loss at the entry has been left out. Both lines drop by it as the water enters the pipe.
  - step: HGL_A
    is: EGL_A
    say: This is the energy grade line. The hydraulic grade line lies one velocity head below it.
  - step: EGL_C
    is: EGL_B
    say: The loss at the enlargement has been left out. The energy grade line drops by it between B and C.
  - step: EGL_C
    is: EGL_B - r^2 * h_v
    say: The energy grade line has been lowered by the velocity head in pipe 2. It drops by $(V_1 - V_2)^2/2g$.
  - step: HGL_C
    is: HGL_B - (1 - r)^2 * h_v
    say: Only the energy grade line drops at an enlargement. The water slows, so the hydraulic grade line rises.
  - step: HGL_C
    is: EGL_C
    say: This is the energy grade line at C. Take away the velocity head in pipe 2.
  - step: f
    is: 4 * f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: f
    is: f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
