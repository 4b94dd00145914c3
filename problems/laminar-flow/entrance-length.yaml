title: Entrance length in laminar and turbulent flow
difficulty: 1
statement: |
  A test rig has a long straight pipe of diameter {{D}}, fed from a tank. In one run it carries {{oil.name}}
  (kinematic viscosity {{nu_1}}) at {{Q_1}}. In another it carries water (kinematic viscosity {{nu_2}}) at {{Q_2}}.
  The velocity profile develops over an entrance length $L_e$. Take $L_e/D = 0.06\,\mathrm{Re}$ for laminar flow and
  $L_e/D = 4.4\,\mathrm{Re}^{1/6}$ for turbulent flow, where $D$ is the diameter.
given:
  oil: { table: liquids, pick: [light-oil, hydraulic-oil, olive-oil, glycol] }
  nu_1: { is: oil.nu, unit: m^2/s, figures: 2, means: the kinematic viscosity in the laminar run }
  nu_2: { is: 1e-6, unit: m^2/s, figures: 2, means: the kinematic viscosity in the turbulent run }
  D: { from: 20, to: 80, step: 2, unit: mm, means: the diameter of the pipe }
  V_oil: { from: 0.3, to: 2, step: 0.01, unit: m/s }
  V_water: { from: 0.6, to: 3.5, step: 0.01, unit: m/s }
  Q_1: { is: V_oil * area(D), unit: L/min, step: 1, means: the discharge in the laminar run }
  Q_2: { is: V_water * area(D), unit: L/min, step: 1, means: the discharge in the turbulent run }
require:
  physics:
    - { that: Re_1 < 2300, because: The first run is worked with the formula for laminar flow. }
    - { that: Re_2 >= 4000, because: The second run is worked with the formula for turbulent flow. }
  tidy:
    # Near a Reynolds number of 170 the two formulas give the same length.
    - 250 <= Re_1 <= 1800
    - 1e4 <= Re_2 <= 1e6
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  V_1:
    principle:
      - The Reynolds number decides which formula applies. It is based on the mean velocity $V$ and the diameter.
      - $\mathrm{Re} = VD/\nu$
    why: The mean velocity of the {{oil.name}} is its discharge divided by the area of the pipe.
    is: 4 * Q_1 / (pi * D^2)
    unit: m/s
    means: the mean velocity in the laminar run
  Re_1:
    why: Use the kinematic viscosity of the {{oil.name}}.
    is: V_1 * D / nu_1
  L_1:
    why: This is below the critical Reynolds number, about 2300, so use the formula for laminar flow.
    is: 0.06 * Re_1 * D
    unit: m
  V_2:
    why: Work the run with water in the same way, starting from its mean velocity.
    is: 4 * Q_2 / (pi * D^2)
    unit: m/s
    means: the mean velocity in the turbulent run
  Re_2:
    why: Use the kinematic viscosity of the water.
    is: V_2 * D / nu_2
  L_2:
    why: From a Reynolds number of 4000 upwards the flow is turbulent, so use the other formula.
    is: 4.4 * Re_2^(1/6) * D
    unit: m
    note: Eddies carry the effect of the wall quickly to the axis, so this length grows only slowly with the flow.
ask:
  - for: Re_1
    marks: 2
    text: Find the Reynolds number of the run with {{oil.name}}.
    reference: reynolds(Q_1, D, nu_1)
  - { for: L_1, marks: 1, text: "Find the entrance length in the run with {{oil.name}}." }
  - for: L_2
    marks: 3
    text: Find the entrance length in the run with water.
    reference: find(L_2, (L_2 / (4.4 * D))^6 == reynolds(Q_2, D, nu_2))
mistakes:
  - step: Re_1
    is: Re_1 / 2
    say: The radius has been used. The Reynolds number of a pipe is based on its diameter.
  - step: L_1
    is: 4.4 * Re_1^(1/6) * D
    say: This comes from the formula for turbulent flow, but the Reynolds number is below the critical value.
  - step: L_1
    is: 0.06 * Re_1 * 1 [m]
    say: This is $L_e/D$, the number of diameters. Multiply it by the diameter.
  - step: L_2
    is: 0.06 * Re_2 * D
    say: This comes from the formula for laminar flow, but the Reynolds number is far above 4000.
  - step: L_2
    is: 4.4 * Re_2^(1/6) * 1 [m]
    say: This is $L_e/D$, the number of diameters. Multiply it by the diameter.
