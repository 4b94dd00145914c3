title: Darcy's and Chézy's formulas compared
difficulty: 1
statement: |
  Water flows at a mean velocity of {{V}} through a main that is {{L}} long and {{D}} in diameter, and runs full. One
  handbook gives a friction factor $f = {{f}}$ for such a pipe. Another gives $C = {{C}}$ for Chézy's formula,
  $V = C\sqrt{m\,i}$, in which $m$ is the hydraulic mean depth and $i$ is the head lost per unit length.
given:
  V: { from: 1.1, to: 2.8, step: 0.05, unit: m/s, means: the mean velocity }
  D: { from: 200, to: 600, step: 50, unit: mm, means: the diameter of the main }
  L: { from: 150, to: 1200, step: 10, unit: m, means: the length of the main }
  f: { from: 0.016, to: 0.034, step: 0.0004, friction: true, means: the friction factor }
  mismatch: { pick: [0.9, 0.92, 0.94, 1.06, 1.08, 1.1] }
  C: { is: mismatch * sqrt(8 * g / f), step: 1, unit: m^0.5/s, means: Chézy's coefficient }
require:
  tidy:
    - 1 [m] <= h_D <= 40 [m]
steps:
  h_D:
    principle:
      - The Darcy–Weisbach equation gives the head lost to friction as a number of velocity heads, $V^2/2g$.
    why: Use the first handbook's friction factor.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the loss by the Darcy–Weisbach equation
  m:
    principle:
      - The hydraulic mean depth is the area of the flow divided by the wetted perimeter.
    why: For a full round pipe, that is $\pi D^2/4$ divided by $\pi D$.
    is: D / 4
    unit: m
  h_C:
    why: Square Chézy's formula, put $i = h_C/L$, and solve for the loss.
    is: V^2 * L / (C^2 * m)
    unit: m
    means: the loss by Chézy's formula
  C_e:
    why: Chézy's loss is proportional to $1/C^2$. Scale $C$ so that the loss becomes $h_D$.
    is: C * sqrt(h_C / h_D)
    unit: m^0.5/s
    note: >
      The two formulas are one law in two forms. They agree at any velocity if
      {{darcy: $C = \sqrt{8g/f}$ | fanning: $C = \sqrt{2g/f}$}}.
ask:
  - for: h_D
    marks: 1
    text: Find the head lost to friction by the Darcy–Weisbach equation.
    reference: headLoss(line(V * area(D), pipe(L, D, f)))
  - for: h_C
    marks: 2
    text: Find the head lost to friction by Chézy's formula.
    reference: find(h, V == C * sqrt(area(D) / (pi * D) * h / L), 0, 1000 * L)
  - for: C_e
    marks: 1
    text: What value of $C$ would give the same loss as the friction factor does?
    reference: V / sqrt(area(D) / (pi * D) * headLoss(line(V * area(D), pipe(L, D, f))) / L)
mistakes:
  - step: m
    is: D
    say: The diameter has been used for $m$. The area divided by the wetted perimeter is $D/4$.
  - step: m
    is: D / 2
    say: The radius has been used for $m$. The area divided by the wetted perimeter is $D/4$.
  - step: C_e
    is: C * sqrt(h_D / h_C)
    say: The ratio is upside down. A larger $C$ means a smoother pipe and a smaller loss.
  - step: C_e
    is: C * h_C / h_D
    say: The loss goes with $1/C^2$, so take the square root of the ratio of the losses.
  - step: h_D
    is: 4 * h_D
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_D
    is: h_D / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
