title: Discharge through a pipe between two reservoirs
difficulty: 1
statement: |
  A pipe {{L}} long and {{D}} in diameter carries water from {{site}}. Both are open to the air, and the upper
  surface, A, is {{H}} above the lower one, B. The friction factor is $f = {{f}}$. The entry to the pipe is sharp
  ($K = 0.5$) and its exit is submerged ($K = 1.0$).
figure:
  kind: pipeline
  head: H
  outlet: reservoir
  flow: Q
  pipes: [{ length: L, bore: D, friction: f }]
  startPoint: A
  endPoint: B
given:
  site:
    pick:
      - a storage reservoir to a service reservoir
      - a settling basin to a filter tank
      - a header pond to an irrigation pond
  H: { from: 1.5, to: 8, step: 0.1, unit: m, means: the difference in level between the two surfaces }
  D: { pick: [100, 125, 150, 200, 250, 300, 350, 400], unit: mm, means: the diameter of the pipe }
  f: { from: 0.018, to: 0.03, step: 0.0004, friction: true, means: the friction factor }
  # The pipe is short enough for the entry loss to show beside friction.
  slenderness: { from: 150, to: 420, step: 1 }
  L: { is: slenderness * D, step: 1, unit: m, means: the length of the pipe }
require:
  tidy:
    - K_tot <= 12
    - V <= 4.5 [m/s]
steps:
  K_f:
    principle:
      - Friction in a pipe of mean velocity $V$ loses a head $h_f$, given by the Darcy–Weisbach equation.
      - ${{law headLoss}}$
    why: So friction is a multiple $K_f$ of the velocity head, as the other losses are.
    is: f * L / D
    means: the loss coefficient of pipe friction
  K_tot:
    why: Add the entry and the exit. At the exit the whole velocity head is lost in eddies.
    is: 0.5 + K_f + 1
    means: the sum of all the loss coefficients
  V:
    principle:
      - >
        Write the energy equation from A to B. Both surfaces are at rest and open to the air, so the velocity and the
        gauge pressure $p$ are zero at each.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: 'K_\mathrm{tot}\frac{V^2}{2g}' }
    why: The levels differ by $z_A - z_B = H$, and the losses use up all of it. Solve for the velocity in the pipe.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
    means: the mean velocity in the pipe
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  Q:
    why: The discharge is the area of the pipe times the mean velocity.
    is: (pi * D^2 / 4) * V
    unit: L/s
    means: the discharge
models:
  whole: line(Q, surface(H), fitting(0.5), pipe(L, D, f), fitting(1), surface())
ask:
  - for: K_tot
    marks: 2
    text: >
      The whole head loss from A to B, including pipe friction, can be written as $K_\mathrm{tot}\,V^2/2g$, where $V$
      is the mean velocity in the pipe. Find $K_\mathrm{tot}$.
    reference: H / headLoss(line(find(Q, whole), fitting(1, D)))
  - for: V
    marks: 2
    text: Find the mean velocity in the pipe, counting every loss.
    reference: find(Q, whole) / area(D)
  - for: Q
    marks: 1
    text: Find the discharge, counting every loss.
    reference: find(Q, whole)
    losses: { line: whole, names: [Entry, Pipe friction, Exit] }
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_tot
    is: K_f + 1
    say: The entry loss has been left out. A sharp entry loses half a velocity head.
  - step: K_tot
    is: 0.5 + K_f
    say: The exit loss has been left out. The whole velocity head is lost as the stream comes to rest.
  - step: K_tot
    is: K_f
    say: Only friction has been counted. In a pipe as short as this, the entry and the exit matter too.
  - step: K_tot
    is: 0.5 + 1
    say: Pipe friction has been left out. It is the largest of the losses here.
  - step: V
    is: sqrt(2 * g * H)
    say: This is Torricelli's speed, for a hole with no losses. Here friction in the pipe takes most of the head.
  - step: V
    is: sqrt(2 * g * H / (K_tot + 1))
    say: The velocity head in the pipe has been counted twice. It is the exit loss, and the water at B is at rest.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
