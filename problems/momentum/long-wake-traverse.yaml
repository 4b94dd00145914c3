title: The drag of a strut from its wake
difficulty: 3
statement: |
  A blunt strut, of thickness {{t}} and span {{b}}, stands across a wind tunnel. The air has a density of {{rho}}. A
  pitot-static tube is moved across the wake, far enough behind the strut for the static pressure to equal that of the
  oncoming stream. The table gives the reading $h$ of its water manometer at distances $y$ from the centre line.

  {{traverse}}

  The last reading is at the edge of the wake, where the air has the speed $U$ of the oncoming stream. The wake is
  symmetrical about its centre line, and is the same along the whole span. Neglect the air's weight in the manometer,
  and any effect of the tunnel's walls. For integrals, use the trapezoidal rule with all seven readings, and keep four
  significant figures in the speeds.
figure:
  alt: >
    A uniform stream of speed U meets a strut of thickness {{t}}. In the wake behind it, the speed u is least on the
    centre line, and rises to U at each edge. A dashed control volume is as wide as the wake.
  width: 100
  height: 44
  draw:
    - { line: ["box((-7, -3), (7, 3))"], style: dashed }
    - { line: [(-0.4, 0), (7, 0)], style: centre }
    - { body: ["arc((-1.2, 0), 0.7, 90, 270)", (-0.4, -0.7), (-0.4, 0.7)], fill: section }
    - { profile: [(-9.4, -3), (-9.4, 3)], value: 2.4, arrows: 7 }
    - { profile: [(7, -3), (7, 3)], value: "2.4 - 1.1 * (4 * s * (1 - s))^3", arrows: 7 }
    - { text: [(-8.2, 3.6)], label: "$U$" }
    - { text: [(8.2, 3.6)], label: "$U$" }
    - { text: [(9, 0)], label: "$u$" }
    - { height: [(-1.2, -0.7), (-1.2, 0.7)], x: -2.4, label: t, side: left }
    - { arrow: [(5.6, 0), (5.6, 1.8)], label: "$y$", side: left }
    - { text: [(0.5, 3.6)], label: control volume }
given:
  t: { from: 20, to: 50, step: 1, unit: mm, means: the thickness of the strut }
  b: { pick: [450, 500, 600, 750, 900], unit: mm, means: the span of the strut }
  rho: { from: 1.16, to: 1.24, step: 0.01, unit: kg/m^3, means: the density of the air }
  outer: { from: 25, to: 75, step: 0.5, unit: mm }
  dip: { from: 0.22, to: 0.34, step: 0.01 }
  blunt: { from: 0.55, to: 1.15, step: 0.01 }
  pitch: { is: blunt * t / (12 * dip - 9 * dip^2), step: 1, unit: mm }
  traverse:
    count: 7
    across: true
    columns:
      y: { is: (row - 1) * pitch, step: 1, unit: mm, means: the distance from the centre line }
      h:
        is: outer * (1 - dip * cos((row - 1) * 15 [deg])^2)^2
        step: 0.1
        unit: mm
        means: the reading of the water manometer
require:
  physics:
    - { that: h_1 < h_7, because: The air in a wake is slower than the stream. }
steps:
  U:
    principle:
      - The manometer reads the stagnation pressure less the static pressure, which is the dynamic pressure of the air.
      - $\rho u^2/2 = \rho_w g h$
    why: The last reading gives the speed of the stream.
    is: sqrt(2 * rho_w * g * h_7 / rho)
    unit: m/s
    means: the speed of the oncoming stream
  u_c:
    why: The first reading gives the speed on the centre line.
    is: sqrt(2 * rho_w * g * h_1 / rho)
    unit: m/s
    means: the speed on the centre line
  u:
    why: The speed varies as the root of the reading. Find it at every point.
    is: U * sqrt(h / h_7)
    unit: m/s
    means: the speed in the wake
  Q:
    principle:
      - A strip of width $\mathrm{d}y$ passes $u\,b\,\mathrm{d}y$. The table covers one half of the wake.
      - $Q = 2b\displaystyle\int_0^{y_7} u\,\mathrm{d}y$
    why: Use the trapezoidal rule.
    is: 2 * b * trapezoid(u, y)
    unit: m^3/s
    means: the flow through the wake
  Q_s:
    principle:
      - Air enters the front of the control volume at $U$. What does not leave through the wake leaves by the sides.
      - $Q_s = 2b\displaystyle\int_0^{y_7} (U - u)\,\mathrm{d}y$
    why: The front of the control volume is twice as wide as the last distance in the table.
    is: 2 * b * y_7 * U - Q
    unit: m^3/s
    means: the flow out through the two sides
  w:
    principle:
      - >
        The pressure is the same all round, so the only force on the air is that of the strut, $-F$. The air that leaves
        by the sides keeps its speed $U$ along the stream. So only the air in the wake loses momentum: each strip passes
        a mass $\rho u\,b\,\mathrm{d}y$ each second, which has been slowed by $U - u$.
      - $F = 2\rho b\displaystyle\int_0^{y_7} u\,(U - u)\,\mathrm{d}y$
    why: Work out the product at every point.
    is: u * (U - u)
    unit: m^2/s^2
    means: the speed times its shortfall
  F:
    why: Use the trapezoidal rule again.
    is: 2 * rho * b * trapezoid(w, y)
    unit: N
    means: the drag on the strut
  C_D:
    why: Divide the drag by the dynamic pressure of the stream and by the frontal area.
    is: 2 * F / (rho * U^2 * b * t)
    means: the drag coefficient
