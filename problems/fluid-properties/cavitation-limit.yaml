title: The onset of cavitation in a throat
difficulty: 2
statement: |
  In a test rig, hot water flows along a horizontal pipe of diameter {{D}}, which narrows smoothly to a throat of
  diameter {{d}}. The flow is slowly increased, while the gauge pressure in the pipe at section 1 is held at {{p_1}}.
  The water has a density of {{rho}} and a vapour pressure of {{p_v}} (absolute). The atmospheric pressure is
  {{p_atm}}. Neglect losses, and take cavitation to begin when the pressure in the throat, section 2, falls to the
  vapour pressure.
figure:
  alt: >-
    A horizontal pipe of diameter {{D}} has a pressure gauge at section 1. It narrows to a throat of diameter {{d}} at
    section 2, and then widens again.
  width: 100
  draw:
    - pipe: [(0, 0), (2.6 * D, 0), (3.6 * D, 0), (4.7 * D, 0), (6.8 * D, 0), (7.4 * D, 0)]
      bore: [D, D, d, d, D, D]
    - { gauge: [(1.9 * D, D / 2)], label: "{{p_1}} (gauge)" }
    - { section: [(1.9 * D, D / 2 - 0.5 em), (1.9 * D, -D / 2)], label: 1 }
    - { section: [(3.85 * D, d / 2), (3.85 * D, -D / 2)], label: 2 }
    - { diameter: [(1.1 * D, D / 2), (1.1 * D, -D / 2)], label: D, side: left }
    - { diameter: [(4.4 * D, -d / 2), (4.4 * D, d / 2)], label: d, length: 2.2 em }
    - { arrow: [(-0.3 * D, 0), (0.6 * D, 0)], label: Q }
given:
  # Water from 45 °C to 80 °C.
  water:
    rows:
      - { p_v: 9.6, rho: 990 }
      - { p_v: 12.3, rho: 988 }
      - { p_v: 15.8, rho: 986 }
      - { p_v: 19.9, rho: 983 }
      - { p_v: 25, rho: 981 }
      - { p_v: 31.2, rho: 978 }
      - { p_v: 38.6, rho: 975 }
      - { p_v: 47.4, rho: 972 }
    units: { p_v: kPa, rho: kg/m^3 }
  rho: { is: water.rho, unit: kg/m^3, means: the density of the water }
  p_v: { is: water.p_v, unit: kPa, means: the absolute vapour pressure of the water }
  p_atm: { from: 96, to: 103, step: 0.5, unit: kPa, means: the atmospheric pressure }
  p_1: { from: 55, to: 260, step: 5, unit: kPa, means: the gauge pressure in the pipe }
  D: { pick: [40, 50, 60, 65, 75, 80, 100], unit: mm, means: the diameter of the pipe }
  beta: { from: 0.48, to: 0.58, step: 0.01 }
  d: { is: beta * D, step: 1, unit: mm, means: the diameter of the throat }
require:
  physics:
    - { that: d < D, because: The throat is narrower than the pipe. }
    - { that: p_1 + p_atm > p_v, because: The water in the pipe must be above its vapour pressure. }
  tidy:
    - Q / area(D) <= 7.5 [m/s]
steps:
  p_2:
    principle:
      - A liquid boils where its absolute pressure falls to its vapour pressure. The throat reaches it first.
      - $p_2 + p_\mathrm{atm} = p_v$
    why: Solve for the gauge pressure $p_2$, which can then be compared with $p_1$.
    is: p_v - p_atm
    unit: kPa
    means: the gauge pressure in the throat when cavitation begins
  V_2:
    principle:
      - Write the energy equation from 1 to 2, with no loss. The two sections are level.
      - { energy: [1, 2], strike: [z_1, z_2] }
    why: By continuity $V_1 = V_2\,(d/D)^2$. Substitute this, and solve for $V_2$ with both pressures as gauge values.
    is: sqrt(2 * (p_1 - p_2) / (rho * (1 - (d / D)^4)))
    unit: m/s
    means: the velocity in the throat when cavitation begins
  Q:
    why: The discharge is the velocity in the throat times the area of the throat.
    is: V_2 * pi * d^2 / 4
    unit: L/s
    means: the discharge when cavitation begins
models:
  onset: find(q, line(q, rho, section(D, p = p_1 + p_atm), section(d, p = p_v)), 0, area(d) * 1000 [m/s])
ask:
  - { for: p_2, marks: 1, text: "Find the gauge pressure in the throat when cavitation begins, with its sign." }
  - for: V_2
    marks: 2
    text: Find the velocity in the throat when cavitation begins.
    reference: onset / area(d)
  - for: Q
    marks: 1
    text: Find the greatest discharge that can pass without cavitation.
    reference: onset
mistakes:
  - step: p_2
    is: p_v
    say: The vapour pressure is an absolute pressure. Subtract the atmospheric pressure to get the gauge pressure.
  - step: p_2
    is: -p_atm
    say: This is a perfect vacuum. The water boils before that, when its absolute pressure falls to the vapour pressure.
  - step: V_2
    is: sqrt(2 * (p_1 - p_v) / (rho * (1 - (d / D)^4)))
    say: A gauge pressure at 1 has been set against an absolute pressure at 2. Put both on the same scale.
  - step: V_2
    is: sqrt(2 * (p_1 - p_2) / rho)
    say: The velocity in the pipe has been ignored. The water is already moving at section 1, so keep $V_1^2/2g$.
  - step: V_2
    is: sqrt(2 * (p_1 - p_2) / (rho * (1 - (d / D)^2)))
    say: The ratio of the velocities is $(d/D)^2$. The energy equation has their squares, so it needs $(d/D)^4$.
  - step: Q
    is: V_2 * pi * D^2 / 4
    say: The velocity in the throat has been multiplied by the area of the pipe. Use the area of the same section.
