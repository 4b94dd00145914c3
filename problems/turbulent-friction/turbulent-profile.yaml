title: Velocity near a smooth wall in turbulent flow
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} and kinematic viscosity {{nu}} is in turbulent flow along a smooth pipe of diameter
  {{D}}. The shear stress at the wall is {{tau_w}}. With $u_*$ as the shear velocity and $y$ as the distance from the
  wall, take the viscous sublayer to end at $u_* y/\nu = 5$. Well outside it, the time-averaged velocity $u$ follows

  $$\frac{u}{u_*} = 2.5\ln\frac{u_* y}{\nu} + 5.5$$
given:
  liquid: { table: liquids, pick: [water, sea-water, ethanol, kerosene] }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3, means: the density of the liquid }
  nu: { is: liquid.nu, unit: m^2/s, means: the kinematic viscosity of the liquid }
  D: { pick: [100, 125, 150, 200, 250, 300], unit: mm, means: the diameter of the pipe }
  tau_w: { from: 2, to: 16, step: 0.1, unit: Pa, means: the shear stress at the wall }
  share: { from: 0.04, to: 0.14, step: 0.005 }
  y: { is: share * D, step: 1, unit: mm, means: the distance of the point from the wall }
require:
  physics:
    - { that: y_plus >= 30, because: The logarithmic law does not hold so close to the wall. }
    - { that: y <= D / 2, because: The distance is measured from the nearer wall. }
steps:
  u_s:
    principle:
      - Near the wall the flow is governed by the wall's stress, which is expressed as a speed, the shear velocity.
    why: By definition, $\tau_w = \rho u_*^2$.
    is: sqrt(tau_w / rho)
    tex: u_*
    unit: m/s
    means: the shear velocity
  y_plus:
    why: Express the distance from the wall in the viscous length $\nu/u_*$.
    is: u_s * y / nu
    tex: y^+
    note: This is far above 5, so the point is well outside the sublayer.
  u:
    why: Use the logarithmic law, with the natural logarithm.
    is: u_s * (2.5 * ln(y_plus) + 5.5)
    unit: m/s
  delta:
    why: The sublayer ends five viscous lengths from the wall.
    is: 5 * nu / u_s
    unit: mm
    note: A wall counts as smooth if its roughness is buried in this thin layer.
ask:
  - { for: u_s, marks: 1, text: Find the shear velocity. }
  - for: u
    marks: 2
    text: Find the time-averaged velocity at {{y}} from the wall.
    # Prandtl's mixing length, 0.4 y, carries the wall's stress.
    reference: 5.5 * u_s + integral(s, sqrt(tau_w / (rho * (0.4 * s)^2)), nu / u_s, y)
  - for: delta
    marks: 1
    text: Find the thickness of the viscous sublayer.
    reference: find(s, tau_w * s / (rho * nu) == 5 * u_s, 0, D)
mistakes:
  - step: u
    is: u_s * (2.5 * log10(y_plus) + 5.5)
    say: The logarithm has been taken to base 10. The constant 2.5 goes with the natural logarithm.
  - step: y_plus
    is: u_s * (D / 2 - y) / nu
    say: The distance from the axis has been used. In this law $y$ is measured from the wall.
  - step: u
    is: u_s * y_plus
    say: The straight profile $u/u_* = u_* y/\nu$ holds only inside the viscous sublayer.
  - step: u
    is: u_s * 2.5 * ln(y_plus)
    say: The constant 5.5 has been left out. Add it before you multiply by the shear velocity.
  - step: delta
    is: 11.6 * nu / u_s
    say: Some books end the sublayer at 11.6, where the two laws cross. This question ends it at 5.
