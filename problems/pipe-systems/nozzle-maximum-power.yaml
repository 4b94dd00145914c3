title: The nozzle that gives the most powerful jet
difficulty: 3
statement: |
  A water turbine is driven by the jet from a nozzle {{H}} below the surface of a reservoir. The pipe that feeds the
  nozzle is {{L}} long and {{D}} in diameter, with $f = {{f}}$. The nozzle is sized so that the jet has the greatest
  possible power. Count pipe friction as the only loss, and take the jet to be as wide as the nozzle's outlet.
figure: { kind: nozzle-pipeline, head: H, length: L, bore: D, friction: f, nozzle: d }
given:
  H: { from: 60, to: 400, step: 5, unit: m }
  L: { from: 400, to: 3500, step: 50, unit: m }
  D: { pick: [150, 200, 250, 300, 350, 400, 450, 500, 600], unit: mm }
  f: { from: 0.016, to: 0.03, step: 0.0004, friction: true }
require:
  - 0.1 <= d / D <= 0.5
  - V <= 6 [m/s]
  - L >= 2 * H
steps:
  h_f:
    why: >
      The jet's power is $\rho_w g Q\,(H - h_f)$. A wider nozzle passes more water, but $h_f$ grows as $Q^2$.
      Differentiating with respect to $Q$ gives $H - 3h_f = 0$ at the greatest power.
    is: H / 3
    unit: m
  V_j:
    why: The head that is left becomes the velocity head of the jet.
    is: sqrt(2 * g * (H - h_f))
    unit: m/s
  V:
    why: The Darcy–Weisbach equation gives the velocity at which the pipe loses $h_f$.
    is: sqrt(2 * g * D * h_f / (f * L))
    unit: m/s
  d:
    why: The pipe and the jet carry the same discharge, so $d^2 V_j = D^2 V$.
    is: D * sqrt(V / V_j)
    unit: mm
  Q:
    why: The discharge is the area of the jet times its velocity.
    is: pi * d^2 * V_j / 4
    unit: m^3/s
  P:
    why: The jet's power is the kinetic energy that it carries away each second.
    is: rho_w * Q * V_j^2 / 2
    unit: kW
models:
  main: pipe(L, D, f)
  # The second route does not assume H/3: it seeks the flow at which a little more and a little less give equal power.
  more: 1.0001 * surplusHead(line(1.0001 * Q, surface(H), main, surface()))
  less: 0.9999 * surplusHead(line(0.9999 * Q, surface(H), main, surface()))
  best: find(Q, more == less)
  spare: surplusHead(line(best, surface(H), main, surface()))
ask:
  - for: V_j
    marks: 2
    text: Find the velocity of the jet.
    reference: sqrt(2 * g * spare)
  - for: d
    marks: 2
    text: Find the diameter of the nozzle's outlet.
    reference: find(d, line(V_j * area(d), surface(H), main, section(d)))
  - for: P
    marks: 2
    text: Find the power of the jet.
    reference: rho_w * g * best * spare
mistakes:
  - step: H
    is: 1.5 * H
    say: The head given has been taken as the head at the nozzle. It is the supply head, and friction takes a third of it.
  - step: h_f
    is: H / 2
    say: The power is greatest when friction takes a third of the supply head, not a half.
  - step: V
    is: V / 2
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: V
    is: 2 * V
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
