title: Local and convective acceleration in a diffuser
difficulty: 2
statement: |
  A fan is speeding up, and drives air through a diffuser of length $L = {{L}}$. Treat the flow as one-dimensional. At a
  distance $x$ from the inlet and a time $t$, the velocity along the diffuser is

  $$u = (U_0 + ct)\left(1 - \frac{x}{2L}\right)$$

  where $U_0 = {{U_0}}$ and $c = {{c}}$. Consider the section at $x = {{x}}$, at the time $t = {{t}}$. Take
  accelerations as positive in the direction of the flow.
given:
  L: { from: 1.5, to: 4, step: 0.1, unit: m, means: the length of the diffuser }
  U_0: { from: 1, to: 3, step: 0.1, unit: m/s, means: the velocity at the inlet at time zero }
  c: { from: 1.2, to: 3.6, step: 0.1, unit: m/s^2, means: the rate at which the velocity at the inlet rises }
  share: { from: 0.3, to: 0.85, step: 0.05 }
  x: { is: share * L, step: 0.1, unit: m, means: the distance of the section from the inlet }
  t: { pick: [0.4, 0.5, 0.6, 0.8, 1.2, 1.4, 1.5, 1.6, 1.8], unit: s, means: the time }
require:
  physics:
    - { that: "0 [m] <= x <= L", because: The section must be inside the diffuser. }
  tidy:
    - abs(a) >= 0.25 * max(a_l, -a_c)
    - 0.2 * a_l <= -a_c <= 4 * a_l
steps:
  a_l:
    principle:
      - >
        The velocity of a particle changes because the flow changes with time, and because the particle moves along. The
        two terms are the local and the convective accelerations.
      - $a = \dfrac{\partial u}{\partial t} + u\,\dfrac{\partial u}{\partial x}$
    why: For the local term, differentiate with respect to $t$ while $x$ is held fixed.
    is: c * (1 - x / (2 * L))
    unit: m/s^2
    means: the local acceleration
  u:
    why: The convective term needs the velocity at this place and time.
    is: (U_0 + c * t) * (1 - x / (2 * L))
    unit: m/s
    means: the velocity
  G:
    tex: \partial u/\partial x
    why: It also needs the gradient. Differentiate with respect to $x$ while $t$ is held fixed.
    is: -(U_0 + c * t) / (2 * L)
    unit: 1/s
    means: the gradient of the velocity
  a_c:
    why: Their product is negative, because the air is moving to where the diffuser is wider.
    is: u * G
    unit: m/s^2
    means: the convective acceleration
  a: { why: Add the two terms with their signs., is: a_l + a_c, unit: m/s^2, means: the acceleration of the particle }
models:
  u_f: (U_0 + c * T) * (1 - X / (2 * L))
  frozen: valueAt(T, u_f, t)
ask:
  - for: a_l
    marks: 1
    text: Find the local acceleration at this section and time.
    reference: derivative(T, valueAt(X, u_f, x), t)
  - for: a_c
    marks: 2
    text: Find the convective acceleration at this section and time.
    reference: materialDerivative(s, frozen, state(X, x, frozen), 0 [s])
  - for: a
    marks: 1
    text: Find the total acceleration of a particle of air at this section and time.
    reference: materialDerivative(T, u_f, state(X, x, u_f), t)
mistakes:
  - step: a_l
    is: c
    say: This is the local acceleration at the inlet. The factor $1 - x/(2L)$ remains in $\partial u/\partial t$.
  - step: G
    is: -G
    say: The sign has been lost. The velocity falls along a diffuser, so its gradient is negative.
  - step: u
    is: U_0 + c * t
    say: The velocity at the inlet has been used. Multiply the gradient by the velocity at the section itself.
  - step: a
    is: a_l
    say: The convective term has been left out. A particle also changes speed because it moves along the diffuser.
  - step: a
    is: a_c
    say: The local term has been left out. The flow is unsteady, so $\partial u/\partial t$ is not zero.
