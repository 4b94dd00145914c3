title: Venturi meter in a sloping pipe
difficulty: 3
statement: |
  {{Liquid.name}} of specific gravity $S = {{S}}$ flows {{way}} a sloping pipe and through a venturi meter, which
  narrows from a diameter of {{D}} at the inlet, 1, to {{d}} at the throat, 2. The centre of the throat is {{abs(z)}}
  {{side}} the centre of the inlet. The gauge pressures at these centres are {{p_1}} at the inlet and {{p_2}} at the
  throat. The meter's coefficient of discharge is $C_d = {{C_d}}$.
figure:
  kind: venturi-gauges
  inlet: D
  throat: d
  inletPressure: p_1
  throatPressure: p_2
  rise: z
  flow: Q
  liquid: "{{liquid.name}}"
  sections: numbered
given:
  liquid: { table: liquids, pick: [brine, ethanol, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the flowing liquid }
  S_m: { is: 13.6, means: the specific gravity of the liquid in the U-tube }
  D: { pick: [150, 200, 250, 300, 350, 400], unit: mm, means: the diameter of the inlet }
  beta: { from: 0.52, to: 0.66, step: 0.01 }
  d: { is: beta * D, step: 5, unit: mm, means: the diameter of the throat }
  slope: { pick: [-1.4, -1.3, -1.2, -1.1, -1, -0.9, 0.9, 1, 1.1, 1.2, 1.3, 1.4] }
  z: { is: slope * D, step: 10, unit: mm, means: "the height of the throat above the inlet, negative if it is below" }
  way: { cases: { up: z > 0, down: otherwise } }
  side: { cases: { above: z > 0, below: otherwise } }
  p_1: { from: 60, to: 160, step: 1, unit: kN/m^2, means: the gauge pressure at the inlet }
  dp_0: { from: 10, to: 45, step: 1, unit: kN/m^2 }
  p_2: { is: p_1 - dp_0, step: 1, unit: kN/m^2, means: the gauge pressure at the throat }
  C_d: { from: 0.95, to: 0.975, step: 0.005, means: the coefficient of discharge }
require:
  physics:
    - { that: d < D, because: The throat is narrower than the inlet. }
    - { that: S_m > S, because: The liquid in a U-tube below the meter must be denser than the one that flows. }
    - { that: H > 0, because: The piezometric head must fall from inlet to throat if the liquid is to speed up. }
  tidy:
    # The slope must change even the discharge by clearly more than the accepted band.
    - 0.08 <= abs(z) / H <= 0.5
    - Q / A_1 <= 4.5 [m/s]
    - reynolds(Q, d, liquid.nu) >= 2e5
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the flowing liquid }
  A_1: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the inlet }
  h_p:
    principle:
      - >
        The piezometric head at a section is its pressure head plus its height. With $\rho = S \rho_w$ for the density,
        its fall from 1 to 2 is as follows.
      - $H = \left(\dfrac{p_1}{\rho g} + z_1\right) - \left(\dfrac{p_2}{\rho g} + z_2\right)$
    why: First find the fall in pressure head.
    is: (p_1 - p_2) / (S * rho_w * g)
    unit: m
    means: the fall in pressure head from inlet to throat
  H:
    why: Then take away the rise $z = z_2 - z_1$. The throat is {{side}} the inlet, so $z = {{z}}$.
    is: h_p - z
    unit: m
    means: the fall in piezometric head from inlet to throat
  x:
    principle:
      - >
        Balance the pressures in the two limbs at the level of the lower mercury surface, a depth $y$ below the centre
        of the inlet. The density of the mercury is $\rho_m$.
      - $p_1 + \rho g y = p_2 + \rho g\,(y + z - x) + \rho_m g x$
    why: Divide by $\rho g$. The depth $y$ cancels and leaves $H = x\,(S_m/S - 1)$, whatever the slope.
    is: H * S / (S_m - S)
    unit: mm
    means: the difference between the levels in the U-tube
  m:
    principle:
      - Write the energy equation from 1 to 2, at first with no loss. The pressures and the heights together make $H$.
      - { energy: [1, 2] }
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
ask:
  - for: H
    marks: 2
    text: >
      Find the fall in piezometric head (pressure head plus height) from inlet to throat, in metres of {{liquid.name}}.
    reference: surplusHead(line(0, S * rho_w, section(D, p = p_1), section(d, z = z, p = p_2)))
  - for: x
    marks: 2
    text: >
      A U-tube of mercury (specific gravity $S_m = {{S_m}}$) is joined to the inlet and the throat by leads full of the
      {{liquid.name}}. By how much do its two levels differ?
    reference: find(x, walk(p_1, down(x, S * rho_w), up(x, S_m * rho_w), up(z, S * rho_w)) == p_2)
  - for: Q
    marks: 3
    text: Find the discharge.
    reference: find(Q, line(Q, S * rho_w, section(D, p = p_1), meter(C_d), section(d, z = z, p = p_2)))
    sketch:
      kind: section-heads
      line: line(Q, S * rho_w, section(D, p = p_1), section(d, z = z, p = p_2))
mistakes:
  - step: H
    is: h_p
    say: The slope has been ignored. Part of the difference in pressure is due to the difference in height.
  - step: H
    is: h_p + z
    say: The height has the wrong sign. A climb uses up some of the fall in pressure head, and a descent adds to it.
  - step: x
    is: h_p * S / (S_m - S)
    say: The liquid in the leads makes up for the slope, so the U-tube reads the fall in piezometric head, $H$.
  - step: x
    is: H * S / S_m
    say: The {{liquid.name}} standing opposite the mercury has been left out. Divide the head by $S_m/S - 1$.
  - step: V_1
    is: sqrt(2 * g * H) / m
    say: The velocity of approach has been ignored. The liquid is already moving at the inlet, so keep $V_1^2/2g$.
  - step: V_1
    is: sqrt(2 * g * H / (m - 1))
    say: The energy equation has the squares of the velocities, so the ratio of the areas is squared, as $m^2 - 1$.
  - step: Q
    is: Q / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
