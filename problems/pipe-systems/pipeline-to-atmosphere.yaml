title: Discharge from a pipe into the air
difficulty: 2
statement: |
  {{Source}} is drained by a level pipe {{L}} long and {{D}} in diameter, which ends in a free jet. The water surface
  is {{H}} above the centre of the outlet, and falls too slowly to matter. The entry to the pipe is sharp ($K = 0.5$)
  and the friction factor is $f = {{f}}$.
figure:
  kind: pipeline
  head: H
  outlet: jet
  flow: Q
  pipes: [{ length: L, bore: D, friction: f }]
given:
  source: { pick: [a farm reservoir, a large open tank, a storm-water basin] }
  H: { from: 2, to: 14, step: 0.1, unit: m }
  L: { from: 12, to: 120, step: 2, unit: m }
  D: { pick: [50, 65, 80, 100, 125, 150, 200, 250], unit: mm }
  f: { from: 0.018, to: 0.032, step: 0.0004, friction: true }
require:
  - 4 <= K_f <= 15
  - 1 [m/s] <= V <= 5 [m/s]
  - f >= colebrook(reynolds(Q, D, 1e-6 [m^2/s]), 0)
steps:
  K_f:
    why: Friction takes a fixed number of velocity heads, $V^2/2g$. Find that number.
    is: f * L / D
  K_tot:
    why: >
      The entry takes half a velocity head more, and the jet carries one away. There is no exit loss besides, since
      the water is still moving as it leaves.
    is: 0.5 + K_f + 1
  V:
    why: >
      Write the energy equation from the surface to the jet. Both are at atmospheric pressure, so the fall between
      them pays for the losses and for the speed of the jet: $H = K_\mathrm{tot}\,V^2/2g$.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
  A:
    why: The jet leaves with the full bore of the pipe. Find its area.
    is: pi * D^2 / 4
    unit: m^2
  Q:
    why: The discharge is that area times the velocity.
    is: A * V
    unit: L/s
models:
  whole: line(Q, surface(H), fitting(0.5), pipe(L, D, f), section(D))
ask:
  - for: V
    marks: 3
    text: Find the velocity of the jet as it leaves the pipe.
    reference: find(Q, whole) / area(D)
  - for: Q
    marks: 2
    text: Find the discharge.
    reference: find(Q, whole)
    losses:
      line: line(Q, fitting(0.5), pipe(L, D, f), fitting(1))
      names: [Entry, Pipe friction, Carried off by the jet]
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_tot
    is: 0.5 + K_f
    say: The jet still has its velocity head as it leaves, and that too comes out of $H$.
  - step: K_tot
    is: 0.5 + K_f + 2
    say: An exit loss has been added to the velocity head of the jet. They are the same energy, so count it once.
  - step: K_tot
    is: 1
    say: This is Torricelli's speed, for a hole with no losses. The entry and the pipe take most of the head.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
