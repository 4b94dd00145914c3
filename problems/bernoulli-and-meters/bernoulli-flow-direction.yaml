title: Direction of flow and loss of head
difficulty: 2
statement: |
  {{Liquid.name}} of specific gravity {{S}} flows at {{Q}} through a long sloping pipe, in a direction that is not
  known. At section A the diameter is {{D_A}}, the centre is {{z_A}} above the datum and the gauge pressure is
  {{p_A}}. At section B the diameter is {{D_B}}, the centre is {{z_B}} above the datum and the gauge pressure is
  {{p_B}}. There is no pump or turbine between the sections.
figure:
  kind: two-sections
  direction: unknown
  leftBore: D_A
  leftHeight: z_A
  leftPressure: p_A
  rightBore: D_B
  rightHeight: z_B
  rightPressure: p_B
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene, diesel, crude-oil] }
  S: { is: liquid.sg, step: 0.001 }
  D_A: { pick: [100, 125, 150, 175, 200], unit: mm }
  D_B: { pick: [200, 250, 300, 350, 400], unit: mm }
  fast: { from: 3.8, to: 6, step: 0.1, unit: m/s }
  Q: { is: fast * area(D_A), step: 1, unit: L/s }
  z_A: { from: 1, to: 12, step: 0.5, unit: m }
  z_B: { from: 1, to: 12, step: 0.5, unit: m }
  p_A: { from: 40, to: 200, step: 2, unit: kN/m^2 }
  # The loss and its direction are drawn, and the pressure at B is made to suit them.
  lost: { from: 2.5, to: 5.5, step: 0.1, unit: m }
  way: { pick: [-1, 1] }
  p_B:
    is: p_A + S * rho_w * (g * (z_A - z_B - way * lost) + (fast^2 - (Q / area(D_B))^2) / 2)
    step: 1
    unit: kN/m^2
require:
  - 1.5 <= D_B / D_A <= 2.5
  - abs(z_B - z_A) >= 3 [m]
  - p_B >= 30 [kPa]
  - abs(p_A - p_B) >= 5 [kPa]
steps:
  V_A:
    why: The speed at a section is the discharge over its area, whichever way the liquid moves.
    is: 4 * Q / (pi * D_A^2)
    unit: m/s
  rho:
    why: The density of the liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  H_A:
    why: The total head at A is the sum of its elevation, pressure head and velocity head.
    is: z_A + p_A / (rho * g) + V_A^2 / (2 * g)
    unit: m
  V_B:
    why: By continuity, the same discharge passes through B.
    is: 4 * Q / (pi * D_B^2)
    unit: m/s
  H_B:
    why: Add the three heads at B in the same way.
    is: z_B + p_B / (rho * g) + V_B^2 / (2 * g)
    unit: m
  dH:
    why: Compare the two total heads. Neither the pressures nor the heights alone can tell which way the liquid flows.
    is: H_A - H_B
    unit: m
  direction:
    why: Friction can only take energy from the liquid, so it flows from the greater total head to the smaller.
    cases: { A to B: dH > 0, B to A: dH < 0 }
  h_L:
    why: The head lost is the fall in total head along the flow.
    is: abs(dH)
    unit: m
models:
  at_A: section(D_A, z_A, p_A)
  at_B: section(D_B, z_B, p_B)
ask:
  - for: H_A
    marks: 3
    text: Find the total head at A, measured from the datum and using gauge pressure.
    reference: find(H_A, line(Q, S * rho_w, surface(H_A), at_A))
  - for: H_B
    marks: 2
    text: Find the total head at B, measured from the datum and using gauge pressure.
    reference: find(H_B, line(Q, S * rho_w, surface(H_B), at_B))
  - { for: direction, marks: 1, text: "Which way does the {{liquid.name}} flow?" }
  - for: h_L
    marks: 1
    text: Find the head lost between the two sections, in metres of {{liquid.name}}.
    reference: abs(surplusHead(line(Q, S * rho_w, at_A, at_B)))
mistakes:
  - step: dH
    is: (p_A - p_B) / (rho * g)
    say: The pressures alone are not enough, since a liquid can flow towards a higher pressure. Compare the total heads.
  - step: dH
    is: z_A - z_B
    say: The heights alone are not enough, since a liquid in a full pipe can flow uphill. Compare the total heads.
  - step: H_A
    is: z_A + p_A / (rho * g)
    say: The velocity head has been left out. It matters most at A, where the pipe is narrow and the liquid is fast.
