title: Viscosity from a rotating cylinder
difficulty: 2
statement: |
  In a viscometer, a cylinder of diameter {{D}} turns inside a fixed, concentric cup. The radial gap between them is
  {{c}}. A Newtonian oil fills the gap, and wets the cylinder over a length of {{L}}. A torque of {{T}} keeps it
  turning at a steady {{N}}. Take the velocity to vary linearly across the gap, and base the working on the radius of
  the turning cylinder. Neglect the drag on its lower end and the friction of its bearings.
figure:
  alt: >-
    A cylinder of diameter {{D}} turns at {{N}} about its vertical axis inside a fixed cup. Oil fills the radial gap of
    {{c}}, and wets a length of {{L}} of the cylinder.
  height: 54
  let:
    R: 1.9
    Q: R + 0.55
    H: clamp(2 * R * L / D, 4.2, 5.4)
  draw:
    - { liquid: ["box((-Q, -0.9), (Q, H))"], top: closed }
    - { ground: [(-Q, H + 0.5), (-Q, -0.9), (Q, -0.9), (Q, H + 0.5)], hatch: right }
    - { body: ["box((-0.18, H + 0.8), (0.18, H + 2.6))"] }
    - { body: ["box((-R, 0), (R, H + 0.8))"] }
    - { arrow: ["ellipse((0, H + 1.8), 1.1, 0.35, 125, 415)"] }
    - { text: [(1.4, H + 1.9)], side: right, label: [N, T] }
    - { width: [(-R, 0.4 * H), (R, 0.4 * H)], label: D }
    - { height: [(-R, 0), (-Q, H)], x: left, label: L }
    - { diameter: [(R, 0.75 * H), (Q, 0.75 * H)], length: 2.2 em, label: c }
    - { leader: [(R + 0.25, 0.2 * H), (Q + 1.1, 0.27 * H)], label: oil }
    - { leader: [(Q + 0.2, -0.4), (Q + 1.1, -0.6)], label: fixed cup }
given:
  D: { from: 60, to: 120, step: 5, unit: mm, means: the diameter of the turning cylinder }
  c: { from: 0.5, to: 1.5, step: 0.1, unit: mm, means: the radial gap }
  L: { from: 100, to: 240, step: 10, unit: mm, means: the wetted length of the cylinder }
  N: { from: 40, to: 200, step: 5, unit: rpm, means: the speed of rotation }
  mu_0: { from: 0.08, to: 0.9, step: 0.005, unit: Pa s }
  T: { is: pi * mu_0 * (2 * pi * N / 60) * D^3 * L / (4 * c), figures: 2, unit: N m, means: the torque on the cylinder }
require:
  physics:
    - { that: c <= D / 10, because: The velocity varies linearly only across a narrow gap. }
  tidy:
    - c <= D / 80
    - 1.2 <= L / D <= 2.6
    - 0.05 [N m] <= T <= 2.5 [N m]
steps:
  omega:
    principle:
      - The oil does not slip, so the oil that touches the cylinder moves with its surface.
    why: First find the angular velocity. One revolution is $2\pi$ radians, and one minute is 60 seconds.
    is: 2 * pi * N / 60
    unit: rad/s
    means: the angular velocity
  U:
    why: The surface is at the radius $D/2$.
    is: omega * D / 2
    unit: m/s
    means: the speed of the cylinder's surface
  tau:
    principle:
      - >
        The speed is steady, so the torque balances the moment of the oil's drag. The shear stress acts on the curved
        area $\pi D L$, at a distance $D/2$ from the axis.
      - $T = \tau\,(\pi D L)\,\dfrac{D}{2}$
    why: Solve for the stress.
    is: 2 * T / (pi * D^2 * L)
    unit: Pa
    means: the shear stress on the cylinder
  mu:
    principle:
      - The velocity falls from $U$ to zero across the gap. By Newton's law of viscosity,
      - $\tau = \mu\,\dfrac{U}{c}$
    why: Solve for the viscosity.
    is: tau * c / U
    unit: Pa s
    means: the dynamic viscosity of the oil
models:
  gap: betweenPlates(m, c, U = pi * D * N / 60)
  heat: pi * D * L * integral(y, shearAt(y, gap)^2 / m, 0, c)
  viscosity: find(m, heat == T * 2 * pi * N / 60, 1e-7 [Pa s], 1e4 [Pa s])
ask:
  - { for: U, marks: 1, text: Find the speed of the curved surface of the turning cylinder. }
  - for: tau
    marks: 2
    text: Find the shear stress on the curved surface of the turning cylinder.
    reference: valueAt(m, shearAt(c, gap), viscosity)
  - { for: mu, marks: 1, text: Find the dynamic viscosity of the oil., reference: viscosity }
  - written: >
      In fact the oil also drags on the lower end of the cylinder. Explain whether neglecting this makes the calculated
      viscosity too high or too low.
    marks: 2
    answer: |
      Part of the measured torque is used to shear the oil under the cylinder. The working puts all of the torque on
      the curved surface, so it overestimates the stress there.

      The velocity gradient in the gap is unchanged, so the calculated viscosity is too high.
    scheme:
      - marks: 1
        for: The measured torque includes that on the end, so the stress on the curved surface is overestimated.
      - marks: 1
        for: The calculated viscosity is therefore too high.
mistakes:
  - step: omega
    is: N
    say: The speed in rpm has been used as if it were in rad/s. Multiply it by $2\pi/60$.
  - step: omega
    is: omega / (2 * pi)
    say: The speed has been left in revolutions per second. Each revolution is $2\pi$ radians.
  - step: U
    is: omega * D
    say: The diameter has been used for the radius. The surface moves at $\omega D/2$.
  - step: tau
    is: tau / 2
    say: The diameter has been used as the arm of the drag. The stress acts at the radius, $D/2$, from the axis.
  - step: tau
    is: 8 * T / (pi * D^3)
    say: The area of the cylinder's end has been used. The stress acts on the curved surface, of area $\pi D L$.
  - step: mu
    is: mu / 2
    say: The gap has been halved. It is given as a radial gap, so it is already the thickness of the oil.
