title: Velocity and discharge from a stream function
difficulty: 2
statement: |
  A steady, two-dimensional flow of water has the stream function

  $$\psi = Ax^2y - By^3$$

  where $A = {{A}}$ and $B = {{B}}$. Use the convention $u = \partial\psi/\partial y$ and
  $v = -\partial\psi/\partial x$. Point 1 is at $x_1 = {{x_1}}$, $y_1 = {{y_1}}$, and point 2 is at $x_2 = {{x_2}}$,
  $y_2 = {{y_2}}$.
given:
  A: { from: 1.1, to: 2.6, step: 0.1, unit: 1/(m s), means: the coefficient of the first term }
  B: { from: 0.2, to: 0.9, step: 0.05, unit: 1/(m s), means: the coefficient of the second term }
  x_1: { pick: [0.7, 0.8, 0.9, 1.1, 1.2, 1.3], unit: m, means: the x coordinate of point 1 }
  y_1: { from: 0.5, to: 0.75, step: 0.05, unit: m, means: the y coordinate of point 1 }
  x_2: { from: 1.4, to: 1.8, step: 0.1, unit: m, means: the x coordinate of point 2 }
  y_2: { pick: [0.8, 0.85, 0.9, 1.1, 1.2], unit: m, means: the y coordinate of point 2 }
require:
  tidy:
    - u >= 0.3 * A * x_1^2
    - psi_2 >= 1.4 * psi_1
    - B * y_1^3 >= 0.02 * q
steps:
  u:
    principle:
      - The stream function is defined so that its gradients give a velocity that satisfies continuity.
      - $u = \dfrac{\partial\psi}{\partial y}, \qquad v = -\dfrac{\partial\psi}{\partial x}$
    why: Differentiate with respect to $y$, with $x$ held fixed, and put in the coordinates of point 1.
    is: A * x_1^2 - 3 * B * y_1^2
    unit: m/s
    means: the x component of the velocity at point 1
  v:
    why: Differentiate with respect to $x$, with $y$ held fixed, and change the sign.
    is: -2 * A * x_1 * y_1
    unit: m/s
    means: the y component of the velocity at point 1
  psi_1:
    principle:
      - The discharge per unit width across any short line is the change in the stream function along it.
      - $\mathrm{d}q = u\,\mathrm{d}y - v\,\mathrm{d}x = \mathrm{d}\psi$
    why: So only the values at the two points are needed. Begin with point 1.
    is: A * x_1^2 * y_1 - B * y_1^3
    unit: m^2/s
    means: the stream function at point 1
  psi_2:
    why: Do the same at point 2.
    is: A * x_2^2 * y_2 - B * y_2^3
    unit: m^2/s
    means: the stream function at point 2
  q:
    why: The discharge between the two streamlines is the difference of their values.
    is: abs(psi_2 - psi_1)
    unit: m^2/s
    means: the discharge per unit width between the points
models:
  field: A * X^2 * Y - B * Y^3
  u_f: derivative(Y, field, Y)
  v_f: -derivative(X, field, X)
ask:
  - for: u
    marks: 1
    text: Find the component of velocity $u$ at point 1, with its sign.
    reference: derivative(Y, valueAt(X, field, x_1), y_1)
  - for: v
    marks: 1
    text: Find the component of velocity $v$ at point 1, with its sign.
    reference: -derivative(X, valueAt(Y, field, y_1), x_1)
  - for: q
    marks: 2
    text: >
      Find the size of the discharge that passes between points 1 and 2, per metre of width at right angles to the plane
      of the flow.
    reference: abs(flowAcross(X, Y, u_f, v_f, outline(point(x_1, y_1), point(x_2, y_2))))
mistakes:
  - step: u
    is: 2 * A * x_1 * y_1
    say: The derivatives have been swapped. The component $u$ comes from differentiating $\psi$ with respect to $y$.
  - step: u
    is: -u
    say: The opposite convention has been used. Here $u = +\partial\psi/\partial y$.
  - step: v
    is: -v
    say: The minus sign has been dropped. Here $v = -\partial\psi/\partial x$.
  - step: q
    is: abs(psi_2)
    say: This is the discharge between point 2 and the streamline $\psi = 0$. Subtract the value at point 1.
  - step: q
    is: abs(psi_2 + psi_1)
    say: The two values have been added. The discharge between two streamlines is their difference.
