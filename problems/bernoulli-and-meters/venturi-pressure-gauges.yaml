title: Venturi meter with a vacuum at its throat
difficulty: 2
statement: |
  {{Liquid.name}} of specific gravity {{S}} flows through a horizontal venturi meter with an inlet diameter of {{D}} and
  a throat diameter of {{d}}. The gauge pressure at the inlet is {{p_1}}, and at the throat there is a vacuum of
  {{h_v}} of mercury (specific gravity {{S_m}}). Both values are for the centre line. The meter's coefficient of
  discharge is $C_d = {{C_d}}$.
figure:
  {
    kind: venturi-gauges,
    inlet: D,
    throat: d,
    inletPressure: p_1,
    throatVacuum: h_v,
    flow: Q,
    liquid: "{{liquid.name}}",
  }
given:
  liquid: { table: liquids, pick: [water, brine, kerosene, diesel] }
  S: { is: liquid.sg }
  S_m: { is: 13.6 }
  D: { pick: [100, 125, 150, 200, 250, 300], unit: mm }
  beta: { from: 0.33, to: 0.55, step: 0.01 }
  d: { is: beta * D, step: 5, unit: mm }
  p_1: { from: 2, to: 10, step: 0.1, unit: N/cm^2 }
  h_v: { from: 60, to: 350, step: 5, unit: mm }
  C_d: { from: 0.95, to: 0.98, step: 0.005 }
require:
  - Q / A_1 <= 4.5 [m/s]
  - reynolds(Q, d, liquid.nu) >= 2e5
  # A throat cavitates when its margin over the vapour pressure is small beside the fall in pressure.
  - 101.3 [kPa] + p_2 - liquid.p_v >= 0.5 * (p_1 - p_2)
steps:
  p_2:
    why: A vacuum is a pressure below atmospheric, so the gauge pressure at the throat is negative.
    is: -S_m * rho_w * g * h_v
    unit: kN/m^2
  H:
    why: With both pressures in the same unit, turn the fall from inlet to throat into a head of {{liquid.name}}.
    is: (p_1 - p_2) / (S * rho_w * g)
    unit: m
  m:
    why: By continuity $V_2 = m V_1$, where $m$ is the ratio of the inlet's area to the throat's.
    is: (D / d)^2
  V_1:
    why: >
      The meter is level, so with no loss Bernoulli's equation gives $H = (m^2 - 1)\,V_1^2/2g$. Solve for the ideal
      velocity at the inlet.
    is: sqrt(2 * g * H / (m^2 - 1))
    unit: m/s
  A_1:
    why: Find the area of the inlet.
    is: pi * D^2 / 4
    unit: m^2
  Q:
    why: Friction makes the real discharge a little less than the ideal one, by the factor $C_d$.
    is: C_d * A_1 * V_1
    unit: L/s
models:
  suction: walk(0, up(h_v, S_m * rho_w))
ask:
  - for: p_2
    marks: 1
    text: Find the gauge pressure at the throat. A vacuum counts as negative.
    reference: suction
  - for: H
    marks: 2
    text: Find the fall in pressure head from inlet to throat, in metres of {{liquid.name}}.
    reference: find(H, walk(suction, down(H, S * rho_w)) == p_1)
  - for: Q
    marks: 4
    text: Find the discharge.
    reference: find(Q, line(Q, S * rho_w, section(D, p = p_1), meter(C_d), section(d, p = suction)))
mistakes:
  - step: p_2
    is: -p_2
    say: The vacuum has been taken as a positive pressure. It is below atmospheric, so it adds to the fall in pressure.
  - step: H
    is: p_1 / (S * rho_w * g) + h_v
    say: The vacuum is a height of mercury. Convert it to a head of {{liquid.name}} before adding it.
  - step: p_1
    is: p_1 / 10
    say: The inlet pressure has been read as kN/m². One N/cm² is 10 kN/m².
  - step: V_1
    is: sqrt(2 * g * H / (m - 1))
    say: The velocities are squared in Bernoulli's equation, so the divisor is $m^2 - 1$.
  - step: Q
    is: A_1 * V_1
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
