title: Energy and hydraulic grade lines
difficulty: 3
statement: |
  Water leaves a large open tank by a level pipeline, whose axis is {{H}} below the surface, and ends in a free jet.
  The entry is sharp ($K = 0.5$), and part of the way along the pipe widens suddenly. The figure gives the length and
  diameter of each pipe, and both have a friction factor $f = {{f}}$. Section A is just after the entry, B just before
  the enlargement, C just after it and D at the outlet. Measure the energy grade line (EGL) and the hydraulic grade
  line (HGL) upwards from the axis of the pipeline. A sketch of the two lines will help.
figure:
  kind: pipeline
  head: H
  outlet: jet
  sections: lettered
  pipes:
    - { length: L_1, bore: D_1, friction: f }
    - { length: L_2, bore: D_2, friction: f }
given:
  H: { from: 4, to: 10, step: 0.1, unit: m }
  L_1: { from: 12, to: 36, step: 1, unit: m }
  L_2: { from: 25, to: 80, step: 1, unit: m }
  D_1: { pick: [100, 125, 150, 175, 200], unit: mm }
  D_2: { pick: [150, 175, 200, 225, 250, 300], unit: mm }
  f: { from: 0.02, to: 0.028, step: 0.0004, friction: true }
require:
  - 1.25 <= D_2 / D_1 <= 1.6
  - 3 [m/s] <= V_1 <= 5.5 [m/s]
  - 0.25 <= L_1 / (L_1 + L_2)
  - HGL_B >= 0.06 * H
  # Fast enough to fill the pipe to its outlet, and to keep the two lines at C apart by more than the margin.
  - r * V_1 >= 1.6 [m/s]
steps:
  r:
    why: The flow must be found first. By continuity, $V_2 = r V_1$.
    is: (D_1 / D_2)^2
  K_f:
    why: Write each loss as a multiple of $V_1^2/2g$. Start with friction in the two pipes.
    is: f * L_1 / D_1 + (f * L_2 / D_2) * r^2
  K_tot:
    why: Add the entry, the enlargement, which loses $(V_1 - V_2)^2/2g$, and the velocity head of the jet.
    is: 0.5 + K_f + (1 - r)^2 + r^2
  V_1:
    why: Between them these use up the whole head, so $H = K_\mathrm{tot}\,V_1^2/2g$.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
  h_v:
    why: Find the velocity head in pipe 1.
    is: V_1^2 / (2 * g)
    unit: m
  EGL_A:
    why: The energy grade line starts at the surface, and drops by each loss in turn. The first is the entry.
    is: H - 0.5 * h_v
    unit: m
  HGL_A:
    why: The hydraulic grade line always lies one velocity head below it.
    is: EGL_A - h_v
    unit: m
  EGL_B:
    why: Friction lowers the energy grade line steadily along pipe 1.
    is: EGL_A - (f * L_1 / D_1) * h_v
    unit: m
  HGL_B:
    why: The velocity has not changed since A, so the two lines have run parallel.
    is: EGL_B - h_v
    unit: m
  EGL_C:
    why: The energy grade line drops again at the enlargement.
    is: EGL_B - (1 - r)^2 * h_v
    unit: m
  HGL_C:
    why: In pipe 2 the velocity head is only $r^2 h_v$, so the lines come closer together.
    is: EGL_C - r^2 * h_v
    unit: m
    note: The hydraulic grade line rises from B to C. The water gives up more velocity head than it loses in eddies.
models:
  first: pipe(L_1, D_1, f)
  second: pipe(L_2, D_2, f)
  flow: V_1 * area(D_1)
ask:
  - for: V_1
    marks: 4
    text: Find the velocity in the narrower pipe.
    reference: find(V_1, line(flow, surface(H), fitting(0.5), first, enlargement(), second, section(D_2)))
  # Each height is a difference of larger heads, so rounding those to three figures can move it by some centimetres.
  # The working goes downstream from the tank; each reference comes upstream from the jet.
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
  - step: EGL_A
    is: H
    say: The loss at the entry has been left out. Both lines drop by it as the water enters the pipe.
  - step: HGL_A
    is: EGL_A
    say: This is the energy grade line. The hydraulic grade line lies one velocity head below it.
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
