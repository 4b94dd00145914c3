title: Friction loss by Chézy's formula
difficulty: 1
statement: |
  {{Main}} is {{L}} long and {{D}} in diameter. It runs full and carries {{Q}} of water. Use Chézy's formula
  $V = C\sqrt{m\,i}$ with $C = {{C}}$, where $V$ is the mean velocity, $m$ is the hydraulic mean depth and $i$ is the
  head lost per unit length of pipe.
given:
  main: { pick: [a town supply main, an irrigation pipeline, a cooling-water main] }
  D: { from: 200, to: 1000, step: 50, unit: mm, means: the diameter of the pipe }
  L: { from: 200, to: 2500, step: 50, unit: m, means: the length of the pipe }
  speed: { from: 1.1, to: 2.6, step: 0.05, unit: m/s }
  Q: { is: speed * area(D), figures: 2, unit: L/s, means: the discharge }
  C: { from: 46, to: 68, step: 1, unit: m^0.5/s, means: Chézy's coefficient }
require:
  tidy:
    - 0.5 [m] <= h_f <= 50 [m]
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  V:
    principle:
      - The discharge is the area $A$ of the flow times its mean velocity.
      - $Q = A V$
    why: The pipe runs full, so $A = \pi D^2/4$.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity
  m:
    principle:
      - The hydraulic mean depth is the area of the flow divided by the wetted perimeter.
    why: For a full round pipe, that is $\pi D^2/4$ divided by $\pi D$.
    is: D / 4
    unit: m
    means: the hydraulic mean depth
  i:
    principle:
      - Chézy's formula links the velocity to the head lost in each metre of pipe.
      - $V = C\sqrt{m\,i}$
    why: Square both sides, and solve for $i$.
    is: V^2 / (C^2 * m)
    means: the head lost per unit length
  h_f:
    why: Every metre of the pipe loses the same head, so multiply by the length.
    is: i * L
    unit: m
    note: >
      Chézy's formula is the Darcy–Weisbach equation in another form, with
      {{darcy: Darcy's friction factor $f = 8g/C^2$ | fanning: Fanning's friction factor $f = 2g/C^2$}}.
ask:
  - { for: V, marks: 1, text: Find the mean velocity., reference: Q / area(D) }
  - { for: m, marks: 1, text: Find the hydraulic mean depth., reference: area(D) / (pi * D) }
  - for: h_f
    marks: 2
    text: Find the head lost to friction over the whole length.
    reference: headLoss(line(Q, pipe(L, D, 8 * g / C^2)))
mistakes:
  - step: m
    is: D
    say: The diameter has been used for $m$. The area divided by the wetted perimeter is $D/4$.
  - step: m
    is: D / 2
    say: The radius has been used for $m$. The area divided by the wetted perimeter is $D/4$.
  - step: h_f
    is: i * 1 [m]
    say: This is the loss in one metre of pipe. Multiply it by the length.
