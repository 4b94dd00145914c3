title: A tank, its orifice and a V-notch
difficulty: 3
statement: |
  An open, upright cylindrical tank of diameter {{D}} has a sharp-edged orifice of diameter {{d}} in its side. The jet
  leaves horizontally and falls into a channel, which ends in a V-notch. The angle between the sides of the notch is
  {{theta}}, and its actual discharge is $C_n = {{C_n}}$ times the ideal one.

  In a steady test, a supply keeps the surface {{H_1}} above the centre of the orifice. A volume of {{W}} is collected
  in {{t_0}}. The centre line of the jet falls {{y}} in a horizontal distance of {{x}} from the vena contracta.

  The supply is then shut off, and the tank drains. Take all the coefficients as constant. Neglect the drag of the air
  and the velocities of approach. The channel stores so little that the notch always passes the same flow as the
  orifice.
figure:
  alt: >
    A jet leaves the side of a tank of diameter {{D}}, {{H_1}} below the surface, and falls into a channel. The channel
    ends in a plate with a V-notch of angle {{theta}}, which is also shown from the front.
  width: 125
  height: 56
  let:
    H_1: squeeze(H_1, 1.2, 2.4, 2.6, 3.2)
    Neck: (0.5, 0)
    Mark: Neck + (3, -1.2)
    N: (9, 1.2)
    w: tan(theta / 2)
    rim: 1.6 * w
  draw:
    - { liquid: ["box((-3, -1), (0, H_1))"] }
    - { wall: [(-3, H_1 + 0.5), (-3, -1), (0, -1), (0, -0.2)] }
    - { wall: [(0, 0.2), (0, H_1 + 0.5)] }
    - { jet: [(0, 0), (0.25, 0), Neck, "curve(s, 0.05, 1.42, Neck + (3 * s, -1.2 * s^2))"], bore: [0.4, 0.27, 0.23] }
    - { jet: ["curve(s, 0, 1, (9.7 + 1.3 * s, -2.42 - 1.2 * s^2))"], bore: 0.34 }
    - { liquid: ["box((2.4, -3.6), (9.8, -2.25))"] }
    - { wall: [(2.4, -1.9), (2.4, -3.6), (9.8, -3.6), (9.8, -2.62)] }
    - { line: [(9.8, -2.62), (9.8, -1.9)], style: fine }
    - { text: [(6.4, -3.05)], label: channel }
    - { leader: [(9.8, -2), (10.4, -1.4)], label: notch }
    - { line: [(-2.8, 0), (0.5, 0)], style: centre }
    - { height: [(-2.6, 0), (-2.6, H_1)], x: left, label: H_1 }
    - { width: [(-3, H_1 + 0.5), (0, H_1 + 0.5)], y: H_1 + 1, label: D }
    - { point: Neck }
    - { point: Mark }
    - { width: [Neck, Mark], y: 0.8, label: x }
    - { height: [Mark, Neck], x: 4.5, label: y, side: right }
    - { leader: [(0, -0.2), (-0.5, -1.6)], label: d }
    - { liquid: [N + (-1.25 * w, 1.25), N + (1.25 * w, 1.25), N] }
    - body: [N + (-2, -0.5), N + (-2, 1.6), N + (-rim, 1.6), N, N + (rim, 1.6), N + (2, 1.6), N + (2, -0.5)]
    - { angle: N, from: 90 - theta / 2, to: 90 + theta / 2, size: 0.6, label: "$θ$" }
    - { height: [N, N + (1.25 * w, 1.25)], x: 11.5, label: "$h$", side: right }
    - { text: [N + (0, 2.2)], label: "front of the notch" }
