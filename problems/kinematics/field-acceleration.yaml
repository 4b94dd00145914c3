title: Acceleration in a steady velocity field
difficulty: 1
statement: |
  Where a broad stream of water is turned by a wall, the steady, two-dimensional flow has the velocity components

  $$u = u_0 + kx, \qquad v = v_0 - ky$$

  along $x$ and $y$. Here $u_0 = {{u_0}}$, $v_0 = {{v_0}}$ and $k = {{k}}$. A point P has the coordinates $x = {{x}}$
  and $y = {{y}}$.
given:
  u_0: { from: 0.3, to: 1.5, step: 0.1, unit: m/s, means: the value of u where x is zero }
  v_0: { from: 0.4, to: 2, step: 0.1, unit: m/s, means: the value of v where y is zero }
  k: { pick: [0.5, 0.6, 0.7, 0.75, 0.8, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6], unit: 1/s, means: the constant of the field }
  x: { from: 0.4, to: 2.4, step: 0.1, unit: m, means: the x coordinate of P }
  y: { from: 1.5, to: 4, step: 0.1, unit: m, means: the y coordinate of P }
require:
  tidy:
    - v <= -0.35 * u
    - V <= 6 [m/s]
steps:
  u:
    principle:
      - The field gives the velocity of whichever particle is at a point. Its speed is the size of that vector.
      - $V = \sqrt{u^2 + v^2}$
    why: Put the coordinates of P into each component.
    is: u_0 + k * x
    unit: m/s
    means: the x component of the velocity
  v: { why: Do the same for the other component., is: v_0 - k * y, unit: m/s, means: the y component of the velocity }
  V: { why: The components are at right angles., is: sqrt(u^2 + v^2), unit: m/s, means: the speed at P }
  a_x:
    principle:
      - >
        The flow is steady, so there is no local acceleration. A particle still accelerates as it moves to places where
        the velocity is different.
      - $a_x = u\,\dfrac{\partial u}{\partial x} + v\,\dfrac{\partial u}{\partial y}$
    why: Here $\partial u/\partial x = k$ and $\partial u/\partial y = 0$.
    is: u * k
    unit: m/s^2
    means: the x component of the acceleration
  a_y:
    principle:
      - The same rule gives the rate at which the particle's other component changes.
      - $a_y = u\,\dfrac{\partial v}{\partial x} + v\,\dfrac{\partial v}{\partial y}$
    why: Here $\partial v/\partial x = 0$ and $\partial v/\partial y = -k$.
    is: -k * v
    unit: m/s^2
    means: the y component of the acceleration
models:
  u_f: u_0 + k * X
  v_f: v_0 - k * Y
ask:
  - { for: V, marks: 1, text: Find the speed of the water at P. }
  - for: a_x
    marks: 2
    text: Find the $x$ component of the acceleration of a particle at P, with its sign.
    reference: materialDerivative(t, u_f, state(X, x, u_f), state(Y, y, v_f), 0 [s])
  - for: a_y
    marks: 1
    text: Find the $y$ component of the acceleration of a particle at P, with its sign.
    reference: materialDerivative(t, v_f, state(X, x, u_f), state(Y, y, v_f), 0 [s])
mistakes:
  - step: V
    is: abs(u) + abs(v)
    say: The sizes of the components have been added. They are at right angles, so use Pythagoras's theorem.
  - step: a_x
    is: 0 * a_x
    say: Steady flow has no local acceleration, but it can have a convective one. Work out $u\,\partial u/\partial x$.
  - step: a_x
    is: k^2 * x
    say: The constant $u_0$ has been dropped. It vanishes from the gradient, but not from the velocity $u$.
  - step: a_y
    is: -a_y
    say: A sign has been lost. The gradient $\partial v/\partial y$ is $-k$, and $v$ has a sign of its own.
  - step: a_y
    is: -k * u
    say: The gradient along $y$ has been multiplied by $u$. It is $v$ that carries a particle along $y$.
