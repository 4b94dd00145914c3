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
  rho: { is: liquid.rho, step: 1, unit: kg/m^3, means: the density of the liquid }
  # Handbook values. A diffuser's K depends on the ratio of its diameters, and a reducer's on its angle.
  cone:
    units: { inlet: mm, outlet: mm, angle: deg }
    rows:
      - { inlet: 50, outlet: 100, angle: 20, K: 0.2 }
      - { inlet: 75, outlet: 150, angle: 20, K: 0.2 }
      - { inlet: 100, outlet: 200, angle: 20, K: 0.2 }
      - { inlet: 50, outlet: 80, angle: 20, K: 0.15 }
      - { inlet: 75, outlet: 125, angle: 20, K: 0.15 }
      - { inlet: 125, outlet: 200, angle: 20, K: 0.15 }
      - { inlet: 150, outlet: 250, angle: 20, K: 0.15 }
      - { inlet: 100, outlet: 125, angle: 20, K: 0.1 }
      - { inlet: 100, outlet: 50, angle: 45, K: 0.04 }
      - { inlet: 125, outlet: 80, angle: 45, K: 0.04 }
      - { inlet: 250, outlet: 150, angle: 45, K: 0.04 }
      - { inlet: 80, outlet: 50, angle: 60, K: 0.07 }
      - { inlet: 150, outlet: 100, angle: 60, K: 0.07 }
      - { inlet: 200, outlet: 100, angle: 60, K: 0.07 }
  D_1: { is: cone.inlet, step: 1, unit: mm, means: the diameter at section 1 }
  D_2: { is: cone.outlet, step: 1, unit: mm, means: the diameter at section 2 }
  theta: { is: cone.angle, step: 1, unit: deg, means: the included angle of the cone }
  K: { is: cone.K, step: 0.01, means: the loss coefficient on the velocity in the smaller pipe }
  fitting: { cases: { diffuser: D_2 > D_1, reducer: D_2 <= D_1 } }
  alpha: { from: 1.05, to: 1.1, step: 0.01, means: the kinetic energy correction factor }
  # The velocity and pressure are drawn in the smaller pipe, so that both ends are believable in either direction.
  # That pressure is about one velocity head, so that the loss and α each show in the answer.
  speed: { from: 4.5, to: 8, step: 0.05, unit: m/s }
  heads: { from: 0.6, to: 1.4, step: 0.02 }
  V_1: { is: "speed * (min(D_1, D_2) / D_1)^2", step: 0.05, unit: m/s, means: the mean velocity at section 1 }
  p_1:
    is: rho * ((1 + heads) * speed^2 - V_1^2) / 2
    step: 0.5
    unit: kPa
    means: the gauge pressure at section 1
require:
  physics:
    - { that: "min(p_1, p_2) > -101.3 [kPa]", because: An absolute pressure cannot be below zero. }
  tidy:
    - p_2 >= 5 [kPa]
steps:
  Q: { hidden: true, reported: true, is: V_1 * pi * D_1^2 / 4, unit: L/s, means: the discharge }
  V_2:
    principle:
      - By continuity, the area $A$ times the mean velocity $V$ is the same at both sections.
      - $A_1 V_1 = A_2 V_2$
    why: Each area is proportional to the square of its diameter.
    is: V_1 * (D_1 / D_2)^2
    unit: m/s
    means: the mean velocity at section 2
  V_s:
    principle:
      - A loss coefficient gives a loss as a number of velocity heads, at the section on which it is based.
    why: Here that is the smaller pipe, whose velocity $V_s$ is the greater of the two.
    is: max(V_1, V_2)
    unit: m/s
  h_L:
    why: Multiply the velocity head there by $K$.
    is: K * V_s^2 / (2 * g)
    unit: m
    means: the head lost
  dp:
    principle:
      - Write the energy equation from 1 to 2, with $\alpha$ on each velocity head. The two sections are level.
      - >
        $\dfrac{p_1}{\rho g} + \alpha\,\dfrac{V_1^2}{2g} + \cancel{z_1} =
        \dfrac{p_2}{\rho g} + \alpha\,\dfrac{V_2^2}{2g} + \cancel{z_2} + h_L$
    why: Multiply by $\rho g$, and solve for the change in pressure, $\Delta p = p_2 - p_1$.
    is: alpha * rho * (V_1^2 - V_2^2) / 2 - rho * g * h_L
    unit: kPa
    means: the change in pressure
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
    marks: 1
    text: Find the head lost in the {{fitting}}.
    reference: headLoss(line(flow, taper))
  - for: p_2
    marks: 2
    text: Find the gauge pressure at section 2.
    reference: >
      find(p_2, line(flow, rho, section(D_1, p = p_1, alpha = alpha), taper, section(D_2, p = p_2, alpha = alpha)))
mistakes:
  - step: V_2
    is: V_1 * D_1 / D_2
    say: The velocity changes inversely as the area, so the ratio of the diameters must be squared.
  - step: V_s
    is: min(V_1, V_2)
    say: The loss coefficient has been used with the velocity in the larger pipe. It is based on that in the smaller.
  - step: dp
    is: alpha * rho * (V_1^2 - V_2^2) / 2
    say: The loss has been left out of the energy equation. It lowers the pressure at section 2 by $\rho g h_L$.
  - step: dp
    is: rho * (V_1^2 - V_2^2) / 2 - rho * g * h_L
    say: The factor $\alpha$ has been left out. It multiplies the velocity head at each section.
  - step: dp
    is: -rho * g * h_L
    say: Only the loss has been counted. The pressure also changes because the velocity does.
  - step: dp
    is: alpha * rho * V_1^2 / 2 - rho * g * h_L
    when: D_2 > D_1
    say: The velocity head in the larger pipe has been left out. The liquid is still moving at section 2.
  - step: dp
    is: -alpha * rho * V_2^2 / 2 - rho * g * h_L
    when: D_2 < D_1
    say: The velocity head in the larger pipe has been left out. The liquid is already moving at section 1.
