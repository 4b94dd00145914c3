title: A velocity component from continuity
difficulty: 2
statement: |
  In a steady, two-dimensional flow of an incompressible fluid, the component of velocity along $x$ is

  $$u = Ax^2 + Bxy$$

  where $A = {{A}}$ and $B = {{B}}$. Fluid enters through a porous wall at $y = 0$. At that wall, the component along
  $y$ is $v = Cx$, where $C = {{C}}$. A point P has the coordinates $x = {{x}}$ and $y = {{y}}$.
given:
  A: { from: 0.3, to: 1.4, step: 0.1, unit: 1/(m s), means: the coefficient of the first term of u }
  B: { from: 0.6, to: 2.4, step: 0.1, unit: 1/(m s), means: the coefficient of the second term of u }
  C: { from: 0.2, to: 0.8, step: 0.05, unit: 1/s, means: the coefficient of v at the wall }
  x: { pick: [0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6], unit: m, means: the x coordinate of P }
  y: { pick: [0.6, 0.7, 0.75, 0.8, 0.9, 1.1, 1.2, 1.3, 1.4], unit: m, means: the y coordinate of P }
require:
  tidy:
    - v <= -0.5 [m/s]
steps:
  G:
    tex: \partial v/\partial y
    principle:
      - An incompressible fluid cannot gather anywhere, so as much must leave a small element as enters it.
      - $\dfrac{\partial u}{\partial x} + \dfrac{\partial v}{\partial y} = 0$
    why: Differentiate $u$ with $y$ held fixed, and change the sign.
    is: -(2 * A * x + B * y)
    unit: 1/s
    means: the gradient of v along y
  v:
    principle:
      - Integrate with respect to $y$, with $x$ held fixed. The constant of integration may be any function of $x$.
      - $v = -2Axy - \tfrac{1}{2}By^2 + f(x)$
    why: At the wall $y = 0$ and $v = Cx$, so $f(x) = Cx$.
    is: C * x - 2 * A * x * y - B * y^2 / 2
    unit: m/s
    means: the y component of the velocity at P
  u: { why: The other component is given., is: A * x^2 + B * x * y, unit: m/s, means: the x component of the velocity }
  V: { why: The components are at right angles., is: sqrt(u^2 + v^2), unit: m/s, means: the speed at P }
models:
  u_f: A * X^2 + B * X * Y
ask:
  - for: G
    marks: 1
    text: Find the value of $\partial v/\partial y$ at P, with its sign.
    reference: -derivative(X, valueAt(Y, u_f, y), x)
  - for: v
    marks: 2
    text: Find the component of velocity $v$ at P, with its sign.
    reference: C * x - derivative(X, integral(Y, u_f, 0, y), x)
  - { for: V, marks: 1, text: Find the speed of the fluid at P. }
mistakes:
  - step: G
    is: -G
    say: The two gradients add up to zero, so $\partial v/\partial y$ is minus $\partial u/\partial x$.
  - step: v
    is: v - C * x
    say: The constant of integration has been dropped. It is fixed by the flow through the wall, where $v = Cx$.
  - step: v
    is: 2 * C * x - v
    say: The sign has been lost in the integration. Integrate $\partial v/\partial y = -\partial u/\partial x$.
  - step: v
    is: C * x + G * y
    say: The gradient at P has been multiplied by $y$. It varies with $y$, so integrate it, and $By$ gives $By^2/2$.
  - step: V
    is: abs(u) + abs(v)
    say: The sizes of the components have been added. They are at right angles, so use Pythagoras's theorem.
