title: Head loss in a rough pipe
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} and kinematic viscosity {{nu}} is pumped at {{Q}} along a level pipe of
  {{wall.name}}, {{L}} long and {{D}} in diameter. The roughness of the wall is $\varepsilon = {{epsilon}}$. Count
  pipe friction only, and take the friction factor from a Moody chart or from Colebrook's equation, {{law colebrook}}.
given:
  liquid: { table: liquids, pick: [water, sea-water, petrol, kerosene] }
  wall: { table: pipes, pick: [commercial-steel, asphalted-iron, galvanised-iron, cast-iron] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1 }
  nu: { is: liquid.nu, unit: m^2/s }
  epsilon: { is: wall.epsilon, unit: mm, figures: 2 }
  D: { pick: [50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400], unit: mm }
  L: { from: 100, to: 1500, step: 10, unit: m }
  V_0: { from: 0.9, to: 3.2, step: 0.01, unit: m/s }
  Q: { is: V_0 * area(D), unit: L/s, figures: 2 }
require:
  - Re >= 1e4
  - dp <= 1000 [kPa]
  # Fuels go in steel; galvanised pipe is small and cast iron is not.
  - liquid.sg >= 1 or wall.epsilon < 0.1 [mm]
  - wall.epsilon < 0.1 [mm] or wall.epsilon == 0.15 [mm] or D >= 80 [mm]
  - wall.epsilon != 0.15 [mm] or D <= 150 [mm]
steps:
  V:
    why: The mean velocity is the discharge over the area of the pipe.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  Re:
    why: The Reynolds number decides which law of friction applies.
    is: V * D / nu
    note: This is well above 4000, so the flow is turbulent.
  r:
    why: In turbulent flow the friction factor depends on the relative roughness too.
    is: epsilon / D
    tex: \varepsilon/D
  f:
    why: >
      Colebrook's equation has $f$ on both sides. Guess a value, put it in on the right to get a better one, and
      repeat.
    guess: 0.02
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
  h_f:
    why: Put the friction factor into the Darcy–Weisbach equation.
    is: f * L * V^2 / (2 * g * D)
    unit: m
  dp:
    why: The pipe is level and of one diameter, so the whole loss appears as a fall in pressure.
    is: rho * g * h_f
    unit: kPa
  P:
    why: The power needed to keep up the flow is the discharge times that fall in pressure.
    is: Q * dp
    unit: kW
models:
  main: pipe(L, D, roughness = epsilon)
ask:
  - for: Re
    marks: 2
    text: Find the Reynolds number.
    reference: reynolds(Q, D, nu)
  - for: f
    marks: 3
    text: Find the friction factor.
    reference: frictionFactor(Re, epsilon / D)
    sketch: { kind: moody, reynolds: Re, roughness: r, friction: f }
  - for: h_f
    marks: 1
    text: Find the head lost to friction.
    reference: headLoss(line(Q, rho, nu, main))
  - for: P
    marks: 2
    text: Find the power that must be delivered to the {{liquid.name}} to overcome friction.
    reference: Q * find(dp, line(Q, rho, nu, section(D, p = dp), main, section(D)))
alternatives:
  - { name: Haaland's formula, step: f, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, is: "swameeJain(Re, r)" }
  - { name: a chart read 3% high, step: f, is: 1.03 * f }
  - { name: a chart read 3% low, step: f, is: 0.97 * f }
mistakes:
  - step: f
    is: 64 / Re
    say: The law {{law laminar}} holds only in laminar flow, and this flow is turbulent.
  - step: f
    is: colebrook(Re, 0)
    say: This is the result for a smooth pipe. The roughness of the wall adds to the friction.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
