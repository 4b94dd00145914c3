title: Velocity profile in laminar flow
difficulty: 1
statement: |
  {{Liquid.name}} of kinematic viscosity {{nu}} flows at {{Q}} through a long straight pipe of diameter {{D}}. The flow
  is laminar and fully developed. A small probe measures the velocity at a point {{y}} from the wall.
figure: { kind: laminar-profile, bore: D, distance: y, from: wall, peakVelocity: u_max, velocity: u }
given:
  liquid: { table: liquids, pick: [hydraulic-oil, engine-oil, olive-oil, fuel-oil, castor-oil, glycerin] }
  nu:
    is: liquid.nu
    unit: m^2/s
    figures: 2
    means: the kinematic viscosity, needed only to check that the flow is laminar
  D: { from: 30, to: 120, step: 2, unit: mm, means: the diameter of the pipe }
  V_0: { from: 0.3, to: 2, step: 0.01, unit: m/s }
  Q: { is: V_0 * area(D), unit: L/min, step: 6, means: the discharge }
  share: { from: 0.1, to: 0.7, step: 0.01 }
  y: { is: share * D / 2, unit: mm, step: 1, means: the distance of the probe from the wall }
require:
  physics:
    - { that: Re < 2300, because: The velocity profile is a parabola only in laminar flow. }
    - { that: "0 [m] <= y <= D", because: The probe must be inside the pipe. }
  tidy:
    - Re <= 1800
    - 0.2 <= r / R <= 0.9 and abs(r / R - 0.5) >= 0.04
    - abs(r - r_m) >= 0.03 * R
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  R: { hidden: true, reported: true, is: D / 2, unit: mm, means: the radius of the pipe }
  V:
    principle:
      - In laminar flow the velocity $u$ follows a parabola. Here $r$ is the distance from the axis, and $R = D/2$.
      - $u = u_{\mathrm{max}}\left(1 - \dfrac{r^2}{R^2}\right)$
      - Adding up the flow through thin rings gives the discharge.
      - $Q = \displaystyle\int_0^R u\,2\pi r\,\mathrm{d}r = \dfrac{u_{\mathrm{max}}}{2}\,\pi R^2$
    why: The mean velocity is the discharge divided by the area of the pipe.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity
  Re: { hidden: true, is: V * D / nu }
  u_max:
    why: The integral shows that the mean is half the peak.
    is: 2 * V
    unit: m/s
    means: the velocity on the axis
  r_m:
    why: The velocity equals the mean where it is half its peak, so $1 - r^2/R^2 = 1/2$ and $r = R/\sqrt{2}$.
    is: D / (2 * sqrt(2))
    unit: mm
  r:
    why: The probe's place is given from the wall, and the profile needs it from the axis.
    is: D / 2 - y
    unit: mm
    means: the distance of the probe from the axis
  u:
    why: Put that distance into the parabola.
    is: u_max * (1 - (2 * r / D)^2)
    unit: m/s
ask:
  - { for: u_max, marks: 2, text: Find the velocity on the axis., reference: "laminarVelocity(Q, D, 0)" }
  - for: r_m
    marks: 1
    text: How far from the axis does the velocity equal the mean velocity?
    reference: find(r_m, laminarVelocity(Q, D, r_m) == Q / area(D))
  - for: u
    marks: 1
    text: Find the velocity at the probe.
    reference: laminarVelocity(Q, D, D / 2 - y)
mistakes:
  - step: u_max
    is: V
    say: The mean velocity has been taken for the peak. In laminar flow the velocity on the axis is twice the mean.
  - step: u_max
    is: 1.5 * V
    say: The peak is 1.5 times the mean between flat plates. In a round pipe it is twice the mean.
  - step: r_m
    is: D / 4
    say: The velocity would halve at $R/2$ only if it fell in a straight line. The profile is a parabola.
  - step: r
    is: y
    say: The distance from the wall has been used as $r$. In the parabola, $r$ is measured from the axis.
  - step: u
    is: u_max * (1 - 2 * r / D)
    say: The profile is a parabola, so the ratio $r/R$ is squared.
