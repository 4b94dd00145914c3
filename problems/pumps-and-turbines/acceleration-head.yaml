title: Acceleration head in a suction pipe
difficulty: 3
statement: |
  A single-acting reciprocating pump has a bore of {{D}} and a stroke of {{L}}, and its crank turns at {{N}}. It draws
  water from an open sump, whose surface is {{h_s}} below the axis of the cylinder. The suction pipe is {{l}} long, with
  a bore of {{d}}, and has no air vessel.

  The piston moves with simple harmonic motion. The atmospheric pressure equals a head of {{H_atm}} of water.
figure:
  alt: >
    A crank drives a piston in a level cylinder of bore {{D}}. A suction pipe {{l}} long rises to the cylinder from a
    sump {{h_s}} below it, and a delivery pipe leaves upwards. Each pipe has a non-return valve.
  width: 92
  height: 52
  let:
    O: (9, 3)
    Pin: O + polar(0.9, 55)
  draw:
    - { tank: [(0, -1.3), (3.8, 0.4)], level: 0 }
    - { liquid: ["box((1.9, 2.4), (4.4, 3.6))"], top: none }
    - { wall: [(5.6, 3.6), (1.9, 3.6), (1.9, 2.4), (5.6, 2.4)] }
    - { pipe: [(2.5, 2.4), (2.5, -0.8)], bore: 0.4 }
    - { pipe: [(2.5, 3.6), (2.5, 5)], bore: 0.4 }
    - { wall: [(2.3, 2.2 * nth - 0.5), (2.42, 2.2 * nth - 0.5)], times: 2 }
    - { wall: [(2.58, 2.2 * nth - 0.5), (2.7, 2.2 * nth - 0.5)], times: 2 }
    - { body: ["circle((2.5, 2.2 * nth - 0.34), 0.13)"], fill: dark, times: 2 }
    - { leader: [(2.4, 4.1), (1.6, 4.6)], label: valve }
    - { body: ["box((4.4, 2.43), (4.8, 3.57))"], fill: section }
    - { line: ["circle(O, 0.9)"], style: dashed }
    - { wall: [(4.8, 3), (6.4, 3), Pin, O] }
    - { hinge: O }
    - { point: Pin }
    - { point: [(6.4, 3)] }
    - { arrow: ["arc(O, 1.25, 70, 15)"], label: N, side: above-right }
    - { arrow: [(2.5, 5.1), (2.5, 5.8)] }
    - { diameter: [(3.8, 2.4), (3.8, 3.6)], label: D }
    - { height: [(0.3, 0), (1.9, 3)], x: left, label: h_s }
    - { leader: [(2.7, 1.1), (4.2, 1.1)], label: [l, d] }
    - { text: ["O + (0, -1.1)"], label: crank, side: below }
given:
  D: { from: 100, to: 160, step: 5, unit: mm, means: the bore of the cylinder }
  L: { from: 180, to: 320, step: 10, unit: mm, means: the stroke }
  narrow: { from: 0.55, to: 0.75, step: 0.05 }
  d: { is: narrow * D, step: 5, unit: mm, means: the bore of the suction pipe }
  h_s: { from: 2, to: 4, step: 0.1, unit: m, means: the suction lift }
  extra: { from: 2, to: 5, step: 0.5, unit: m }
  l: { is: h_s + extra, step: 0.5, unit: m, means: the length of the suction pipe }
  N: { from: 24, to: 42, step: 1, unit: rpm, means: the speed of the crank }
  H_atm: { pick: [10.1, 10.2, 10.3], unit: m, means: the atmospheric pressure head }
  H_sep: { from: 2.2, to: 2.8, step: 0.1, unit: m, means: the absolute pressure head at which the water separates }
require:
  physics:
    - { that: H_1 > H_sep, because: The water would separate from the piston at the stated speed. }
  tidy:
    - 1.08 < N_max / N < 1.7
steps:
  omega:
    principle:
      - The water in the pipe must keep up with the piston, so a difference of pressure must accelerate all of it.
      - $\rho g h_a A_\mathrm{pipe} = \rho A_\mathrm{pipe}\,l\,a$
    why: To find the acceleration $a$, begin with the angular speed of the crank.
    is: 2 * pi * N / 60
    unit: rad/s
  a:
    why: >
      The piston starts its stroke with an acceleration $\omega^2 r$, where the crank's radius $r$ is half the stroke.
      By continuity, multiply by the ratio of the areas to get the acceleration in the pipe.
    is: (D / d)^2 * omega^2 * L / 2
    unit: m/s^2
  h_a: { why: Solve Newton's law for the head., is: l * a / g, unit: m, means: the acceleration head }
  H_1:
    why: >
      At this instant the water is at rest, so there is no friction and no velocity head. The atmosphere must hold the
      water up and accelerate it.
    is: H_atm - h_s - h_a
    unit: m
  N_max:
    why: The acceleration head varies as $N^2$. It may grow until the head in the cylinder falls to $H_\mathrm{sep}$.
    is: N * sqrt((H_atm - h_s - H_sep) / h_a)
    unit: rpm
models:
  omega_0: 2 * pi * N / 60
  drawn: area(D) * L / 2 * (1 - cos(turn))
  inertia: l / (g * area(d)) * w^2 * secondDerivative(turn, drawn, 0 [rad])
  atSpeed: valueAt(w, inertia, omega_0)
ask:
  - for: h_a
    marks: 2
    text: Find the acceleration head in the suction pipe at the start of the suction stroke.
    reference: atSpeed
  - for: H_1
    marks: 1
    text: Find the absolute pressure head in the cylinder at the start of the suction stroke.
    reference: walk(rho_w * g * (H_atm - atSpeed), up(h_s, rho_w)) / (rho_w * g)
  - for: N_max
    marks: 2
    text: >
      The water separates from the piston if the absolute pressure head in the cylinder falls to {{H_sep}}. Find the
      greatest speed of the crank that avoids separation at the start of the suction stroke.
    reference: 60 * find(w, H_atm - h_s - inertia == H_sep, omega_0, 20 * omega_0) / (2 * pi)
mistakes:
  - { step: a, is: 2 * a, say: The stroke has been used as the radius of the crank. The radius is half the stroke. }
  - step: a
    is: omega^2 * L / 2
    say: This is the acceleration of the piston. The water in the narrower pipe accelerates faster, by $(D/d)^2$.
  - { step: a, is: a * d / D, say: "Continuity needs the ratio of the areas, so square the ratio of the diameters." }
  - { step: h_a, is: h_s * a / g, say: The lift has been used for the length. All the water in the pipe accelerates. }
  - step: H_1
    is: H_atm - h_s + h_a
    say: At the start of suction the water is speeding up, so the acceleration head lowers the pressure in the cylinder.
  - step: N_max
    is: N * (H_atm - h_s - H_sep) / h_a
    say: The acceleration head varies as the square of the speed, so take the square root of the ratio.
  - step: N_max
    is: N * sqrt((H_atm - h_s) / h_a)
    say: The head has been allowed to fall to zero. The water separates earlier, at {{H_sep}} absolute.
