title: Load held by a hydraulic jack
difficulty: 2
statement: |
  A workshop lift is a large hydraulic jack, worked by a hand pump and filled with oil of specific gravity {{S}}. The
  plunger of the pump has a diameter of {{d}}, and the ram of the lift a diameter of {{D}}. The {{reason}}, so the
  face of the ram is {{abs(y)}} {{side}} the face of the plunger. A force of {{F}} on the plunger holds a load at rest
  on the ram. Ignore friction and the weights of both pistons.
figure: { kind: jack, plunger: d, ram: D, force: F, load: W, rise: y, liquid: hydraulic oil }
given:
  S: { from: 0.85, to: 0.89, step: 0.01, means: the specific gravity of the oil }
  d: { pick: [32, 36, 40, 45, 50], unit: mm, means: the diameter of the plunger }
  D: { from: 180, to: 320, step: 10, unit: mm, means: the diameter of the ram }
  height: { from: 0.7, to: 1.8, step: 0.05, unit: m }
  way: { pick: [-1, 1] }
  y:
    is: way * height
    step: 0.05
    unit: m
    means: the height of the ram's face above the plunger's, negative if it is below
  # A head of oil that is only 8 to 24 times the difference in level makes that difference matter on every paper.
  headRatio: { from: 8, to: 24, step: 0.1 }
  F:
    is: headRatio * S * rho_w * g * height * pi * d^2 / 4
    step: 5
    unit: N
    means: the force on the plunger
  side: { cases: { above: y > 0, below: y < 0, level with: otherwise } }
  reason: { cases: { lift is raised: y > 0, ram stands in a pit: otherwise } }
require:
  physics:
    - { that: "p_2 > -101.3 [kPa]", because: The absolute pressure under the ram must be above zero. }
  tidy:
    - 4 <= D / d <= 9
    - 80 [N] <= F <= 500 [N]
    - W >= 3 [kN]
steps:
  A_1: { hidden: true, reported: true, is: pi * d^2 / 4, unit: m^2, means: the area of the plunger }
  A_2: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the ram }
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the oil }
  p_1:
    principle:
      - The plunger is at rest, so the force on it balances the thrust of the gauge pressure $p_1$ on its face.
      - $F = p_1\,\dfrac{\pi d^2}{4}$
    why: Divide the force by the area of the face.
    is: 4 * F / (pi * d^2)
    unit: kPa
    means: the gauge pressure at the face of the plunger
  dp:
    principle:
      - >
        In oil at rest, the pressure falls with height. Let $y$ be the height of the ram's face above the plunger's,
        and $S$ the specific gravity of the oil. The gauge pressure at the face of the ram is
      - $p_2 = p_1 - S \rho_w g y$
    why: The ram is {{side}} the plunger, so $y = {{y}}$. The difference $\Delta p = p_1 - p_2$ has the same sign.
    is: S * rho_w * g * y
    unit: kPa
    means: the difference in pressure between the two faces
  p_2:
    why: Subtract that difference, with its sign, from the pressure at the plunger.
    is: p_1 - dp
    unit: kPa
    means: the gauge pressure at the face of the ram
  W:
    principle:
      - The ram is at rest too, so the load $W$ balances the thrust of the oil on its face.
    why: That thrust is the pressure times the area of the face.
    is: p_2 * (pi * D^2 / 4)
    unit: kN
ask:
  - for: p_1
    marks: 1
    text: Find the gauge pressure at the face of the plunger.
    reference: piston(F, d)
  - for: dp
    marks: 1
    text: Find the pressure at the face of the plunger minus that at the face of the ram, with its sign.
    reference: -walk(0, up(y, S * rho_w))
  - for: W
    marks: 2
    text: Find the load that the ram holds, as a force.
    reference: find(W, piston(F, d) == walk(piston(W, D), down(y, S * rho_w)))
mistakes:
  - step: p_1
    is: F / (pi * d^2)
    say: The diameter of the plunger has been used as its radius. The area of a circle is $\pi d^2/4$.
  - step: dp
    is: -dp
    say: The sign is wrong. The pressure is greater at the lower of the two faces.
  - step: dp
    is: rho_w * g * y
    say: This is for a column of water. Multiply by the specific gravity of the oil.
  - step: p_2
    is: p_1
    say: The pressures at the two faces have been taken as equal. That is true only when the faces are level.
  - step: p_2
    is: p_1 + dp
    say: The column of oil has been counted with the wrong sign. The pressure is greater at the lower face.
  - step: W
    is: F * D / d
    say: The force has been scaled by the ratio of the diameters. Thrust is pressure times area, which grows as $D^2$.
