title: Power lost in a journal bearing
difficulty: 2
statement: |
  A shaft of diameter $D = {{D}}$ turns at a steady {{N}} in a plain bearing {{L}} long. The diameter of the bearing's
  bore is greater than that of the shaft by $c_d = {{c_d}}$, and the space between them is full of oil. At its running
  temperature the oil is Newtonian, with a kinematic viscosity of {{nu}} and a specific gravity of {{S}}. The load is
  light, so take the shaft to be concentric with the bore. Take the velocity to vary linearly across the film, and
  neglect end effects.
figure:
  alt: >-
    A shaft of diameter {{D}} turns at {{N}} in a fixed bearing {{L}} long, shown from the end and cut along its axis.
    The bore is {{c_d}} greater in diameter than the shaft, and oil fills the space all round.
  width: 100
  let:
    R: 1.6
    Q: R + 0.35
    B: Q + 0.6
    k: clamp(2 * R * L / D, 2.4, 3.8)
    X: 6.6
  draw:
    - { body: ["circle((0, 0), B)"], fill: section }
    - { body: ["circle((0, 0), Q)"], fill: light }
    - { body: ["circle((0, 0), R)"] }
    - { arrow: ["arc((0, 0), 1.15, 160, 20)"] }
    - { text: [(0, -0.15)], label: $N$ }
    - { liquid: ["box((X, -Q), (X + k, Q))"], top: none }
    - { line: [(X, R), (X, Q), (X + k, Q), (X + k, R)], style: fine }
    - { line: [(X, -R), (X, -Q), (X + k, -Q), (X + k, -R)], style: fine }
    - { body: ["box((X, Q), (X + k, B))"], fill: section }
    - { body: ["box((X, -Q), (X + k, -B))"], fill: section }
    - { body: ["box((X - 1.3, -R), (X + k + 1.3, R))"] }
    - { line: [(X - 1.7, 0), (X + k + 1.7, 0)], style: centre }
    - { height: [(X + k + 1.3, -R), (X + k + 1.3, R)], x: right, label: D }
    - { height: [(0, -Q), (0, Q)], x: left, label: $D + c_d$ }
    - { width: [(X, B), (X + k, B)], y: above, label: L }
    - { leader: ["polar(R + 0.18, 40)", (3.1, 2.7)], label: oil }
    - { leader: ["polar(B - 0.2, -45)", (2.7, -2.9)], label: fixed bearing }
given:
  D: { from: 50, to: 120, step: 5, unit: mm, means: the diameter of the shaft }
  N: { from: 500, to: 1800, step: 20, unit: rpm, means: the speed of rotation }
  slenderness: { from: 0.7, to: 1.4, step: 0.05 }
  L: { is: slenderness * D, step: 5, unit: mm, means: the length of the bearing }
  fit: { from: 0.0015, to: 0.003, step: 0.0001 }
  c_d: { is: fit * D, step: 0.01, unit: mm, means: the diameter of the bore less that of the shaft }
  nu: { from: 18, to: 68, step: 2, unit: cSt, means: the kinematic viscosity of the oil }
  S: { from: 0.85, to: 0.91, step: 0.01, means: the specific gravity of the oil }
require:
  physics:
    - { that: c_d <= D / 5, because: The velocity varies linearly only across a thin film. }
  tidy:
    - L != D
    - 20 [W] <= P <= 900 [W]
steps:
  mu:
    principle:
      - The shear stress depends on the dynamic viscosity, which is the kinematic viscosity times the density.
      - $\mu = \rho\,\nu$
    why: The density of the oil is $S$ times that of water, and one centistokes is $10^{-6}$ m²/s.
    is: S * rho_w * nu
    unit: Pa s
    means: the dynamic viscosity of the oil
  omega:
    why: Find the angular velocity. One revolution is $2\pi$ radians, and one minute is 60 seconds.
    is: 2 * pi * N / 60
    unit: rad/s
    means: the angular velocity
  c:
    why: The difference in diameter is shared between the two sides of the shaft, so the film is half as thick.
    is: c_d / 2
    unit: mm
    means: the thickness of the film
  tau:
    principle:
      - Newton's law of viscosity relates the shear stress to the gradient of the velocity across the film.
      - $\tau = \mu\,\dfrac{\mathrm{d}u}{\mathrm{d}y}$
    why: The oil does not slip, so its velocity falls from $\omega D/2$ at the shaft to zero at the bearing.
    is: mu * omega * D / (2 * c)
    unit: Pa
    means: the shear stress on the shaft
  T:
    why: The stress acts on the curved area $\pi D L$, at a distance $D/2$ from the axis. Take moments about the axis.
    is: tau * (pi * D * L) * D / 2
    unit: N m
    means: the torque of the oil on the shaft
  P:
    why: The power is the torque times the angular velocity.
    is: T * omega
    unit: W
    means: the power lost in the bearing
    note: This power becomes heat in the oil.
models:
  spin: 2 * pi * N / 60
  film: betweenPlates(nu * S * rho_w, (D + c_d) / 2 - D / 2, U = spin * D / 2)
  heat: pi * D * L * integral(y, shearAt(y, film)^2 / (nu * S * rho_w), 0, c_d / 2)
ask:
  - { for: mu, marks: 1, text: Find the dynamic viscosity of the oil. }
  - { for: tau, marks: 2, text: Find the shear stress on the shaft., reference: "shearAt(0, film)" }
  - for: T
    marks: 1
    text: Find the size of the torque that the oil exerts on the shaft.
    reference: heat / spin
  - { for: P, marks: 1, text: Find the power lost in the bearing., reference: heat }
mistakes:
  - step: mu
    is: rho_w * nu
    say: The density of water has been used. The density of the oil is $S$ times as great.
  - step: mu
    is: 100 * mu
    say: Centistokes have been taken as stokes. One centistokes is $10^{-6}$ m²/s.
  - step: c
    is: c_d
    say: The difference in diameter has been taken as the thickness of the film. Half of it lies on each side.
  - step: omega
    is: N
    say: The speed in rpm has been used as if it were in rad/s. Multiply it by $2\pi/60$.
  - step: tau
    is: 2 * tau
    say: The diameter has been used for the radius. The surface of the shaft moves at $\omega D/2$.
  - step: T
    is: 2 * T
    say: The diameter has been used as the arm of the drag. The stress acts at the radius, $D/2$, from the axis.
  - step: T
    is: tau * pi * D^3 / 8
    say: The area of the shaft's cross-section has been used. The stress acts on the curved surface, of area $\pi D L$.
  - step: P
    is: P / (2 * pi)
    say: The torque has been multiplied by the revolutions per second. Use the angular velocity, in rad/s.
