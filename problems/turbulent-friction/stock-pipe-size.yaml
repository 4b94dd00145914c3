title: Choosing a pipe from the sizes on sale
difficulty: 2
statement: |
  A new main, {{L}} long, must carry {{Q}} of water by gravity between two open reservoirs whose levels differ by {{H}}.
  Pipe is sold in bores that are whole multiples of {{s}}. Take the friction factor as $f = {{f}}$ for every size, and
  count pipe friction only.
given:
  L: { from: 1200, to: 5000, step: 100, unit: m, means: the length of the main }
  f: { from: 0.018, to: 0.026, step: 0.002, friction: true, means: the friction factor }
  s: { is: 50, unit: mm, means: the step between the bores on sale }
  size: { from: 150, to: 600, step: 50, unit: mm }
  # The least bore is nearer the size below it, so that rounding to the nearest size is wrong.
  excess: { from: 11, to: 22, step: 1, unit: mm }
  speed: { from: 1.1, to: 2.2, step: 0.01, unit: m/s }
  Q: { is: speed * area(size + excess), figures: 2, unit: L/s, means: the discharge required }
  H:
    is: headLoss(line(Q, pipe(L, size + excess, f)))
    step: 0.5
    unit: m
    means: the difference in level between the two surfaces
require:
  tidy:
    - 8 [m] <= H <= 60 [m]
steps:
  D_min:
    principle:
      - Friction may use up the difference in level, $H$, and no more. The Darcy–Weisbach equation gives the loss.
      - "{{law headLoss}}"
    why: Put $V = 4Q/(\pi D^2)$ and $h_f = H$, and solve for the bore.
    is: (8 * f * L * Q^2 / (pi^2 * g * H))^(1 / 5)
    tex: D_\mathrm{min}
    unit: mm
    means: the least bore that would carry the discharge
  D:
    why: A narrower pipe would carry too little. So round up to the next size, even if the one below is nearer.
    is: s * roundup(D_min / s)
    unit: mm
    means: the bore to be bought
  h_f:
    why: At one discharge, the loss is proportional to $1/D^5$.
    is: H * (D_min / D)^5
    unit: m
    note: A valve must take up the rest of the head, or the main will carry more than is required.
  Q_max:
    why: With no valve, friction takes all of $H$. In one pipe, the loss is proportional to $Q^2$.
    is: Q * sqrt(H / h_f)
    tex: Q_\mathrm{max}
    unit: L/s
ask:
  - for: D_min
    marks: 2
    text: Find the least bore that would carry the discharge, if pipe could be had in any size.
    reference: find(x, line(Q, surface(H), pipe(L, x, f), surface()), 5 [mm], 10 [m])
  - { for: D, marks: 1, text: Find the smallest bore on sale that will do. }
  - for: h_f
    marks: 1
    text: Find the head lost to friction when the smallest suitable pipe on sale carries {{Q}}.
    reference: headLoss(line(Q, pipe(L, D, f)))
  - for: Q_max
    marks: 1
    text: Find the discharge of the smallest suitable pipe on sale, if no valve holds the flow back.
    reference: find(x, line(x, surface(H), pipe(L, D, f), surface()), Q / 2, 100 * Q)
mistakes:
  - step: D_min
    is: D_min * 4^(1 / 5)
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: D_min
    is: D_min / 4^(1 / 5)
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
  - step: D
    is: D - s
    say: The bore has been rounded down. That pipe would need more head than there is, so take the next size up.
  - step: h_f
    is: H
    say: This is the loss in a pipe of the least bore. The pipe that is bought is wider, and loses less at this flow.
  - step: h_f
    is: H * (D_min / D)^4
    say: The velocity head goes with $1/D^4$, and $L/D$ brings one more power. Use the fifth power.
  - step: Q_max
    is: Q * H / h_f
    say: The discharge has been taken as proportional to the head. It goes with the square root of the head.
