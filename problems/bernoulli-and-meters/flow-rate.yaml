title: Discharge and mass flow in a pipe
difficulty: 1
statement: |
  {{Liquid.name}} of specific gravity {{S}} is pumped to a storage tank through a pipe of internal diameter {{D}}.
  The pipe runs full, and the mean velocity in it is {{V}}.
given:
  liquid: { table: liquids, pick: [petrol, ethanol, kerosene, diesel, light-oil, crude-oil, glycol, brine] }
  S: { is: liquid.sg, step: 0.001 }
  D: { pick: [25, 32, 40, 50, 65, 75, 80, 90, 100, 125, 150, 175, 200], unit: mm }
  V: { from: 1.2, to: 4, step: 0.05, unit: m/s }
  V_2: { from: 0.6, to: 2.5, step: 0.1, unit: m/s }
require:
  - 1.25 <= V / V_2 <= 3
steps:
  A:
    why: The pipe runs full, so the flow fills its whole cross-section.
    is: pi * D^2 / 4
    unit: m^2
  Q:
    why: >
      The volume that passes each second is the area times the mean velocity. There are 1000 litres in a cubic metre
      and 60 seconds in a minute.
    is: A * V
    unit: L/min
  rho:
    why: The density of the liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  m_dot:
    tex: \dot{m}
    why: Each cubic metre that passes has a mass $\rho$.
    is: rho * Q
    unit: kg/s
  D_2:
    why: The new pipe must have an area $Q/V_2$. Set this equal to $\pi D_2^2/4$ and solve for the diameter.
    is: sqrt(4 * Q / (pi * V_2))
    unit: mm
ask:
  - { for: Q, marks: 2, text: Find the discharge. }
  - { for: m_dot, marks: 2, text: Find the mass flow rate. }
  - for: D_2
    marks: 2
    text: What internal diameter would carry the same discharge at a mean velocity of only $V_2 = {{V_2}}$?
    reference: find(D_2, area(D_2) * V_2 == area(D) * V)
mistakes:
  - step: A
    is: pi * D^2
    say: The diameter has been used as the radius. The area of a circle is $\pi D^2/4$.
  - step: Q
    is: Q / 60
    say: This is the discharge in litres per second. Multiply by 60 for litres per minute.
  - step: rho
    is: rho_w
    say: The density of water has been used. Multiply it by the specific gravity of the {{liquid.name}}.
  - step: m_dot
    is: 9.81 * m_dot
    say: This is the weight that passes each second, $\rho g Q$, in newtons. The mass flow rate is $\rho Q$.
  - step: D_2
    is: D * V / V_2
    say: It is the area that grows by the ratio of the velocities. The diameter grows by the square root of that ratio.
