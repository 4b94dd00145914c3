title: Discharge and mass flow in a pipe
difficulty: 1
statement: |
  {{Liquid.name}} of specific gravity $S = {{S}}$ is pumped to a storage tank through a pipe of internal diameter
  $D = {{D}}$. The pipe runs full, and the mean velocity in it is $V = {{V}}$.
given:
  liquid: { table: liquids, pick: [petrol, ethanol, kerosene, diesel, light-oil, crude-oil, glycol, brine] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  D:
    pick: [25, 32, 40, 50, 65, 75, 80, 90, 100, 125, 150, 175, 200]
    unit: mm
    means: the internal diameter of the pipe
  V: { from: 1.2, to: 3.5, step: 0.05, unit: m/s, means: the mean velocity in the pipe }
  V_2: { from: 0.6, to: 2, step: 0.1, unit: m/s, means: the mean velocity wanted in a second pipe }
require:
  tidy:
    - 1.25 <= V / V_2 <= 3
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid }
  Q:
    principle:
      - The discharge is the volume that passes each second. It is the area $A$ of the flow times the mean velocity.
      - $Q = A V$
    why: The flow fills the pipe. There are 1000 litres in a cubic metre, and 60 seconds in a minute.
    is: (pi * D^2 / 4) * V
    unit: L/min
    means: the discharge
  m_dot:
    tex: \dot{m}
    principle:
      - The mass flow rate is the mass that passes each second. It is the density $\rho$ times the discharge.
      - $\dot{m} = \rho Q$
    why: The density is the specific gravity times the density of water.
    is: S * rho_w * Q
    unit: kg/s
    means: the mass flow rate
  D_2:
    why: The second pipe needs an area of $Q/V_2$. Set this equal to $\pi D_2^2/4$, and solve for the diameter.
    is: sqrt(4 * Q / (pi * V_2))
    unit: mm
ask:
  - { for: Q, marks: 1, text: Find the discharge. }
  - { for: m_dot, marks: 1, text: Find the mass flow rate. }
  - for: D_2
    marks: 1
    text: What internal diameter would carry the same discharge at a mean velocity of only $V_2 = {{V_2}}$?
    reference: find(D_2, area(D_2) * V_2 == area(D) * V)
mistakes:
  - step: Q
    is: pi * D^2 * V
    say: The diameter has been used as the radius. The area of a circle is $\pi D^2/4$.
  - step: m_dot
    is: rho_w * Q
    say: The density of water has been used. Multiply it by the specific gravity of the {{liquid.name}}.
  - step: m_dot
    is: 9.81 * m_dot
    say: This is the weight that passes each second, $\rho g Q$, in newtons. The mass flow rate is $\rho Q$.
  - step: D_2
    is: D * V / V_2
    say: It is the area that grows by the ratio of the velocities. The diameter grows by the square root of that ratio.
  - step: D_2
    is: D_2 / 2
    say: This is the radius of the second pipe. Double it to get the diameter.
