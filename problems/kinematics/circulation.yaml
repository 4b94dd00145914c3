title: Circulation round a rectangle
difficulty: 2
statement: |
  A steady, two-dimensional flow has the velocity components $u = Ay^2$ and $v = Bx^2$, where $A = {{A}}$ and
  $B = {{B}}$. The sides of a rectangle PQRS lie along the lines $x_1 = {{x_1}}$, $x_2 = {{x_2}}$, $y_1 = {{y_1}}$ and
  $y_2 = {{y_2}}$. Go round it anticlockwise, from P through Q, R and S, and take that sense as positive.
figure:
  alt: >
    A rectangle has P at (x_1, y_1), Q at (x_2, y_1), R at (x_2, y_2) and S at (x_1, y_2). The x axis points to the
    right and the y axis upwards. Arrows run anticlockwise round the rectangle.
  height: 44
  let:
    l: max(x_1, 3 em)
    f: max(y_1, 2 em)
    P: (l, f)
    R: P + (x_2 - x_1, y_2 - y_1)
    Q: (R.x, f)
    S: (l, R.y)
  draw:
    - { arrow: [(0, 0), (R.x + 2.5 em, 0)] }
    - { arrow: [(0, 0), (0, R.y + 2 em)] }
    - { text: [(R.x + 3.2 em, 0)], label: $x$ }
    - { text: [(0, R.y + 2.8 em)], label: $y$ }
    - { line: [(l, 0), P, (0, f)], style: dashed }
    - { line: [(R.x, 0), Q], style: dashed }
    - { line: [(0, R.y), S], style: dashed }
    - { line: [P, Q, R, S, P] }
    - { arrow: [P, "mid(P, Q, 0.6)"] }
    - { arrow: [Q, "mid(Q, R, 0.6)"] }
    - { arrow: [R, "mid(R, S, 0.6)"] }
    - { arrow: [S, "mid(S, P, 0.6)"] }
    - { point: P, label: P, side: below-left }
    - { point: Q, label: Q, side: right }
    - { point: R, label: R, side: above-right }
    - { point: S, label: S, side: above }
    - { text: [(l, -0.9 em)], label: $x_1$ }
    - { text: [(R.x, -0.9 em)], label: $x_2$ }
    - { text: [(-1 em, f)], label: $y_1$ }
    - { text: [(-1 em, R.y)], label: $y_2$ }
given:
  A: { from: 0.4, to: 2, step: 0.1, unit: 1/(m s), means: the coefficient of u }
  B: { from: 0.3, to: 1.4, step: 0.1, unit: 1/(m s), means: the coefficient of v }
  x_1: { from: 0.5, to: 0.9, step: 0.1, unit: m, means: the x coordinate of the left side }
  x_2: { from: 1.6, to: 2.4, step: 0.1, unit: m, means: the x coordinate of the right side }
  y_1: { from: 0.4, to: 0.7, step: 0.1, unit: m, means: the y coordinate of the lower side }
  y_2: { from: 1.3, to: 1.9, step: 0.1, unit: m, means: the y coordinate of the upper side }
require:
  physics:
    - { that: x_2 > x_1 and y_2 > y_1, because: The order P to Q to R to S must be anticlockwise. }
  tidy:
    - abs(Gamma) >= 0.2 * max(I_QR, -I_RS)
    - abs((x_2 - x_1) * (y_2 - y_1) - 1 [m^2]) >= 0.05 [m^2]
steps:
  I_RS:
    tex: I_\mathrm{RS}
    principle:
      - The circulation is the integral, round a closed path, of the component of velocity along the path.
      - $\Gamma = \displaystyle\oint (u\,\mathrm{d}x + v\,\mathrm{d}y)$
    why: Along RS only $u$ counts, and it is constant because $y = y_2$. The path runs from $x_2$ back to $x_1$.
    is: A * y_2^2 * (x_1 - x_2)
    unit: m^2/s
    means: the integral along RS
  I_PQ:
    tex: I_\mathrm{PQ}
    why: Along PQ, $y = y_1$ and the path runs in the direction of $+x$.
    is: A * y_1^2 * (x_2 - x_1)
    unit: m^2/s
    means: the integral along PQ
  I_QR:
    tex: I_\mathrm{QR}
    why: Along QR only $v$ counts, with $x = x_2$. The path runs upwards.
    is: B * x_2^2 * (y_2 - y_1)
    unit: m^2/s
    means: the integral along QR
  I_SP:
    tex: I_\mathrm{SP}
    why: Along SP, $x = x_1$ and the path runs downwards.
    is: B * x_1^2 * (y_1 - y_2)
    unit: m^2/s
    means: the integral along SP
  Gamma:
    why: Add the four sides with their signs.
    is: I_PQ + I_QR + I_RS + I_SP
    unit: m^2/s
    means: the circulation
  zeta:
    tex: \bar\zeta
    principle:
      - By Stokes's theorem, the circulation is the integral of the vorticity over the area that the path encloses.
    why: So the mean vorticity is the circulation divided by that area.
    is: Gamma / ((x_2 - x_1) * (y_2 - y_1))
    unit: 1/s
    means: the mean vorticity
models:
  u_f: A * Y^2
  v_f: B * X^2
ask:
  - for: I_RS
    marks: 1
    text: Find the contribution of the upper side, from R to S, to the circulation. Give its sign.
    # The integral along a line is the flow across it of the same field, turned through a right angle.
    reference: flowAcross(X, Y, v_f, -u_f, outline(point(x_2, y_2), point(x_1, y_2)))
  - for: Gamma
    marks: 2
    text: Find the circulation round the whole rectangle, with its sign.
    reference: circulation(X, Y, u_f, v_f, outline(point(x_1, y_1), point(x_2, y_1), point(x_2, y_2), point(x_1, y_2)))
  - for: zeta
    marks: 1
    text: Find the mean vorticity over the area of the rectangle, with its sign.
    reference: >
      integral(X, derivative(X, v_f, X), x_1, x_2) / (x_2 - x_1) - integral(Y, derivative(Y, u_f, Y), y_1, y_2) /
      (y_2 - y_1)
mistakes:
  - step: I_RS
    is: -I_RS
    say: From R to S the path runs in the direction of $-x$, against the velocity, so this contribution is negative.
  - step: I_SP
    is: -I_SP
    say: The side SP has the wrong sign. The path runs down it, against the velocity $v$.
  - step: Gamma
    is: -Gamma
    say: This is the clockwise circulation. The question takes anticlockwise as positive.
  - step: Gamma
    is: 0 * Gamma
    say: A closed path is sure to have no circulation only if the flow inside it is irrotational. This flow is not.
  - step: zeta
    is: zeta / 2
    say: This is the mean angular velocity. The circulation per unit area is the vorticity, which is twice as large.
