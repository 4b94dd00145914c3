title: Effort needed on a hydraulic jack
difficulty: 2
statement: |
  A {{load}} of mass {{m}} rests on the ram of a hydraulic jack, which is filled with {{liquid.name}} of specific
  gravity {{S}}. The ram has a diameter of {{D}} and the plunger a diameter of {{d}}. The face of the ram is
  {{abs(y)}} {{side}} the face of the plunger. Ignore friction and the weights of both pistons.
figure: { kind: jack, plunger: d, ram: D, force: F, mass: m, rise: y, liquid: "{{liquid.name}}" }
given:
  load: { pick: [crate, machine, steel casting, concrete block] }
  liquid: { table: liquids, pick: [hydraulic-oil, light-oil, water, glycol] }
  S: { is: liquid.sg }
  m: { from: 400, to: 5000, step: 50, unit: kg }
  D: { from: 200, to: 600, step: 10, unit: mm }
  d: { pick: [32, 36, 40, 45, 50, 56, 60, 70, 75, 80], unit: mm }
  y: { from: -3, to: 3, step: 0.1, unit: m }
  side: { cases: { above: y > 0, below: otherwise } }
require:
  - 4 <= D / d <= 10
  - abs(y) >= 0.5 [m]
  - 0.05 <= abs(p_1 - p_2) / p_2 <= 0.5
  - 50 [N] <= F <= 1000 [N]
steps:
  W:
    why: The load on the ram is the weight of the {{load}}.
    is: m * g
    unit: kN
  A_2:
    why: That weight is spread over the face of the ram, so find its area.
    is: pi * D^2 / 4
    unit: m^2
  p_2:
    why: The ram is at rest, so the pressure under it balances the load.
    is: W / A_2
    unit: kPa
  rho:
    why: The density of the liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  p_1:
    why: >
      In a liquid at rest, pressure rises with depth. Let $y$ be the depth of the plunger below the ram: the ram is
      {{side}} the plunger, so $y = {{y}}$.
    is: p_2 + rho * g * y
    unit: kPa
  A_1:
    why: That pressure acts on the face of the plunger, so find its area.
    is: pi * d^2 / 4
    unit: m^2
  F:
    why: To hold the plunger still, the force on it must equal the thrust of the liquid.
    is: p_1 * A_1
    unit: N
ask:
  - for: p_2
    marks: 2
    text: Find the gauge pressure at the face of the ram.
    reference: piston(m * g, D)
  - for: p_1
    marks: 2
    text: Find the gauge pressure at the face of the plunger.
    reference: walk(piston(m * g, D), down(y, S * rho_w))
  - for: F
    marks: 2
    text: What force on the plunger holds the {{load}} at rest?
    reference: find(F, walk(piston(F, d), up(y, S * rho_w)) == piston(m * g, D))
mistakes:
  - step: W
    is: m * 1 [m/s^2]
    say: The mass has been used as a force. Multiply it by $g$ to get the weight.
  - step: p_1
    is: p_2 - rho * g * y
    say: The column of liquid has the wrong sign. Pressure is greater at the lower of the two faces.
  - step: p_1
    is: p_2
    say: The two faces are not level, so their pressures differ by $\rho g y$.
  - step: F
    is: p_1 * A_2 * d / D
    say: The ratio of the diameters has not been squared. Thrust is pressure times area, and area grows as $d^2$.
