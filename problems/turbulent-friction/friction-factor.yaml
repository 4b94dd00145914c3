title: Friction factors from the Moody chart
difficulty: 1
statement: |
  A pipe of {{wall.name}} has a diameter of {{D}} and a wall roughness of $\varepsilon = {{epsilon}}$. For turbulent
  flow, read the Moody chart below or solve Colebrook's equation, {{law colebrook}}.
figure: { kind: moody }
given:
  wall:
    table: pipes
    pick: [commercial-steel, asphalted-iron, galvanised-iron, cast-iron, smooth-concrete, rough-concrete]
  epsilon: { is: wall.epsilon, unit: mm, figures: 2 }
  D: { pick: [25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 750, 900], unit: mm }
  Re_1: { from: 700, to: 1800, step: 10 }
  V: { from: 0.4, to: 4, step: 0.02, unit: m/s }
  Re: { is: "V * D / 1e-6 [m^2/s]", figures: 2 }
require:
  - Re >= 4000
  # The usual first guess must not earn the marks. Put in terms of the draw, this does not trouble `solve`.
  - abs(colebrook(V * D / 1e-6 [m^2/s], epsilon / D) - 0.02) >= 0.001
  # Each material in the sizes that it is made in: concrete large, cast iron not small, galvanised iron not large.
  - wall.epsilon < 0.3 [mm] or D >= 300 [mm]
  - wall.epsilon < 0.1 [mm] or wall.epsilon == 0.15 [mm] or D >= 80 [mm]
  - wall.epsilon != 0.15 [mm] or D <= 150 [mm]
steps:
  f_1:
    why: Below a Reynolds number of about 2000 the flow is laminar, and the roughness of the wall has no effect.
    is: 64 / Re_1
    friction: true
  r:
    why: Divide the roughness by the diameter, with both in the same unit.
    is: epsilon / D
    tex: \varepsilon/D
  f:
    why: >
      This flow is turbulent. Colebrook's equation has $f$ on both sides, so guess a value, put it in on the right to
      get a better one, and repeat.
    guess: 0.02
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
    note: On the chart, go up from the Reynolds number to the curve for this $\varepsilon/D$, and then across.
ask:
  - for: f_1
    marks: 1
    text: Find the friction factor when the pipe carries a viscous liquid at a Reynolds number of {{Re_1}}.
    reference: frictionFactor(Re_1, epsilon / D)
  - for: r
    marks: 1
    text: Find the relative roughness of the pipe.
  - for: f
    marks: 3
    text: Find the friction factor when the pipe carries water at a Reynolds number of {{Re}}.
    reference: frictionFactor(Re, epsilon / D)
    sketch: { kind: moody, reynolds: Re, roughness: r, friction: f }
alternatives:
  - { name: Haaland's formula, step: f, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, is: "swameeJain(Re, r)" }
  - { name: the chart read 3% high, step: f, is: 1.03 * f }
  - { name: the chart read 3% low, step: f, is: 0.97 * f }
  - { name: the laminar line read 3% high, step: f_1, is: 1.03 * f_1 }
  - { name: the laminar line read 3% low, step: f_1, is: 0.97 * f_1 }
mistakes:
  - step: f_1
    is: f_1 / 4
    only: darcy
    say: This is Fanning's factor, $16/\mathrm{Re}$. Darcy's is four times as large.
  - step: f_1
    is: 4 * f_1
    only: fanning
    say: This is Darcy's factor, $64/\mathrm{Re}$. Fanning's is a quarter of it.
  - step: r
    is: 1000 * r
    say: A roughness in millimetres has been divided by a diameter in metres. Put both in the same unit.
  - step: f
    is: 64 / Re
    say: The law {{law laminar}} holds only in laminar flow, and this flow is turbulent.
  - step: f
    is: (-2 * ln(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    iterate: true
    say: The logarithm in Colebrook's equation is to base 10. The natural logarithm has been used.
