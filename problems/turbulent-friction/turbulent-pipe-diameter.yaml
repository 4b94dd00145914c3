title: Sizing a pipe for a given loss
difficulty: 3
statement: |
  A main of {{wall.name}}, {{L}} long, is to carry {{Q}} of water with a loss of head of no more than {{h_f}}. The
  roughness of its wall is $\varepsilon = {{epsilon}}$, and the kinematic viscosity of the water is {{nu}}. Count pipe
  friction only, and take the friction factor from a Moody chart or from Colebrook's equation, {{law colebrook}}.
given:
  wall: { table: pipes, pick: [pvc, commercial-steel, asphalted-iron, cast-iron, rough-concrete] }
  epsilon: { is: wall.epsilon, unit: mm, figures: 2 }
  # Water at 10, 15, 20 and 25 °C.
  nu: { pick: [1.31e-6, 1.14e-6, 1.00e-6, 0.89e-6], unit: m^2/s, figures: 3 }
  L: { from: 300, to: 4000, step: 50, unit: m }
  D_0: { from: 80, to: 600, step: 1, unit: mm }
  V_0: { from: 0.9, to: 2.8, step: 0.01, unit: m/s }
  Q: { is: V_0 * area(D_0), unit: L/s, figures: 2 }
  h_f:
    is: headLoss(line(Q, nu = nu, pipe(L, D_0, roughness = epsilon)))
    unit: m
    figures: 2
require:
  - Re >= 1e4
  # The usual first guess must not earn the marks. Put in terms of the draw, this does not trouble `solve`.
  - abs(colebrook(reynolds(Q, D_0, nu), epsilon / D_0) - 0.02) >= 0.001
  - 2 [m] <= h_f <= 80 [m]
  - wall.epsilon < 0.3 [mm] or D_0 >= 300 [mm]
steps:
  f:
    why: >
      Put $V = 4Q/\pi D^2$ into the Darcy–Weisbach equation and solve it for the diameter. That needs $f$, which itself
      depends on the diameter. So guess $f$, find the diameter, the Reynolds number and the relative roughness, get a
      better value from Colebrook's equation, and repeat.
    guess: 0.02
    repeat:
      D: { is: (8 * f * L * Q^2 / (pi^2 * g * h_f))^(1/5), unit: m }
      Re: { is: 4 * Q / (pi * D * nu) }
      r: { is: epsilon / D, tex: \varepsilon/D }
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
  D:
    why: The settled friction factor gives the diameter that loses just the head allowed.
    is: (8 * f * L * Q^2 / (pi^2 * g * h_f))^(1/5)
    unit: mm
    note: A narrower pipe would lose more, so in practice the next larger size would be chosen.
  Re:
    why: Check that the flow is turbulent, as Colebrook's equation assumes. The Reynolds number must be above about 4000.
    is: 4 * Q / (pi * D * nu)
models:
  least: find(D, line(Q, nu = nu, surface(h_f), pipe(L, D, roughness = epsilon), surface()))
ask:
  - for: f
    marks: 5
    text: Find the friction factor in the narrowest pipe that will do.
    reference: frictionFactor(reynolds(Q, least, nu), epsilon / least)
  - for: D
    marks: 2
    text: Find the least diameter that will do. Do not round it up to a standard size.
    reference: least
    sketch: { kind: moody, reynolds: Re, roughness: epsilon / D, friction: f }
alternatives:
  - { name: Haaland's formula, step: f, iterate: true, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, iterate: true, is: "swameeJain(Re, r)" }
  - { name: a chart read 3% high, step: f, iterate: true, is: "1.03 * colebrook(Re, r)" }
  - { name: a chart read 3% low, step: f, iterate: true, is: "0.97 * colebrook(Re, r)" }
mistakes:
  - step: f
    is: 0.02
    say: >
      This stops at a first guess of $f = {{darcy: 0.02 | fanning: 0.005}}$. Use the diameter that it gives to find a
      better friction factor, and repeat.
  - step: f
    is: 64 / Re
    iterate: true
    say: The law {{law laminar}} holds only in laminar flow, and this flow is turbulent.
  # The stray factor of 4 runs through every trial, so the wrong diameter has a friction factor of its own.
  - step: D
    is: find(D, line(Q, nu = nu, surface(h_f), pipe(4 * L, D, roughness = epsilon), surface()))
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: D
    is: find(D, line(Q, nu = nu, surface(h_f), pipe(L / 4, D, roughness = epsilon), surface()))
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
