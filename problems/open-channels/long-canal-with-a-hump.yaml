title: A canal, its slopes and a hump that chokes it
difficulty: 3
statement: |
  A rectangular concrete canal is {{b}} wide, and carries {{Q}}. Manning's coefficient is $n = {{n}}$, in SI units. The
  long upper reach has a bed slope of $S_0 = {{S_0}}$, and at present the flow in it is uniform. Far downstream, a lower
  reach with the same section and lining has a bed slope of $S_L = {{S_L}}$.

  To measure the discharge, an engineer plans to build either a smooth hump across the whole bed of the upper reach, as
  in the figure, or a smooth narrowing of its walls. Over the short length of either structure, neglect the slope of the
  bed and all losses. Take the velocity as uniform over each section.
figure:
  use: hump.figure.yaml
  with: { over: 2.15, after: 0.8 }
  alt: >
    The planned hump, of height Δz, when it chokes the flow. The water is deep at section 1, just upstream, and falls
    over the crest to a shallow stream.
  draw:
    - { height: [(0, 0), (0, 3)], x: left, label: $y_1$ }
    - { height: [(6, 0), (6, 0.8)], label: $Δz$, side: below }
    - { arrow: [(0.5, 1.3), (2, 1.3)], label: $Q$ }
    - { section: [(2.9, 0), (2.9, 3.2)], label: "1" }
