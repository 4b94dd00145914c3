title: Force on the lid of a spinning drum
difficulty: 3
statement: |
  A closed, upright drum has an inside diameter of {{D}} and an inside height of {{H}}. It is completely full of
  {{liquid.name}} of specific gravity {{S}}. A very small vent at the centre of the flat lid keeps the pressure there
  atmospheric. The drum spins about its own axis at a steady {{N}}, and the liquid turns with it as a rigid body. Use
  gauge pressures.
figure:
  alt: >
    A full, closed drum of diameter {{D}} and height {{H}} spins about its vertical axis at {{N}}. There is a small vent
    at the centre of the lid. A is the point under the lid at the wall.
  height: 48
  let:
    R: D / 2
  draw:
    - { liquid: ["box((-R, 0), (R, H))"], top: none }
    - { wall: [(-0.2 em, H + 0.7 em), (-0.2 em, H), (-R, H), (-R, 0), (R, 0), (R, H), (0.2 em, H)] }
    - { wall: [(0.2 em, H), (0.2 em, H + 0.7 em)] }
    - { line: [(0, -0.5 em), (0, H + 3.2 em)], style: centre }
    - { arrow: ["ellipse((0, H + 2.4 em), 1.6 em, 0.5 em, 130, 410)"] }
    - { text: [(2 em, H + 2.4 em)], label: N, side: right }
    - { leader: [(-0.2 em, H + 0.4 em), (-2.6 em, H + 1.1 em)], label: vent }
    - { point: [(R, H)], label: A, side: right }
    - { height: [(-R, 0), (-R, H)], x: left, label: H }
    - { width: [(-R, 0), (R, 0)], y: below, label: D }
given:
  liquid: { table: liquids, pick: [brine, light-oil, olive-oil, glycol] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  D: { from: 400, to: 900, step: 20, unit: mm, means: the inside diameter of the drum }
  shape: { from: 0.6, to: 1.2, step: 0.05 }
  H: { is: shape * D, step: 10, unit: mm, means: the inside height of the drum }
  N: { from: 120, to: 300, step: 5, unit: rpm, means: the speed of rotation }
require:
  tidy:
    - 0.15 * F_b <= F_b - F <= 0.7 * F_b
steps:
  omega:
    principle:
      - >
        Each particle has an acceleration $\omega^2 r$ towards the axis, so $\partial p/\partial r = \rho\omega^2 r$.
        Integrate outwards under the lid from the vent, where $p = 0$.
      - $p = \tfrac{1}{2}\rho\omega^2 r^2$
    why: The angular speed must be in radians per second.
    is: 2 * pi * N / 60
    unit: rad/s
    means: the angular speed
  p_A:
    why: At the wall the radius is $R = D/2$.
    is: S * rho_w * omega^2 * (D / 2)^2 / 2
    unit: kPa
    means: the pressure under the lid at the wall
  F:
    principle:
      - The pressure varies with the radius, so add up the forces on thin rings of area $2\pi r\,\mathrm{d}r$.
      - $F = \displaystyle\int_0^R \tfrac{1}{2}\rho\omega^2 r^2\,2\pi r\,\mathrm{d}r = \tfrac{1}{4}\pi\rho\omega^2 R^4$
    why: This is the area of the lid times half the pressure at its rim.
    is: p_A / 2 * pi * D^2 / 4
    unit: kN
    means: the upward force on the lid
  F_b:
    why: >
      There is no vertical acceleration. So at every radius the pressure on the floor exceeds that under the lid by
      $\rho g H$, which adds the weight of the liquid to the force.
    is: F + S * rho_w * g * H * pi * D^2 / 4
    unit: kN
    means: the downward force on the floor
models:
  spun: closedTank(cylinder(D, H), liquid(H, S * rho_w), omega = N)
ask:
  - for: p_A
    marks: 2
    text: Find the gauge pressure at A, just under the lid at the wall.
    reference: pressureAt(D / 2, H, spun)
  - for: F
    marks: 2
    text: Find the upward force of the liquid on the lid.
    reference: forceY(onRight(revolved(point(0, H), point(D / 2, H)), spun))
  - for: F_b
    marks: 2
    text: Find the downward force of the liquid on the floor of the drum.
    reference: -forceY(onLeft(revolved(point(0, 0), point(D / 2, 0)), spun))
mistakes:
  - step: omega
    is: N
    say: The speed in rpm has been taken as rad/s. Multiply it by $2\pi/60$.
  - step: p_A
    is: 4 * p_A
    say: The diameter has been used as the radius. At the wall, $r = D/2$.
  - step: F
    is: 2 * F
    say: The pressure at the rim has been applied to the whole lid. It falls to zero at the centre, so integrate.
  - step: F
    is: 2 * F / 3
    say: The pressure has been averaged along a radius. The outer rings have more area, so weight it by $2\pi r$.
  - step: F_b
    is: F_b - F
    say: This is the weight of the liquid alone. The lid also pushes down on the liquid, and the floor carries both.
  - step: F_b
    is: F
    say: The weight of the liquid has been left out. The pressure on the floor exceeds that on the lid by $\rho g H$.
