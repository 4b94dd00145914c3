title: Flow and suction in an external mouthpiece
difficulty: 3
statement: |
  A short, horizontal tube of bore {{d}} is fixed to the outside of a wide, open tank of water. Its axis is {{H}} below
  the surface. The stream contracts just inside the sharp entrance, with $C_c = {{C_c}}$. It then widens to fill the
  tube, and leaves into the air. The only loss is that of a sudden enlargement from the vena contracta, C, to the full
  bore.
figure:
  alt: >
    A short tube of bore {{d}} leaves a tank {{H}} below the surface. The stream narrows to C inside the tube, and fills
    the tube again before the exit.
  let:
    H: squeeze(H, 1.5, 6, 3, 3.8)
    rim: smooth((0, 0.6), (0.35, 0.41), (0.8, 0.35), (1.5, 0.46), (2.3, 0.6))
  draw:
    - liquid: [(-3.6, -1.5), (-3.6, H), (0, H), rim, (4.6, 0.6), (4.6, -0.6), reverse(flip(rim)), (0, -1.5)]
    - { line: [rim], style: fine }
    - { line: [flip(rim)], style: fine }
    - { wall: [(-3.6, H + 0.5), (-3.6, -1.5), (0, -1.5), (0, -0.6), (3.4, -0.6)] }
    - { wall: [(0, H + 0.5), (0, 0.6), (3.4, 0.6)] }
    - { line: [(3.4, 0.6), (4.6, 0.6)], style: fine }
    - { line: [(3.4, -0.6), (4.6, -0.6)], style: fine }
    - { line: [(-3.2, 0), (3.6, 0)], style: centre }
    - { height: [(-3, 0), (-3, H)], label: H, side: right }
    - { point: [(0.8, 0)] }
    - { leader: [(0.8, 0), (1.3, -1.2)], label: "section C" }
    - { diameter: [(2.8, -0.6), (2.8, 0.6)], label: d }
    - { arrow: [(3.9, 0), (5.3, 0)], label: V, side: right }
given:
  d: { from: 30, to: 100, step: 5, unit: mm, means: the bore of the mouthpiece }
  H: { from: 1.5, to: 6, step: 0.02, unit: m, means: the head above the axis }
  C_c: { from: 0.6, to: 0.65, step: 0.01, means: the coefficient of contraction inside the entrance }
require:
  physics:
    - { that: 0 < C_c < 1, because: The vena contracta is narrower than the tube. }
    - { that: "h_v < 10 [m]", because: "The water would boil at the vena contracta, and the tube would not run full." }
steps:
  K:
    principle:
      - >
        By continuity, the velocity at C is $V_c = V/C_c$, where $V$ is the velocity at the exit. The sudden enlargement
        loses
      - $h_L = \dfrac{(V_c - V)^2}{2g} = K\,\dfrac{V^2}{2g}$
    why: Put in $V_c = V/C_c$ to find the loss coefficient.
    is: (1 / C_c - 1)^2
    means: the loss coefficient
  V:
    principle:
      - Write the energy equation from the surface, 1, to the exit, 2. Both are open to the air.
      - { energy: [1, 2], strike: [p_1, V_1, p_2], right: h_L }
    why: This gives $H = (1 + K)\,V^2/2g$. Solve for $V$.
    is: sqrt(2 * g * H / (1 + K))
    unit: m/s
    means: the velocity at the exit
  Q:
    why: The stream fills the tube at the exit, so the jet has the whole area of the bore.
    is: (pi * d^2 / 4) * V
    unit: L/s
  h_v:
    principle:
      - No head is lost between the surface and C. With $p_c$ as a gauge pressure,
      - $H = \dfrac{p_c}{\rho g} + \dfrac{V_c^2}{2g}$
    why: The vacuum head is $h_v = -p_c/\rho g$.
    is: (V / C_c)^2 / (2 * g) - H
    unit: m
    note: This suction is why the mouthpiece passes more water than a sharp-edged orifice of the same diameter.
models:
  neck: d * sqrt(C_c)
  flow: find(Q, line(Q, surface(H), pipe(d, neck, 0), enlargement(), pipe(d, d, 0), section(d)))
ask:
  - { for: V, marks: 3, text: Find the velocity at the exit., reference: flow / area(d) }
  - { for: Q, marks: 1, text: Find the discharge., reference: flow }
  - for: h_v
    marks: 2
    text: By how much is the pressure head at C below that of the atmosphere? Give a positive number of metres of water.
    reference: find(h_v, line(flow, surface(H), section(neck, p = -rho_w * g * h_v)))
mistakes:
  - step: V
    is: sqrt(2 * g * H)
    say: The loss has been left out. The stream loses head as it widens from the vena contracta to the full bore.
  - step: K
    is: 1 / C_c^2 - 1
    say: The loss is $(V_c - V)^2/2g$. Subtract the velocities first, and then square.
  - step: K
    is: (1 - C_c)^2
    say: This coefficient goes with the velocity at C. With the velocity at the exit, use $(1/C_c - 1)^2$.
  - step: Q
    is: C_c * Q
    say: The contraction has been applied at the exit. The tube runs full there, so use its whole area.
  - step: h_v
    is: h_v + H
    say: This is the velocity head at C. The head $H$ supplies part of it, and only the rest is a vacuum.
