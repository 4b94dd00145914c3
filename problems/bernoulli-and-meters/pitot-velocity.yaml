title: Velocity from a Pitot tube
difficulty: 2
statement: |
  A Pitot tube faces upstream on the axis of a horizontal pipe that carries {{liquid.name}} of specific gravity
  {{S}}. A U-tube of mercury (specific gravity {{S_m}}) joins it to a static tapping in the wall, by leads full of
  the {{liquid.name}}. The two mercury levels differ by {{x}}. The static pressure on the axis is {{p}} (gauge).
  Take the coefficient of the Pitot tube as 1.
figure: { kind: pitot, reading: x, velocity: V, pressure: p, liquid: "{{liquid.name}}", gaugeLiquid: mercury }
given:
  liquid: { table: liquids, pick: [water, sea-water, brine, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.001 }
  S_m: { is: 13.6 }
  x: { from: 15, to: 150, step: 1, unit: mm }
  p: { from: 20, to: 140, step: 2, unit: kPa }
require:
  - dp >= 0.05 * p
  - V <= 6.5 [m/s]
steps:
  dp:
    why: >
      The Pitot tube feels the stagnation pressure and the tapping feels the static pressure, so the U-tube reads
      their difference. A height $x$ is mercury on one side and {{liquid.name}} on the other.
    is: (S_m - S) * rho_w * g * x
    unit: kPa
  p_0:
    why: The liquid is brought to rest at the mouth of the tube, where its pressure rises by the dynamic pressure.
    is: p + dp
    unit: kPa
  rho:
    why: The density of the flowing liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  V:
    why: Along the streamline that ends at the mouth, Bernoulli's equation gives $\Delta p = \rho V^2/2$.
    is: sqrt(2 * dp / rho)
    unit: m/s
    note: This is the velocity at one point. The mean velocity in the pipe is lower, since the liquid is slower near the wall.
models:
  stagnation: walk(p, down(x, S_m * rho_w), up(x, S * rho_w))
ask:
  - for: dp
    marks: 2
    text: Find the dynamic pressure on the axis.
    reference: stagnation - p
  - for: p_0
    marks: 1
    text: Find the stagnation pressure on the axis, as a gauge pressure.
    reference: stagnation
  - for: V
    marks: 2
    text: Find the velocity on the axis.
    # A stream tube that comes to rest without loss. Its bore makes no difference.
    reference: find(V, line(V * area(1 [m]), S * rho_w, section(1 [m], p = p), surface(p = stagnation)))
mistakes:
  - step: dp
    is: S * rho_w * g * x
    say: The reading has been taken as a head of {{liquid.name}}. It is a height of mercury, so $\Delta p = (S_m - S)\rho_w g x$.
  - step: dp
    is: S_m * rho_w * g * x
    say: The {{liquid.name}} standing opposite the mercury has been left out. Use $S_m - S$ in place of $S_m$.
  - step: V
    is: sqrt(dp / rho)
    say: The 2 is missing. The dynamic pressure is $\rho V^2/2$, so $V = \sqrt{2\Delta p/\rho}$.
  - step: V
    is: sqrt(2 * p_0 / rho)
    say: The whole stagnation pressure has been used. Only its excess over the static pressure comes from the velocity.