given:
  b: { from: 3, to: 7, step: 0.5, unit: m, means: the width of the canal }
  n: { from: 0.013, to: 0.016, step: 0.001, means: Manning's coefficient in SI units }
  S_0: { from: 0.0004, to: 0.001, step: 0.0001, means: the bed slope of the upper reach }
  S_L: { pick: [0.0014, 0.0016, 0.0018, 0.002, 0.005, 0.006, 0.007, 0.008], means: the bed slope of the lower reach }
  usual: { from: 1, to: 2.2, step: 0.05, unit: m }
  Q: { is: "manningFlow(trapezoid(b, 0), usual, n, S_0)", figures: 2, unit: m^3/s, means: the discharge }
  height: { from: 0.36, to: 0.5, step: 0.02 }
  dz: { is: height * usual, step: 0.05, unit: m, means: the height of the hump that is built }
require:
  physics:
    - { that: y_n > y_c, because: The working is for a mild upper reach. }
    - { that: dz > dz_c, because: The hump must be high enough to choke the flow. }
  tidy:
    - y_n <= 0.5 * b
    - 0.3 <= Fr <= 0.5
    - dz >= 1.3 * dz_c
    - abs(S_L / S_c - 1) >= 0.2
steps:
  k:
    principle:
      - At the normal depth the flow is uniform, so Manning's equation holds with the bed slope.
      - $Q = \dfrac{k}{n} A R^{2/3} \sqrt{S_0}$
    why: The constant $k$ only carries the units. In SI units its value is 1.
    is: 1 [m^(1/3)/s]
    unit: m^(1/3)/s
    means: the constant of Manning's equation
  y_n:
    why: The area $A$ and the hydraulic radius $R$ both depend on the depth.
    repeat:
      A: { is: b * y_n, unit: m^2 }
      R: { is: A / (b + 2 * y_n), unit: m }
    solve: Q = k / n * A * R^(2/3) * sqrt(S_0)
    unit: m
    means: the normal depth in the upper reach
  q: { why: Find the discharge per unit width., is: Q / b, unit: m^2/s, means: the discharge per unit width }
  Fr: { hidden: true, is: q / sqrt(g * y_n^3) }
  y_c:
    why: At the critical depth the Froude number is 1, so $q^2 = g y_c^3$.
    is: (q^2 / g)^(1/3)
    unit: m
    means: the critical depth
    note: The normal depth is greater, so the upper reach is mild and its flow is subcritical.
  R_c:
    principle:
      - On the critical slope, the normal depth equals the critical depth. So apply Manning's equation at $y_c$.
    why: Find the hydraulic radius at that depth.
    is: b * y_c / (b + 2 * y_c)
    unit: m
    means: the hydraulic radius at the critical depth
  S_c:
    why: The velocity is $q/y_c$. Solve Manning's equation for the slope.
    is: (n * q / (k * y_c))^2 / R_c^(4/3)
    means: the critical slope
  slope:
    why: A slope is mild if it is less than the critical slope, and steep if it is greater. Compare $S_L$ with $S_c$.
    cases: { mild: S_L < S_c, steep: otherwise }
  E_n:
    why: The specific energy is the depth plus the velocity head.
    is: y_n + q^2 / (2 * g * y_n^2)
    unit: m
    means: the specific energy of the uniform flow
  dz_c:
    principle:
      - >
        With no loss, the specific energy falls by as much as the bed rises. At the crest it cannot be less than
        $1.5\,y_c$, at which the flow is critical.
    why: The hump that just makes the flow critical uses up the difference.
    is: E_n - 1.5 * y_c
    unit: m
    tex: \Delta z_c
    means: the least height of hump that gives critical flow
  E_1:
    why: The hump is higher than $\Delta z_c$. The water backs up until it can just pass the crest in critical flow.
    is: dz + 1.5 * y_c
    unit: m
    means: the new specific energy upstream
  y_1:
    why: The flow upstream is subcritical, so its depth is above $y_c$.
    solve: E_1 = y_1 + q^2 / (2 * g * y_1^2)
    between: [y_c, E_1]
    unit: m
    means: the depth just upstream of the hump
  y_t:
    principle:
      - >
        In a narrowing the bed does not rise, so the specific energy stays at $E_n$. The discharge per unit width
        grows, and the critical depth grows with it.
    why: When the flow in the throat is just critical, its depth is two thirds of the specific energy.
    is: 2 * E_n / 3
    unit: m
    means: the depth in the throat
  b_t:
    why: The critical velocity is $\sqrt{g y_t}$. Continuity then gives the width.
    is: Q / (y_t * sqrt(g * y_t))
    unit: m
    means: the greatest width of throat that gives critical flow
models:
  canal: trapezoid(b, 0)
  lowest: specificEnergy(canal, y_c, Q)
ask:
  - for: y_n
    marks: 3
    text: Find the normal depth in the upper reach, to three significant figures.
    reference: find(d, manningFlow(canal, d, n, S_0) == Q, 1 [mm], 30 [m])
  - { for: y_c, marks: 1, text: Find the critical depth in the canal., reference: "criticalDepth(canal, Q)" }
  - for: S_c
    marks: 2
    text: Find the critical slope of the canal for this discharge.
    reference: (Q / manningFlow(canal, y_c, n, 1))^2
  - { for: slope, marks: 1, text: State whether the slope of the lower reach is mild or steep for this discharge. }
  - for: E_n
    marks: 1
    text: Find the specific energy of the uniform flow in the upper reach.
    reference: specificEnergy(canal, y_n, Q)
  - for: dz_c
    marks: 2
    text: Find the least height of hump that makes the flow at its crest critical.
    reference: specificEnergy(canal, y_n, Q) - lowest
  - for: y_1
    marks: 3
    text: Suppose that the hump is built {{dz}} high. Find the depth at section 1, just upstream of it.
    reference: find(d, specificEnergy(canal, d, Q) == dz + lowest, y_c, 30 [m])
  - for: b_t
    marks: 2
    text: >
      Suppose instead that the walls are narrowed, with no hump. Find the greatest width of throat that makes the flow
      in the throat critical.
    reference: find(w, least(d, specificEnergy(trapezoid(w, 0), d, Q), y_c / 2, 2 * E_n) == E_n, b, b / 5)
  - written: Explain why a structure that makes the flow critical lets the discharge be found from one depth upstream.
    marks: 2
    answer: |
      In critical flow the velocity is fixed by the depth, as $V = \sqrt{gy}$, and the depth is two thirds of the
      specific energy. So the discharge depends only on the width and the specific energy at the critical section.

      With no loss, the depth upstream fixes that energy, and so the discharge. Small waves cannot travel upstream
      through the critical section, so the level downstream has no effect, as long as it does not drown the structure.
    scheme:
      - { marks: 1, for: "Critical flow gives a single relation between the discharge and the depth or energy there." }
      - marks: 1
        for: The energy equation links this to the depth upstream. Accept that the level downstream has no effect.
mistakes:
  - step: R
    is: y_n
    say: The canal has been taken as very wide. Its walls add to the wetted perimeter, so use $R = A/P$.
  - step: y_c
    is: (Q^2 / g / 1 [m^2])^(1/3)
    say: The whole discharge has been used. The formula needs the discharge per unit width, $q = Q/b$.
  - step: R_c
    is: b * y_n / (b + 2 * y_n)
    say: The hydraulic radius of the present flow has been used. On the critical slope, the depth is $y_c$.
  - step: dz_c
    is: E_n - y_c
    say: The velocity head at the crest has been left out. The least specific energy is $1.5\,y_c$.
  - step: y_1
    is: y_n
    say: The depth upstream cannot stay normal. The flow has too little energy to pass this hump, so it backs up.
  - step: y_1
    is: E_1
    say: This is the specific energy upstream. The depth is less than it by the velocity head.
  - step: b_t
    is: Q / (y_c * sqrt(2 * g * (E_n - y_c)))
    say: The critical depth of the full width has been used. In the throat it is greater, and equals $2E_n/3$.
