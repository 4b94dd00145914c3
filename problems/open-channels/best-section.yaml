title: The best section for a lined canal
difficulty: 2
statement: |
  A lined canal is to carry {{Q}} in uniform flow on a bed slope of $S_0 = {{S_0}}$. Its section is a trapezoid, and the
  ground requires each side to slope at {{z}} horizontal to 1 vertical. Manning's coefficient is $n = {{n}}$, in SI
  units. The canal is to have the best hydraulic section for this side slope, which is the one with the least wetted
  perimeter for its area.
figure:
  use: trapezoid.figure.yaml
  with: { share: 0.7 }
  alt: A trapezoidal section with sides of {{z}} horizontal to 1 vertical. Its bed width b and depth y are unknown.
given:
  Q: { from: 3, to: 30, step: 0.5, unit: m^3/s, means: the discharge }
  S_0: { from: 0.0002, to: 0.001, step: 0.00005, means: the slope of the bed }
  z: { pick: [0.5, 0.75, 1, 1.25, 1.5, 2], means: the horizontal run of a side for each unit of rise }
  n: { from: 0.013, to: 0.017, step: 0.001, means: Manning's coefficient in SI units }
steps:
  r:
    principle:
      - With sides $z$ across to 1 up, $A = (b + zy)\,y$. Use it to remove the bed width $b$ from the wetted perimeter.
      - $P = \dfrac{A}{y} - zy + 2y\sqrt{1 + z^2}$
      - For a fixed area, $P$ is least where $\mathrm{d}P/\mathrm{d}y = 0$. That gives
      - $A = \left(2\sqrt{1 + z^2} - z\right) y^2$
    why: Equate the two expressions for the area, and solve for $r = b/y$.
    is: 2 * (sqrt(1 + z^2) - z)
    means: the ratio of the bed width to the depth
  y:
    principle:
      - >
        This section has $A = (r + z)\,y^2$ and $P = 2(r + z)\,y$, so its hydraulic radius is $y/2$. Put these into
        Manning's equation.
      - $Q = \dfrac{(r + z)\,y^2}{n}\left(\dfrac{y}{2}\right)^{2/3}\sqrt{S_0}$
    why: Collect the powers of $y$, which make $y^{8/3}$, and solve for the depth.
    is: (2^(2/3) * n * Q / ((r + z) * sqrt(S_0)))^(3/8)
    numbersIn: [m^3/s]
    unit: m
    means: the depth of the flow
  b: { why: Use the ratio of the width to the depth., is: r * y, unit: m, means: the width of the bed }
  V:
    why: Divide the discharge by the area of the trapezoid.
    is: Q / ((b + z * y) * y)
    unit: m/s
    means: the mean velocity
models:
  # The shape is that of the least perimeter round one square metre.
  best: whereLeast(d, wettedPerimeter(trapezoid(1 [m^2] / d - z * d, z), d), 0.2 [m], 0.999 [m] / sqrt(z))
  shape: 1 [m^2] / best^2 - z
ask:
  - for: y
    marks: 3
    text: Find the depth of flow in the best section.
    reference: find(d, manningFlow(trapezoid(shape * d, z), d, n, S_0) == Q, 1 [mm], 30 [m])
  - { for: b, marks: 1, text: Find the bed width of the best section., reference: shape * y }
  - for: V
    marks: 1
    text: Find the mean velocity in the best section.
    reference: Q / flowArea(trapezoid(b, z), y)
mistakes:
  - step: r
    is: 2
    say: The rule $b = 2y$ is for a rectangle. In the best trapezoid, each side is half as long as the top width.
  - step: y
    is: y / 2^(1/4)
    say: The hydraulic radius has been taken as the depth. In the best section it is half the depth.
  - step: y
    is: y / 1.49^(3/8)
    say: The factor 1.49 belongs to Manning's equation in feet. In SI units the factor is 1.
  - step: b
    is: b + 2 * z * y
    say: This is the width of the water surface. The bed is narrower by $zy$ on each side.
  - step: V
    is: Q / (b * y)
    say: The area over the sloping sides has been left out. The area of the flow is $(b + zy)\,y$.
