title: Laminar flow on a slope at constant power
difficulty: 3
statement: |
  {{Liquid.name}} of density {{rho}} and viscosity {{mu}} is pumped through a straight pipe of diameter {{D}}, which
  runs {{L}} from section 1 to section 2. While the pipe is level, the velocity on its axis is {{u_max}}. The pipe is
  then laid at {{abs(theta)}} to the horizontal, so that the liquid flows {{way}}, and the pump is set to give the
  liquid the same power, $Q\,(p_1 - p_2)$, as before. Here $Q$ is the discharge and $p$ is the pressure. The flow is
  laminar and fully developed in both cases.
figure: { kind: inclined-pipe, length: L, bore: D, angle: theta, flow: Q, liquid: "{{liquid.name}}" }
given:
  liquid: { table: liquids, pick: [engine-oil, fuel-oil, castor-oil, glycerin] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1, means: the density of the liquid }
  mu: { is: liquid.mu, unit: Pa s, means: the dynamic viscosity of the liquid }
  D: { from: 40, to: 90, step: 5, unit: mm, means: the diameter of the pipe }
  L: { from: 15, to: 80, step: 1, unit: m, means: the length of the pipe }
  u_max: { from: 1, to: 4, step: 0.1, unit: m/s, means: the velocity on the axis of the level pipe }
  theta:
    pick: [-30, -25, -20, -15, -12, -10, 10, 12, 15, 20, 25, 30]
    unit: deg
    means: the slope of the pipe, positive uphill
  way: { cases: { uphill: theta > 0, downhill: otherwise } }
require:
  physics:
    - { that: Re < 2300, because: "The Hagen–Poiseuille law needs laminar flow, in the level pipe and on the slope." }
  tidy:
    - Re <= 1800
    - L >= 10 * 0.06 * Re * D
    # The slope matters enough for every term of the quadratic to show, and the pump is still needed downhill.
    - 0.55 <= abs(s) / (R * Q_0) <= 0.9
    - R * Q_0 <= 2 [MPa]
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  nu: { hidden: true, reported: true, is: mu / rho, unit: m^2/s, means: the kinematic viscosity of the liquid }
  Q_0:
    principle:
      - In laminar flow the velocity profile is a parabola, whose mean over the area of the pipe is half its peak.
    why: Multiply that mean velocity by the area.
    is: (u_max / 2) * (pi * D^2 / 4)
    unit: L/s
    means: the discharge through the level pipe
  R:
    principle:
      - By the Hagen–Poiseuille law, the head lost to friction, $h_f$, is proportional to the discharge at any slope.
      - $\rho g h_f = \dfrac{128\mu L}{\pi D^4}\,Q = RQ$
    why: The constant $R$ is the resistance of the pipe.
    is: 128 * mu * L / (pi * D^4)
    unit: Pa s/m^3
  P:
    why: In the level pipe friction alone lowers the pressure, so $p_1 - p_2 = R Q_0$. Multiply by $Q_0$ for the power.
    is: R * Q_0^2
    unit: W
    means: the power given to the liquid
  s:
    principle:
      - The weight of the liquid makes the pressure fall as the level $z$ rises, just as in a liquid at rest.
      - $s = \rho g\,(z_2 - z_1)$
    why: >
      The change in level is $z_2 - z_1 = L\sin\theta$. The figure gives only the size of $\theta$, so count it as
      positive uphill. The flow is {{way}}, so $\theta = {{theta}}$.
    is: rho * g * L * sin(theta)
    unit: kPa
    means: the pressure due to the change in level
  Q:
    principle:
      - Write the energy equation along the sloping pipe. The bore does not change, so the velocity heads cancel.
      - { energy: [1, 2], strike: [V_1, V_2], right: h_f }
      - $p_1 - p_2 = \rho g\,(z_2 - z_1) + \rho g h_f = s + RQ$
      - Multiply by $Q$ to get the power, which is the same as before.
      - $RQ^2 + sQ = P$
    why: Take the positive root of this quadratic.
    is: (sqrt(s^2 + 4 * R * P) - s) / (2 * R)
    unit: L/s
  Re: { hidden: true, is: "reynolds(max(Q, Q_0), D, mu / rho)" }
models:
  wall: pipe(L, D, roughness = 0)
ask:
  - for: Q_0
    marks: 2
    text: Find the discharge while the pipe is level.
    reference: find(Q_0, laminarVelocity(Q_0, D, 0) == u_max)
  - for: P
    marks: 2
    text: Find the power given to the liquid.
    reference: rho * g * Q_0 * headLoss(line(Q_0, rho, mu / rho, wall))
  - for: s
    marks: 1
    text: >
      In the sloping pipe, find the part of $p_1 - p_2$ that is due to the change in level. Give it a minus sign if it
      makes $p_1 - p_2$ smaller.
    reference: walk(0, down(L * sin(theta), rho))
  - for: Q
    marks: 3
    text: Find the discharge through the sloping pipe.
    reference: find(Q, line(Q, rho, mu / rho, section(D, p = P / Q), wall, section(D, z = L * sin(theta))))
    sketch: { kind: sloping-grade-lines, rise: L * sin(theta), loss: R * Q / (rho * g) }
mistakes:
  - step: Q_0
    is: 2 * Q_0
    say: The velocity on the axis has been used as the mean. In laminar flow the mean is half of it.
  - step: s
    is: -s
    say: The slope has the wrong sign. A climb adds to $p_1 - p_2$, and a descent takes from it.
  - step: Q
    is: Q_0
    say: The slope has been left out. At the same power, less flows uphill and more flows downhill.
  - step: Q
    is: P / (R * Q_0 + s)
    say: The loss to friction has been kept at its value for the level pipe. It changes in proportion to the discharge.
  - step: Q
    is: Q_0 - s / R
    say: This holds $p_1 - p_2$ fixed. It is the power, $Q\,(p_1 - p_2)$, that stays the same.
