title: Discharge from a pipe into the air
difficulty: 2
statement: |
  {{Source}} is drained by a level pipe {{L}} long and {{D}} in diameter, which ends in a free jet. The water surface,
  A, is {{H}} above the centre of the outlet, B, and falls too slowly to matter. The entry to the pipe is sharp
  ($K = 0.5$) and the friction factor is $f = {{f}}$.
figure:
  kind: pipeline
  head: H
  outlet: jet
  flow: Q
  pipes: [{ length: L, bore: D, friction: f }]
  startPoint: A
  endPoint: B
given:
  source: { pick: [a farm reservoir, a large open tank, a storm-water basin] }
  H: { from: 2, to: 9, step: 0.1, unit: m, means: the height of the surface above the outlet }
  D: { pick: [65, 80, 100, 125, 150, 200, 250], unit: mm, means: the diameter of the pipe }
  f: { from: 0.02, to: 0.032, step: 0.0004, friction: true, means: the friction factor }
  # The pipe is short enough for the entry loss and the jet's velocity head to show beside friction.
  slenderness: { from: 150, to: 400, step: 1 }
  L: { is: slenderness * D, step: 1, unit: m, means: the length of the pipe }
require:
  tidy:
    - K_tot <= 12
    - V <= 5 [m/s]
steps:
  K_f:
    principle:
      - Friction in a pipe of mean velocity $V$ loses a head $h_f$, given by the Darcy–Weisbach equation.
      - ${{law headLoss}}$
    why: So friction is a multiple $K_f$ of the velocity head, as the entry loss is.
    is: f * L / D
    means: the loss coefficient of pipe friction
  K_L:
    why: Add the entry. There is no exit loss, since the water has not slowed when it reaches B.
    is: 0.5 + K_f
    means: the sum of the loss coefficients
  K_tot:
    principle:
      - >
        Write the energy equation from A to B. Both points are open to the air, so the gauge pressure $p$ is zero at
        each. The surface is at rest, but the jet is not.
      - { energy: [A, B], strike: [p_A, V_A, p_B], right: 'K_L\frac{V^2}{2g}' }
    why: >
      The levels differ by $z_A - z_B = H$, and $V_B = V$. So $H = K_\mathrm{tot}\,V^2/2g$, where $K_\mathrm{tot}$
      counts the losses and the one velocity head that the jet carries away.
    is: K_L + 1
  V:
    why: Solve for the velocity.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
    means: the velocity in the pipe and the jet
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  Q:
    why: The jet leaves with the full bore of the pipe, so the discharge is that area times the velocity.
    is: (pi * D^2 / 4) * V
    unit: L/s
    means: the discharge
models:
  whole: line(Q, surface(H), fitting(0.5), pipe(L, D, f), section(D))
ask:
  - for: K_L
    marks: 2
    text: >
      The head that the water loses before it reaches the outlet, including pipe friction, can be written as
      $K_L V^2/2g$, where $V$ is the mean velocity in the pipe. Find $K_L$.
    reference: headLoss(line(1 [L/s], fitting(0.5), pipe(L, D, f))) / headLoss(line(1 [L/s], fitting(1, D)))
  - for: V
    marks: 2
    text: Find the velocity of the jet as it leaves the pipe.
    reference: find(Q, whole) / area(D)
  - for: Q
    marks: 1
    text: Find the discharge.
    reference: find(Q, whole)
    losses:
      line: line(Q, fitting(0.5), pipe(L, D, f), fitting(1))
      names: [Entry, Pipe friction, Carried off by the jet]
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_L
    is: K_f
    say: The entry loss has been left out. A sharp entry loses half a velocity head.
  - step: K_L
    is: K_L + 1
    say: An exit loss has been added. The water still has its velocity head at the outlet, so that head is not yet lost.
  - step: K_tot
    is: K_L
    say: The jet still has its velocity head as it leaves, and that too comes out of $H$.
  - step: K_tot
    is: K_L + 2
    say: An exit loss has been added to the velocity head of the jet. They are the same energy, so count it once.
  - step: V
    is: sqrt(2 * g * H)
    say: This is Torricelli's speed, for a hole with no losses. The entry and the pipe take most of the head.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
