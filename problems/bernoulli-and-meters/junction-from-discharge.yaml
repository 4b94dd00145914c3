title: Sharing a known discharge between two branches
difficulty: 1
statement: |
  A cooling-water main, 1, has a diameter of {{D_1}} and carries {{Q_1}}. It divides into two branches. A meter shows
  that the mean velocity is {{V_2}} in branch 2, whose diameter is {{D_2}}. Branch 3 has a diameter of {{D_3}}. The flow
  is steady, and every pipe runs full.
figure:
  alt: A main of diameter {{D_1}} forks into branch 2, of diameter {{D_2}}, and branch 3, of diameter {{D_3}}.
  height: 42
  let:
    a: D_2 / D_1
    c: D_3 / D_1
  draw:
    - { pipe: [(-5, 0), (0.3, 0)], bore: 2 }
    - { pipe: [(0, 1 - a), (3, 2.4), (7.5, 2.4)], bore: 2 * a }
    - { pipe: [(0, c - 1), (3, -2.4), (7.5, -2.4)], bore: 2 * c }
    - { diameter: [(-3, -1), (-3, 1)], label: D_1 }
    - { diameter: [(5.4, 2.4 - a), (5.4, 2.4 + a)], label: D_2 }
    - { diameter: [(5.4, c - 2.4), (5.4, -2.4 - c)], label: D_3 }
    - { arrow: [(-5 - 2.6 em, 0), (-5 - 0.4 em, 0)], label: Q_1 }
    - { arrow: [(7.5 + 0.4 em, 2.4)], towards: 0, length: 2 em, label: V_2, side: right }
    - { arrow: [(7.5 + 0.4 em, -2.4)], towards: 0, length: 2 em, label: V_3, side: right }
given:
  D_1: { pick: [200, 250, 300, 350, 400, 450], unit: mm, means: the diameter of the main }
  fork_2: { from: 0.45, to: 0.7, step: 0.05 }
  fork_3: { from: 0.55, to: 0.75, step: 0.05 }
  D_2: { is: fork_2 * D_1, step: 25, unit: mm, means: the diameter of the branch with the meter }
  D_3: { is: fork_3 * D_1, step: 25, unit: mm, means: the diameter of the other branch }
  speed: { from: 1.6, to: 2.6, step: 0.02, unit: m/s }
  Q_1: { is: speed * pi * D_1^2 / 4, step: 5, unit: m^3/h, means: the discharge in the main }
  V_2: { from: 1, to: 2.6, step: 0.05, unit: m/s, means: the mean velocity in branch 2 }
  V_m: { from: 1.5, to: 2.2, step: 0.1, unit: m/s, means: the greatest velocity allowed in the new branch }
require:
  physics:
    - { that: Q_2 < Q_1, because: Branch 2 cannot take more than the main brings. }
  tidy:
    - 0.15 <= Q_2 / Q_1 <= 0.46
    - 1.15 * V_m <= V_3 <= 4.5 [m/s]
steps:
  Q_2:
    principle:
      - The discharge in a pipe is its area times its mean velocity.
      - $Q = A V$
    why: Both are known in branch 2.
    is: pi * D_2^2 / 4 * V_2
    unit: L/s
    means: the discharge in branch 2
  Q_3:
    principle:
      - No water is stored in the junction, so what flows in must flow out.
      - $Q_1 = Q_2 + Q_3$
    why: Put both discharges in the same unit, and subtract.
    is: Q_1 - Q_2
    unit: L/s
    means: the discharge in branch 3
  V_3:
    why: Divide that discharge by the area of its own branch.
    is: 4 * Q_3 / (pi * D_3^2)
    unit: m/s
    means: the mean velocity in branch 3
  D_n:
    why: The new pipe needs an area of $Q_3/V_m$. Find the diameter of a circle with that area.
    is: sqrt(4 * Q_3 / (pi * V_m))
    unit: mm
    means: the least diameter of the new branch
ask:
  - for: Q_3
    marks: 2
    text: Find the discharge in branch 3.
    reference: find(Q_3, Q_1 == area(D_2) * V_2 + Q_3)
  - for: V_3
    marks: 1
    text: Find the mean velocity in branch 3.
    reference: find(V_3, Q_1 == area(D_2) * V_2 + area(D_3) * V_3)
  - for: D_n
    marks: 1
    text: >
      Branch 3 is to be replaced by a pipe that carries the same discharge at no more than $V_m = {{V_m}}$. Find the
      least diameter that it may have.
    reference: find(D_n, Q_1 == area(D_2) * V_2 + area(D_n) * V_m)
mistakes:
  - step: Q_3
    is: abs(Q_1 / (pi * D_1^2 / 4) - V_2) * pi * D_3^2 / 4
    say: The velocities in the branches do not add up to that in the main. It is the discharges that add up.
  - step: Q_3
    is: Q_1 / 2
    say: The flow need not divide equally. Find the discharge in branch 2, and subtract it.
  - { step: Q_3, is: Q_1 + Q_2, say: "Both branches carry water away, so subtract the discharge in branch 2." }
  - { step: V_3, is: V_3 / 4, say: The diameter has been used as the radius. The area is $\pi D^2/4$. }
  - step: D_n
    is: D_3 * V_3 / V_m
    say: The velocity varies inversely with the area, so the diameter grows only as the root of the velocity ratio.
