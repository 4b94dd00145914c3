title: Pressure along a sloping, tapered pipe
difficulty: 2
statement: |
  {{Liquid.name}} of specific gravity {{S}} flows at {{Q}} {{slope}} a sloping pipe, from section 1 to section 2. At
  section 1 the diameter is {{D_1}}, the centre is {{z_1}} above the datum and the gauge pressure is {{p_1}}. At
  section 2 the diameter is {{D_2}} and the centre is {{z_2}} above the datum. The head lost between the sections is
  $h_L = {{h_L}}$ of {{liquid.name}}.
figure:
  kind: two-sections
  direction: known
  flow: Q
  leftBore: D_1
  leftHeight: z_1
  leftPressure: p_1
  rightBore: D_2
  rightHeight: z_2
  rightPressure: p_2
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.001 }
  D_1: { pick: [75, 100, 125, 150, 200, 250], unit: mm }
  D_2: { pick: [75, 100, 125, 150, 200, 250], unit: mm }
  # The faster of the two velocities, and the loss as a multiple of its velocity head.
  fast: { from: 3.5, to: 7, step: 0.1, unit: m/s }
  K: { from: 0.4, to: 1.2, step: 0.1 }
  Q: { is: "fast * area(min(D_1, D_2))", step: 50, unit: L/min }
  h_L: { is: K * fast^2 / (2 * g), step: 0.1, unit: m }
  z_1: { from: 1, to: 9, step: 0.5, unit: m }
  z_2: { from: 1, to: 9, step: 0.5, unit: m }
  p_1: { from: 60, to: 250, step: 5, unit: kN/m^2 }
  slope: { cases: { up: z_2 > z_1, down: otherwise } }
require:
  - 1.3 <= max(D_1, D_2) / min(D_1, D_2) <= 2.5
  - abs(z_2 - z_1) >= 1.5 [m]
  - Q < 10000 [L/min]
  - p_2 >= 40 [kPa]
  - rho * g * h_L >= 0.03 * p_2
  - rho * abs(V_2^2 - V_1^2) >= 0.04 * p_2
  # Keeps two of the mistakes below from giving the same answer.
  - rho * abs(V_2^2 - V_1^2 - 2 * g * h_L) >= 0.03 * p_2
steps:
  V_2:
    why: Divide the discharge by the area of section 2.
    is: 4 * Q / (pi * D_2^2)
    unit: m/s
  V_1:
    why: By continuity, the same discharge passes through section 1.
    is: 4 * Q / (pi * D_1^2)
    unit: m/s
  rho:
    why: The density of the liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  H_1:
    why: The total head at section 1 is the sum of its elevation, pressure head and velocity head.
    is: z_1 + p_1 / (rho * g) + V_1^2 / (2 * g)
    unit: m
  H_2:
    why: The total head falls in the direction of flow by the head that is lost.
    is: H_1 - h_L
    unit: m
  p_2:
    why: Take away the elevation and the velocity head at section 2. What is left is the pressure head there.
    is: rho * g * (H_2 - z_2 - V_2^2 / (2 * g))
    unit: kN/m^2
models:
  first: section(D_1, z_1, p_1)
ask:
  - for: V_2
    marks: 1
    text: Find the mean velocity at section 2.
    reference: Q / area(D_2)
  - for: H_1
    marks: 3
    text: Find the total head at section 1, measured from the datum and using gauge pressure.
    reference: find(H_1, line(Q, S * rho_w, surface(H_1), first))
  - for: p_2
    marks: 3
    text: Find the gauge pressure at section 2.
    reference: find(p_2, line(Q, S * rho_w, first, loss(h_L), section(D_2, z_2, p_2)))
mistakes:
  - step: H_2
    is: H_1 + h_L
    say: The loss has been added. The liquid has less total head at section 2 than it had at section 1.
  - step: p_2
    is: p_2 + rho * (V_2^2 - V_1^2)
    say: The change of velocity head has the wrong sign. Speeding up lowers the pressure, and slowing down raises it.
  - step: p_2
    is: p_2 + 2 * rho * g * (z_2 - z_1)
    say: The change of height has the wrong sign. Rising lowers the pressure, and falling raises it.
  - step: H_2
    is: H_1
    say: The loss has been left out. The total head at section 2 is $H_1 - h_L$.
