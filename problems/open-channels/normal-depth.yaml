title: Normal depth in a trapezoidal channel
difficulty: 2
statement: |
  A long drainage channel has a trapezoidal section. Its bed is {{b}} wide, and each side slopes at {{z}} horizontal to
  1 vertical. The bed slope is $S_0 = {{S_0}}$, and Manning's coefficient is $n = {{n}}$, in SI units. The channel
  carries {{Q}} of water in uniform flow.
figure:
  use: trapezoid.figure.yaml
  with: { y: y_n }
  alt: A trapezoidal section with a bed {{b}} wide and sides of {{z}} horizontal to 1 vertical. The depth is unknown.
given:
  b: { from: 2, to: 6, step: 0.2, unit: m, means: the width of the bed }
  z: { pick: [1.5, 2, 2.5], means: the horizontal run of a side for each unit of rise }
  n: { from: 0.018, to: 0.03, step: 0.001, means: Manning's coefficient in SI units }
  S_0: { from: 0.0003, to: 0.0015, step: 0.0001, means: the slope of the bed }
  Q: { from: 4, to: 30, step: 0.5, unit: m^3/s, means: the discharge }
require:
  tidy:
    - 0.25 * b <= y_n <= 0.8 * b
    - V <= 1.6 [m/s]
steps:
  k:
    principle:
      - At the normal depth the flow is uniform, so Manning's equation holds with the bed slope.
      - $Q = \dfrac{k}{n} A R^{2/3} \sqrt{S_0}$
    why: The constant $k$ only carries the units. In SI units its value is 1.
    is: 1 [m^(1/3)/s]
    unit: m^(1/3)/s
    means: the constant of Manning's equation
  y_n:
    why: >
      The area $A$, the wetted perimeter $P$ and the hydraulic radius $R$ all depend on the depth, so the equation
      cannot be rearranged for it.
    repeat:
      A: { is: (b + z * y_n) * y_n, unit: m^2 }
      P: { is: b + 2 * y_n * sqrt(1 + z^2), unit: m }
      R: { is: A / P, unit: m }
    solve: Q = k / n * A * R^(2/3) * sqrt(S_0)
    unit: m
    means: the normal depth
  A_n: { why: Find the area at this depth., is: (b + z * y_n) * y_n, unit: m^2, means: the area of the flow }
  V: { why: The mean velocity follows from continuity., is: Q / A_n, unit: m/s, means: the mean velocity }
  T:
    principle:
      - >
        The Froude number compares the velocity with the speed of a small surface wave. That speed is $\sqrt{gA/T}$,
        where $T$ is the width of the free surface.
    why: Each side adds $z y_n$ to the width of the bed.
    is: b + 2 * z * y_n
    unit: m
    means: the width of the free surface
  Fr: { why: Divide the velocity by the wave speed., is: V / sqrt(g * A_n / T), means: the Froude number }
models:
  channel: trapezoid(b, z)
ask:
  - for: y_n
    marks: 3
    text: Find the normal depth, to three significant figures.
    reference: find(d, manningFlow(channel, d, n, S_0) == Q, 1 [mm], 30 [m])
  - { for: V, marks: 1, text: Find the mean velocity of the uniform flow., reference: "Q / flowArea(channel, y_n)" }
  - for: Fr
    marks: 1
    text: Find the Froude number of the uniform flow. Base it on the area of the flow divided by its top width.
    reference: froude(channel, y_n, Q)
mistakes:
  - step: y_n
    solve: Q = k / n * b * y_n^(5/3) * sqrt(S_0)
    say: The channel has been taken as a wide rectangle. Use the area and the wetted perimeter of the trapezoid.
  - step: y_n
    solve: Q = k / n * A * y_n^(2/3) * sqrt(S_0)
    say: The depth has been used as the hydraulic radius. That is fair only in a very wide channel, so use $A/P$.
  - step: P
    is: P + b + 2 * z * y_n
    say: The free surface has been counted in the wetted perimeter. Count only the bed and the sides.
  - step: k
    is: 1.49 * k
    say: The factor 1.49 belongs to Manning's equation in feet. In SI units the factor is 1.
  - step: V
    is: Q / (b * y_n)
    say: The area over the sloping sides has been left out. The area of the flow is $(b + z y_n)\,y_n$.
  - step: Fr
    is: V / sqrt(g * y_n)
    say: The Froude number has been based on the depth, which is right only for a rectangle. Use $A/T$.