given:
  D: { from: 1.5, to: 2.6, step: 0.1, unit: m, means: the diameter of the tank }
  d: { from: 30, to: 50, step: 2, unit: mm, means: the diameter of the orifice }
  theta: { pick: [45, 60, 90], unit: deg, means: the whole angle of the notch }
  C_n: { from: 0.58, to: 0.6, step: 0.01, means: the coefficient of discharge of the notch }
  H_1: { from: 1.2, to: 2.4, step: 0.05, unit: m, means: the head on the orifice in the steady test }
  speed: { from: 0.91, to: 0.99, step: 0.001 }
  narrowing: { from: 0.61, to: 0.68, step: 0.001 }
  flow: { is: speed * narrowing * area(d) * sqrt(2 * g * H_1), unit: L/s, figures: 4 }
  t_0: { pick: [40, 45, 50, 75, 80], unit: s, means: the time of the collection }
  W: { is: flow * t_0, step: 1, unit: L, means: the volume that is collected }
  x: { from: 0.9, to: 1.6, step: 0.05, unit: m, means: the horizontal distance from the vena contracta to the point }
  y: { is: x^2 / (4 * H_1 * speed^2), step: 1, unit: mm, means: the fall of the jet in that distance }
  later: { from: 0.78, to: 0.86, step: 0.01 }
  h_2:
    is: later * (15 * flow / (8 * C_n * sqrt(2 * g) * tan(theta / 2)))^0.4
    step: 1
    unit: mm
    means: a later head on the notch
  H_3: { pick: [0.2, 0.25, 0.3], unit: m, means: the head to which the tank must drain }
  allowance: { pick: [0.75, 0.8, 0.85, 1.15, 1.2, 1.25] }
  t_r:
    is: allowance * 2 * area(D) * (H_1 - sqrt(H_1 * H_3)) / flow
    step: 1
    unit: min
    means: the time that is allowed for draining
require:
  physics:
    - { that: C_v <= 1, because: The jet cannot be faster than a jet with no loss. }
    - { that: C_c <= 1, because: The jet cannot be wider than the orifice. }
    - { that: "max(H_2, H_3) < H_1", because: The level falls once the supply is shut off. }
  tidy:
    - abs(t_3 / t_r - 1) >= 0.08
steps:
  Q_1:
    principle:
      - In a steady flow, the discharge is the volume that passes in unit time.
    why: Divide the volume collected by the time.
    is: W / t_0
    unit: L/s
    means: the discharge in the steady test
  V:
    principle:
      - Beyond the vena contracta the water falls freely, and keeps its horizontal velocity $V$. After a time $t$,
      - $x = V t, \quad y = \tfrac{1}{2} g t^2$
    why: Eliminate $t$, and solve for $V$.
    is: x * sqrt(g / (2 * y))
    unit: m/s
    means: the velocity at the vena contracta
  C_v:
    why: With no loss, the energy equation from the surface to the jet gives the ideal velocity $\sqrt{2gH_1}$.
    is: V / sqrt(2 * g * H_1)
    means: the coefficient of velocity
  C_d:
    why: The ideal jet would fill the orifice and have the ideal velocity. Divide the actual discharge by its discharge.
    is: Q_1 / ((pi * d^2 / 4) * sqrt(2 * g * H_1))
    means: the coefficient of discharge of the orifice
  C_c:
    why: A discharge is an area times a velocity, so $C_d = C_c C_v$.
    is: C_d / C_v
    means: the coefficient of contraction
  h_1:
    principle:
      - Adding up the flow through level strips of a V-notch, with a head $h$ above its vertex, gives
      - $Q = \tfrac{8}{15} C_n \sqrt{2g} \tan(\theta/2)\,h^{5/2}$
    why: The notch passes $Q_1$. Solve for the head.
    is: (15 * Q_1 / (8 * C_n * sqrt(2 * g) * tan(theta / 2)))^(2/5)
    unit: mm
    means: the head on the notch in the steady test
  Q_2:
    why: The discharge over the notch goes with $h^{5/2}$.
    is: Q_1 * (h_2 / h_1)^(5/2)
    unit: L/s
    means: the later discharge
  H_2:
    why: The orifice passes the same flow, and the head on it goes with the square of its discharge.
    is: H_1 * (Q_2 / Q_1)^2
    unit: m
    means: the later head on the orifice
  t:
    principle:
      - The volume that leaves through the orifice, of area $a$, is the volume that the tank, of area $A$, loses.
      - $-A\,\mathrm{d}H = C_d\, a \sqrt{2gH}\,\mathrm{d}t$
    why: Integrate from $H_1$ to $H_2$, with $A/a = (D/d)^2$.
    is: 2 * (D / d)^2 * (sqrt(H_1) - sqrt(H_2)) / (C_d * sqrt(2 * g))
    unit: s
    means: the time since the supply was shut off
  t_3:
    why: The same integral gives the time to fall from $H_1$ to $H_3$.
    is: 2 * (D / d)^2 * (sqrt(H_1) - sqrt(H_3)) / (C_d * sqrt(2 * g))
    unit: min
    means: the time to drain the tank
  verdict:
    why: Compare this with the time that is allowed.
    cases: { adequate: t_3 <= t_r, inadequate: otherwise }
