title: Velocity and pressure from a potential
difficulty: 2
statement: |
  Water flows steadily in a horizontal plane, without friction. The flow has the velocity potential

  $$\phi = A\,(x^2 - y^2) + Bxy$$

  where $A = {{A}}$ and $B = {{B}}$. Use the convention $u = \partial\phi/\partial x$ and $v = \partial\phi/\partial y$.
  Point 1 is at $x_1 = {{x_1}}$, $y_1 = {{y_1}}$, and point 2 is at $x_2 = {{x_2}}$, $y_2 = {{y_2}}$.
given:
  A: { from: 0.6, to: 1.8, step: 0.1, unit: 1/s, means: the coefficient of the first term }
  B: { from: 0.4, to: 1.6, step: 0.1, unit: 1/s, means: the coefficient of the second term }
  x_1: { from: 0.3, to: 0.9, step: 0.1, unit: m, means: the x coordinate of point 1 }
  y_1: { from: 0.6, to: 1.2, step: 0.1, unit: m, means: the y coordinate of point 1 }
  x_2: { from: 1.5, to: 2.4, step: 0.1, unit: m, means: the x coordinate of point 2 }
  y_2: { from: 0.4, to: 2, step: 0.1, unit: m, means: the y coordinate of point 2 }
require:
  tidy:
    - abs(v_2) >= 0.25 * u_2
    - v_1 <= -0.4 [m/s]
    - V_2^2 >= 1.7 * (u_1^2 + v_1^2)
steps:
  u_1:
    principle:
      - The velocity in any direction is the gradient of the potential in that direction.
      - $u = \dfrac{\partial\phi}{\partial x} = 2Ax + By$
      - $v = \dfrac{\partial\phi}{\partial y} = Bx - 2Ay$
    why: Put the coordinates of point 1 into the first of these.
    is: 2 * A * x_1 + B * y_1
    unit: m/s
    means: the x component of the velocity at point 1
  v_1:
    why: Put the coordinates of point 1 into the expression for $v$.
    is: B * x_1 - 2 * A * y_1
    unit: m/s
    means: the y component of the velocity at point 1
  u_2:
    why: The same expressions hold at point 2.
    is: 2 * A * x_2 + B * y_2
    unit: m/s
    means: the x component of the velocity at point 2
  v_2:
    why: Find the other component there.
    is: B * x_2 - 2 * A * y_2
    unit: m/s
    means: the y component of the velocity at point 2
  V_2: { why: The components are at right angles., is: sqrt(u_2^2 + v_2^2), unit: m/s, means: the speed at point 2 }
  dp:
    principle:
      - >
        A flow that has a potential is irrotational. So Bernoulli's equation holds between any two points, even if they
        are on different streamlines.
      - { energy: [1, 2], strike: [z_1, z_2] }
    why: Solve for $\Delta p = p_1 - p_2$, with $V_1^2 = u_1^2 + v_1^2$.
    is: rho_w / 2 * (V_2^2 - (u_1^2 + v_1^2))
    unit: kPa
    means: the pressure at point 1 less that at point 2
models:
  field: A * (X^2 - Y^2) + B * X * Y
  u_f: derivative(X, field, X)
  v_f: derivative(Y, field, Y)
  speed: sqrt(u_f^2 + v_f^2)
  first: valueAt(X, valueAt(Y, speed, y_1), x_1)
  second: valueAt(X, valueAt(Y, speed, y_2), x_2)
ask:
  - for: u_1
    marks: 1
    text: Find the component of velocity $u$ at point 1, with its sign.
    reference: derivative(X, valueAt(Y, field, y_1), x_1)
  - for: v_1
    marks: 1
    text: Find the component of velocity $v$ at point 1, with its sign.
    reference: derivative(Y, valueAt(X, field, x_1), y_1)
  - { for: V_2, marks: 1, text: Find the speed of the water at point 2., reference: second }
  - for: dp
    marks: 2
    text: Find the difference in pressure, $p_1 - p_2$.
    reference: integral(w, rho_w * w, first, second)
mistakes:
  - step: u_1
    is: -u_1
    say: The opposite convention has been used. Here $u = +\partial\phi/\partial x$.
  - step: v_1
    is: -v_1
    say: A sign is wrong. Here $v = +\partial\phi/\partial y$, and the derivative of $-Ay^2$ is $-2Ay$.
  - step: dp
    is: -dp
    say: The sign is wrong. The water is faster at point 2, so the pressure is lower there and $p_1 - p_2$ is positive.
  - step: dp
    is: rho_w / 2 * (V_2 - sqrt(u_1^2 + v_1^2)) * 1 [m/s]
    say: The speeds have not been squared. Bernoulli's equation has $\rho V^2/2$ at each point.
  - step: dp
    is: rho_w / 2 * (V_2 - sqrt(u_1^2 + v_1^2))^2
    say: The difference of the speeds has been squared. Square each speed first, and then subtract.
