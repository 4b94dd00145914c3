title: Discharge over a trapezoidal notch
difficulty: 2
statement: |
  A pond overflows through a sharp-edged trapezoidal notch. The level crest is {{b}} long, and each side slopes outwards
  at {{theta}} to the vertical. The surface of the pond is {{H}} above the crest. Treat the notch as a rectangle with a
  triangle at each end. For all three, the actual discharge is $C_d = {{C_d}}$ times the ideal one. Neglect the velocity
  of approach.
figure:
  use: notch.figure.yaml
  with: { half: "clamp(b / (2 * H), 0.6, 1.3)", spread: tan(theta) }
  alt: >
    A trapezoidal notch has a crest {{b}} long, and sides at {{theta}} to the vertical. The water stands {{H}} above the
    crest.
  draw:
    - { line: [(-half, 0), (-half, 1.2)], style: dashed }
    - { line: [(half, 0), (half, 1.2)], style: dashed }
    - { angle: [(-half, 0)], from: 90, to: 90 + theta, label: theta }
    - { width: [(-half, 0), (half, 0)], y: -0.4 - 1 em, label: b, side: below }
given:
  b: { from: 0.3, to: 1.2, step: 0.05, unit: m, means: the length of the crest }
  theta: { pick: [15, 20, 25, 30, 35, 40], unit: deg, tex: \alpha, means: the angle of each side to the vertical }
  H: { from: 150, to: 450, step: 5, unit: mm, means: the head above the crest }
  C_d: { from: 0.6, to: 0.63, step: 0.01, means: the coefficient of discharge }
require:
  physics:
    - { that: "0 [deg] < theta < 90 [deg]", because: The sides slope outwards. }
  tidy:
    - 1.2 * H <= b <= 4 * H
steps:
  Q_r:
    principle:
      - >
        Take a thin, level strip at a depth $h$ below the surface. By the energy equation, the ideal velocity through it
        is $\sqrt{2gh}$. Its width has one term for the rectangle and one for the two triangles.
      - $\mathrm{d}Q = C_d\,[\,b + 2\,(H - h)\tan\alpha\,] \sqrt{2gh}\,\mathrm{d}h$
    why: Integrate the first term from $h = 0$ to $h = H$.
    is: 2 / 3 * C_d * b * sqrt(2 * g) * H^(3/2)
    unit: L/s
    means: the discharge through the rectangle
  Q_t:
    why: Integrate the second term. The two triangles together make one V-notch, whose half-angle is $\alpha$.
    is: 8 / 15 * C_d * sqrt(2 * g) * tan(theta) * H^(5/2)
    unit: L/s
    means: the discharge through the two triangles
  Q: { why: Add the two discharges., is: Q_r + Q_t, unit: L/s }
models:
  speed: C_d * sqrt(2 * g * (H - s))
  whole: integral(s, topWidth(trapezoid(b, tan(theta)), s) * speed, 0, H)
ask:
  - for: Q_r
    marks: 1
    text: Find the discharge through the rectangle above the crest.
    reference: integral(s, b * speed, 0, H)
  - { for: Q_t, marks: 2, text: Find the discharge through the two triangles together., reference: whole - Q_r }
  - { for: Q, marks: 1, text: Find the discharge through the whole notch., reference: whole }
mistakes:
  - step: Q_r
    is: 1.5 * Q_r
    say: The factor 2/3 is missing. It comes from integrating $\sqrt{h}$.
  - step: Q_t
    is: 2 * Q_t
    say: The triangles have been counted twice. The formula for one V-notch already covers both of them.
  - step: Q_t
    is: Q_t * tan(theta / 2) / tan(theta)
    say: The angle has been halved. It is measured from the vertical, so it is already half the angle of the V.
  - step: Q_t
    is: Q_t * 1 [m] / H
    say: The triangles widen as the head rises, so their discharge goes with $H^{5/2}$ and not with $H^{3/2}$.
  - step: Q
    is: Q_r + 2 * Q_t
    say: The second discharge is already that of both triangles. Add it once.
