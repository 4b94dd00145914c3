title: Raising a pipeline's discharge with a second pipe
difficulty: 3
statement: |
  A pipeline {{L}} long and {{D}} in diameter carries water between two open reservoirs. The upper surface, A, is {{H}}
  above the lower one, B. To raise the discharge, a second pipe of the same diameter is laid beside the last {{L_p}},
  from a junction J to the lower reservoir. Both pipes have a friction factor $f = {{f}}$. They are so long that every
  loss except pipe friction is negligible.
figure:
  kind: looped-pipeline
  head: H
  length: L
  bore: D
  friction: f
  looped: L_p
  startPoint: A
  endPoint: B
given:
  H: { from: 12, to: 50, step: 1, unit: m, means: the difference in level between the two surfaces }
  D: { pick: [150, 200, 250, 300, 350, 400, 450], unit: mm, means: the diameter of both pipes }
  f: { from: 0.018, to: 0.028, step: 0.0004, friction: true, means: the friction factor of both pipes }
  # The pipeline is long enough for the minor losses to change no answer by more than about 1%.
  slenderness: { from: 7500, to: 14000, step: 50 }
  L: { is: slenderness * D, step: 100, unit: m, means: the length of the pipeline }
  share: { from: 0.35, to: 0.8, step: 0.01 }
  L_p: { is: share * L, step: 50, unit: m, means: the length of the second pipe }
require:
  physics:
    - { that: L_p <= L, because: The second pipe cannot be longer than the pipeline that it lies beside. }
  tidy:
    - V_0 >= 0.8 [m/s] and Q / A <= 3.5 [m/s]
steps:
  K_f:
    principle:
      - Friction in a pipe of mean velocity $V$ loses a head $h_f$, given by the Darcy–Weisbach equation.
      - ${{law headLoss}}$
    why: Find how many velocity heads are lost in the single pipe.
    is: f * L / D
    means: the loss coefficient of friction in the single pipe
  V_0:
    principle:
      - >
        Write the energy equation from A to B, with a velocity $V_0$ in the pipe. Both surfaces are at rest and open to
        the air, so the velocity and the gauge pressure $p$ are zero at each.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: 'K_f\frac{V_0^2}{2g}' }
    why: The levels differ by $z_A - z_B = H$, and friction uses up all of it. Solve for the velocity.
    is: sqrt(2 * g * H / K_f)
    unit: m/s
    means: the velocity before the second pipe is laid
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of each pipe }
  Q_0:
    why: The discharge is the area of the pipe times the velocity.
    is: (pi * D^2 / 4) * V_0
    unit: L/s
    means: the discharge before the second pipe is laid
  L_e:
    principle:
      - >
        The energy equation from A to B still gives all of $H$ to friction. Up to J the new velocity is $V$. Beyond J
        the two pipes are alike, so each has the velocity $V/2$. Follow the water through either one.
      - >
        $H = \dfrac{ {{darcy: f | fanning: 4f}} }{D}\left[(L - L_p)\,\dfrac{V^2}{2g}
        + L_p\,\dfrac{(V/2)^2}{2g}\right]$
    why: This is the loss in a single pipe with velocity $V$ and a shorter length $L_e$.
    is: (L - L_p) + L_p / 4
    unit: m
    means: the length of single pipe that loses as much as the new system
  Q:
    why: The head is the same before and after, so $L_e V^2 = L V_0^2$, and in the same way $L_e Q^2 = L Q_0^2$.
    is: Q_0 * sqrt(L / L_e)
    unit: L/s
    means: the discharge after the second pipe is laid
  dQ:
    why: Take the old discharge from the new.
    is: Q - Q_0
    unit: L/s
models:
  before: find(Q_0, line(Q_0, surface(H), pipe(L, D, f), surface()))
  twin: branch(pipe(L_p, D, f))
  after: find(Q, line(Q, surface(H), pipe(L - L_p, D, f), parallel(twin, twin), surface()))
ask:
  - for: V_0
    marks: 3
    text: Find the velocity in the pipeline before the second pipe is laid.
    reference: before / area(D)
  - for: Q_0
    marks: 1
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
    is: (pi * D^2 / 4) * sqrt(2 * g * H * D / (f * L_e))
  - name: counting a sharp entry and the exit
    step: V_0
    is: sqrt(2 * g * H / (K_f + 1.5))
mistakes:
  - step: Q
    is: 2 * Q_0
    say: The discharge would double only if the second pipe ran the whole way. Up to J one pipe still carries it all.
  - step: L_e
    is: (L - L_p) + L_p / 2
    say: >
      The loss beyond J is twice what it should be. Half the flow loses a quarter of the head, and the losses in two
      parallel pipes are not added.
  - step: L_e
    is: L - L_p
    say: Friction beyond J has been left out. The water is slower there, but it still loses head.
  - step: L_e
    is: L_p / 4
    say: Friction up to J has been left out. The whole discharge passes through that one pipe.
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