models:
  stagnation: walk(0, down(h_7, rho_w))
  through: 2 * b * trapezoid(sqrt(2 * rho_w * g * h / rho), y)
  # The momentum that crosses unit area of the wake each second is twice the pressure that the manometer reads.
  carried: 2 * b * trapezoid(2 * rho_w * g * h, y)
  entering: 2 * y_7 * b * U
ask:
  - for: U
    marks: 2
    text: Find the speed of the oncoming stream.
    reference: find(U, line(U * area(t), rho, section(t), surface(p = stagnation)))
  - for: u_c
    marks: 1
    text: Find the speed of the air on the centre line of the wake.
    reference: find(u_c, line(u_c * area(t), rho, section(t), surface(p = walk(0, down(h_1, rho_w)))))
  - { for: Q, marks: 3, text: "Find the volume flow rate through the whole wake, from edge to edge." }
  - for: Q_s
    marks: 2
    text: >
      A rectangular control volume round the strut is as wide as the wake, and as long as the span. Its front is in the
      oncoming stream, and its back is at the traverse. Find the total volume flow rate out through its two sides.
    tolerance: 3%
    reference: find(Q_s, entering == through + Q_s)
  - written: >
      Show that the drag on the strut is $F = \rho b \int u\,(U - u)\,\mathrm{d}y$, where $u$ is the speed in the wake,
      $b$ is the span, and the integral runs across the whole wake.
    marks: 3
    answer: |
      Take a control volume as wide as the wake. The pressure is the same all round it, so the only force on the air is
      $-F$, from the strut. Momentum enters at the front at the rate $\rho b \int U^2\,\mathrm{d}y$, and leaves through
      the wake at the rate $\rho b \int u^2\,\mathrm{d}y$.

      By continuity, a mass $\rho b \int (U - u)\,\mathrm{d}y$ leaves by the sides each second. It still has the speed
      $U$ along the stream. The drag is the momentum that enters, less the two flows of momentum that leave. For each
      strip,

      $$U^2 - u^2 - U\,(U - u) = u\,(U - u)$$

      Multiply by $\rho b$ and integrate across the wake to get the result.
    scheme:
      - marks: 1
        for: The drag equals the inflow less the outflow of momentum, since the pressure is uniform.
      - marks: 1
        for: Continuity is used, for the flow through the sides or for the upstream width of a streamtube.
      - marks: 1
        for: The flows of momentum are combined correctly to give the result.
  - for: F
    marks: 3
    text: Find the drag on the whole strut.
    tolerance: 2%
    reference: forceX(controlVolume(rho, inlet(entering, 0, V = U), outlet(through, 0, V = carried / (rho * through)),
      outlet(entering - through, 0, V = U)))
  - for: C_D
    marks: 1
    text: >
      Find the drag coefficient, $C_D = 2F/(\rho U^2 A)$. Here $F$ is the drag, and $A$ is the strut's thickness times
      its span.
    tolerance: 2%
mistakes:
  - step: U
    is: sqrt(2 * g * h_7)
    say: The reading is a height of water, but the moving fluid is air. Multiply it by $\rho_w/\rho$ to get the head.
  - { step: Q, is: Q / 2, say: The table covers only half of the wake. Double the integral. }
  - step: Q
    is: 2 * b * sum(u) * y_7 / 6
    say: The seven readings make only six intervals. Give the first and the last reading half the weight of the others.
  - step: w
    is: U^2 - u^2
    say: The air that leaves by the sides has been left out. It carries momentum away at the speed $U$.
  - step: w
    is: U * (U - u)
    say: The mass flow in a strip has been based on $U$. The air crosses the strip at its local speed, $u$.
  - { step: C_D, is: C_D / 2, say: The half has been left out of the dynamic pressure. }
