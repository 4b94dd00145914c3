title: Discharge and mean velocity from a profile
difficulty: 3
statement: |
  Water flows along a round pipe of radius $R = {{R}}$. At one section, measurements of the velocity $u$ at a distance
  $r$ from the axis are fitted by

  $$u = u_m\left[1 - \left(\frac{r}{R}\right)^n\right]$$

  where $u_m = {{u_m}}$ is the velocity on the axis, and $n = {{n}}$.
figure:
  alt: >
    In a pipe of radius {{R}}, the velocity has a blunt profile. It is {{u_m}} on the axis, and zero at the wall.
  height: 34
  draw:
    - { pipe: [(0, 0), (6, 0)], bore: 2, fill: white }
    - { line: [(-0.3, 0), (6.3, 0)], style: centre }
    - { profile: [(1.9, -1), (1.9, 1)], value: 1.9 * (1 - abs(2 * s - 1)^n), arrows: 9 }
    - { text: [(3.85, 0.9 em)], label: $u_m$, side: right }
    - { height: [(5.5, 0), (5.5, 1)], label: $R$, side: right }
    - { arrow: [(1, 0), (1, 0.62)], label: $r$, side: left }
given:
  R: { from: 40, to: 200, step: 5, unit: mm, means: the radius of the pipe }
  u_m: { from: 0.8, to: 3.2, step: 0.05, unit: m/s, means: the velocity on the axis }
  n: { pick: [2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10], means: the exponent of the profile }
steps:
  Q:
    principle:
      - The velocity is the same all round a thin ring of area $2\pi r\,\mathrm{d}r$. Add up the rings' flows.
      - $Q = \displaystyle\int_0^R u\,2\pi r\,\mathrm{d}r$
      - $Q = 2\pi u_m\displaystyle \int_0^R \left(r - \dfrac{r^{n+1}}{R^n}\right)\mathrm{d}r$
    why: Integrate each term, and put in the limits.
    is: 2 * pi * u_m * R^2 * (1 / 2 - 1 / (n + 2))
    unit: L/s
    means: the discharge
  V:
    why: The mean velocity is the uniform velocity that would carry the same discharge.
    is: Q / (pi * R^2)
    unit: m/s
    means: the mean velocity
  I:
    principle:
      - >
        The kinetic energy that passes a ring each second is proportional to $u^3$. The factor $\alpha$ compares the
        total with that of a uniform flow at the mean velocity. With $s = r/R$,
      - $\alpha = \dfrac{1}{A V^3}\displaystyle\int u^3\,\mathrm{d}A = 2\left(\dfrac{u_m}{V}\right)^3 I$
      - $I = \displaystyle\int_0^1 (1 - s^n)^3\,s\,\mathrm{d}s$
    why: Expand the cube as $1 - 3s^n + 3s^{2n} - s^{3n}$, and integrate each term.
    is: 1 / 2 - 3 / (n + 2) + 3 / (2 * n + 2) - 1 / (3 * n + 2)
    means: the integral of the cubed profile
  alpha:
    why: Put the integral and the mean velocity into the expression for the factor.
    is: 2 * (u_m / V)^3 * I
    means: the kinetic energy correction factor
models:
  u_f: u_m * (1 - (r / R)^n)
  flow: integral(r, u_f * 2 * pi * r, 0, R)
ask:
  - { for: Q, marks: 2, text: Find the discharge., reference: flow }
  - { for: V, marks: 1, text: Find the mean velocity., reference: flow / area(2 * R) }
  - for: alpha
    marks: 3
    text: Find the kinetic energy correction factor $\alpha$ at this section.
    reference: integral(r, u_f^3 * 2 * pi * r, 0, R) / (flow * (flow / area(2 * R))^2)
mistakes:
  - step: Q
    is: pi * R^2 * u_m * n / (n + 1)
    say: The velocity has been averaged along a radius. The outer rings have more area, so weight it by $2\pi r$.
  - step: Q
    is: pi * R^2 * u_m
    say: The velocity on the axis has been used for the whole section. It falls to zero at the wall, so integrate.
  - step: Q
    is: pi * R^2 * u_m / 2
    say: The mean is half the greatest velocity only for a parabola, where $n = 2$. This profile is blunter.
  - step: alpha
    is: (n + 2) / (n + 1)
    say: The velocity has been squared, which gives the factor for momentum. The flow of kinetic energy needs its cube.
  - step: alpha
    is: 2 * I
    say: The integral has been divided by the cube of the velocity on the axis. Divide by the cube of the mean velocity.
