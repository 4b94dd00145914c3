title: Laminar flow on a slope at constant power
difficulty: 3
statement: |
  {{Liquid.name}} of density {{rho}} and viscosity {{mu}} is pumped through a straight pipe of diameter {{D}}, which
  runs {{L}} from section 1 to section 2. While the pipe is level, the velocity on its axis is {{u_max}}. The pipe is
  then laid at {{abs(theta)}} to the horizontal, so that the liquid flows {{way}}, and the pump is set to give the
  liquid the same power, $Q\,(p_1 - p_2)$, as before. The flow is laminar and fully developed in both cases.
figure: { kind: inclined-pipe, length: L, bore: D, angle: theta, flow: Q, liquid: "{{liquid.name}}" }
given:
  liquid: { table: liquids, pick: [engine-oil, fuel-oil, castor-oil, glycerin] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1 }
  mu: { is: liquid.mu, unit: Pa s }
  D: { pick: [30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80], unit: mm }
  L: { from: 15, to: 80, step: 1, unit: m }
  u_max: { from: 1.2, to: 5, step: 0.1, unit: m/s }
  theta: { pick: [-30, -25, -20, -15, -12, -10, 10, 12, 15, 20, 25, 30], unit: deg }
  way: { cases: { uphill: theta > 0, downhill: otherwise } }
require:
  - reynolds(max(Q, Q_0), D, mu / rho) <= 1800
  - L >= 10 * 0.06 * reynolds(Q_0, D, mu / rho) * D
  - 0.17 <= abs(s) / (R * Q_0) <= 0.5
  - R * Q_0 <= 2 [MPa]
steps:
  Q_0:
    why: In laminar flow the mean velocity is half the velocity on the axis.
    is: (u_max / 2) * (pi * D^2 / 4)
    unit: L/s
  R:
    why: >
      By the Hagen–Poiseuille law, the pressure lost to friction is a constant times the discharge. Write it as
      $RQ$. The slope has no effect on $R$.
    is: 128 * mu * L / (pi * D^4)
    unit: Pa s/m^3
  P:
    why: In the level pipe $p_1 - p_2 = R Q_0$, and the power is the discharge times that.
    is: R * Q_0^2
    unit: W
  s:
    why: >
      In the sloping pipe the weight of the liquid adds a term $s$ to $p_1 - p_2$. Count $\theta$ as positive uphill.
      The flow is {{way}}, so $\theta = {{theta}}$.
    is: rho * g * L * sin(theta)
    unit: kPa
  Q:
    why: Now $p_1 - p_2 = RQ + s$, so the same power gives $RQ^2 + sQ = P$. Take the positive root.
    is: (sqrt(s^2 + 4 * R * P) - s) / (2 * R)
    unit: L/s
models:
  wall: pipe(L, D, roughness = 0)
ask:
  - for: Q_0
    marks: 1
    text: Find the discharge while the pipe is level.
    reference: find(Q_0, laminarVelocity(Q_0, D, 0) == u_max)
  - for: P
    marks: 2
    text: Find the power given to the liquid.
    reference: rho * g * Q_0 * headLoss(line(Q_0, rho, mu / rho, wall))
  - for: Q
    marks: 4
    text: Find the discharge through the sloping pipe.
    reference: find(Q, line(Q, rho, mu / rho, section(D, p = P / Q), wall, section(D, z = L * sin(theta))))
mistakes:
  - step: Q_0
    is: 2 * Q_0
    say: The velocity on the axis has been used as the mean. In laminar flow the mean is half of it.
  - step: Q
    is: P / (R * Q_0 + s)
    say: The loss to friction has been kept at its value for the level pipe. It changes in proportion to the discharge.
  - step: Q
    is: Q_0 - s / R
    say: This holds $p_1 - p_2$ fixed. It is the power, $Q\,(p_1 - p_2)$, that stays the same.
  - step: s
    is: -s
    say: The slope has the wrong sign. At the same power, less flows uphill and more flows downhill.
