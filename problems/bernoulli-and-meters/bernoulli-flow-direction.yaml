title: Direction of flow and loss of head
difficulty: 2
statement: |
  {{Liquid.name}} of specific gravity $S = {{S}}$ flows at {{Q}} through a long sloping pipe, in a direction that is not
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
  liquid: { table: liquids, pick: [brine, ethanol, kerosene, diesel, crude-oil] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  D_A: { pick: [100, 125, 150, 175, 200], unit: mm, means: the diameter at A }
  taper: { pick: [0.7, 0.75, 0.8, 1.25, 1.3, 1.4] }
  D_B: { is: taper * D_A, step: 25, unit: mm, means: the diameter at B }
  # The taper is mild and the pressures are low, so that the velocity head counts even in the wider section.
  slow: { from: 3, to: 4.4, step: 0.05, unit: m/s }
  Q: { is: "slow * area(max(D_A, D_B))", step: 1, unit: L/s, means: the discharge }
  z_A: { from: 1, to: 9, step: 0.5, unit: m, means: the height of A above the datum }
  rise: { pick: [-7, -6.5, -6, -5.5, -5, -4.5, -4, -3.5, -3, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7], unit: m }
  z_B: { is: z_A + rise, step: 0.5, unit: m, means: the height of B above the datum }
  p_A: { from: 30, to: 140, step: 2, unit: kN/m^2, means: the gauge pressure at A }
  # The loss and its direction are drawn, and the pressure at B is made to suit them.
  lost: { from: 1.8, to: 5.5, step: 0.05, unit: m }
  way: { pick: [-1, 1] }
  p_B:
    is: p_A + S * rho_w * (g * (z_A - z_B - way * lost) + ((Q / area(D_A))^2 - (Q / area(D_B))^2) / 2)
    step: 1
    unit: kN/m^2
    means: the gauge pressure at B
require:
  tidy:
    - 1 [m] <= z_B <= 10 [m]
    - max(V_A, V_B) <= 7.5 [m/s]
    - p_B >= 25 [kPa]
    - abs(p_A - p_B) >= 5 [kPa]
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid }
  V_A:
    principle:
      - >
        The total head $H$ at a section is the energy of the liquid per unit of its weight. It is the sum of the
        height, the pressure head and the velocity head.
      - $H = z + \dfrac{p}{\rho g} + \dfrac{V^2}{2g}$
    why: The speed at A is the discharge divided by the area there, whichever way the liquid moves.
    is: 4 * Q / (pi * D_A^2)
    unit: m/s
    means: the mean velocity at A
  H_A:
    why: Add the three heads at A. The density is $\rho = S \rho_w$.
    is: z_A + p_A / (S * rho_w * g) + V_A^2 / (2 * g)
    unit: m
    means: the total head at A
  V_B:
    why: By continuity, the same discharge passes through B.
    is: 4 * Q / (pi * D_B^2)
    unit: m/s
    means: the mean velocity at B
  H_B:
    why: Add the three heads at B in the same way.
    is: z_B + p_B / (S * rho_w * g) + V_B^2 / (2 * g)
    unit: m
    means: the total head at B
  dH:
    principle:
      - Suppose that the flow is from A to B, and write the energy equation with a loss $\Delta H$. No term drops out.
      - { energy: [A, B], right: \Delta H }
    why: Solve for the loss. If it comes out negative, the flow is the other way.
    is: H_A - H_B
    unit: m
  direction:
    why: >
      Friction can only take energy from the liquid, so it flows from the greater total head to the smaller. Neither
      the pressures nor the heights alone can tell the direction.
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
    marks: 2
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
    sketch: { kind: section-heads, line: "line(Q, S * rho_w, at_A, at_B)", sections: lettered }
mistakes:
  - step: H_A
    is: H_A - V_A^2 / (2 * g)
    say: The velocity head at A has been left out. Without it, this is only the piezometric head.
  - step: H_A
    is: H_A - z_A
    say: The height of A above the datum has been left out.
  - step: H_B
    is: H_B - V_B^2 / (2 * g)
    say: The velocity head at B has been left out. Without it, this is only the piezometric head.
  - step: H_B
    is: H_B - z_B
    say: The height of B above the datum has been left out.
  - step: h_L
    is: abs(p_A - p_B) / (S * rho_w * g)
    say: This is the change in pressure head alone. Height and speed also change, so compare the total heads.
