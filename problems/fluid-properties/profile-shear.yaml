title: Shear stress from a velocity profile
difficulty: 2
statement: |
  A Newtonian oil of dynamic viscosity {{mu}} flows steadily down a wide, gently sloping tray, in a layer of thickness
  $h = {{h}}$. The velocity at its free surface is $U = {{U}}$. At a distance $y$ from the floor of the tray, the
  velocity is

  $$u = U\left(\frac{2y}{h} - \frac{y^2}{h^2}\right)$$
figure:
  alt: >-
    A layer of oil {{h}} thick flows down a gentle slope. Its velocity grows along a parabola, from zero at the floor to
    {{U}} at the free surface.
  let:
    a: -4
    H: 3.6
  draw:
    - { liquid: ["turn(box((0, 0), (10, H)), a)"], top: none }
    - { surface: ["turn(path((6.6, H), (10, H)), a)"] }
    - { line: ["turn(path((0, H), (6.6, H)), a)"], style: fine }
    - { ground: ["turn(path((0, 0), (10, 0)), a)"] }
    - { profile: ["turn(path((2, 0), (2, H)), a)"], value: 4 * (2 * s - s^2), arrows: 7 }
    - { arrow: ["turn(path((2, H), (2, H + 1.1)), a)"], style: fine, label: $y$, side: left }
    - { text: ["turn((4.3, H + 0.2), a)"], side: above, label: U }
    - { text: ["turn((5.3, H / 2 - 0.2), a)"], side: right, label: $u$ }
    - { dimension: [(0, 0), "turn((0, H), a)"], offset: 1.2 em, label: h }
    - { text: ["turn((8.3, H / 2), a)"], label: oil }
given:
  mu: { from: 0.32, to: 0.96, step: 0.02, unit: Pa s, means: the dynamic viscosity of the oil }
  h: { from: 12, to: 30, step: 1, unit: mm, means: the thickness of the layer }
  U: { from: 0.12, to: 0.48, step: 0.01, unit: m/s, means: the velocity at the free surface }
  share: { pick: [0.2, 0.25, 0.3, 0.35, 0.4, 0.6, 0.75, 0.8] }
  y_1: { is: share * h, step: 1, unit: mm, means: the distance from the floor at which the stress is wanted }
require:
  physics:
    - { that: "0 [m] <= y_1 <= h", because: The point must lie in the layer. }
  tidy:
    - abs(y_1 / h - 0.5) >= 0.06
    - abs(y_1 / h - 2 / 3) >= 0.04
    # The floor's stress carries the layer's weight, so this keeps the slope under about 10 degrees.
    - tau_0 <= 1500 [N/m^3] * h
steps:
  G:
    tex: (\mathrm{d}u/\mathrm{d}y)_1
    principle:
      - The profile is curved, so its gradient changes across the layer. Differentiate the velocity with respect to $y$.
      - $\dfrac{\mathrm{d}u}{\mathrm{d}y} = U\left(\dfrac{2}{h} - \dfrac{2y}{h^2}\right)$
    why: Put in the distance from the floor, $y_1 = {{y_1}}$.
    is: 2 * U / h * (1 - y_1 / h)
    unit: 1/s
    means: the velocity gradient at the given distance from the floor
  tau_1:
    principle:
      - Newton's law of viscosity gives the shear stress at any level from the gradient at that level.
      - $\tau = \mu\,\dfrac{\mathrm{d}u}{\mathrm{d}y}$
    why: Use the gradient at $y_1$.
    is: mu * G
    unit: Pa
    means: the shear stress at the given distance from the floor
  tau_0:
    why: At the floor $y = 0$, so the gradient is $2U/h$.
    is: mu * 2 * U / h
    unit: Pa
    means: the shear stress on the floor
    note: The stress is greatest at the floor, where the oil is at rest, and falls linearly to zero at the free surface.
models:
  u: U * (2 * y / h - y^2 / h^2)
  layer: freeFilm(mu, h, -k)
  drive: find(k, velocityAt(h, layer) == U, 0, 1e9 [Pa/m])
ask:
  - for: G
    marks: 2
    text: Find the velocity gradient $\mathrm{d}u/\mathrm{d}y$ at a distance of {{y_1}} from the floor.
    reference: derivative(y, u, y_1)
  - for: tau_1
    marks: 1
    text: Find the shear stress in the oil at a distance of {{y_1}} from the floor.
    reference: valueAt(k, shearAt(y_1, layer), drive)
  - for: tau_0
    marks: 1
    text: Find the shear stress that the oil exerts on the floor.
    reference: valueAt(k, shearAt(0, layer), drive)
  - written: >
      The oil moves fastest at the free surface. Find the shear stress there from the profile, and explain why this
      value is to be expected.
    marks: 2
    answer: |
      At $y = h$ the gradient is $U\,(2/h - 2/h) = 0$, so the shear stress is zero. The stress depends on the gradient
      of the velocity, and not on the velocity itself.

      Only air lies above the surface. Its viscosity is so small that it exerts almost no drag on the oil.
    scheme:
      - marks: 1
        for: The velocity gradient is zero at $y = h$, and so the stress is zero.
      - marks: 1
        for: The air above exerts a negligible drag on the surface.
mistakes:
  - step: G
    is: U * (2 / h - y_1 / h^2)
    say: This is $u/y$, which is the gradient only of a straight profile. Differentiate, so that $y^2$ gives $2y$.
  - step: G
    is: U / h
    say: The profile has been taken as a straight line. It is curved, so differentiate it and put in the value of $y$.
  - step: G
    is: 2 * U * y_1 / h^2
    say: The distance has been measured from the free surface. In this profile, $y$ is measured from the floor.
  - step: tau_1
    is: mu * U * (2 * y_1 / h - y_1^2 / h^2) / 1 [m]
    say: The viscosity has been multiplied by the velocity. The stress depends on the gradient of the velocity.
  - step: tau_0
    is: mu * U / h
    say: The mean gradient $U/h$ has been used. The velocity changes fastest at the floor, where the gradient is $2U/h$.
