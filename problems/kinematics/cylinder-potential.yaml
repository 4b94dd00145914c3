title: Ideal flow round a cylinder
difficulty: 2
statement: |
  A steady wind of {{U}} blows across a tall, round chimney of radius $R = {{R}}$. The density of the air is {{rho}}.
  Treat the flow as two-dimensional and ideal, with no circulation. Its stream function is

  $$\psi = U\left(r - \frac{R^2}{r}\right)\sin\theta$$

  where $r$ is the distance from the axis, and $\theta$ is measured from the front stagnation point, S. The point A is
  on the surface, at $\theta = {{theta}}$. The point B is at $\theta = 90°$, and is {{r_B}} from the axis.
figure:
  alt: >
    Seen from above, a wind of {{U}} flows from the left round a circle. S is the point that faces the wind. A is on the
    circle at {{theta}} from S. B is in the air beside the circle, at 90° from S.
  height: 58
  let:
    A: polar(1, 180 - theta)
    B: (0, 1.82)
    near: curve(t, 19.1, 160.9, polar((0.85 + sqrt(0.7225 + 4 * sin(t)^2)) / (2 * sin(t)), 180 - t))
    far: curve(t, 35.3, 144.7, polar((1.7 + sqrt(2.89 + 4 * sin(t)^2)) / (2 * sin(t)), 180 - t))
  draw:
    - { body: ["circle((0, 0), 1)"] }
    - { arrow: near, style: fine }
    - { arrow: far, style: fine }
    - { arrow: ["flip(near)"], style: fine }
    - { arrow: ["flip(far)"], style: fine }
    - { line: [(-2.66, 0), (-1, 0)], style: fine }
    - { arrow: [(1, 0), (2.66, 0)], style: fine }
    - { line: [(-1, 0), (0, 0), A], style: fine }
    - { line: [(0, 0), B], style: dashed }
    - { angle: [(0, 0)], from: 180 - theta, to: 180, size: 0.42, label: $θ$ }
    - { radius: [(0, 0), "polar(1, -45)"], label: $R$ }
    - { point: [(-1, 0)], label: S, side: below-left }
    - { point: A, label: A, side: above-left }
    - { point: B, label: B, side: right }
    - { arrow: [(-3.8, 0), (-2.9, 0)], label: U, side: above }
given:
  U: { from: 8, to: 24, step: 0.5, unit: m/s, means: the speed of the wind far upstream }
  R: { from: 0.6, to: 2, step: 0.1, unit: m, means: the radius of the chimney }
  rho: { from: 1.16, to: 1.26, step: 0.01, unit: kg/m^3, means: the density of the air }
  theta: { from: 38, to: 70, step: 1, unit: deg, means: the angle of A from the front stagnation point }
  out: { from: 1.3, to: 2.2, step: 0.05 }
  r_B: { is: out * R, step: 0.05, unit: m, means: the distance of B from the axis }
require:
  physics:
    - { that: r_B >= R, because: The point B must be outside the chimney. }
    - { that: "0 [deg] <= theta <= 180 [deg]", because: The angle is measured round one side from the front. }
steps:
  V_A:
    principle:
      - The size of the velocity round the axis is the gradient of the stream function along a radius.
      - $|v_\theta| = \dfrac{\partial\psi}{\partial r} = U\left(1 + \dfrac{R^2}{r^2}\right)\sin\theta$
    why: No air crosses the surface, so there this is the whole velocity. Put $r = R$.
    is: 2 * U * sin(theta)
    unit: m/s
    means: the speed at A
  dp:
    principle:
      - The flow is irrotational, so Bernoulli's equation holds between A and the undisturbed wind at the same height.
      - $p_A + \tfrac{1}{2}\rho V_A^2 = p_\infty + \tfrac{1}{2}\rho U^2$
    why: Solve for $\Delta p = p_A - p_\infty$. A negative result is a suction.
    is: rho / 2 * (U^2 - V_A^2)
    unit: Pa
    means: the pressure at A less that of the undisturbed wind
  V_B:
    why: >
      The radial velocity is proportional to $\partial\psi/\partial\theta$, and so to $\cos\theta$, which is zero at B.
      So the speed is $|v_\theta|$, with $\sin\theta = 1$.
    is: U * (1 + R^2 / r_B^2)
    unit: m/s
    means: the speed at B
models:
  # The potential of a stream and a doublet, which the working does not use.
  potential: -U * (r + R^2 / r) * cos(t)
  surface: derivative(t, valueAt(r, potential, R), theta) / R
ask:
  - { for: V_A, marks: 2, text: Find the speed of the air at A., reference: surface }
  - for: dp
    marks: 2
    text: Find $p_A - p_\infty$, the pressure at A less that of the undisturbed wind, with its sign.
    reference: integral(w, rho * w, surface, U)
  - for: V_B
    marks: 1
    text: Find the speed of the air at B.
    reference: derivative(t, valueAt(r, potential, r_B), 90 [deg]) / r_B
mistakes:
  - step: V_A
    is: U * sin(theta)
    say: The factor 2 has been lost. At the surface, $1 + R^2/r^2$ equals 2.
  - step: V_A
    is: 2 * U * cos(theta)
    say: The cosine has been used. The speed is zero at the stagnation point, where $\theta = 0$, so it needs the sine.
  - step: dp
    is: -dp
    say: The sign is wrong. Where the air is faster than the wind, its pressure is lower.
  - step: dp
    is: -rho * V_A^2 / 2
    say: This is measured from the pressure at S. The undisturbed wind is moving too, so include $\rho U^2/2$.
  - step: V_B
    is: U * (1 - R^2 / r_B^2)
    say: A sign is wrong. The derivative of $-R^2/r$ is $+R^2/r^2$, so the air beside the chimney outruns the wind.
