title: Friction loss by Chézy's formula
difficulty: 1
statement: |
  {{Main}} is {{L}} long and {{D}} in diameter. It runs full and carries {{Q}} of water. Use Chézy's formula
  $V = C\sqrt{m\,i}$ with $C = {{C}}$, where $m$ is the hydraulic mean depth and $i$ is the head lost per unit length
  of pipe.
given:
  main: { pick: [a town supply main, an irrigation pipeline, a cooling-water main] }
  D: { from: 200, to: 750, step: 50, unit: mm }
  L: { from: 100, to: 2500, step: 50, unit: m }
  speed: { from: 1.2, to: 2.8, step: 0.05, unit: m/s }
  Q: { is: speed * area(D), figures: 2, unit: L/s }
  C: { from: 46, to: 68, step: 1, unit: m^0.5/s }
require:
  - 0.5 [m] <= h_f <= 50 [m]
steps:
  A:
    why: Find the area of the bore.
    is: pi * D^2 / 4
    unit: m^2
  V:
    why: The mean velocity is the discharge divided by that area.
    is: Q / A
    unit: m/s
  m:
    why: >
      The hydraulic mean depth is the area of the flow divided by the wetted perimeter. For a full round pipe that is
      $\pi D^2/4$ divided by $\pi D$.
    is: D / 4
    unit: m
  i:
    why: Square Chézy's formula and solve it for the head lost in each metre of pipe.
    is: V^2 / (C^2 * m)
  h_f:
    why: Multiply by the length.
    is: i * L
    unit: m
    note: "Chézy's formula is the Darcy–Weisbach equation in another form, with {{darcy: Darcy's $f = 8g/C^2$ | fanning: Fanning's $f = 2g/C^2$}}."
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
    say: The diameter has been used for $m$. Area over wetted perimeter is $D/4$.
  - step: m
    is: D / 2
    say: The radius has been used for $m$. Area over wetted perimeter is $D/4$.
  - step: h_f
    is: i * 1 [m]
    say: This is the loss in one metre of pipe. Multiply it by the length.
