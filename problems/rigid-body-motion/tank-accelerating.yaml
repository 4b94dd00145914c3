title: An open tank that accelerates
difficulty: 1
statement: |
  An open, rectangular tank on a factory trolley is {{L}} long and {{b}} wide. At rest it holds {{liquid.name}} of
  specific gravity {{S}} to a depth of {{h_0}}. The trolley then accelerates at a steady {{a}} along a level track, in
  the direction of the tank's length. The liquid settles, and moves with the tank. None spills, and the floor stays
  covered.
figure:
  alt: >
    A tank of length {{L}} on wheels accelerates to the right at {{a}}. The surface slopes down towards the front, at an
    angle θ. A is the foot of the rear wall, and B that of the front wall. The depth at rest is {{h_0}}.
  height: 44
  let:
    y: clamp(h_0, 0.3 * L, 0.45 * L)
    Rear: (0, y + 0.15 * L)
    Front: (L, y - 0.15 * L)
  draw:
    - { liquid: [(0, 0), Rear, Front, (L, 0)], top: none }
    - { surface: [Rear, Front] }
    - { line: [(0, y), (L, y)], style: dashed }
    - { leader: [(0.8 * L, y), (0.72 * L, y + 2 em)], label: level at rest }
    - { wall: [(0, Rear.y + 1 em), (0, 0), (L, 0), (L, Rear.y + 1 em)] }
    - { body: ["circle((0.15 * L + (nth - 1) * 0.7 * L, -0.6 em), 0.6 em)"], times: 2 }
    - { ground: [(-2 em, -1.2 em), (L + 2 em, -1.2 em)] }
    - { point: [(0, 0)], label: A, side: above-right }
    - { point: [(L, 0)], label: B, side: above-left }
    - { angle: [Rear, (L / 2, y), (0, y)], size: 0.3 * L, label: theta }
    - { height: [(0, 0), (0, y)], x: -1.5 em, label: h_0, side: left }
    - { width: [(0, Rear.y + 1 em), (L, Rear.y + 1 em)], y: above, label: L }
    - { arrow: [(L + 1 em, 0.7 * y)], towards: 0, label: a }
given:
  liquid: { table: liquids, pick: [brine, light-oil, glycol, kerosene] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  L: { from: 1.6, to: 3.2, step: 0.1, unit: m, means: the length of the tank }
  b: { from: 0.8, to: 1.5, step: 0.1, unit: m, means: the width of the tank }
  h_0: { from: 0.7, to: 1.3, step: 0.05, unit: m, means: the depth at rest }
  a: { from: 1.2, to: 3.4, step: 0.05, unit: m/s^2, means: the acceleration }
require:
  physics:
    - { that: a * L / (2 * g) <= h_0, because: The floor must stay covered. }
  tidy:
    - dz <= 0.45 * h_0
steps:
  theta:
    principle:
      - >
        Every particle has the acceleration of the tank. Apply Newton's second law to a small element, with $x$ forwards
        and $z$ upwards.
      - $\dfrac{\partial p}{\partial x} = -\rho a, \qquad \dfrac{\partial p}{\partial z} = -\rho g$
    why: Along the free surface the pressure does not change, so the surface falls towards the front at a slope $a/g$.
    is: atan(a / g)
    unit: deg
    means: the angle of the surface to the horizontal
  dz:
    why: >
      The volume is unchanged, so the surface turns about its middle. It rises at the rear wall, and falls at the front
      wall, by the same amount.
    is: L / 2 * tan(theta)
    unit: m
    means: the rise at the rear wall
  p_A:
    why: There is no vertical acceleration, so the pressure is hydrostatic down each vertical line.
    is: S * rho_w * g * (h_0 + dz)
    unit: kPa
    means: the pressure at the foot of the rear wall
  p_B:
    why: At the front wall the depth is less than that at rest.
    is: S * rho_w * g * (h_0 - dz)
    unit: kPa
    means: the pressure at the foot of the front wall
  F:
    why: >
      The pressure on the rear wall grows uniformly from zero at the surface to $p_A$. Multiply its mean by the wetted
      area.
    is: p_A / 2 * b * (h_0 + dz)
    unit: kN
    means: the force on the rear wall
models:
  moving: openTank(box(L, 3 * h_0, b), liquid(h_0, S * rho_w), a_x = a)
ask:
  - for: theta
    marks: 1
    text: Find the acute angle between the surface of the liquid and the horizontal.
    reference: atan((surfaceAt(-L / 2, moving) - surfaceAt(L / 2, moving)) / L)
  - for: p_A
    marks: 2
    text: Find the gauge pressure at A, the foot of the rear wall.
    reference: pressureAt(-L / 2, 0, moving)
  - for: p_B
    marks: 1
    text: Find the gauge pressure at B, the foot of the front wall.
    reference: pressureAt(L / 2, 0, moving)
  - for: F
    marks: 1
    text: Find the size of the force of the liquid on the rear wall. Use gauge pressures.
    reference: force(onRight(outline(b, point(-L / 2, 0), point(-L / 2, 3 * h_0)), moving))
mistakes:
  - step: theta
    is: 90 [deg] - theta
    say: This is the angle to the vertical. The slope of the surface is $a/g$, and not $g/a$.
  - step: dz
    is: 2 * dz
    say: The rise has been taken over the whole length. The surface turns about its middle, so use $L/2$.
  - step: dz
    is: -dz
    say: The surface has been tilted the wrong way. The liquid is deeper at the rear, from where it is pushed forwards.
  - step: p_A
    is: S * rho_w * g * h_0
    say: This is the pressure at rest. The surface rises at the rear wall, so the depth there is greater.
  - step: F
    is: 2 * F
    say: The pressure at the floor has been used for the whole wall. The mean pressure is half of it.
  - step: F
    is: p_A / 2 * b * h_0
    say: The wetted height has been taken as the depth at rest. The liquid now reaches higher up the rear wall.
