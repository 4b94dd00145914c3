title: Load held by a hydraulic jack
difficulty: 2
statement: |
  A hydraulic jack is filled with {{liquid.name}} of specific gravity {{S}}. Its plunger has a diameter of {{d}}
  and its ram a diameter of {{D}}, and the face of the ram is {{abs(y)}} {{side}} the face of the plunger. A force
  of {{F}} on the plunger holds a load at rest on the ram. Ignore friction and the weights of both pistons.
figure: { kind: jack, plunger: d, ram: D, force: F, load: W, rise: y, liquid: "{{liquid.name}}" }
given:
  liquid: { table: liquids, pick: [hydraulic-oil, light-oil, water, glycol] }
  S: { is: liquid.sg }
  F: { from: 60, to: 600, step: 5, unit: N }
  d: { pick: [25, 28, 32, 36, 40, 45, 50, 56, 60], unit: mm }
  D: { from: 100, to: 400, step: 10, unit: mm }
  y: { from: -4, to: 4, step: 0.1, unit: m }
  side: { cases: { above: y > 0, below: otherwise } }
require:
  - 2.5 <= D / d <= 10
  - abs(y) >= 0.5 [m]
  - 0.05 <= abs(p_2 - p_1) / p_1 <= 0.5
steps:
  A_1:
    why: The force is spread over the face of the plunger, so find its area.
    is: pi * d^2 / 4
    unit: m^2
  p_1:
    why: The plunger is at rest, so the pressure under it balances the force on it.
    is: F / A_1
    unit: kPa
  rho:
    why: The density of the liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  p_2:
    why: >
      In a liquid at rest, pressure falls with height. Measure $y$ upwards from the plunger to the ram: the ram is
      {{side}} the plunger, so $y = {{y}}$.
    is: p_1 - rho * g * y
    unit: kPa
  A_2:
    why: That pressure acts on the whole face of the ram, so find its area.
    is: pi * D^2 / 4
    unit: m^2
  W:
    why: The ram is at rest too, so the load equals the thrust of the liquid.
    is: p_2 * A_2
    unit: kN
ask:
  - { for: p_1, marks: 2, text: Find the gauge pressure at the face of the plunger. }
  - for: p_2
    marks: 2
    text: Find the gauge pressure at the face of the ram.
    reference: walk(piston(F, d), up(y, S * rho_w))
  - for: W
    marks: 2
    text: Find the load that the ram holds.
    reference: find(W, piston(F, d) == walk(piston(W, D), down(y, S * rho_w)))
mistakes:
  - step: A_1
    is: pi * d^2
    say: The diameter of the plunger has been used as its radius. The area of a circle is $\pi d^2/4$.
  - step: p_2
    is: p_1 + rho * g * y
    say: The column of liquid has the wrong sign. Pressure is greater at the lower of the two faces.
  - step: p_2
    is: p_1
    say: The two faces are not level, so their pressures differ by $\rho g y$.
  - step: W
    is: p_2 * A_1 * D / d
    say: The ratio of the diameters has not been squared. Thrust is pressure times area, and area grows as $D^2$.
