title: Lift on a spinning cylinder
difficulty: 2
statement: |
  A ship carries a rotor sail, which is an upright cylinder {{D}} in diameter and {{H}} tall. It spins about its axis at
  {{N}}. Air of density {{rho}} approaches it at {{U}}, relative to the ship.

  Treat the flow as ideal and two-dimensional: a uniform stream past a cylinder, with a free vortex added. Take the
  vortex alone to have the same speed at the surface of the rotor as the surface itself.
figure:
  alt: Seen from above, a rotor of diameter {{D}} spins clockwise at {{N}} in a wind of {{U}} from the left.
  height: 36
  draw:
    - { body: ["circle((0, 0), 1.5)"], fill: light }
    - { point: [(0, 0)] }
    - { arrow: ["arc((0, 0), 1.05, 150, 30)"] }
    - { text: [(0, 2.1)], label: N }
    - { text: [(0, -2.2)], label: seen from above }
    - { arrow: [(-5.5, 1.4), (-3.3, 1.4)], label: U, side: above }
    - { arrow: [(-5.5, 1.4 - 1.4 * nth), (-3.3, 1.4 - 1.4 * nth)], times: 2 }
    - { height: [(0, -1.5), (0, 1.5)], x: 2.8, label: D, side: right }
given:
  D: { from: 2.2, to: 4, step: 0.1, unit: m, means: the diameter of the rotor }
  slenderness: { from: 5, to: 6.5, step: 0.25 }
  H: { is: slenderness * D, step: 1, unit: m, means: the height of the rotor }
  U: { from: 8, to: 16, step: 0.5, unit: m/s, means: the speed of the wind relative to the ship }
  ratio: { from: 1.1, to: 1.8, step: 0.02 }
  N: { is: 60 * ratio * U / (pi * D), step: 2, unit: rpm, means: the speed of rotation }
  rho: { from: 1.2, to: 1.26, step: 0.02, unit: kg/m^3, means: the density of the air }
require:
  physics:
    - { that: u <= 2 * U, because: With a faster spin the stagnation points leave the surface. }
steps:
  u:
    principle:
      - The circulation is the integral of the velocity round a closed curve. The stream alone adds nothing to it.
      - $\Gamma = \displaystyle\oint u\,\mathrm{d}s$
    why: Take the surface of the rotor as the curve. On it, the vortex has the speed of the surface.
    is: pi * D * N / 60
    unit: m/s
    means: the speed of the surface
  Gamma:
    why: This speed is the same all round, so multiply it by the circumference.
    is: pi * D * u
    unit: m^2/s
    means: the circulation
  F_L:
    principle:
      - By the Kutta–Joukowski theorem, the lift on each unit of length is $\rho U\Gamma$.
    why: Multiply by the height. The lift is across the wind, towards the side where the surface moves with the wind.
    is: rho * U * Gamma * H
    unit: kN
    means: the lift
    note: A real rotor gives much less lift than this, because its boundary layer separates.
  theta:
    principle:
      - >
        At an angle $\theta$ from the line of the wind, the stream alone has a speed of $2U\sin\theta$ at the surface.
        On one side the vortex opposes it, and the air is at rest where the two cancel.
      - $2U\sin\theta = \dfrac{\Gamma}{\pi D}$
    why: Solve for the angle.
    is: asin(Gamma / (2 * pi * D * U))
    unit: deg
    means: the angle of the stagnation points
models:
  rim: pi * D * N / 60
  speed: 2 * U * sin(a) + rim
ask:
  - for: Gamma
    marks: 2
    text: Find the size of the circulation round the rotor.
    reference: integral(a, speed * D / 2, 0, 2 * pi)
  - for: F_L
    marks: 1
    text: Find the lift on the rotor.
    reference: integral(a, rho * (speed^2 - U^2) / 2 * sin(a) * H * D / 2, 0, 2 * pi)
  - for: theta
    marks: 2
    text: Find the acute angle between the line of the wind and the radius to either stagnation point on the rotor.
    reference: -find(a, speed == 0, 0, -pi / 2)
    sketch:
      alt: The two stagnation points S are on the side that moves against the wind. The lift points to the other side.
      height: 38
      draw:
        - { body: ["circle((0, 0), 2)"] }
        - { line: [(-2.6, 0), (2.6, 0)], style: centre }
        - { line: ["polar(2, 180 + theta)", (0, 0), "polar(2, -theta)"], style: fine }
        - { point: ["polar(2, 180 + theta)"], label: S, side: below-left }
        - { point: ["polar(2, -theta)"], label: S, side: below-right }
        - { angle: [(0, 0)], from: -theta, to: 0, size: 0.8, label: "$θ$" }
        - { force: [(0, 2), (0, 3.4)], label: "$F_L$" }
        - { arrow: ["arc((0, 0), 1.4, 140, 40)"] }
        - { arrow: [(-5, 0), (-3.2, 0)], label: "$U$", side: above }
mistakes:
  - step: Gamma
    is: D / 2 * u
    say: A factor of $2\pi$ is missing, either from the circumference, $2\pi R$, or from $\omega = 2\pi N/60$.
  - step: Gamma
    is: 4 * Gamma
    say: The diameter has been used as the radius. The circulation is $2\pi R^2\omega$.
  - step: F_L
    is: rho * U * Gamma * 1 [m]
    say: This is the lift on one metre of the rotor. Multiply by its height.
  - step: F_L
    is: F_L / 2
    say: The lift on each unit of length is $\rho U\Gamma$, which has no factor of one half.
  - step: theta
    is: asin(Gamma / (4 * pi * D * U))
    say: The diameter has been used as the radius. The angle is given by $\sin\theta = \Gamma/(4\pi RU)$.
