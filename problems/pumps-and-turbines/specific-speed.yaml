title: Specific speed and the number of stages
difficulty: 2
statement: |
  A pump that drains a mine must deliver {{Q}} against a total head of {{H}}, at a speed of {{N}}. It may have several
  identical impellers in series, each of which is called a stage.

  Take the specific speed of a stage to be $N_s = N\sqrt{Q}/h^{3/4}$, where $h$ is the head of that stage. Use $N$ in
  rpm, $Q$ in m³/s and $h$ in metres, and give $N_s$ as a plain number.
given:
  Q: { from: 40, to: 180, step: 5, unit: L/s, means: the discharge }
  H: { from: 120, to: 380, step: 5, unit: m, means: the total head }
  N: { pick: [1440, 1460, 1480], unit: rpm, means: the speed of the pump }
  n: { pick: [2, 3], means: the number of stages in the first design }
  N_min: { from: 20, to: 30, step: 1, tex: 'N_{s,\mathrm{min}}', means: the least specific speed of a stage }
require:
  physics:
    - { that: x <= 8, because: The choices go up to eight stages. }
  tidy:
    - x > n + 0.1
    - x > 3
    - abs(sin(180 [deg] * x)) > 0.4
steps:
  N_s1:
    principle:
      - >
        The specific speed is the same for all similar impellers at their best efficiency, so it shows what shape of
        impeller a duty needs. A low value needs a narrow impeller, which is inefficient.
    why: With one stage, the impeller gives the whole head.
    is: N * sqrt(Q) / H^(3/4)
    numbersIn: [rpm, m^3/s, m]
  N_s:
    why: >-
      Stages in series each pass the whole discharge, and each gives a head $H/n$. This multiplies the specific speed by
      $n^{3/4}$.
    is: N_s1 * n^(3/4)
  h_max:
    why: Solve the definition for the head of a stage, with the least specific speed that is allowed.
    is: (N * sqrt(Q) / N_min)^(4/3)
    numbersIn: [rpm, m^3/s]
    unit: m
  x: { why: Divide the total head by the most that one stage may give., is: H / h_max }
  stages:
    why: Round up, because with fewer stages each would have to give too much head.
    cases: { three or fewer: x <= 3, four: x <= 4, five: x <= 5, six: x <= 6, seven: x <= 7, eight: otherwise }
ask:
  - { for: N_s1, marks: 1, text: Find the specific speed if the pump has a single stage. }
  - { for: N_s, marks: 1, text: "Find the specific speed of each stage if the pump has {{n}} stages." }
  - for: h_max
    marks: 1
    text: >
      For a good efficiency, the specific speed of a stage must be at least {{N_min}}. Find the greatest head that one
      stage may give.
  - for: stages
    marks: 1
    text: What is the least number of stages for which each has a specific speed of at least {{N_min}}?
mistakes:
  - { step: N_s1, is: N_s1 * sqrt(1000), say: The discharge has been left in litres per second. Use m³/s. }
  - { step: N_s, is: N_s1, say: The total head has been used. Each stage gives only its own share of the head. }
  - step: N_s
    is: N_s1 / sqrt(n)
    say: The discharge has been shared out, as for pumps in parallel. Stages in series share the head.
  - step: h_max
    is: (N * sqrt(Q) / N_min)^(3/4)
    say: To undo a power of 3/4, raise both sides to the power 4/3.
