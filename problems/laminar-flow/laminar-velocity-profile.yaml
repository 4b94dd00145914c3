title: Velocity profile in laminar flow
difficulty: 1
statement: |
  {{Liquid.name}} flows at {{Q}} through a long straight pipe of diameter {{D}}. The flow is laminar and fully
  developed. A small probe measures the velocity at a point {{y}} from the wall.
figure: { kind: laminar-profile, bore: D, distance: y, from: wall, peakVelocity: u_max, velocity: u }
given:
  liquid: { table: liquids, pick: [hydraulic-oil, engine-oil, olive-oil, fuel-oil, castor-oil, glycerin] }
  D: { from: 30, to: 120, step: 2, unit: mm }
  V_0: { from: 0.3, to: 2, step: 0.01, unit: m/s }
  Q: { is: V_0 * area(D), unit: L/min, step: 6 }
  share: { from: 0.1, to: 0.7, step: 0.01 }
  y: { is: share * D / 2, unit: mm, step: 1 }
require:
  - reynolds(Q, D, liquid.nu) <= 1800
  - 0.2 <= r / R <= 0.9 and abs(r / R - 0.5) >= 0.04
  - abs(r - r_m) >= 0.03 * R
steps:
  V:
    why: The mean velocity is the discharge divided by the area of the pipe.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  u_max:
    why: >
      The profile is the parabola $u = u_{\mathrm{max}}(1 - r^2/R^2)$, where $r$ is measured from the axis and $R$ is
      the pipe's radius. Its mean over the area of the pipe is half its peak.
    is: 2 * V
    unit: m/s
  R:
    why: Find the radius of the pipe.
    is: D / 2
    unit: mm
  r_m:
    why: The velocity is half its peak where $1 - r^2/R^2 = 1/2$.
    is: R / sqrt(2)
    unit: mm
  r:
    why: The probe's place is given from the wall, and the profile needs it from the axis.
    is: R - y
    unit: mm
  u:
    why: Put that radius into the parabola.
    is: u_max * (1 - (r / R)^2)
    unit: m/s
ask:
  - { for: u_max, marks: 2, text: Find the velocity on the axis., reference: "laminarVelocity(Q, D, 0)" }
  - for: r_m
    marks: 1
    text: How far from the axis does the velocity equal the mean velocity?
    reference: find(r_m, laminarVelocity(Q, D, r_m) == Q / area(D))
  - for: u
    marks: 2
    text: Find the velocity at the probe.
    reference: laminarVelocity(Q, D, D / 2 - y)
mistakes:
  - step: u_max
    is: V
    say: The mean velocity has been taken for the peak. In laminar flow the velocity on the axis is twice the mean.
  - step: r_m
    is: R / 2
    say: The velocity would halve at $R/2$ only if it fell in a straight line. The profile is a parabola.
  - step: r
    is: y
    say: The distance from the wall has been used as $r$. In the parabola, $r$ is measured from the axis.
  - step: u
    is: u_max * (1 - r / R)
    say: The profile is a parabola, so the ratio $r/R$ is squared.
