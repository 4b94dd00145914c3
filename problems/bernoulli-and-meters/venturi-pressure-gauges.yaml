title: Venturi meter with a vacuum at its throat
difficulty: 2
statement: |
  {{Liquid.name}} of specific gravity $S = {{S}}$ flows through a horizontal venturi meter, which narrows from a
  diameter of {{D}} at the inlet, 1, to {{d}} at the throat, 2. The gauge pressure at the inlet is {{p_1}}, and at the
  throat there is a vacuum of {{h_v}} of mercury (specific gravity $S_m = {{S_m}}$). Both values are for the centre
  line. The meter's coefficient of discharge is $C_d = {{C_d}}$.
figure:
  kind: venturi-gauges
  inlet: D
  throat: d
  inletPressure: p_1
  throatVacuum: h_v
  flow: Q
  liquid: "{{liquid.name}}"
  sections: numbered
given:
  liquid: { table: liquids, pick: [brine, ethanol, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the flowing liquid }
  S_m: { is: 13.6, means: the specific gravity of the mercury }
  D: { pick: [100, 125, 150, 200, 250, 300], unit: mm, means: the diameter of the inlet }
  beta: { from: 0.5, to: 0.6, step: 0.01 }
  d: { is: beta * D, step: 5, unit: mm, means: the diameter of the throat }
  p_1: { from: 1.5, to: 6, step: 0.1, unit: N/cm^2, means: the gauge pressure at the inlet }
  h_v: { from: 60, to: 280, step: 2, unit: mm, means: "the vacuum at the throat, as a height of mercury" }
  C_d: { from: 0.95, to: 0.975, step: 0.005, means: the coefficient of discharge }
require:
  physics:
    - { that: d < D, because: The throat is narrower than the inlet. }
    - { that: "p_2 > -101.3 [kPa]", because: The absolute pressure at the throat must be above zero. }
    - { that: p_1 > p_2, because: The pressure must fall from inlet to throat if the liquid is to speed up. }
  tidy:
    # A student who takes the vacuum as a positive pressure must still be able to finish.
    - p_1 + p_2 >= 3 [kPa]
    - Q / A_1 <= 4.5 [m/s]
    - reynolds(Q, d, liquid.nu) >= 2e5
    # A throat cavitates when its margin over the vapour pressure is small beside the fall in pressure.
    - 101.3 [kPa] + p_2 - liquid.p_v >= 0.5 * (p_1 - p_2)
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the flowing liquid }
  A_1: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the inlet }
  p_2:
    principle:
      - >
        A vacuum tells how far a pressure lies below that of the atmosphere. Here the difference could hold up a
        column of mercury of density $\rho_m = S_m \rho_w$ and height $h_v$.
      - $p_2 + \rho_m g h_v = 0$
    why: So the gauge pressure at the throat is negative.
    is: -S_m * rho_w * g * h_v
    unit: kN/m^2
    means: the gauge pressure at the throat
  H:
    why: Put both pressures in the same unit, and divide their difference by $\rho g$, where $\rho = S \rho_w$.
    is: (p_1 - p_2) / (S * rho_w * g)
    unit: m
    means: the fall in pressure head from inlet to throat
  m:
    principle:
      - Write the energy equation from 1 to 2, at first with no loss. The two sections are level.
      - { energy: [1, 2], strike: [z_1, z_2] }
      - $H = \dfrac{V_2^2 - V_1^2}{2g}$
    why: By continuity $V_2 = m V_1$, where $m$ is the area of the inlet divided by that of the throat.
    is: (D / d)^2
    means: the ratio of the areas
  V_1:
    why: Put $V_2 = m V_1$ into the energy equation, and solve for the ideal velocity at the inlet.
    is: sqrt(2 * g * H / (m^2 - 1))
    unit: m/s
    means: the ideal velocity at the inlet
  Q:
    why: Multiply by the area of the inlet. The coefficient of discharge allows for the small loss between 1 and 2.
    is: C_d * (pi * D^2 / 4) * V_1
    unit: L/s
models:
  suction: walk(0, up(h_v, S_m * rho_w))
ask:
  - for: p_2
    marks: 1
    text: Find the gauge pressure at the throat. A vacuum counts as negative.
    reference: suction
  - for: H
    marks: 1
    text: Find the fall in pressure head from inlet to throat, in metres of {{liquid.name}}.
    reference: find(H, walk(suction, down(H, S * rho_w)) == p_1)
  - for: Q
    marks: 3
    text: Find the discharge.
    reference: find(Q, line(Q, S * rho_w, section(D, p = p_1), meter(C_d), section(d, p = suction)))
mistakes:
  - step: p_2
    is: -p_2
    say: A vacuum is a pressure below that of the atmosphere, so its gauge pressure is negative.
  - step: H
    is: (p_1 + p_2) / (S * rho_w * g)
    say: The vacuum has been taken as a positive pressure. It is below atmospheric, so it adds to the fall in pressure.
  - step: H
    is: p_1 / (S * rho_w * g) + h_v
    say: The vacuum is a height of mercury. Convert it to a head of {{liquid.name}} before adding it.
  - step: p_1
    is: p_1 / 10
    say: The inlet pressure has been read as kN/m². One N/cm² is 10 kN/m².
  - step: V_1
    is: sqrt(2 * g * H) / m
    say: The velocity of approach has been ignored. The liquid is already moving at the inlet, so keep $V_1^2/2g$.
  - step: V_1
    is: sqrt(2 * g * H / (m - 1))
    say: The energy equation has the squares of the velocities, so the ratio of the areas is squared, as $m^2 - 1$.
  - step: Q
    is: Q / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