models:
  ideal: find(q, line(q, surface(H_1), section(d)), 0, 100 [m^3/s])
  notch: integral(s, C_n * 2 * s * tan(theta / 2) * sqrt(2 * g * (level - s)), 0, level)
ask:
  - written: Explain why the jet from a sharp-edged orifice narrows after it has left the tank.
    marks: 2
    answer: |
      Water approaches the orifice from all sides, so at the edge it is moving towards the axis. It cannot turn a sharp
      corner at once. The streamlines go on converging outside the tank, until they are parallel at the vena contracta.
    scheme:
      - { marks: 1, for: The water at the edge has a velocity towards the axis. }
      - { marks: 1, for: "It cannot turn at once, so the streamlines go on converging beyond the orifice." }
  - { for: Q_1, marks: 1, text: Find the discharge in the steady test. }
  - for: V
    marks: 2
    text: Find the actual velocity of the jet at the vena contracta in the steady test.
    reference: find(u, integral(s, g * s, 0, x / u) == y, 0.5 [m/s], 50 [m/s])
  - for: C_v
    marks: 1
    text: Find the orifice's coefficient of velocity, to three significant figures.
    tolerance: 0.4%
    reference: V * area(d) / ideal
  - for: C_d
    marks: 1
    text: Find the orifice's coefficient of discharge, to three significant figures.
    tolerance: 0.5%
    reference: Q_1 / ideal
  - for: C_c
    marks: 1
    text: Find the orifice's coefficient of contraction, to three significant figures.
    tolerance: 0.5%
    reference: Q_1 / V / area(d)
  - for: h_1
    marks: 2
    text: Find the head above the vertex of the notch in the steady test.
    reference: find(level, notch == Q_1, 1 [mm], 2 [m])
  - for: Q_2
    marks: 1
    text: As the tank drains, the head on the notch falls to $h_2 = {{h_2}}$. Find the discharge at that moment.
    reference: valueAt(level, notch, h_2)
  - for: H_2
    marks: 2
    text: Find the height of the surface above the centre of the orifice when the head on the notch is {{h_2}}.
    tolerance: 1.5%
    reference: find(H_2, line(Q_2 / C_d, surface(H_2), section(d)))
  - for: t
    marks: 3
    text: How long after the supply is shut off does the head on the notch reach {{h_2}}?
    tolerance: 1.5%
    reference: integral(s, area(D) / (C_d * area(d) * sqrt(2 * g * s)), H_2, H_1)
  - for: verdict
    marks: 1
    text: >
      The surface must fall to $H_3 = {{H_3}}$ above the centre of the orifice within $t_r = {{t_r}}$ of the supply
      being shut off. Is the orifice adequate for this?
mistakes:
  - step: V
    is: x * sqrt(g / y)
    say: The half is missing from the law of free fall. The jet falls $g t^2/2$ in a time $t$.
  - step: C_c
    is: C_v / C_d
    say: The ratio is upside down. Since $C_d = C_c C_v$, divide $C_d$ by $C_v$.
  - step: h_1
    is: h_1 * (tan(theta / 2) / tan(theta))^(2/5)
    when: theta < 90 [deg]
    say: The whole angle has been put into the tangent. Use $\tan(\theta/2)$.
  - step: Q_2
    is: Q_1 * (h_2 / h_1)^(3/2)
    say: The power 3/2 is for a rectangular notch. For a V-notch it is 5/2.
  - step: H_2
    is: H_1 * Q_2 / Q_1
    say: The head on an orifice goes with the square of its discharge, and not with the discharge itself.
  - step: t
    is: (pi * D^2 / 4) * (H_1 - H_2) / Q_1
    say: The first discharge has been kept throughout. The flow slows as the level falls, so you must integrate.
  - step: t
    is: t * sqrt(H_1 - H_2) / (sqrt(H_1) - sqrt(H_2))
    say: The heads have been subtracted too soon. Take the square root of each, and then subtract.
