title: Discharge of a canal by Manning's equation
difficulty: 1
statement: |
  A canal {{lining.name}} has a trapezoidal section. Its bed is {{b}} wide, and each side slopes at {{z}} horizontal to
  1 vertical. The bed falls 1 m in every {{number(L)}} m of length. Water flows in it at a uniform depth of {{y}}.
  Manning's coefficient is $n = {{n}}$, in SI units.
figure:
  use: trapezoid.figure.yaml
  with: { share: "clamp(y / b, 0.35, 0.6)" }
  alt: A trapezoidal section with a bed {{b}} wide, sides of {{z}} horizontal to 1 vertical, and water {{y}} deep.
given:
  lining:
    rows:
      - { name: lined with concrete, n: 0.014 }
      - { name: lined with brick, n: 0.016 }
      - { name: cut in firm earth, n: 0.022 }
      - { name: cut in gravel, n: 0.025 }
  n: { is: lining.n, step: 0.001, means: Manning's coefficient in SI units }
  b: { from: 2, to: 6, step: 0.2, unit: m, means: the width of the bed }
  z: { pick: [1.5, 2, 2.5], means: the horizontal run of a side for each unit of rise }
  y: { from: 0.8, to: 2.4, step: 0.05, unit: m, means: the depth of the flow }
  L: { from: 1000, to: 4000, step: 100, unit: m, means: the length in which the bed falls 1 m }
require:
  tidy:
    - 0.22 * b <= y <= 0.7 * b
    - V <= 0.027 [m/s] / n
steps:
  A:
    principle:
      - The hydraulic radius is the area of the flow, $A$, divided by the wetted perimeter, $P$.
      - $R = A/P$
    why: The section is a rectangle of width $b$, and two triangles that each have a base $zy$.
    is: (b + z * y) * y
    unit: m^2
    means: the area of the flow
  P:
    why: The water wets the bed and the two sloping sides. The free surface is not part of the wetted perimeter.
    is: b + 2 * y * sqrt(1 + z^2)
    unit: m
    means: the wetted perimeter
  R: { why: Divide the area by the perimeter., is: A / P, unit: m, means: the hydraulic radius }
  S_0: { why: The bed slope is the fall divided by the length., is: "1 [m] / L", means: the slope of the bed }
  V:
    principle:
      - In uniform flow the energy line is parallel to the bed, so Manning's equation uses the bed slope.
    why: With $R$ in metres, it gives the mean velocity in metres per second.
    is: R^(2/3) * sqrt(S_0) / n
    numbersIn: [m]
    unit: m/s
    means: the mean velocity
  Q: { why: Multiply the mean velocity by the area., is: A * V, unit: m^3/s, means: the discharge }
  tau_0:
    principle:
      - >
        The water does not accelerate. So on a length $\Delta x$ of the canal, the drag of the bed and sides balances
        the component of the weight down the slope.
      - $\tau_0 P\,\Delta x = \rho g A\,\Delta x\,S_0$
    why: Divide by the wetted area, $P\,\Delta x$.
    is: rho_w * g * R * S_0
    unit: Pa
    means: the mean shear stress on the bed and sides
models:
  canal: trapezoid(b, z)
  fall: 1 [m] / L
ask:
  - for: R
    marks: 1
    text: Find the hydraulic radius of the flow.
    reference: flowArea(canal, y) / wettedPerimeter(canal, y)
  - { for: Q, marks: 2, text: Find the discharge., reference: "manningFlow(canal, y, n, fall)" }
  - for: tau_0
    marks: 2
    text: Find the mean shear stress on the bed and sides.
    reference: find(t, t * wettedPerimeter(canal, y) * L == rho_w * g * flowArea(canal, y) * 1 [m], 0, 1 [kPa])
mistakes:
  - step: P
    is: P + b + 2 * z * y
    say: The free surface has been counted in the wetted perimeter. Count only the bed and the sides.
  - step: P
    is: b + 2 * y
    say: The sides have been taken as vertical in the perimeter. Each has a wetted length of $y\sqrt{1 + z^2}$.
  - step: R
    is: (b + y / z) * y / (b + 2 * y * sqrt(1 + 1 / z^2))
    say: The side slope has been turned over. Each side goes {{z}} across for every 1 up.
  - step: R
    is: y
    say: The hydraulic radius is close to the depth only in a very wide channel. Here find it from $A/P$.
  - step: V
    is: 1.49 * V
    say: The factor 1.49 belongs to Manning's equation in feet. In SI units the factor is 1.
  - step: tau_0
    is: rho_w * g * y * S_0
    say: The depth has been used in place of the hydraulic radius. The weight is shared over the whole wetted perimeter.
