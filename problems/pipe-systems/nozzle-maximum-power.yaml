title: The nozzle that gives the most powerful jet
difficulty: 3
statement: |
  A water turbine is driven by the jet from a nozzle. The jet, 2, is {{H}} below the surface, 1, of a reservoir. The
  pipe that feeds the nozzle is {{L}} long and {{D}} in diameter, with $f = {{f}}$. The nozzle is sized so that the
  jet has the greatest possible power. Count pipe friction as the only loss, and take the jet to be as wide as the
  nozzle's outlet.
figure: { kind: nozzle-pipeline, head: H, length: L, bore: D, friction: f, nozzle: d, points: numbered }
given:
  H: { from: 60, to: 400, step: 2, unit: m, means: the height of the reservoir's surface above the jet }
  L: { from: 600, to: 4500, step: 50, unit: m, means: the length of the pipe }
  D: { pick: [150, 200, 250, 300, 350, 400, 450, 500, 600], unit: mm, means: the diameter of the pipe }
  f: { from: 0.016, to: 0.03, step: 0.0004, friction: true, means: the friction factor }
require:
  physics:
    - { that: d <= D, because: A pipe as short as this gives the most powerful jet with no nozzle at all. }
  tidy:
    - 0.1 <= d / D <= 0.5
    - V <= 5 [m/s]
    - L >= 3 * H
steps:
  h_f:
    principle:
      - >
        Write the energy equation from 1 to 2, with the datum at the jet. Both points are at atmospheric pressure, and
        the surface is at rest. The density is $\rho = \rho_w$.
      - { energy: [1, 2], strike: [p_1, V_1, p_2, z_2], right: h_f }
      - >
        Here $z_1 = H$, so the jet has a velocity head of $H - h_f$. A wider nozzle passes a greater discharge $Q$, but
        the friction loss grows as $h_f = kQ^2$, where $k$ is a constant of the pipe. The jet's power $P$ is greatest
        where its derivative is zero.
      - $P = \rho g Q\,(H - kQ^2), \qquad \dfrac{dP}{dQ} = \rho g\,(H - 3kQ^2) = 0$
    why: So at the greatest power, friction takes a third of the supply head.
    is: H / 3
    unit: m
    means: the head lost to friction
  V_j:
    why: The head that is left gives the velocity of the jet, $V_j = V_2$.
    is: sqrt(2 * g * (H - h_f))
    unit: m/s
  V:
    principle:
      - The Darcy–Weisbach equation links the loss to the velocity $V$ in the pipe.
      - "{{law headLoss}}"
    why: Solve for $V$.
    is: sqrt(2 * g * D * h_f / (f * L))
    unit: m/s
  d:
    principle:
      - By continuity, the jet and the pipe carry the same discharge.
      - $Q = \dfrac{\pi d^2}{4}\,V_j = \dfrac{\pi D^2}{4}\,V$
    why: Solve for the diameter of the outlet.
    is: D * sqrt(V / V_j)
    unit: mm
  Q:
    why: The discharge is the area of the jet times its velocity.
    is: (pi * d^2 / 4) * V_j
    unit: m^3/s
  P:
    principle:
      - The jet's power is the kinetic energy that it carries away each second.
    why: The mass that leaves each second is $\rho_w Q$.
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
    marks: 3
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
    # The pipe is drawn in two halves, because the level of a joint is what makes it slope.
    sketch:
      kind: grade-lines
      line: line(Q, surface(H), pipe(L / 2, D, f), pipe(L / 2, D, f), section(d))
      joints: [{ level: 0.45 * H }]
mistakes:
  - step: H
    is: 1.5 * H
    say: The head given has been taken as the head at the nozzle. It is the supply head, and friction takes a third.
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
  - step: P
    is: rho_w * g * Q * H
    say: This is the power that the reservoir supplies. Friction takes a third of it before it reaches the jet.
