title: Water in a spinning, open cylinder
difficulty: 2
statement: |
  An open, upright cylinder with an inside diameter of {{D}} holds water to a depth of {{h_0}} when it is at rest. It is
  spun about its own axis at a steady {{N}}, until the water turns with it as a rigid body. The cylinder is so tall that
  no water spills, and at this speed the floor stays covered.
figure:
  alt: >
    An open cylinder of diameter {{D}} spins about its vertical axis at {{N}}. The surface is a bowl, lowest on the axis
    and highest at the wall. A dashed line shows the depth at rest, {{h_0}}.
  height: 52
  let:
    R: D / 2
    y: clamp(h_0, 0.7 * D, 0.9 * D)
    low: y - 0.28 * D
    high: y + 0.28 * D
    top: high + 1 em
    bowl: curve(x, -R, R, (x, low + (high - low) * (x / R)^2))
  draw:
    - { liquid: [(-R, 0), bowl, (R, 0)], top: none }
    - { surface: bowl }
    - { wall: [(-R, top), (-R, 0), (R, 0), (R, top)] }
    - { line: [(-R, y), (R, y)], style: dashed }
    - { line: [(0, -0.5 em), (0, top + 1.8 em)], style: centre }
    - { arrow: ["ellipse((0, top + 0.8 em), 1.6 em, 0.5 em, 130, 410)"] }
    - { text: [(0, top + 2.6 em)], label: N }
    - { height: [(-R, 0), (-R, y)], x: -R - 1.5 em, label: h_0, side: left }
    - { height: [(R, 0), (0, low)], x: R + 1.5 em, label: h_c, side: right }
    - { height: [(0, low), (R, high)], x: R + 1.5 em, label: dz, side: right }
    - { height: [(R, 0), (R, high)], x: R + 4.5 em, label: h_w, side: right }
    - { width: [(-R, 0), (R, 0)], y: below, label: D }
given:
  D: { from: 240, to: 600, step: 10, unit: mm, means: the inside diameter of the cylinder }
  fill: { from: 0.7, to: 1.3, step: 0.02 }
  h_0: { is: fill * D, step: 10, unit: mm, means: the depth at rest }
  N: { from: 70, to: 180, step: 2, unit: rpm, means: the speed of rotation }
require:
  physics:
    - { that: dz <= 2 * h_0, because: The floor must stay covered. }
  tidy:
    - 0.3 * h_0 <= dz <= 1.35 * h_0
steps:
  omega:
    principle:
      - >
        Each particle moves in a circle, with an acceleration $\omega^2 r$ towards the axis. The pressure must rise
        outwards to supply it.
      - $\dfrac{\partial p}{\partial r} = \rho\omega^2 r, \qquad \dfrac{\partial p}{\partial z} = -\rho g$
      - The pressure is constant along the free surface, which is therefore a paraboloid. Above its lowest point,
      - $z = \dfrac{\omega^2 r^2}{2g}$
    why: The angular speed must be in radians per second.
    is: 2 * pi * N / 60
    unit: rad/s
    means: the angular speed
  dz:
    why: At the wall, $r = D/2$.
    is: omega^2 * (D / 2)^2 / (2 * g)
    unit: mm
    means: the height of the surface at the wall above that on the axis
  h_w:
    why: >
      A paraboloid has half the volume of the cylinder that encloses it. The volume of water is unchanged, so the level
      at rest lies half way between the lowest and the highest points of the surface.
    is: h_0 + dz / 2
    unit: mm
    means: the depth at the wall
  h_c:
    why: The surface on the axis is $\Delta z$ below that at the wall.
    is: h_w - dz
    unit: mm
    means: the depth on the axis
  N_b:
    why: >
      The surface touches the floor when it has fallen by $h_0$ on the axis, so that $\Delta z = 2h_0$. The height
      $\Delta z$ is proportional to the square of the speed.
    is: N * sqrt(2 * h_0 / dz)
    unit: rpm
    means: the speed at which the surface touches the floor
models:
  tank: cylinder(D, 5 * h_0)
  water: openTank(tank, liquid(h_0), omega = N)
ask:
  - for: dz
    marks: 2
    text: Find the height $\Delta z$ of the surface at the wall above the surface on the axis.
    reference: surfaceAt(D / 2, water) - surfaceAt(0, water)
  - for: h_w
    marks: 2
    text: Find the depth of the spinning water at the wall.
    reference: surfaceAt(D / 2, water)
  - for: h_c
    marks: 1
    text: Find the depth of the spinning water on the axis.
    reference: surfaceAt(0, water)
  - for: N_b
    marks: 2
    text: Find the speed of rotation at which the surface would just touch the centre of the floor. No water spills.
    reference: find(w, surfaceAt(0, openTank(tank, liquid(h_0), omega = w)) == 0, N / 2, 10 * N)
mistakes:
  - step: omega
    is: N
    say: The speed in rpm has been taken as rad/s. Multiply it by $2\pi/60$.
  - step: dz
    is: 4 * dz
    say: The diameter has been used as the radius. At the wall, $r = D/2$.
  - step: h_w
    is: h_0 + dz
    say: The whole height has been put above the level at rest. The surface rises by half of it, and falls by half.
  - step: h_w
    is: h_0 + dz / 3
    say: The hollow has been taken as a cone. It is a paraboloid, which fills half of the cylinder that encloses it.
  - step: N_b
    is: N * sqrt(h_0 / dz)
    say: The surface rises at the wall as far as it falls on the axis. At the floor, $\Delta z$ is $2h_0$ and not $h_0$.
  - step: N_b
    is: N * 2 * h_0 / dz
    say: The height of the paraboloid grows as the square of the speed, so take the square root of the ratio.
