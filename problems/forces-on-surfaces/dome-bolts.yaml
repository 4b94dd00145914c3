title: The bolts of a dome
difficulty: 2
statement: |
  A tank is closed by a hemispherical steel dome of inside radius {{R}} and mass {{m}}. The dome is held down by {{n}}
  bolts, equally spaced round its flange. For a leak test, the tank and the dome are filled with water, which stands in
  a narrow open pipe to a height of {{h}} above the top of the dome. Neglect the area and the weight of the pipe. Assume
  that no water enters the joint, and that the bolts had no tension before the tank was filled.
figure:
  alt: >
    A hemispherical dome of radius {{R}} is bolted by a flange to the top of a tank. Both are full of water, which rises
    in a narrow pipe to {{h}} above the top of the dome.
  height: 56
  let:
    O: (0, 0)
    t: R + clamp(h, 0.9 * R, 1.3 * R)
    a: 0.07 * R
    k: asin(0.07)
    foot: -0.5 * R
    right: path(arc(O, R, 0, 90 - k), (a, t + 0.15 * R))
  draw:
    - { liquid: [(R, foot), "arc(O, R, 0, 90 - k)", (a, t), (-a, t), "arc(O, R, 90 + k, 180)", (-R, foot)] }
    - { text: [(0, foot / 2)], label: water }
    - { wall: right }
    - { wall: mirror(right) }
    - { wall: [(-R, 0), (-R, foot), (R, foot), (R, 0)] }
    - { plate: [(R, 0.17 em), (R + 1.3 em, 0.17 em)], thickness: 0.3 em, fill: white }
    - { plate: [(R, -0.17 em), (R + 1.3 em, -0.17 em)], thickness: 0.3 em, fill: white }
    - { plate: [(-R, 0.17 em), (-R - 1.3 em, 0.17 em)], thickness: 0.3 em, fill: white }
    - { plate: [(-R, -0.17 em), (-R - 1.3 em, -0.17 em)], thickness: 0.3 em, fill: white }
    - { plate: [(R + 0.75 em, -0.7 em), (R + 0.75 em, 0.7 em)], thickness: 0.25 em }
    - { plate: [(-R - 0.75 em, -0.7 em), (-R - 0.75 em, 0.7 em)], thickness: 0.25 em }
    - { line: [(-R, 0), (R, 0)], style: dashed }
    - { leader: [(-R - 0.75 em, 0.7 em), (-R - 1.5 em, 2.2 em)], label: "{{n}} bolts" }
    - { radius: [O, "polar(R, 40)"], label: R }
    - { height: [(a, R), (a, t)], x: 0.8 * R, label: h }
given:
  R: { from: 0.6, to: 1.5, step: 0.05, unit: m, means: the inside radius of the dome }
  h: { from: 1.2, to: 4.5, step: 0.1, unit: m, means: the height of the water above the top of the dome }
  skin: { from: 9, to: 14, step: 1, unit: mm }
  m: { is: "7850 [kg/m^3] * 2 * pi * R^2 * skin", step: 10, unit: kg, means: the mass of the dome }
  pitch: { from: 200, to: 300, step: 50, unit: mm }
  n: { is: 2 * pi * R / pitch, step: 4, means: the number of bolts }
require:
  physics:
    - { that: F_V > m * g, because: The bolts are in tension only if the water's force exceeds the dome's weight. }
  tidy:
    - h >= 1.2 * R
steps:
  p:
    principle:
      - The pressure in a liquid at rest depends on the depth below its free surface, however narrow that surface is.
    why: The free surface is in the pipe, and the flange is $h + R$ below it.
    is: rho_w * g * (h + R)
    unit: kPa
    means: the gauge pressure at the level of the flange
  W:
    principle:
      - >
        Take the water inside the dome as a free body. The pressure $p$ pushes up on its flat base, and its weight $W$
        acts down. The dome pushes down on it with a force $F_V$, equal and opposite to the water's force on the dome.
      - $p\,\pi R^2 = W + F_V$
    why: The water fills a hemisphere.
    is: rho_w * g * (2 * pi * R^3 / 3)
    unit: kN
    means: the weight of the water in the dome
  F_V:
    why: Solve the balance for $F_V$.
    is: p * pi * R^2 - W
    unit: kN
    means: the upward force of the water on the dome
    note: This is the weight of the imaginary water that would stand above the dome, up to the level in the pipe.
  T:
    principle:
      - Now take the dome as a free body. The water pushes it up, and its own weight and the $n$ bolts hold it down.
      - $F_V = m g + n T$
    why: Solve for the tension in one bolt.
    is: (F_V - m * g) / n
    unit: kN
    means: the tension in each bolt
models:
  dome: onLeft(revolved(point(R, 0), arc(0, 0, 90 [deg])), liquid(R + h))
ask:
  - for: p
    marks: 1
    text: Find the gauge pressure in the water at the level of the flange.
    reference: pressureAt(0, -R, liquid(h))
  - for: F_V
    marks: 2
    text: Find the upward force of the water on the dome.
    reference: forceY(dome)
    sketch:
      alt: The hemisphere of water is pushed up by the pressure on its base, and down by its weight and by the dome.
      height: 36
      draw:
        - { body: ["arc((0, 0), R, 0, 180)"], fill: light }
        - { profile: [(-R, 0), (R, 0)], value: 0.3 * R, pushes: true, arrows: 9, label: p }
        - { force: [(0, 1.5 * R), (0, R)], label: F_V }
        - { force: [(0, 0.6 * R), (0, 0.1 * R)], label: $W$, side: right }
  - for: T
    marks: 2
    text: Find the tension in each bolt.
    reference: find(T, forceY(dome, weight(m * g), push(n * T, -90 [deg], 0, 0)) == 0, 0, 1000 [MN])
mistakes:
  - step: p
    is: rho_w * g * h
    say: This is the pressure at the top of the dome. The flange is deeper by the radius, $R$.
  - step: F_V
    is: W
    say: >
      This is the weight of the real water inside the dome. The force equals the weight of the imaginary water above
      the dome, up to the level in the pipe.
  - step: F_V
    is: p * pi * R^2
    say: This is the force across the plane of the flange. Part of it holds up the water in the dome, so subtract that.
  - step: F_V
    is: rho_w * g * h * pi * R^2
    say: The pressure at the top of the dome has been used all over it. The pressure is greater further down the dome.
  - step: W
    is: 2 * W
    say: The volume of a whole sphere has been used. That of a hemisphere is $2\pi R^3/3$.
  - step: T
    is: F_V / n
    say: The weight of the dome has been left out. It helps to hold the dome down, so the bolts carry less.
  - step: T
    is: (F_V + m * g) / n
    say: The weight of the dome has been added. It acts against the water's force, so subtract it.
  - step: T
    is: n * T
    say: This is the force in all the bolts together. Divide it by the number of bolts.
