title: Velocity from a Pitot tube
difficulty: 2
statement: |
  A Pitot tube faces upstream on the axis of a horizontal pipe that carries {{liquid.name}} of specific gravity
  $S = {{S}}$. A U-tube of mercury (specific gravity $S_m = {{S_m}}$) joins it to a static tapping in the wall, by
  leads full of the {{liquid.name}}. The two mercury levels differ by {{x}}. The static pressure on the axis is {{p}}
  (gauge). Take the coefficient of the Pitot tube as 1.
figure:
  kind: pitot
  reading: x
  velocity: V
  pressure: p
  liquid: "{{liquid.name}}"
  gaugeLiquid: mercury
  points: numbered
given:
  liquid: { table: liquids, pick: [brine, ethanol, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the flowing liquid }
  S_m: { is: 13.6, means: the specific gravity of the liquid in the U-tube }
  x: { from: 15, to: 130, step: 1, unit: mm, means: the difference between the levels in the U-tube }
  p: { from: 20, to: 120, step: 1, unit: kPa, means: the static gauge pressure on the axis }
require:
  physics:
    - { that: S_m > S, because: The liquid in a U-tube below the pipe must be denser than the one that flows. }
  tidy:
    - dp >= 0.05 * p
    - V <= 6 [m/s]
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the flowing liquid }
  dp:
    principle:
      - >
        One limb feels the stagnation pressure $p_0$ at the mouth of the tube, and the other feels the static pressure
        $p$. Balance them at the level of the lower mercury surface, a depth $y$ below the axis. The densities are
        $\rho = S \rho_w$ for the {{liquid.name}} and $\rho_m = S_m \rho_w$ for the mercury.
      - $p_0 + \rho g y = p + \rho g\,(y - x) + \rho_m g x$
    why: The depth $y$ cancels. Solve for the dynamic pressure, $\Delta p = p_0 - p$.
    is: (S_m - S) * rho_w * g * x
    unit: kPa
    means: the dynamic pressure
  p_0:
    why: The stagnation pressure is the static pressure plus the dynamic pressure.
    is: p + dp
    unit: kPa
  V:
    principle:
      - >
        Write the energy equation along the axis, from 1 to the mouth of the tube, 0. The two points are level, and the
        liquid is at rest at the mouth.
      - { energy: [1, 0], strike: [z_1, V_0, z_0] }
    why: Here $p_1 = p$ and $V_1 = V$, so $\Delta p = \rho V^2/2$. Solve for the velocity.
    is: sqrt(2 * dp / (S * rho_w))
    unit: m/s
    note: This is the velocity on the axis. The mean velocity is lower, since the liquid is slower near the wall.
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
    # This is a stream tube that comes to rest without loss. Its bore makes no difference.
    reference: find(V, line(V * area(1 [m]), S * rho_w, section(1 [m], p = p), surface(p = stagnation)))
mistakes:
  - step: dp
    is: S * rho_w * g * x
    say: >
      The reading has been taken as a head of {{liquid.name}}. It is a height of mercury, so use $S_m - S$ in place of
      $S$.
  - step: dp
    is: S_m * rho_w * g * x
    say: The {{liquid.name}} standing opposite the mercury has been left out. Use $S_m - S$ in place of $S_m$.
  - step: p_0
    is: p - dp
    say: The pressure rises where the liquid is brought to rest. Add the dynamic pressure to the static pressure.
  - step: V
    is: sqrt(dp / (S * rho_w))
    say: The 2 is missing. The dynamic pressure is $\rho V^2/2$, so $V = \sqrt{2\Delta p/\rho}$.
  - step: V
    is: sqrt(2 * dp / rho_w)
    say: The density of water has been used. It is the {{liquid.name}} that is brought to rest, so use $S \rho_w$.
  - step: V
    is: sqrt(2 * p_0 / (S * rho_w))
    say: The whole stagnation pressure has been used. Only its excess over the static pressure comes from the velocity.
