title: Time to lower the level in a tank
difficulty: 2
statement: |
  An open, upright cylindrical tank of diameter {{D}} drains into the air through an orifice of diameter {{d}} in its
  floor. The water is {{H_1}} deep at first, and none flows in. Take the coefficient of discharge as constant, with
  $C_d = {{C_d}}$, and neglect the velocity of the surface.
figure:
  alt: >
    A tank of diameter {{D}} drains through an orifice of diameter {{d}} in its floor. The depth falls from {{H_1}} to
    {{H_2}}.
  let:
    R: clamp(D / 2, 0.35 * H_1, 0.7 * H_1)
    a: 0.05 * H_1
  draw:
    - { liquid: ["box((-R, 0), (R, H_1))"] }
    - { jet: [(0, 0), (0, -a), (0, -5 * a)], bore: [2 * a, 1.3 * a, 1.2 * a] }
    - { wall: [(-R, 1.12 * H_1), (-R, 0), (-a, 0)] }
    - { wall: [(R, 1.12 * H_1), (R, 0), (a, 0)] }
    - { line: [(-R, H_2), (R, H_2)], style: dashed }
    - { height: [(-R, 0), (-R, H_1)], x: left, label: H_1 }
    - { height: [(R, 0), (R, H_2)], x: right, label: H_2 }
    - { width: [(-R, 1.12 * H_1), (R, 1.12 * H_1)], y: above, label: D }
    - { leader: [(a, 0), (3 * a, -3 * a)], label: d }
given:
  D: { from: 1.2, to: 3.5, step: 0.1, unit: m, means: the diameter of the tank }
  d: { from: 40, to: 100, step: 5, unit: mm, means: the diameter of the orifice }
  H_1: { from: 1.5, to: 4.5, step: 0.1, unit: m, means: the first depth above the orifice }
  share: { from: 0.2, to: 0.45, step: 0.01 }
  H_2: { is: share * H_1, step: 0.05, unit: m, means: the last depth above the orifice }
  C_d: { from: 0.6, to: 0.64, step: 0.01, means: the coefficient of discharge }
require:
  physics:
    - { that: "0 [m] <= H_2 < H_1", because: "The level falls, and cannot go below the orifice." }
    - { that: d < D, because: The orifice is narrower than the tank. }
steps:
  Q_1:
    principle:
      - >
        The level falls slowly, so at each moment the flow is that of a steady jet. With a depth $h$ above an orifice of
        area $a$, the energy equation gives the ideal velocity $\sqrt{2gh}$, and
      - $Q = C_d\, a \sqrt{2gh}$
    why: At first, $h = H_1$.
    is: C_d * (pi * d^2 / 4) * sqrt(2 * g * H_1)
    unit: L/s
    means: the first discharge
  t:
    principle:
      - In a time $\mathrm{d}t$, the volume that leaves is the volume that the tank, of area $A$, loses.
      - $-A\,\mathrm{d}h = C_d\, a \sqrt{2gh}\,\mathrm{d}t$
      - $t = \dfrac{2A\,(\sqrt{H_1} - \sqrt{H_2})}{C_d\, a \sqrt{2g}}$
    why: This is the integral from $H_1$ to $H_2$. Its denominator equals $Q_1/\sqrt{H_1}$.
    is: 2 * (pi * D^2 / 4) * (sqrt(H_1) - sqrt(H_2)) * sqrt(H_1) / Q_1
    unit: s
    means: the time for the level to fall
models:
  outflow: C_d * area(d) * sqrt(2 * g * h)
ask:
  - for: Q_1
    marks: 1
    text: Find the discharge at the start.
    reference: C_d * find(Q_1, line(Q_1, surface(H_1), section(d)))
  - for: t
    marks: 3
    text: How long does the depth take to fall from {{H_1}} to {{H_2}}?
    reference: integral(h, area(D) / outflow, H_2, H_1)
mistakes:
  - step: Q_1
    is: Q_1 / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
  - step: t
    is: (pi * D^2 / 4) * (H_1 - H_2) / Q_1
    say: The first discharge has been kept throughout. The flow slows as the level falls, so you must integrate.
  - step: t
    is: 2 * (pi * D^2 / 4) * sqrt(H_1 - H_2) * sqrt(H_1) / Q_1
    say: The depths have been subtracted too soon. Take the square root of each, and then subtract.
  - step: t
    is: t / 2
    say: The 2 is missing. The integral of $1/\sqrt{h}$ is $2\sqrt{h}$.
  - step: t
    is: 2 * (pi * D^2 / 4) * H_1 / Q_1
    say: This is the time to empty the tank. Stop the integral at $H_2$.
