title: Effort needed on a hydraulic jack
difficulty: 2
statement: |
  A {{load}} of mass {{m}} rests on the ram of a workshop lift. The lift is a large hydraulic jack, worked by a hand
  pump and filled with oil of specific gravity {{S}}. The ram has a diameter of {{D}}, and the plunger of the pump a
  diameter of {{d}}. The {{reason}}, so the face of the ram is {{abs(y)}} {{side}} the face of the plunger. Ignore
  friction and the weights of both pistons.
figure: { kind: jack, plunger: d, ram: D, force: F, mass: m, rise: y, liquid: hydraulic oil }
given:
  load: { pick: [crate, machine, steel casting, generator] }
  S: { from: 0.85, to: 0.89, step: 0.01, means: the specific gravity of the oil }
  D: { from: 180, to: 320, step: 10, unit: mm, means: the diameter of the ram }
  d: { pick: [32, 36, 40, 45, 50], unit: mm, means: the diameter of the plunger }
  height: { from: 0.7, to: 1.8, step: 0.05, unit: m }
  way: { pick: [-1, 1] }
  y:
    is: way * height
    step: 0.05
    unit: m
    means: the height of the ram's face above the plunger's, negative if it is below
  # A head of oil that is only 8 to 24 times the difference in level makes that difference matter on every paper.
  headRatio: { from: 8, to: 24, step: 0.1 }
  m: { is: headRatio * S * rho_w * height * pi * D^2 / 4, step: 10, unit: kg, means: the mass on the ram }
  side: { cases: { above: y > 0, below: y < 0, level with: otherwise } }
  reason: { cases: { lift is raised: y > 0, ram stands in a pit: otherwise } }
require:
  physics:
    - { that: "p_1 > -101.3 [kPa]", because: The absolute pressure under the plunger must be above zero. }
  tidy:
    - 4 <= D / d <= 9
    - 80 [N] <= F <= 500 [N]
    - m >= 300 [kg]
steps:
  A_1: { hidden: true, reported: true, is: pi * d^2 / 4, unit: m^2, means: the area of the plunger }
  A_2: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the ram }
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the oil }
  W: { hidden: true, reported: true, is: m * g, unit: kN, means: the weight on the ram }
  p_2:
    principle:
      - The ram is at rest, so the weight on it balances the thrust of the gauge pressure $p_2$ on its face.
      - $m g = p_2\,\dfrac{\pi D^2}{4}$
    why: Divide the weight by the area of the face.
    is: 4 * m * g / (pi * D^2)
    unit: kPa
    means: the gauge pressure at the face of the ram
  dp:
    principle:
      - >
        In oil at rest, the pressure rises with depth. Let $y$ be the depth of the plunger's face below the ram's, and
        $S$ the specific gravity of the oil. The gauge pressure at the face of the plunger is
      - $p_1 = p_2 + S \rho_w g y$
    why: The ram is {{side}} the plunger, so $y = {{y}}$. The difference $\Delta p = p_1 - p_2$ has the same sign.
    is: S * rho_w * g * y
    unit: kPa
    means: the difference in pressure between the two faces
  p_1:
    why: Add that difference, with its sign, to the pressure at the ram.
    is: p_2 + dp
    unit: kPa
    means: the gauge pressure at the face of the plunger
  F:
    principle:
      - The plunger is at rest too, so the force $F$ balances the thrust of the oil on its face.
    why: That thrust is the pressure times the area of the face.
    is: p_1 * (pi * d^2 / 4)
    unit: N
ask:
  - for: p_2
    marks: 2
    text: Find the gauge pressure at the face of the ram.
    reference: piston(m * g, D)
  - for: dp
    marks: 1
    text: Find the pressure at the face of the plunger minus that at the face of the ram, with its sign.
    reference: walk(0, down(y, S * rho_w))
  - for: F
    marks: 2
    text: What force on the plunger holds the {{load}} at rest?
    reference: find(F, walk(piston(F, d), up(y, S * rho_w)) == piston(m * g, D))
mistakes:
  - step: p_2
    is: m * 1 [m/s^2] / (pi * D^2 / 4)
    say: The mass has been used as a force. Multiply it by $g$ to get the weight.
  - step: p_2
    is: m * g / (pi * D^2)
    say: The diameter of the ram has been used as its radius. The area of a circle is $\pi D^2/4$.
  - step: dp
    is: -dp
    say: The sign is wrong. The pressure is greater at the lower of the two faces.
  - step: dp
    is: rho_w * g * y
    say: This is for a column of water. Multiply by the specific gravity of the oil.
  - step: p_1
    is: p_2
    say: The pressures at the two faces have been taken as equal. That is true only when the faces are level.
  - step: p_1
    is: p_2 - dp
    say: The column of oil has been counted with the wrong sign. The pressure is greater at the lower face.
  - step: F
    is: m * g * d / D
    say: The weight has been scaled by the ratio of the diameters. Thrust is pressure times area, which grows as $d^2$.
