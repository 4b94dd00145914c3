title: Torque on a disc that turns on a film of oil
difficulty: 3
statement: |
  A flat disc of diameter {{D}} turns at a steady {{N}} about its vertical axis, just above a fixed, level plate. A film
  of Newtonian oil, {{c}} thick, fills the gap between them. The dynamic viscosity of the oil is {{mu}}. At each radius,
  take the velocity to vary linearly across the film. Neglect edge effects and the drag of the air.
figure:
  alt: A disc of diameter {{D}} turns at {{N}} about its vertical axis, on a film of oil {{c}} thick over a fixed plate.
  let:
    R: 3.6
    f: 0.55
    half: path((R, f), (R, f + 0.5), (0.25, f + 0.5), (0.25, 3.2))
  draw:
    - { liquid: ["box((-R, 0), (R, f))"], top: none }
    - { line: [(-R, 0), (-R, f)], style: fine }
    - { line: [(R, 0), (R, f)], style: fine }
    - { ground: [(-R - 1.2, 0), (R + 1.2, 0)] }
    - { body: [half, reverse(mirror(half))] }
    - { arrow: ["ellipse((0, 2.4), 1, 0.3, 125, 415)"] }
    - { text: [(1.2, 2.4)], side: right, label: N }
    - { width: [(-R, 0), (R, 0)], y: below, label: D }
    - { height: [(R, f), (R + 1.2, 0)], x: R + 1.7, label: c }
    - { leader: [(-R + 0.3, f / 2), (-R - 0.8, 1)], label: oil }
    - { leader: [(-2.2, f + 0.3), (-2.7, 1.9)], label: disc }
given:
  D: { from: 140, to: 320, step: 10, unit: mm, means: the diameter of the disc }
  N: { from: 40, to: 240, step: 5, unit: rpm, means: the speed of rotation }
  c: { from: 0.4, to: 1.5, step: 0.1, unit: mm, means: the thickness of the film }
  mu: { from: 0.16, to: 0.84, step: 0.02, unit: Pa s, means: the dynamic viscosity of the oil }
  share: { from: 0.6, to: 0.82, step: 0.02 }
  d: { is: share * D, step: 10, unit: mm, means: the diameter of the recess }
require:
  physics:
    - { that: d < D, because: The recess lies within the face of the disc. }
  tidy:
    - 0.1 [N m] <= T <= 8 [N m]
steps:
  omega:
    principle:
      - >
        The oil does not slip, so at the radius $r$ its velocity rises from zero on the plate to $\omega r$ on the disc.
        By Newton's law of viscosity, the stress grows in proportion to the radius.
      - $\tau = \mu\,\dfrac{\omega r}{c}$
    why: First find the angular velocity. One revolution is $2\pi$ radians, and one minute is 60 seconds.
    is: 2 * pi * N / 60
    unit: rad/s
    means: the angular velocity
  tau_R:
    why: At the rim, $r$ is $R = D/2$.
    is: mu * omega * D / (2 * c)
    unit: Pa
    means: the shear stress at the rim
  T:
    principle:
      - >
        The stress is $\tau_R\,r/R$, so divide the face into thin rings. A ring has the area $2\pi r\,\mathrm{d}r$, and
        its drag acts at the arm $r$. Add up the moments.
      - $T = \displaystyle\int_0^R \tau_R\,\frac{r}{R}\;r\;2\pi r\,\mathrm{d}r = \frac{\pi\,\tau_R R^3}{2}$
    why: Put $R = D/2$.
    is: pi * tau_R * D^3 / 16
    unit: N m
    means: the torque that turns the disc
  T_2:
    principle:
      - The stress on each remaining ring is unchanged, but the integral now starts at the edge of the recess.
      - $T_2 = \displaystyle\int_{d/2}^{D/2} \frac{2\pi\mu\omega}{c}\,r^3\,\mathrm{d}r$
      - $T_2 = \dfrac{\pi\mu\omega}{32c}\,(D^4 - d^4)$
    why: With $d = 0$ this is the torque $T$ on the whole face, so write it as a share of $T$.
    is: T * (1 - (d / D)^4)
    unit: N m
    means: the torque that turns the recessed disc
models:
  stress: shearAt(c, betweenPlates(mu, c, U = N * r))
ask:
  - for: tau_R
    marks: 1
    text: Find the shear stress on the lower face of the disc at its rim.
    reference: valueAt(r, stress, D / 2)
  - for: T
    marks: 3
    text: Find the torque needed to turn the disc.
    reference: integral(r, stress * r * 2 * pi * r, 0, D / 2)
    sketch:
      alt: The face of the disc, of radius R, has on it a thin ring of radius r and width dr.
      width: 40
      height: 32
      draw:
        - { body: ["circle((0, 0), 3)"] }
        - { liquid: ["circle((0, 0), 2.1)"], top: none }
        - { liquid: ["circle((0, 0), 1.75)"], top: none, fill: white }
        - { line: ["circle((0, 0), 2.1)"], style: fine }
        - { line: ["circle((0, 0), 1.75)"], style: fine }
        - { radius: [(0, 0), "polar(1.75, 150)"], label: $r$ }
        - { radius: [(0, 0), "polar(3, -60)"], label: $R$ }
        - { diameter: ["polar(1.75, 20)", "polar(2.1, 20)"], length: 1.4, label: d$r$ }
  - for: T_2
    marks: 2
    text: >
      A deep, round recess of diameter {{d}} is now cut in the centre of the disc's lower face. The drag within the
      recess is negligible. Find the torque needed to turn this disc at the same speed, on the same film.
    reference: integral(r, stress * r * 2 * pi * r, d / 2, D / 2)
mistakes:
  - step: omega
    is: N
    say: The speed in rpm has been used as if it were in rad/s. Multiply it by $2\pi/60$.
  - step: tau_R
    is: 2 * tau_R
    say: The diameter has been used for the radius. The rim moves at $\omega D/2$.
  - step: T
    is: 2 * T
    say: >
      The stress and the arm at the rim have been used for the whole face. Both fall to zero at the centre, so integrate
      over rings. Counting both faces gives this answer too, but only the lower one is wetted.
  - step: T
    is: 4 * T / 3
    say: The stress at the rim has been used on every ring. The stress is proportional to the radius of the ring.
  - step: T
    is: T / 2
    say: >
      The stress and the arm at half the radius have been used for the whole face. The outer rings have more area, more
      stress and a longer arm, so integrate over rings.
  - step: T_2
    is: T * (1 - (d / D)^2)
    say: The torque has been reduced in proportion to the area. The torque within a radius $r$ grows as $r^4$.
  - step: T_2
    is: T * (d / D)^4
    say: This is the torque that the recess removes. Subtract it from the torque on the whole face.
