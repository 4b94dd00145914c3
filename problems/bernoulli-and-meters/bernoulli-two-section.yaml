title: Pressure along a sloping, tapered pipe
difficulty: 2
statement: |
  {{Liquid.name}} of specific gravity $S = {{S}}$ flows at {{Q}} {{slope}} a sloping pipe, from section 1 to section 2.
  At section 1 the diameter is {{D_1}}, the centre is {{z_1}} above the datum and the gauge pressure is {{p_1}}. At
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
  liquid: { table: liquids, pick: [brine, ethanol, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  D_1: { pick: [75, 100, 125, 150, 175, 200], unit: mm, means: the diameter at section 1 }
  taper: { pick: [0.7, 0.75, 0.8, 1.25, 1.3, 1.4] }
  D_2: { is: taper * D_1, step: 25, unit: mm, means: the diameter at section 2 }
  # The taper is mild and the pressure is low, so that the velocity head counts even in the wider section.
  slow: { from: 2.8, to: 4.4, step: 0.05, unit: m/s }
  Q: { is: "slow * area(max(D_1, D_2))", step: 50, unit: L/min, means: the discharge }
  # The loss is a multiple of the greater velocity head.
  K: { from: 0.4, to: 1.2, step: 0.1 }
  h_L:
    is: K * (Q / area(min(D_1, D_2)))^2 / (2 * g)
    step: 0.1
    unit: m
    means: the head lost between the sections
  z_1: { from: 1, to: 7, step: 0.5, unit: m, means: the height of section 1 above the datum }
  z_2: { from: 1, to: 7, step: 0.5, unit: m, means: the height of section 2 above the datum }
  p_1: { from: 50, to: 160, step: 2, unit: kN/m^2, means: the gauge pressure at section 1 }
  slope: { cases: { up: z_2 > z_1, down: otherwise } }
require:
  physics:
    - { that: h_L >= 0, because: "With no pump, the liquid cannot gain head along the pipe." }
    - { that: "p_2 > -101.3 [kPa]", because: The absolute pressure at section 2 must be above zero. }
  tidy:
    - max(V_1, V_2) <= 7.5 [m/s]
    - abs(z_2 - z_1) >= 1.5 [m]
    - Q < 10000 [L/min]
    - p_2 >= 30 [kPa]
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid }
  V_2:
    principle:
      - By continuity, the same discharge passes both sections. At each, it is the area $A$ times the mean velocity.
      - $Q = A_1 V_1 = A_2 V_2$
    why: Divide the discharge by the area of section 2.
    is: 4 * Q / (pi * D_2^2)
    unit: m/s
    means: the mean velocity at section 2
  V_1:
    why: Find the velocity at section 1 from the area there.
    is: 4 * Q / (pi * D_1^2)
    unit: m/s
    means: the mean velocity at section 1
  H_1:
    principle:
      - The total head is the energy of the liquid per unit of its weight.
    why: Add the height, the pressure head and the velocity head. The density is $\rho = S \rho_w$.
    is: z_1 + p_1 / (S * rho_w * g) + V_1^2 / (2 * g)
    unit: m
    means: the total head at section 1
  H_2:
    principle:
      - Write the energy equation from 1 to 2. The pipe both slopes and tapers, so no term drops out.
      - { energy: [1, 2], right: h_L }
    why: The left side is $H_1$, and the first three terms on the right are the total head $H_2$ at section 2.
    is: H_1 - h_L
    unit: m
    means: the total head at section 2
  p_2:
    why: Take away the height and the velocity head at section 2. Multiply the pressure head that is left by $\rho g$.
    is: S * rho_w * g * (H_2 - z_2 - V_2^2 / (2 * g))
    unit: kN/m^2
models:
  first: section(D_1, z_1, p_1)
ask:
  - for: V_2
    marks: 1
    text: Find the mean velocity at section 2.
    reference: Q / area(D_2)
  - for: H_1
    marks: 2
    text: Find the total head at section 1, measured from the datum and using gauge pressure.
    reference: find(H_1, line(Q, S * rho_w, surface(H_1), first))
  - for: p_2
    marks: 2
    text: Find the gauge pressure at section 2.
    reference: find(p_2, line(Q, S * rho_w, first, loss(h_L), section(D_2, z_2, p_2)))
    sketch:
      kind: section-heads
      line: line(Q, S * rho_w, first, section(D_2, z_2, p_2))
mistakes:
  - step: S
    is: 1
    say: The density of water has been used. Multiply it by the specific gravity of the {{liquid.name}}.
  - step: H_1
    is: H_1 - V_1^2 / (2 * g)
    say: The velocity head at section 1 has been left out. Without it, this is only the piezometric head.
  - step: H_1
    is: H_1 - z_1
    say: The height of section 1 above the datum has been left out.
  - step: H_2
    is: H_1
    say: The loss has been left out. The total head at section 2 is $H_1 - h_L$.
  - step: H_2
    is: H_1 + h_L
    say: The loss has been added. The liquid has less total head at section 2 than it had at section 1.
  - step: p_2
    is: p_2 + S * rho_w * V_2^2 / 2
    say: The velocity head at section 2 has been left out. It is part of the total head there, so take it away.
  - step: p_2
    is: p_2 + S * rho_w * g * z_2
    say: The height of section 2 has been left out. It is part of the total head there, so take it away.
  - step: p_2
    is: p_2 + 2 * S * rho_w * g * (z_2 - z_1)
    say: The change of height has the wrong sign. Rising lowers the pressure, and falling raises it.
