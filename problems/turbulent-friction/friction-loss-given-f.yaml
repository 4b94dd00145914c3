title: Friction loss with a given friction factor
difficulty: 1
statement: |
  A level steel pipe, {{L}} long and {{D}} in diameter, carries {{Q}} of {{liquid.name}} (specific gravity {{S}}) from
  its inlet, 1, to its outlet, 2. The friction factor is $f = {{f}}$. Count only the loss due to pipe friction.
given:
  liquid: { table: liquids, pick: [brine, petrol, ethanol, kerosene, diesel] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  D: { pick: [80, 100, 125, 150, 200, 250, 300], unit: mm, means: the diameter of the pipe }
  L: { from: 60, to: 900, step: 10, unit: m, means: the length of the pipe }
  speed: { from: 1.25, to: 3.2, step: 0.05, unit: m/s }
  Q: { is: speed * area(D), figures: 2, unit: L/s, means: the discharge }
  # The steel is anything from new to lightly rusted.
  roughness: { pick: [0.046, 0.1, 0.15, 0.25], unit: mm }
  f:
    is: colebrook(reynolds(Q, D, liquid.nu), roughness / D)
    step: 0.0004
    friction: true
    means: the friction factor
require:
  tidy:
    - h_f <= 50 [m]
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid }
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  V:
    principle:
      - The discharge is the area $A$ of the pipe times the mean velocity $V$.
      - $Q = A V$
    why: The pipe is round, so $A = \pi D^2/4$.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity
  h_f:
    principle:
      - The Darcy–Weisbach equation gives the head lost to friction as a number of velocity heads, $V^2/2g$.
    why: The result is a height of the flowing liquid, so its density is not needed.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost to friction
  dp:
    principle:
      - >
        Write the energy equation from 1 to 2. The pipe is level and of one diameter, so the heights cancel, and so do
        the velocity heads.
      - { energy: [1, 2], strike: [V_1, z_1, V_2, z_2], right: h_f }
    why: >
      Solve for $\Delta p = p_1 - p_2$. The density of the {{liquid.name}} is $\rho = S\rho_w$, where $S$ is its
      specific gravity.
    is: S * rho_w * g * h_f
    unit: kN/m^2
ask:
  - { for: V, marks: 1, text: Find the mean velocity., reference: Q / area(D) }
  - for: h_f
    marks: 1
    text: Find the head lost to friction, in metres of {{liquid.name}}.
    reference: headLoss(line(Q, pipe(L, D, f)))
  - for: dp
    marks: 1
    text: Find the fall in pressure from the inlet to the outlet.
    reference: find(dp, line(Q, S * rho_w, section(D, p = dp), pipe(L, D, f), section(D)))
mistakes:
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
  - step: h_f
    is: h_f * 1 [m/s] / V
    say: The velocity has not been squared.
  - step: h_f
    is: 2 * h_f
    say: The 2 is missing from the velocity head, which is $V^2/2g$.
  - step: dp
    is: rho_w * g * h_f
    say: The density of water has been used. The head is in metres of {{liquid.name}}, so use that liquid's density.
