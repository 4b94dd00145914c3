title: Entrance length in laminar and turbulent flow
difficulty: 1
statement: |
  A test rig has a long straight pipe of diameter {{D}}, fed from a tank. In one run it carries {{oil.name}}
  (kinematic viscosity {{nu_1}}) at {{Q_1}}. In another it carries water (kinematic viscosity {{nu_2}}) at {{Q_2}}.
  The velocity profile develops over an entrance length $L_e$. Take $L_e/D = 0.06\,\mathrm{Re}$ for laminar flow and
  $L_e/D = 4.4\,\mathrm{Re}^{1/6}$ for turbulent flow.
given:
  oil: { table: liquids, pick: [light-oil, hydraulic-oil, olive-oil, glycol] }
  nu_1: { is: oil.nu, unit: m^2/s, figures: 2 }
  nu_2: { is: 1e-6, unit: m^2/s, figures: 2 }
  D: { from: 20, to: 80, step: 2, unit: mm }
  V_oil: { from: 0.3, to: 2, step: 0.01, unit: m/s }
  V_water: { from: 0.6, to: 3.5, step: 0.01, unit: m/s }
  Q_1: { is: V_oil * area(D), unit: L/min, step: 1 }
  Q_2: { is: V_water * area(D), unit: L/min, step: 1 }
require:
  - 100 <= Re_1 <= 1800
  - 1e4 <= Re_2 <= 1e6
steps:
  A:
    why: Find the area of the pipe.
    is: pi * D^2 / 4
    unit: m^2
  Re_1:
    why: The Reynolds number decides which formula applies. The mean velocity in it is $Q_1/A$.
    is: Q_1 * D / (A * nu_1)
  L_1:
    why: The Reynolds number of the {{oil.name}} is below 2000, so its flow is laminar.
    is: 0.06 * Re_1 * D
    unit: m
  Re_2:
    why: Find the Reynolds number of the water in the same way.
    is: Q_2 * D / (A * nu_2)
  L_2:
    why: That is far above 4000, so the flow is turbulent.
    is: 4.4 * Re_2^(1/6) * D
    unit: m
    note: Eddies carry the effect of the wall quickly to the axis, so this length grows only slowly with the flow.
ask:
  - for: Re_1
    marks: 1
    text: Find the Reynolds number of the run with {{oil.name}}.
    reference: reynolds(Q_1, D, nu_1)
  - { for: L_1, marks: 2, text: "Find the entrance length in the run with {{oil.name}}." }
  - for: L_2
    marks: 2
    text: Find the entrance length in the run with water.
    reference: find(L_2, (L_2 / (4.4 * D))^6 == reynolds(Q_2, D, nu_2))
mistakes:
  - step: L_1
    is: 4.4 * Re_1^(1/6) * D
    say: This comes from the formula for turbulent flow, but the Reynolds number is below 2000.
  - step: L_1
    is: 0.06 * Re_1 * 1 [m]
    say: This is $L_e/D$, the number of diameters. Multiply it by the diameter.
  - step: L_2
    is: 0.06 * Re_2 * D
    say: This comes from the formula for laminar flow, but the Reynolds number is far above 4000.
  - step: L_2
    is: 4.4 * Re_2^(1/6) * 1 [m]
    say: This is $L_e/D$, the number of diameters. Multiply it by the diameter.
