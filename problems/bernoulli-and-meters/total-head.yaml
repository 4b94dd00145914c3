title: Total head at a point in a pipeline
difficulty: 1
statement: |
  A pipeline carries {{liquid.name}} of specific gravity {{S}}. At a section whose centre is {{z}} above the datum,
  the gauge pressure is {{p}} and the mean velocity is {{V}}. Give each head in metres of {{liquid.name}}, with the
  pressure of the atmosphere taken as zero.
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene, diesel, crude-oil] }
  S: { is: liquid.sg, step: 0.001 }
  z: { from: 1.5, to: 15, step: 0.5, unit: m }
  p: { from: 30, to: 300, step: 5, unit: kN/m^2 }
  V: { from: 2.5, to: 6, step: 0.1, unit: m/s }
require:
  - h_v >= 0.03 * H
steps:
  rho:
    why: The density of the liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  h_p:
    why: The pressure head is the height of a column of the liquid that the pressure could hold up.
    is: p / (rho * g)
    unit: m
  h_v:
    why: The velocity head is the kinetic energy of the liquid per unit of its weight.
    is: V^2 / (2 * g)
    unit: m
  H:
    why: The total head is the energy per unit weight in all three forms. Add the elevation to the other two heads.
    is: z + h_p + h_v
    unit: m
ask:
  - for: h_p
    marks: 2
    text: Find the pressure head.
    reference: find(h_p, walk(0, down(h_p, S * rho_w)) == p)
  - { for: h_v, marks: 1, text: Find the velocity head. }
  - for: H
    marks: 2
    text: Find the total head above the datum.
    # The level of a reservoir that could feed the section without loss. The bore makes no difference.
    reference: find(H, line(V * area(1 [m]), S * rho_w, surface(H), section(1 [m], z, p)))
mistakes:
  - step: H
    is: z + h_p
    say: This is the piezometric head. The total head includes the velocity head as well.
  - step: H
    is: h_p + h_v
    say: The height of the section above the datum has been left out.
  - step: p
    is: p / 1000
    say: The pressure is in kilonewtons per square metre. Multiply it by 1000 before dividing by $\rho g$.
  - step: h_v
    is: V^2 / g
    say: The 2 is missing. The velocity head is $V^2/2g$.
  - step: h_v
    is: V * 1 [m/s] / (2 * g)
    say: The velocity has not been squared. The velocity head is $V^2/2g$.
