title: Discharge through a pipe between two reservoirs
difficulty: 1
statement: |
  A pipe {{L}} long and {{D}} in diameter carries water from {{site}}. Both are open to the air, and their surfaces
  differ in level by {{H}}. The friction factor is $f = {{f}}$. The entry to the pipe is sharp ($K = 0.5$) and its exit
  is submerged ($K = 1.0$).
figure:
  kind: pipeline
  head: H
  outlet: reservoir
  flow: Q
  pipes: [{ length: L, bore: D, friction: f }]
given:
  site:
    pick:
      - a storage reservoir to a service reservoir
      - a settling basin to a filter tank
      - a header pond to an irrigation pond
  H: { from: 2, to: 12, step: 0.1, unit: m }
  L: { from: 30, to: 300, step: 5, unit: m }
  D: { pick: [100, 125, 150, 200, 250, 300, 350, 400], unit: mm }
  f: { from: 0.016, to: 0.03, step: 0.0004, friction: true }
require:
  - 4 <= K_f <= 16
  - 1 [m/s] <= V <= 4.5 [m/s]
  - f >= colebrook(reynolds(Q, D, 1e-6 [m^2/s]), 0)
steps:
  K_f:
    why: Every loss is a multiple of the velocity head in the pipe, $V^2/2g$. Find the multiple for friction.
    is: f * L / D
  K_tot:
    why: Add those for the entry and the exit. At the exit the whole velocity head is lost in eddies.
    is: 0.5 + K_f + 1
  V:
    why: >
      Write the energy equation from one surface to the other. Both are at rest and open to the air, so the losses
      use up the whole difference in level: $H = K_\mathrm{tot}\,V^2/2g$.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
  A:
    why: Find the area of the pipe.
    is: pi * D^2 / 4
    unit: m^2
  Q:
    why: The discharge is the area times the mean velocity.
    is: A * V
    unit: L/s
models:
  whole: line(Q, surface(H), fitting(0.5), pipe(L, D, f), fitting(1), surface())
ask:
  - for: V
    marks: 3
    text: Find the mean velocity in the pipe, counting every loss.
    reference: find(Q, whole) / area(D)
  - for: Q
    marks: 2
    text: Find the discharge, counting every loss.
    reference: find(Q, whole)
    losses: { line: whole, names: [Entry, Pipe friction, Exit] }
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_tot
    is: K_f
    say: Only friction has been counted. In a pipe as short as this, the entry and the exit matter too.
  - step: K_tot
    is: 1
    say: This is Torricelli's speed, for a hole with no losses. Here friction in the pipe takes most of the head.
  - step: A
    is: pi * D^2
    say: The diameter has been used as the radius. The area of a circle is $\pi D^2/4$.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
