title: Greatest jet power, from the head at the nozzle
difficulty: 3
statement: |
  A reservoir feeds a nozzle through a pipe {{L}} long and {{D}} in diameter, with a friction factor $f = {{f}}$. The
  nozzle has been sized to give the most powerful jet that this reservoir and pipe can supply. While it runs, the total
  head at the inlet of the nozzle is {{H_n}}, measured from the level of the jet. Count pipe friction as the only loss.
figure: { kind: nozzle-pipeline, head: H, length: L, bore: D, friction: f, nozzle: d }
given:
  H_n: { from: 50, to: 240, step: 2, unit: m, means: the total head at the inlet of the nozzle }
  L: { from: 700, to: 4000, step: 50, unit: m, means: the length of the pipe }
  D: { pick: [150, 200, 250, 300, 350, 400, 450], unit: mm, means: the diameter of the pipe }
  f: { from: 0.018, to: 0.03, step: 0.0004, friction: true, means: the friction factor }
require:
  physics:
    - { that: d <= D, because: A pipe as short as this gives the most powerful jet with no nozzle at all. }
  tidy:
    - V <= 4.5 [m/s]
    - L >= 3 * H
steps:
  H:
    principle:
      - >
        The reservoir's surface is a height $H$ above the jet. Friction takes $h_f = kQ^2$, where $k$ is a constant of
        the pipe, and leaves $H_n = H - h_f$ at the nozzle. The jet's power is greatest where its derivative is zero.
      - $P = \rho g Q\,(H - kQ^2)$
      - $\dfrac{\mathrm{d}P}{\mathrm{d}Q} = \rho g\,(H - 3kQ^2) = 0$
    why: So friction takes a third of $H$, and the head at the nozzle is the other two thirds.
    is: 1.5 * H_n
    unit: m
    means: the height of the reservoir's surface above the jet
  h_f: { why: Friction takes a third of the supply head., is: H / 3, unit: m }
  V:
    principle:
      - The Darcy–Weisbach equation links the loss to the velocity in the pipe.
      - "{{law headLoss}}"
    why: Solve for $V$.
    is: sqrt(2 * g * D * h_f / (f * L))
    unit: m/s
  Q: { why: The discharge is the area of the pipe times this velocity., is: (pi * D^2 / 4) * V, unit: L/s }
  P:
    why: The nozzle loses nothing, so the jet carries away the whole head $H_n$.
    is: rho_w * g * Q * H_n
    unit: kW
  d: { hidden: true, reported: true, is: sqrt(4 * Q / (pi * sqrt(2 * g * H_n))), unit: mm, means: the jet's diameter }
models:
  lost: headLoss(line(q, pipe(L, D, f)))
  # The supply head is fixed by the running flow x, and no other flow q may give more power from it.
  best: find(x, derivative(q, q * (H_n + valueAt(q, lost, x) - lost), x) == 0, 0.1 [L/s], 50 [m^3/s])
ask:
  - for: H
    marks: 2
    text: Find the height $H$ of the reservoir's surface above the jet.
    reference: H_n + valueAt(q, lost, best)
  - { for: Q, marks: 2, text: Find the discharge., reference: best }
  - for: P
    marks: 1
    text: Find the power of the jet.
    reference: rho_w * best * sqrt(2 * g * H_n)^2 / 2
mistakes:
  - step: H
    is: 4 * H_n / 3
    say: Friction has been taken as a third of the head at the nozzle. It is a third of the supply head, $H$.
  - step: H
    is: 2 * H_n
    say: The power is greatest when friction takes a third of the supply head, not a half.
  - step: h_f
    is: H_n / 3
    say: The head at the nozzle has been taken as the supply head. Friction takes $H/3$, which is half of $H_n$.
  - step: V
    is: V / 2
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: V
    is: 2 * V
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
  - step: P
    is: rho_w * g * Q * H
    say: This is the power that the reservoir supplies. Friction takes a third of it before it reaches the jet.
  - step: P
    is: rho_w * g * Q * (H_n - h_f)
    say: Friction has been taken away twice. The head at the nozzle is what is left after it.
