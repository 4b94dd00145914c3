title: Pressure change along a conical diffuser or reducer
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} flows through a horizontal conical {{fitting}} with an included angle of
  {{theta}}. It enters at section 1, of diameter {{D_1}}, with a mean velocity of {{V_1}} and a gauge pressure of
  {{p_1}}, and leaves at section 2, of diameter {{D_2}}. The loss coefficient is $K = {{K}}$, based on the velocity in
  the smaller pipe. Take the kinetic energy correction factor as $\alpha = {{alpha}}$ at both sections.
figure:
  kind: bore-change
  upstream: D_1
  downstream: D_2
  cone: theta
  velocity: V_1
  liquid: "{{liquid.name}}"
  pressure1: p_1
  pressure2: p_2
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene] }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3 }
  # Handbook values. A diffuser's K depends on the ratio of its diameters, and a reducer's on its angle.
  cone:
    units: { inlet: mm, outlet: mm, angle: deg }
    rows:
      - { inlet: 40, outlet: 100, angle: 20, K: 0.25 }
      - { inlet: 80, outlet: 200, angle: 20, K: 0.25 }
      - { inlet: 50, outlet: 100, angle: 20, K: 0.2 }
      - { inlet: 75, outlet: 150, angle: 20, K: 0.2 }
      - { inlet: 100, outlet: 200, angle: 20, K: 0.2 }
      - { inlet: 75, outlet: 125, angle: 20, K: 0.15 }
      - { inlet: 150, outlet: 250, angle: 20, K: 0.15 }
      - { inlet: 100, outlet: 125, angle: 20, K: 0.1 }
      - { inlet: 100, outlet: 50, angle: 45, K: 0.04 }
      - { inlet: 125, outlet: 80, angle: 45, K: 0.04 }
      - { inlet: 250, outlet: 150, angle: 45, K: 0.04 }
      - { inlet: 80, outlet: 50, angle: 60, K: 0.07 }
      - { inlet: 150, outlet: 100, angle: 60, K: 0.07 }
      - { inlet: 200, outlet: 100, angle: 60, K: 0.07 }
  D_1: { is: cone.inlet, step: 1, unit: mm }
  D_2: { is: cone.outlet, step: 1, unit: mm }
  theta: { is: cone.angle, step: 1, unit: deg }
  K: { is: cone.K, step: 0.01 }
  fitting: { cases: { diffuser: D_2 > D_1, reducer: D_2 <= D_1 } }
  alpha: { from: 1.03, to: 1.08, step: 0.01 }
  # The velocity and pressure are drawn in the smaller pipe, so that both ends are believable in either direction.
  speed: { from: 5, to: 9, step: 0.05, unit: m/s }
  pressure: { from: 15, to: 80, step: 1, unit: kPa }
  V_1: { is: "speed * (min(D_1, D_2) / D_1)^2", step: 0.05, unit: m/s }
  p_1: { is: pressure + rho * (speed^2 - V_1^2) / 2, step: 1, unit: kPa }
require:
  - p_2 >= 10 [kPa]
  # The loss must show in p_2, or a student could ignore it and be marked right.
  - rho * g * h_L >= 0.035 * p_2
steps:
  V_2:
    why: By continuity, the velocity changes inversely as the area.
    is: V_1 * (D_1 / D_2)^2
    unit: m/s
  V_s:
    why: The loss coefficient goes with the velocity in the smaller pipe, which is the greater of the two.
    is: max(V_1, V_2)
    unit: m/s
  h_L:
    why: The loss is $K$ times the velocity head there.
    is: K * V_s^2 / (2 * g)
    unit: m
  dp:
    why: >
      Apply the energy equation to the level pipe, with $\alpha$ on each kinetic energy term. It gives the change in
      pressure from section 1 to section 2, with a rise positive.
    is: alpha * rho * (V_1^2 - V_2^2) / 2 - rho * g * h_L
    unit: kPa
  p_2:
    why: Add the change to the pressure at section 1.
    is: p_1 + dp
    unit: kPa
models:
  flow: V_1 * area(D_1)
  taper: fitting(K, min(D_1, D_2))
ask:
  - for: V_2
    marks: 1
    text: Find the mean velocity at section 2.
    reference: flow / area(D_2)
  - for: h_L
    marks: 2
    text: Find the head lost in the {{fitting}}.
    reference: headLoss(line(flow, taper))
  - for: p_2
    marks: 3
    text: Find the gauge pressure at section 2.
    reference: find(p_2, line(flow, rho, section(D_1, p = p_1, alpha = alpha), taper, section(D_2, p = p_2, alpha = alpha)))
mistakes:
  # First, because the next gives nearly the same pressure, and of two that do the earlier is kept.
  - step: dp
    is: alpha * rho * (V_1^2 - V_2^2) / 2
    say: The loss has been left out of the energy equation. It lowers the pressure at section 2 by $\rho g h_L$.
  - step: V_s
    is: min(V_1, V_2)
    say: The loss coefficient has been used with the velocity in the larger pipe. It is based on that in the smaller.
  - step: dp
    is: -rho * g * h_L
    say: Only the loss has been counted. The pressure also changes because the velocity does.
  - step: V_2
    is: V_1 * D_1 / D_2
    say: The velocity changes inversely as the area, so the ratio of the diameters must be squared.
