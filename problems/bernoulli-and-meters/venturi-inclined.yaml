title: Venturi meter in a sloping pipe
difficulty: 3
statement: |
  {{Liquid.name}} of specific gravity {{S}} flows {{way}} a sloping pipe and through a venturi meter, which narrows from
  a diameter of {{D}} at the inlet to {{d}} at the throat. The centre of the throat is {{abs(z)}} {{side}} the centre
  of the inlet, and the gauge pressures at these centres are {{p_1}} at the inlet and {{p_2}} at the throat. The
  meter's coefficient of discharge is $C_d = {{C_d}}$.
figure:
  kind: venturi-gauges
  inlet: D
  throat: d
  inletPressure: p_1
  throatPressure: p_2
  rise: z
  flow: Q
  liquid: "{{liquid.name}}"
given:
  liquid: { table: liquids, pick: [water, brine, kerosene, diesel] }
  S: { is: liquid.sg }
  S_m: { is: 13.6 }
  D: { pick: [150, 200, 250, 300, 350, 400], unit: mm }
  beta: { from: 0.35, to: 0.65, step: 0.01 }
  d: { is: beta * D, step: 5, unit: mm }
  slope: { pick: [-1.8, -1.6, -1.4, -1.2, -1, 1, 1.2, 1.4, 1.6, 1.8] }
  z: { is: slope * D, step: 10, unit: mm }
  way: { cases: { up: z > 0, down: otherwise } }
  side: { cases: { above: z > 0, below: otherwise } }
  p_1: { from: 80, to: 250, step: 1, unit: kN/m^2 }
  dp_0: { from: 10, to: 50, step: 1, unit: kN/m^2 }
  p_2: { is: p_1 - dp_0, step: 1, unit: kN/m^2 }
  C_d: { from: 0.95, to: 0.98, step: 0.005 }
require:
  # The slope must change the discharge by clearly more than the accepted band.
  - 0.08 <= abs(z) / H <= 0.5
  - Q / A_1 <= 4.5 [m/s]
  - reynolds(Q, d, liquid.nu) >= 2e5
steps:
  h_p:
    why: Turn the fall in pressure from inlet to throat into a head of {{liquid.name}}.
    is: (p_1 - p_2) / (S * rho_w * g)
    unit: m
  H:
    why: >
      It is the fall in $p/\rho g$ and height together that speeds the liquid up. Measure $z$ upwards from the inlet to
      the throat: the throat is {{side}} the inlet, so $z = {{z}}$.
    is: h_p - z
    unit: m
  x:
    why: >
      The liquid in the leads of a U-tube makes up for the difference in height between the tappings. So the tube
      responds to $H$ itself, and $H = x\,(S_m/S - 1)$ at any slope.
    is: H * S / (S_m - S)
    unit: mm
  m:
    why: By continuity $V_2 = m V_1$, where $m$ is the ratio of the inlet's area to the throat's.
    is: (D / d)^2
  V_1:
    why: With no loss, Bernoulli's equation gives $H = (m^2 - 1)\,V_1^2/2g$. Solve for the ideal velocity at the inlet.
    is: sqrt(2 * g * H / (m^2 - 1))
    unit: m/s
  A_1:
    why: Find the area of the inlet.
    is: pi * D^2 / 4
    unit: m^2
  Q:
    why: The real discharge is $C_d$ times the ideal one.
    is: C_d * A_1 * V_1
    unit: L/s
ask:
  - for: H
    marks: 3
    text: >
      Find the fall in piezometric head (pressure head plus height) from inlet to throat, in metres of {{liquid.name}}.
    reference: surplusHead(line(0, S * rho_w, section(D, p = p_1), section(d, z = z, p = p_2)))
  - for: x
    marks: 2
    text: >
      A U-tube of mercury (specific gravity {{S_m}}) is joined to the inlet and the throat by leads full of the
      {{liquid.name}}. By how much do its two levels differ?
    reference: find(x, walk(p_1, down(x, S * rho_w), up(x, S_m * rho_w), up(z, S * rho_w)) == p_2)
  - for: Q
    marks: 4
    text: Find the discharge.
    reference: find(Q, line(Q, S * rho_w, section(D, p = p_1), meter(C_d), section(d, z = z, p = p_2)))
mistakes:
  - step: H
    is: h_p
    say: The slope has been ignored. Part of the difference in pressure is due to the difference in height.
  - step: H
    is: h_p + z
    say: The height has the wrong sign. A climb uses up some of the fall in pressure head, and a descent adds to it.
  - step: V_1
    is: sqrt(2 * g * H / (m - 1))
    say: The velocities are squared in Bernoulli's equation, so the divisor is $m^2 - 1$.
  - step: Q
    is: A_1 * V_1
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
