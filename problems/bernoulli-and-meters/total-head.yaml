title: Total head at a point in a pipeline
difficulty: 1
statement: |
  A pipeline carries {{liquid.name}} of specific gravity $S = {{S}}$. At a section whose centre is $z = {{z}}$ above
  the datum, the gauge pressure is $p = {{p}}$ and the mean velocity is $V = {{V}}$. Give each head in metres of
  {{liquid.name}}, with the pressure of the atmosphere taken as zero.
given:
  liquid: { table: liquids, pick: [brine, ethanol, kerosene, diesel, crude-oil] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  z: { from: 1.5, to: 9, step: 0.1, unit: m, means: the height of the section above the datum }
  p: { from: 25, to: 160, step: 1, unit: kN/m^2, means: the gauge pressure }
  V: { from: 2.5, to: 5.5, step: 0.05, unit: m/s, means: the mean velocity }
require:
  tidy:
    - h_v >= 0.03 * H
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid }
  h_p:
    principle:
      - >
        A head is an energy per unit weight of liquid, and so it is a length. The pressure head is the height of a
        column of the liquid, of density $\rho$, that the pressure could hold up.
      - $p = \rho g h_p$
    why: Solve for the head, with $\rho = S \rho_w$.
    is: p / (S * rho_w * g)
    unit: m
    means: the pressure head
  h_v:
    principle:
      - A mass $m$ of the liquid has a kinetic energy of $m V^2/2$ and a weight of $m g$.
    why: The velocity head is the kinetic energy divided by the weight.
    is: V^2 / (2 * g)
    unit: m
    means: the velocity head
  H:
    why: The total head is the sum of the height above the datum, the pressure head and the velocity head.
    is: z + h_p + h_v
    unit: m
ask:
  - for: h_p
    marks: 1
    text: Find the pressure head.
    reference: find(h_p, walk(0, down(h_p, S * rho_w)) == p)
  - { for: h_v, marks: 1, text: Find the velocity head. }
  - for: H
    marks: 1
    text: Find the total head above the datum.
    # This is the level of a reservoir that could feed the section without loss. The bore makes no difference.
    reference: find(H, line(V * area(1 [m]), S * rho_w, surface(H), section(1 [m], z, p)))
mistakes:
  - step: h_p
    is: p / (rho_w * g)
    say: This is a head of water. Use the density of the {{liquid.name}}, which is $S \rho_w$.
  - step: h_v
    is: V^2 / g
    say: The 2 is missing. The velocity head is $V^2/2g$.
  - step: H
    is: z + h_p
    say: This is the piezometric head. The total head includes the velocity head as well.
  - step: H
    is: h_p + h_v
    say: The height of the section above the datum has been left out.
