title: Raising a pipeline's discharge with a second pipe
difficulty: 3
statement: |
  A pipeline {{L}} long and {{D}} in diameter carries water between two open reservoirs whose surfaces differ in level
  by {{H}}. To raise the discharge, a second pipe of the same diameter is laid beside the last {{L_p}}, from a junction
  J to the lower reservoir. Both pipes have a friction factor $f = {{f}}$, and pipe friction is the only loss to be
  counted.
figure: { kind: looped-pipeline, head: H, length: L, bore: D, friction: f, looped: L_p }
given:
  H: { from: 10, to: 50, step: 1, unit: m }
  L: { from: 1000, to: 5000, step: 100, unit: m }
  D: { pick: [150, 200, 250, 300, 350, 400, 450, 500], unit: mm }
  f: { from: 0.018, to: 0.028, step: 0.0004, friction: true }
  share: { from: 0.3, to: 0.8, step: 0.01 }
  L_p: { is: share * L, step: 50, unit: m }
require:
  - 0.2 <= L_p / L <= 0.8
  - L / D >= 1000
  - V_0 >= 0.8 [m/s] and Q / A <= 3.5 [m/s]
steps:
  K_f:
    why: Find how many velocity heads are lost to friction in the single pipe.
    is: f * L / D
  V_0:
    why: >
      Both surfaces are at rest and open to the air, so friction uses up the whole difference in level:
      $H = K_f V_0^2/2g$.
    is: sqrt(2 * g * H / K_f)
    unit: m/s
  A:
    why: Find the area of the pipe.
    is: pi * D^2 / 4
    unit: m^2
  Q_0:
    why: The discharge is that area times the velocity.
    is: A * V_0
    unit: L/s
  L_e:
    why: >
      Beyond J the two pipes are alike, so each carries half the flow at half the velocity, and loses a quarter as much
      head in each metre. Find the length of single pipe that would lose as much as the new system.
    is: (L - L_p) + L_p / 4
    unit: m
  Q:
    why: The same head $H$ drives the flow before and after, so $L_e Q^2 = L Q_0^2$.
    is: Q_0 * sqrt(L / L_e)
    unit: L/s
  dQ:
    why: Take the old discharge from the new.
    is: Q - Q_0
    unit: L/s
models:
  before: find(Q_0, line(Q_0, surface(H), pipe(L, D, f), surface()))
  twin: branch(pipe(L_p, D, f))
  after: find(Q, line(Q, surface(H), pipe(L - L_p, D, f), parallel(twin, twin), surface()))
ask:
  - for: Q_0
    marks: 3
    text: Find the discharge before the second pipe is laid.
    reference: before
  - for: Q
    marks: 3
    text: Find the total discharge after the second pipe is laid.
    reference: after
  - for: dQ
    marks: 1
    text: By how much does the second pipe raise the discharge?
    reference: after - before
alternatives:
  - name: the new discharge straight from the head
    step: Q
    is: A * sqrt(2 * g * H * D / (f * L_e))
mistakes:
  - step: Q
    is: 2 * Q_0
    say: The discharge would double only if the second pipe ran the whole way. Up to J one pipe still carries it all.
  - step: L_e
    is: (L - L_p) + L_p / 2
    say: The loss beyond J has been halved. It goes as the square of the velocity, so half the flow loses a quarter.
  - step: dQ
    is: Q
    say: This is the new discharge. Take the old one from it to get the increase.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
