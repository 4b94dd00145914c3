title: Rotation and strain of a fluid element
difficulty: 2
statement: |
  A steady, two-dimensional flow has the velocity components

  $$u = Axy + By^2$$

  $$v = Cx^2 - \tfrac{1}{2}Ay^2$$

  where $A = {{A}}$, $B = {{B}}$ and $C = {{C}}$. The $x$ axis points to the right, and the $y$ axis upwards. Consider a
  small element of fluid at the point P, where $x = {{x}}$ and $y = {{y}}$.
given:
  A: { from: 0.4, to: 2.4, step: 0.1, unit: 1/(m s), means: the coefficient A of the field }
  B: { from: 0.3, to: 1.8, step: 0.1, unit: 1/(m s), means: the coefficient B of the field }
  C: { from: 0.6, to: 3.6, step: 0.1, unit: 1/(m s), means: the coefficient C of the field }
  x: { pick: [0.5, 0.6, 0.7, 0.8, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8], unit: m, means: the x coordinate of P }
  y: { pick: [0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.1, 1.2, 1.4, 1.5], unit: m, means: the y coordinate of P }
require:
  tidy:
    - 0.15 * gamma <= abs(zeta) <= 0.7 * gamma
steps:
  v_x:
    tex: \partial v/\partial x
    principle:
      - >
        Draw two short lines in the element, along $x$ and along $y$. The first turns anticlockwise at the rate
        $\partial v/\partial x$, and the second clockwise at the rate $\partial u/\partial y$. The vorticity is the sum
        of their anticlockwise rates.
      - $\zeta = \dfrac{\partial v}{\partial x} - \dfrac{\partial u}{\partial y}$
    why: Differentiate $v$ with $y$ held fixed.
    is: 2 * C * x
    unit: 1/s
    means: the gradient of v along x
  u_y:
    tex: \partial u/\partial y
    why: Differentiate $u$ with $x$ held fixed.
    is: A * x + 2 * B * y
    unit: 1/s
    means: the gradient of u along y
  zeta:
    why: Subtract. The result is not zero, so the flow is rotational.
    is: v_x - u_y
    unit: 1/s
    means: the vorticity
  omega:
    why: The angular velocity of the element is the mean of the rates at which the two lines turn.
    is: zeta / 2
    unit: rad/s
    means: the angular velocity of the element
  gamma:
    tex: \dot\gamma
    why: The first line turns anticlockwise and the second clockwise, so both rates close the angle between them.
    is: v_x + u_y
    unit: 1/s
    means: the rate of shear strain
  epsilon:
    tex: \dot\varepsilon_x
    why: The ends of the line along $x$ move apart, so it stretches at the rate $\partial u/\partial x$ per unit length.
    is: A * y
    unit: 1/s
    means: the rate of linear strain along x
models:
  u_f: A * X * Y + B * Y^2
  v_f: C * X^2 - A * Y^2 / 2
  e: 0.1 [m]
  square: outline(point(x - e, y - e), point(x + e, y - e), point(x + e, y + e), point(x - e, y + e))
ask:
  - for: zeta
    marks: 2
    text: Find the vorticity at P. Take anticlockwise as positive.
    reference: circulation(X, Y, u_f, v_f, square) / (2 * e)^2
  - for: omega
    marks: 1
    text: Find the angular velocity of the element at P. Take anticlockwise as positive.
  - for: gamma
    marks: 1
    text: >
      Find the rate of shear strain at P. Take this as the whole rate at which the right angle closes between two lines
      of fluid that point along $+x$ and $+y$, with no factor of one half.
    reference: derivative(X, valueAt(Y, v_f, y), x) + derivative(Y, valueAt(X, u_f, x), y)
  - for: epsilon
    marks: 1
    text: Find the rate of linear strain along $x$ at P. Take stretching as positive.
    reference: derivative(X, valueAt(Y, u_f, y), x)
mistakes:
  - step: zeta
    is: -zeta
    say: The terms have been swapped. With anticlockwise positive, subtract $\partial u/\partial y$.
  - step: zeta
    is: zeta / 2
    say: This is the angular velocity of the element. The vorticity is twice as large.
  - step: zeta
    is: v_x + u_y
    say: The gradients have been added, which gives the rate of shear strain. The vorticity is their difference.
  - step: omega
    is: zeta
    say: This is the vorticity. The angular velocity of the element is half of it.
  - step: gamma
    is: gamma / 2
    say: This is half the rate at which the angle closes. The question asks for the whole rate.
  - step: epsilon
    is: A * x + 2 * B * y
    say: This is $\partial u/\partial y$, which shears the element. It is $\partial u/\partial x$ that stretches it.
