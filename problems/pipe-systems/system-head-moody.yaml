title: Head for a given flow, with roughness and fittings
difficulty: 2
statement: |
  A pipe of {{wall.name}}, {{L}} long and {{D}} in diameter, is to carry {{Q}} of water from one open tank to another by
  gravity. Its roughness is $\varepsilon = {{epsilon}}$, and the kinematic viscosity of the water is {{nu}}. The loss
  coefficients are {{K_e}} for the entry, {{K_b}} for each of {{n}} bends, {{K_v}} for the valve and {{K_x}} for the
  exit. Take the friction factor from the Moody chart or from Colebrook's equation, {{law colebrook}}.
moodyChart: true
figure:
  kind: fitted-pipe
  head: H
  length: L
  bore: D
  flow: Q
  entry: K_e
  bends: n
  bend: K_b
  valve: K_v
  exit: K_x
  startPoint: A
  endPoint: B
given:
  K_e: { is: 0.5, means: the loss coefficient of the entry }
  n: { pick: [2, 4], means: the number of bends }
  K_b: { pick: [0.4, 0.6, 0.75, 0.9], means: the loss coefficient of each bend }
  K_v: { from: 2.5, to: 8, step: 0.5, means: the loss coefficient of the valve }
  K_x: { is: 1, means: the loss coefficient of the exit }
  wall: { table: pipes, pick: [commercial-steel, galvanised-iron, asphalted-iron] }
  epsilon: { is: wall.epsilon, unit: mm, figures: 2, means: the roughness of the wall }
  nu: { pick: [1.0e-6, 1.14e-6, 1.31e-6], unit: m^2/s, means: the kinematic viscosity of the water }
  D: { pick: [50, 65, 80, 100, 125], unit: mm, means: the diameter of the pipe }
  slenderness: { from: 350, to: 900, step: 10 }
  L: { is: slenderness * D, step: 1, unit: m, means: the length of the pipe }
  speed: { from: 0.9, to: 2.4, step: 0.01, unit: m/s }
  Q: { is: speed * area(D), figures: 2, unit: L/s, means: the discharge }
require:
  physics:
    - { that: Re >= 4000, because: Colebrook's equation holds only in turbulent flow. }
steps:
  V:
    principle:
      - Every loss is a multiple of the velocity head, so begin with the mean velocity.
    why: Divide the discharge by the area of the pipe.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  Re: { why: The friction factor depends on the Reynolds number., is: V * D / nu, note: The flow is turbulent. }
  r: { why: The friction factor needs the relative roughness too., is: epsilon / D, tex: \varepsilon/D }
  f:
    why: Colebrook's equation has $f$ on both sides. Guess a value, put it in on the right, and repeat.
    guess: 0.02
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
  h_f:
    why: The Darcy–Weisbach equation gives the loss to friction.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost to friction
  K: { why: Add the loss coefficients of the fittings., is: K_e + n * K_b + K_v + K_x }
  h_m:
    why: The fittings lose that many velocity heads.
    is: K * V^2 / (2 * g)
    unit: m
    means: the head lost at the fittings
  H:
    principle:
      - Write the energy equation from A to B. Both surfaces are at rest and open to the air.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: h_f + h_m }
    why: The difference in level must equal the sum of the losses.
    is: h_f + h_m
    unit: m
models:
  main: pipe(L, D, roughness = epsilon)
  whole: line(Q, rho_w, nu, surface(H), fitting(K_e), main, fitting(n * K_b), fitting(K_v), fitting(K_x), surface())
ask:
  - { for: Re, marks: 1, text: Find the Reynolds number., reference: "reynolds(Q, D, nu)" }
  - for: h_f
    marks: 3
    text: Find the head lost to friction in the pipe.
    reference: headLoss(line(Q, rho_w, nu, main))
    sketch: { kind: moody, reynolds: Re, roughness: r, friction: f }
  - for: h_m
    marks: 1
    text: Find the head lost at all the fittings together, including the entry and the exit.
    reference: headLoss(line(Q, fitting(K_e, D), fitting(n * K_b, D), fitting(K_v, D), fitting(K_x, D)))
  - for: H
    marks: 1
    text: How far must the upper surface, A, stand above the lower one, B?
    reference: find(H, whole)
    losses: { line: whole, names: [Entry, Pipe friction, Bends, Valve, Exit] }
alternatives:
  - { name: Haaland's formula, step: f, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, is: "swameeJain(Re, r)" }
  - { name: the chart read 3% high, step: f, is: 1.03 * f }
  - { name: the chart read 3% low, step: f, is: 0.97 * f }
  - { name: the chart read a little high and to two figures, step: f, is: 1.015 * f, figures: 2 }
  - { name: the chart read a little low and to two figures, step: f, is: 0.985 * f, figures: 2 }
mistakes:
  - step: f
    is: f / 4
    only: darcy
    say: Fanning's factor has been used. The paper's formula needs Darcy's, which is four times as large.
  - step: f
    is: 4 * f
    only: fanning
    say: Darcy's factor has been used. The paper's formula needs Fanning's, which is a quarter of it.
  - step: f
    is: (-2 * log10(r / 3.7))^-2
    say: This is the result for fully rough flow, at the right of the chart. Here the Reynolds number still matters.
  - step: f
    is: colebrook(Re, 0)
    say: This is the result for a smooth pipe. The roughness of the wall adds to the friction.
  - step: H
    is: h_f
    say: Only friction has been counted. In a pipe as short as this, the fittings matter too.
  - step: H
    is: h_m
    say: Only the fittings have been counted. Add the head lost to friction along the pipe.
  - step: K
    is: K - K_x
    say: The exit has been left out. The whole velocity head is lost as the stream comes to rest.
  - step: K
    is: K - K_e
    say: The entry has been left out. The stream separates at its edge and loses head.
  - step: K
    is: K - (n - 1) * K_b
    say: Only one bend has been counted. Each of them has its own loss.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
