title: Rapid or slow closure of a valve
difficulty: 2
statement: |
  Water flows at $V = {{V}}$ from a reservoir along a pipe of length $L = {{L}}$. Pressure waves travel along the pipe
  at {{c}}. A valve at the far end stops the flow in a time $t_c = {{t_c}}$, and the velocity there falls at a steady
  rate. Neglect friction.

  A closure is rapid if it is complete before the first reflected wave returns to the valve. Otherwise it is slow. For a
  slow closure, take the greatest rise in pressure as $2\rho L V/t_c$, which is twice that for a rigid column of water.
given:
  V: { from: 0.8, to: 2.4, step: 0.05, unit: m/s, means: the velocity before the valve moves }
  L: { from: 1200, to: 4500, step: 50, unit: m, means: the length of the pipe }
  c: { from: 950, to: 1300, step: 10, unit: m/s, means: the speed of a pressure wave }
  pace: { pick: [0.6, 0.65, 0.7, 0.75, 0.8, 1.3, 1.5, 1.8, 2.4, 2.8] }
  t_c: { is: pace * 2 * L / c, step: 0.1, unit: s, means: the time that the valve takes to close }
  share: { from: 0.14, to: 0.3, step: 0.01 }
  dp_a: { is: share * rho_w * c * V, step: 10, unit: kPa, means: the greatest rise in pressure allowed }
require:
  physics:
    - { that: dp_a < rho_w * c * V, because: No closure gives a rise of more than ρcV. }
steps:
  T:
    principle:
      - >
        As the valve begins to close, a wave of high pressure runs up the pipe. The reservoir reflects it as a wave
        that lowers the pressure, and this runs back to the valve.
    why: The wave travels the length of the pipe twice.
    is: 2 * L / c
    unit: s
    means: the time for a wave to return to the valve
  closure:
    why: Compare the closing time, {{t_c}}, with this.
    cases: { rapid: t_c <= T, slow: otherwise }
  s:
    principle:
      - >
        The pressure at the valve rises until the flow has stopped or the reflection arrives, whichever is first. By
        momentum, it rises by $\rho c$ times the velocity that has been lost by then.
    why: Find the share $s$ of the velocity that is lost. It is all of it if the closure is rapid, and $T/t_c$ if slow.
    is: min(1, T / t_c)
  dp:
    why: This gives $\rho cV$ for a rapid closure, and $2\rho LV/t_c$ for a slow one.
    is: s * rho_w * c * V
    unit: kPa
    means: the greatest rise in pressure
  t_a:
    why: The rise allowed is less than $\rho cV$, so the closure must be slow. Solve the slow formula for the time.
    is: 2 * rho_w * L * V / dp_a
    unit: s
models:
  # The wave that the valve has sent out by the time t. It is greatest when the first reflection comes back.
  sent: rho_w * c * V * min(1, max(0, t / t_c))
  peak: valueAt(t, sent, 2 * L / c)
ask:
  - { for: T, marks: 1, text: How long after the valve begins to close does the first reflected wave reach it? }
  - { for: closure, marks: 1, text: Is the closure rapid or slow? }
  - for: dp
    marks: 1
    text: Find the greatest rise in pressure at the valve, for the closure in {{t_c}}.
    reference: peak
  - for: t_a
    marks: 1
    text: Find the shortest closing time for which the pressure rises by no more than {{dp_a}}.
    reference: find(t_c, peak == dp_a, 2 * L / c, 100000 [s])
mistakes:
  - step: T
    is: L / c
    say: This is the time to reach the reservoir. The wave must also come back, so the time is $2L/c$.
  - step: T
    is: 4 * L / c
    say: This is the period of the whole cycle. The first reflection returns after half of it.
  - step: dp
    is: rho_w * c * V
    when: t_c > 2 * L / c
    say: The full rise $\rho cV$ needs a rapid closure. Here the reflection returns while the valve is still closing.
  - step: dp
    is: 2 * rho_w * L * V / t_c
    when: t_c < 2 * L / c
    say: The formula for a slow closure has been used. This closure is rapid, and the rise cannot exceed $\rho cV$.
  - step: dp
    is: rho_w * L * V / t_c
    say: This is the rise for a rigid column. Use $\rho cV$ if the closure is rapid, and $2\rho LV/t_c$ if it is slow.
  - step: t_a
    is: t_a / 2
    say: The rise for a rigid column has been used. The question takes twice that, $2\rho LV/t_c$.
