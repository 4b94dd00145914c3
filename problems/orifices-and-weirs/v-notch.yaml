title: Discharge over a V-notch
difficulty: 1
statement: |
  The flow from a wide tank is measured with a sharp-edged V-notch. The angle between the two sides of the notch is
  {{theta}}, and the still water stands {{H}} above its vertex. The coefficient of discharge, which is the actual
  discharge divided by the ideal one, is $C_d = {{C_d}}$. Neglect the velocity of approach.
figure:
  use: notch.figure.yaml
  with: { half: 0, spread: tan(theta / 2) }
  alt: A V-notch with an angle of {{theta}} between its sides holds water to a height of {{H}} above its vertex.
  draw:
    - { angle: [(0, 0)], from: 90 - theta / 2, to: 90 + theta / 2, label: theta }
given:
  theta: { pick: [30, 40, 45, 50, 60, 75, 90], unit: deg, means: the whole angle of the notch }
  H: { from: 80, to: 360, step: 1, unit: mm, means: the head above the vertex }
  C_d: { from: 0.58, to: 0.62, step: 0.002, means: the coefficient of discharge }
require:
  physics:
    - { that: "0 [deg] < theta < 180 [deg]", because: The two sides must form a V. }
steps:
  Q:
    principle:
      - >
        Take a thin, level strip at a depth $h$ below the still surface. Its width is $2\,(H - h)\tan(\theta/2)$. By the
        energy equation, the ideal velocity through it is $\sqrt{2gh}$.
      - $\mathrm{d}Q = 2 C_d\,(H - h)\tan(\theta/2) \sqrt{2gh}\,\mathrm{d}h$
    why: From $h = 0$ to $h = H$, the integral of $(H - h)\sqrt{h}$ is $\tfrac{4}{15} H^{5/2}$.
    is: 8 / 15 * C_d * sqrt(2 * g) * tan(theta / 2) * H^(5/2)
    unit: L/s
    means: the discharge
  H_2:
    why: The discharge goes with $H^{5/2}$, so the head goes with the discharge to the power 2/5.
    is: H * 2^(2/5)
    unit: mm
    means: the head at twice the discharge
models:
  flow: integral(s, C_d * 2 * s * tan(theta / 2) * sqrt(2 * g * (level - s)), 0, level)
ask:
  - { for: Q, marks: 2, text: Find the discharge., reference: "valueAt(level, flow, H)" }
  - for: H_2
    marks: 1
    text: Find the head above the vertex when the discharge is doubled, with the same coefficient.
    reference: find(level, flow == 2 * Q, H, 3 * H)
mistakes:
  - step: Q
    is: Q * tan(theta) / tan(theta / 2)
    when: theta < 90 [deg]
    say: The whole angle has been put into the tangent. Each side slopes at half of it, so use $\tan(\theta/2)$.
  - step: Q
    is: Q * 1 [m] / H
    say: The power 3/2 is for a rectangular notch. A V-notch also widens as the head rises, so its power is 5/2.
  - step: Q
    is: Q * 15 / 8 * 2 / 3
    say: The factor 2/3 is for a rectangular notch. For a V-notch, the integral gives 8/15.
  - step: Q
    is: Q / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
  - step: H_2
    is: 2 * H
    say: The head is not proportional to the discharge. It goes with the discharge to the power 2/5.
  - step: H_2
    is: H * 2^(2/3)
    say: The power 2/3 is for a rectangular notch. For a V-notch it is 2/5.
