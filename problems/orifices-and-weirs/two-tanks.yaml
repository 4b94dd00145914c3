title: Flow from one tank into another
difficulty: 3
statement: |
  Two open tanks with vertical sides have plan areas of $A_1 = {{A_1}}$ and $A_2 = {{A_2}}$. They are joined by an
  orifice of diameter {{d}}, which stays under water on both sides. When the orifice is opened, the water in tank 1 is
  {{H_1}} higher than that in tank 2. No other water enters or leaves. Take the coefficient of discharge as constant,
  with $C_d = {{C_d}}$.
figure:
  alt: Two tanks share a wall with an orifice near its foot. The surface in tank 1 is {{H_1}} above that in tank 2.
  height: 42
  let:
    one: 8 * clamp(A_1 / (A_1 + A_2), 0.35, 0.65)
    two: 8 - one
    high: squeeze(H_1, 1, 3, 2.4, 3.2)
  draw:
    - { liquid: ["box((-one, -0.9), (0, high))"] }
    - { liquid: ["box((0, -0.9), (two, 1.1))"] }
    - { wall: [(-one, high + 0.4), (-one, -0.9), (two, -0.9), (two, high + 0.4)] }
    - { wall: [(0, -0.9), (0, -0.2)] }
    - { wall: [(0, 0.2), (0, high + 0.4)] }
    - { arrow: [(-0.5, 0), (0.8, 0)] }
    - { height: [(0.4, 1.1), (0, high)], label: H_1, side: right }
    - { text: [(-one / 2, -1.6)], label: [tank 1, A_1] }
    - { text: [(two / 2, -1.6)], label: [tank 2, A_2] }
    - { leader: [(0, 0.2), (-0.4, 0.8)], label: d }
given:
  A_1: { from: 3, to: 12, step: 0.5, unit: m^2, means: the plan area of tank 1 }
  A_2: { from: 2, to: 12, step: 0.5, unit: m^2, means: the plan area of tank 2 }
  d: { from: 50, to: 120, step: 5, unit: mm, means: the diameter of the orifice }
  H_1: { from: 1, to: 3, step: 0.1, unit: m, means: the first difference between the levels }
  share: { from: 0.2, to: 0.5, step: 0.01 }
  H_2: { is: share * H_1, step: 0.05, unit: m, means: the last difference between the levels }
  C_d: { from: 0.6, to: 0.64, step: 0.01, means: the coefficient of discharge }
require:
  physics:
    - { that: "0 [m] <= H_2 < H_1", because: "The levels come closer together, and do not cross." }
  tidy:
    - 1.2 <= max(A_1, A_2) / min(A_1, A_2) <= 3
steps:
  x:
    principle:
      - >
        The water that leaves tank 1 enters tank 2. If the first level falls by $x$, the second rises by $x A_1/A_2$.
        Both changes reduce the difference between the levels.
      - $H_1 - H_2 = x\,(1 + A_1/A_2)$
    why: Solve for the fall.
    is: (H_1 - H_2) * A_2 / (A_1 + A_2)
    unit: m
    means: the fall of the level in tank 1
  A_e:
    why: >
      The volume that passes is proportional to the change in the difference $h$ between the levels. Call the ratio
      $A_e$. It equals $A_1 A_2/(A_1 + A_2)$.
    is: A_1 * x / (H_1 - H_2)
    unit: m^2
    means: the volume that passes for each metre of change in the difference
  t:
    principle:
      - The orifice is drowned, so the head on it is $h$. If its area is $a$, then in a time $\mathrm{d}t$
      - $-A_e\,\mathrm{d}h = C_d\, a \sqrt{2gh}\,\mathrm{d}t$
    why: Separate the variables, and integrate from $H_1$ to $H_2$.
    is: 2 * A_e * (sqrt(H_1) - sqrt(H_2)) / (C_d * (pi * d^2 / 4) * sqrt(2 * g))
    unit: s
models:
  gap: H_1 - passed / A_1 - passed / A_2
  moved: find(passed, gap == H_2, 0, A_1 * H_1)
ask:
  - for: x
    marks: 2
    text: How far has the level in tank 1 fallen when the difference between the levels is {{H_2}}?
    reference: moved / A_1
  - for: t
    marks: 3
    text: How long does the difference between the levels take to fall from {{H_1}} to {{H_2}}?
    reference: integral(passed, 1 / (C_d * area(d) * sqrt(2 * g * gap)), 0, A_1 * x)
mistakes:
  - step: x
    is: H_1 - H_2
    say: The level in tank 2 has been held fixed. It rises while the level in tank 1 falls.
  - step: x
    is: (H_1 - H_2) * A_1 / (A_1 + A_2)
    say: This is the rise in tank 2. The level moves further in the tank with the smaller area.
  - step: A_e
    is: A_1
    say: The level in tank 2 has been held fixed. Both levels move, so use $A_1 A_2/(A_1 + A_2)$ in place of $A_1$.
  - step: t
    is: A_e * (H_1 - H_2) / (C_d * (pi * d^2 / 4) * sqrt(2 * g * H_1))
    say: The first discharge has been kept throughout. The flow slows as the levels come together.
  - step: t
    is: t * sqrt(H_1 - H_2) / (sqrt(H_1) - sqrt(H_2))
    say: The two heads have been subtracted too soon. Take the square root of each, and then subtract.
