title: Friction loss with a given friction factor
difficulty: 1
statement: |
  A level {{wall.name}} pipe, {{L}} long and {{D}} in diameter, carries {{Q}} of {{liquid.name}} (specific gravity
  {{S}}). The friction factor is $f = {{f}}$. Count only the loss due to pipe friction.
given:
  liquid: { table: liquids, pick: [water, sea-water, brine, kerosene, diesel] }
  wall: { table: pipes, pick: [commercial-steel, galvanised-iron, cast-iron] }
  S: { is: liquid.sg }
  D: { pick: [80, 100, 125, 150, 200, 250, 300], unit: mm }
  L: { from: 60, to: 900, step: 10, unit: m }
  speed: { from: 1.25, to: 3.2, step: 0.05, unit: m/s }
  Q: { is: speed * area(D), figures: 2, unit: L/s }
  f: { is: "colebrook(reynolds(Q, D, liquid.nu), wall.epsilon / D)", step: 0.0004, friction: true }
require:
  - abs(V - 2 [m/s]) >= 0.1 [m/s]
  - h_f <= 50 [m]
  # Fuels go in steel, and galvanised pipe is small.
  - liquid.sg >= 1 or wall.epsilon < 0.1 [mm]
  - wall.epsilon != 0.15 [mm] or D <= 150 [mm]
steps:
  A:
    why: Find the area of the bore.
    is: pi * D^2 / 4
    unit: m^2
  V:
    why: The mean velocity is the discharge divided by that area.
    is: Q / A
    unit: m/s
  h_f:
    why: The Darcy–Weisbach equation gives the loss as a head of the flowing liquid, whatever its density.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
  dp:
    why: The pipe is level and its bore is constant, so the whole loss shows as a fall in pressure.
    is: S * rho_w * g * h_f
    unit: kN/m^2
ask:
  - { for: V, marks: 1, text: Find the mean velocity., reference: Q / area(D) }
  - for: h_f
    marks: 2
    text: Find the head lost to friction, in metres of {{liquid.name}}.
    reference: headLoss(line(Q, pipe(L, D, f)))
  - for: dp
    marks: 1
    text: Find the fall in pressure from one end of the pipe to the other.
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
    say: The head is in metres of {{liquid.name}}, so use the density of that liquid, not of fresh water.
