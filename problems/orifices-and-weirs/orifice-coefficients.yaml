title: The three coefficients of an orifice
difficulty: 2
statement: |
  Water leaves a wide, open tank as a horizontal jet, through a small, sharp-edged orifice of diameter {{d}}. The
  surface is kept at {{H}} above the centre of the orifice, and the measured discharge is {{Q}}. The centre line of the
  jet passes through a point that is {{x}} horizontally from the vena contracta and {{y}} below it. Neglect the drag of
  the air. Give each coefficient to three significant figures.
figure:
  alt: >
    A jet leaves the side of a tank, {{H}} below the surface. It narrows to a vena contracta, and then falls {{y}} in a
    horizontal distance of {{x}}.
  let:
    H: squeeze(H, 0.8, 3, 2.6, 3.4)
    x: squeeze(x, 0.6, 1.6, 4.5, 5.5)
    y: squeeze(y, 0.08, 0.6, 1.3, 2.2)
    Neck: (0.6, 0)
    Mark: Neck + (x, -y)
  draw:
    - { liquid: ["box((-3.4, -1.3), (0, H))"] }
    - { wall: [(-3.4, H + 0.5), (-3.4, -1.3), (0, -1.3), (0, -0.25)] }
    - { wall: [(0, 0.25), (0, H + 0.5)] }
    - { jet: [(0, 0), (0.3, 0), Neck, "curve(s, 0.05, 1.12, Neck + (s * x, -y * s^2))"], bore: [0.5, 0.33, 0.28] }
    - { line: [(-2.9, 0), (Mark.x, 0)], style: centre }
    - { height: [(-2.7, 0), (-2.7, H)], label: H, side: right }
    - { point: Mark }
    - { point: Neck }
    - { width: [Neck, Mark], y: 0.9, label: x }
    - { height: [Mark, Neck], x: Mark.x + 1.1, label: y, side: right }
    - { leader: [(0.6, -0.15), (1.1, -1.3)], label: vena contracta }
    - { leader: [(0, -0.2), (-0.5, -0.7)], label: d }
given:
  d: { from: 10, to: 30, step: 1, unit: mm, means: the diameter of the orifice }
  H: { from: 0.8, to: 3, step: 0.05, unit: m, means: the head above the centre of the orifice }
  speed: { from: 0.91, to: 0.99, step: 0.001 }
  narrowing: { from: 0.61, to: 0.68, step: 0.001 }
  Q: { is: speed * narrowing * area(d) * sqrt(2 * g * H), unit: L/s, means: the measured discharge }
  x: { from: 0.6, to: 1.6, step: 0.05, unit: m, means: the horizontal distance from the vena contracta to the point }
  y: { is: x^2 / (4 * H * speed^2), step: 1, unit: mm, means: the fall of the jet in that distance }
require:
  physics:
    - { that: C_v <= 1, because: The jet cannot be faster than a jet with no loss. }
    - { that: C_c <= 1, because: The jet cannot be wider than the orifice. }
  tidy:
    - 80 [mm] <= y <= 600 [mm]
steps:
  V:
    principle:
      - >
        Beyond the vena contracta the water falls freely. It keeps its horizontal velocity $V$, and starts with no
        vertical velocity. After a time $t$,
      - $x = V t, \quad y = \tfrac{1}{2} g t^2$
    why: Eliminate $t$, and solve for $V$.
    is: x * sqrt(g / (2 * y))
    unit: m/s
    means: the velocity at the vena contracta
  C_v:
    principle:
      - For the ideal jet, write the energy equation with no loss from the surface, 1, to the vena contracta, 2.
      - { energy: [1, 2], strike: [p_1, V_1, p_2] }
    why: The ideal velocity is therefore $\sqrt{2gH}$. Divide the actual velocity by it.
    is: V / sqrt(2 * g * H)
    means: the coefficient of velocity
  C_d:
    why: The ideal jet would fill the orifice and have the ideal velocity. Divide the actual discharge by its discharge.
    is: Q / ((pi * d^2 / 4) * sqrt(2 * g * H))
    means: the coefficient of discharge
  C_c:
    why: A discharge is an area times a velocity, so $C_d = C_c C_v$.
    is: C_d / C_v
    means: the coefficient of contraction
models:
  ideal: find(q, line(q, surface(H), section(d)), 0, 100 [m^3/s])
  actual: find(u, march(t, state(s, 0 [m], w), state(w, 0 [m/s], g), 0, x / u) == y, 0.5 [m/s], 2 * ideal / area(d))
ask:
  - { for: V, marks: 2, text: Find the actual velocity of the jet at the vena contracta., reference: actual }
  - { for: C_v, marks: 1, text: Find the coefficient of velocity., tolerance: 0.4%, reference: V * area(d) / ideal }
  - { for: C_d, marks: 1, text: Find the coefficient of discharge., tolerance: 0.5%, reference: Q / ideal }
  - { for: C_c, marks: 1, text: Find the coefficient of contraction., tolerance: 0.5%, reference: Q / V / area(d) }
mistakes:
  - step: V
    is: x * sqrt(g / y)
    say: The half is missing from the fall $g t^2/2$. That gives $C_v = x/\sqrt{2yH}$ in place of $x/\sqrt{4yH}$.
  - step: V
    is: Q / (pi * d^2 / 4)
    say: The jet is narrower than the orifice, so this is too slow. Find the velocity from the path of the jet.
  - step: C_v
    is: V / sqrt(g * H)
    say: The 2 is missing from the ideal velocity, which is $\sqrt{2gH}$.
  - step: C_d
    is: 1 / C_d
    say: The ratio is upside down. Divide the actual discharge by the ideal one.
  - step: C_c
    is: C_v / C_d
    say: The ratio is upside down. Since $C_d = C_c C_v$, divide $C_d$ by $C_v$.
  - step: C_c
    is: C_d * C_v
    say: It is $C_d$ that is the product of the other two coefficients. Divide $C_d$ by $C_v$.
