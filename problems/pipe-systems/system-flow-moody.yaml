title: Flow under a given head, with roughness and fittings
difficulty: 3
statement: |
  {{Liquid.name}} of kinematic viscosity {{nu}} runs between two open tanks, whose surfaces A and B differ in level by
  {{H}}. The steel pipe is {{L}} long and {{D}} in diameter, with a roughness $\varepsilon = {{epsilon}}$. The loss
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
  liquid: { table: liquids, pick: [ethanol, brine, kerosene, diesel] }
  nu: { is: liquid.nu, unit: m^2/s, means: the kinematic viscosity of the liquid }
  epsilon: { pick: [0.08, 0.1, 0.12, 0.15, 0.2], unit: mm, means: the roughness of the wall }
  D: { pick: [40, 50, 65, 80, 100], unit: mm, means: the diameter of the pipe }
  slenderness: { from: 450, to: 1100, step: 10 }
  L: { is: slenderness * D, step: 1, unit: m, means: the length of the pipe }
  H: { from: 1.5, to: 7, step: 0.1, unit: m, means: the difference in level between the two surfaces }
require:
  physics:
    - { that: Re >= 4000, because: Colebrook's equation holds only in turbulent flow. }
  tidy:
    - Re >= 10000 and f <= 0.039
steps:
  K:
    principle:
      - Each fitting loses a fixed number of velocity heads. The pipe has one bore, so the numbers may be added.
    why: Count the entry, every bend, the valve and the exit.
    is: K_e + n * K_b + K_v + K_x
    means: the sum of the loss coefficients of the fittings
  r: { why: The relative roughness is known from the start., is: epsilon / D, tex: \varepsilon/D }
  f:
    principle:
      - Write the energy equation from A to B. Both surfaces are at rest and open to the air.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: h_L }
      - So friction and the fittings together use up the difference in level.
      - '$H = \left({{darcy: f | fanning: 4f}}\,\dfrac{L}{D} + K\right)\dfrac{V^2}{2g}$'
    why: >
      The friction factor depends on the velocity, which is not yet known. So guess $f$, find the velocity and the
      Reynolds number, and get a better value from Colebrook's equation.
    guess: 0.02
    repeat:
      V: { is: sqrt(2 * g * H / (f * L / D + K)), unit: m/s }
      Re: { is: V * D / nu }
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
  V:
    why: The velocity follows from the settled friction factor.
    is: sqrt(2 * g * H / (f * L / D + K))
    unit: m/s
  Re:
    why: Check that the flow is turbulent, as Colebrook's equation assumes.
    is: V * D / nu
    note: This is above 4000, so it is.
  Q: { why: The discharge is the area of the pipe times the mean velocity., is: (pi * D^2 / 4) * V, unit: L/s }
models:
  main: pipe(L, D, roughness = epsilon)
  whole: line(Q, rho_w, nu, surface(H), fitting(K_e), main, fitting(n * K_b), fitting(K_v), fitting(K_x), surface())
ask:
  - { for: K, marks: 1, text: "Find the sum of the loss coefficients of the fittings, with the entry and the exit." }
  - for: V
    marks: 3
    text: Find the mean velocity in the pipe, by trial.
    reference: find(Q, whole) / area(D)
    sketch: { kind: moody, reynolds: Re, roughness: r, friction: f }
  - for: Q
    marks: 1
    text: Find the discharge.
    reference: find(Q, whole)
    losses: { line: whole, names: [Entry, Pipe friction, Bends, Valve, Exit] }
alternatives:
  - { name: Haaland's formula, step: f, iterate: true, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, iterate: true, is: "swameeJain(Re, r)" }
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
    is: 0.02
    say: >
      This stops at a first guess of $f = {{darcy: 0.02 | fanning: 0.005}}$. Use the velocity that it gives to find a
      better friction factor, and repeat.
  - step: f
    is: (-2 * log10(r / 3.7))^-2
    say: The fully rough value is only a first guess. Find the Reynolds number, and correct $f$ for it.
  - step: f
    is: colebrook(Re, 0)
    iterate: true
    say: This is the result for a smooth pipe. The roughness of the wall adds to the friction.
  - step: V
    is: sqrt(2 * g * H * D / (f * L))
    say: Only friction has been counted. The fittings also take a share of the head.
  - step: K
    is: K - K_x
    say: The exit has been left out. The whole velocity head is lost as the stream comes to rest.
  - step: K
    is: K - K_e
    say: The entry has been left out. The stream separates at its edge and loses head.
  - step: K
    is: K - (n - 1) * K_b
    say: Only one bend has been counted. Each of them has its own loss.
