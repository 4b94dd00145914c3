title: Coefficient of contraction from a test
difficulty: 3
statement: |
  In a laboratory test, {{Q}} of water flows along a horizontal pipe whose diameter changes suddenly from {{D_1}} to
  {{D_2}}. The stream narrows to a vena contracta, c, and by section 2 it has filled the smaller pipe again. One
  piezometer is at section 1, before the change, and another is at section 2. The water stands {{dh}} lower in the
  second. The only loss between them is in the re-expansion from c to 2.
figure: { kind: bore-change, upstream: D_1, downstream: D_2, flow: Q, liquid: water, fall: dh }
given:
  D_1: { pick: [80, 100, 125, 150, 175, 200], unit: mm, means: the diameter of the larger pipe }
  # A fit to Weisbach's coefficients is 0.63 + 0.37 (D_2/D_1)^6. The smaller pipe is chosen by that fit, so that the
  # coefficients are spread evenly, and the reading has the scatter of a real test.
  typical: { from: 0.632, to: 0.8, step: 0.002 }
  D_2:
    is: D_1 * ((typical - 0.63) / 0.37)^(1 / 6)
    step: 1
    unit: mm
    means: the diameter of the smaller pipe
  speed: { from: 2.5, to: 4.5, step: 0.01, unit: m/s }
  Q: { is: speed * area(D_2), step: 10, unit: L/min, means: the discharge }
  scatter: { from: -0.03, to: 0.02, step: 0.002 }
  actual: { is: 0.63 + 0.37 * (D_2 / D_1)^6 + scatter }
  dh:
    is: -surplusHead(line(Q, section(D_1), contraction(C_c = actual), section(D_2)))
    step: 1
    unit: mm
    means: the fall in level from the first piezometer to the second
require:
  physics:
    - { that: D_2 < D_1, because: The pipe narrows at a contraction. }
    - { that: h_L >= 0, because: The fall in level must at least cover the gain in velocity head. }
  tidy:
    # The rise is often close to the reading, and a student could then copy that and be marked right.
    - abs(h_r - dh) >= 0.025 * dh
steps:
  A_2: { hidden: true, reported: true, is: pi * D_2^2 / 4, unit: m^2, means: the area of the smaller pipe }
  V_2:
    principle:
      - By continuity, the discharge is the area $A$ times the mean velocity $V$ at every section.
      - $Q = A_1 V_1 = A_2 V_2$
    why: The stream fills the smaller pipe at section 2, so $A_2 = \pi D_2^2/4$.
    is: 4 * Q / (pi * D_2^2)
    unit: m/s
    means: the velocity in the smaller pipe
  V_1:
    why: The velocity in the larger pipe is less, in the ratio of the areas.
    is: V_2 * (D_2 / D_1)^2
    unit: m/s
    means: the velocity in the larger pipe
  h_v:
    principle:
      - Write the energy equation from 1 to 2 for water of density $\rho$, with a loss $h_L$. The pipe is level.
      - { energy: [1, 2], strike: [z_1, z_2], right: h_L }
    why: First find the gain in velocity head.
    is: (V_2^2 - V_1^2) / (2 * g)
    unit: m
    means: the gain in velocity head
  h_L:
    why: The piezometers show $\Delta h = (p_1 - p_2)/\rho g$. What has not become velocity head has been lost.
    is: dh - h_v
    unit: m
    means: the head lost
  K:
    principle:
      - A loss coefficient gives a loss as a number of velocity heads.
      - $h_L = K\,\dfrac{V_2^2}{2g}$
    why: Solve for $K$.
    is: 2 * g * h_L / V_2^2
  C_c:
    principle:
      - >
        The coefficient of contraction $C_c$ is the area of the stream at c divided by $A_2$, so the velocity there is
        $V_c = V_2/C_c$. From c to 2 the stream loses head as it would at a sudden enlargement.
      - $h_L = \dfrac{(V_c - V_2)^2}{2g} = \left(\dfrac{1}{C_c} - 1\right)^2 \dfrac{V_2^2}{2g}$
    why: So $K = (1/C_c - 1)^2$. Solve for $C_c$.
    is: 1 / (1 + sqrt(K))
  V_c:
    why: Find the velocity at the vena contracta.
    is: V_2 / C_c
    unit: m/s
  h_r:
    principle:
      - Write the energy equation from c to 2. They are level, and the whole loss lies between them.
      - { energy: [c, 2], strike: [z_c, z_2], right: h_L }
    why: Solve for the rise in pressure head, $h_r = (p_2 - p_c)/\rho g$.
    is: (V_c^2 - V_2^2) / (2 * g) - h_L
    unit: m
    note: The pressure is lowest at the vena contracta, so that is where cavitation would begin.
models:
  before: section(D_1, p = rho_w * g * dh)
  after: section(D_2)
  jet: D_2 * sqrt(find(C_c, line(Q, before, contraction(C_c = C_c), after)))
ask:
  - for: V_2
    marks: 1
    text: Find the mean velocity at section 2.
    reference: Q / area(D_2)
  - for: h_L
    marks: 3
    text: Find the head lost between sections 1 and 2.
    reference: find(h_L, line(Q, before, loss(h_L), after))
  - for: K
    marks: 1
    text: Find the loss coefficient of the contraction, based on the velocity in the smaller pipe.
    reference: find(K, line(Q, before, contraction(K), after))
  - for: C_c
    marks: 1
    text: Find the coefficient of contraction.
    reference: find(C_c, line(Q, before, contraction(C_c = C_c), after))
  - for: h_r
    marks: 3
    text: By how much does the pressure head rise from the vena contracta to section 2?
    reference: find(h_r, line(Q, section(jet), enlargement(), section(D_2, p = rho_w * g * h_r)))
alternatives:
  - name: the momentum balance across the re-expansion
    step: h_r
    is: V_2 * (V_c - V_2) / g
mistakes:
  - step: h_L
    is: dh
    say: The whole fall in pressure head has been taken as lost. Most of it has become velocity head.
  - step: h_v
    is: V_2^2 / (2 * g)
    say: The velocity of approach has been ignored. The water is already moving at section 1, so keep $V_1^2/2g$.
  - step: K
    is: 2 * g * h_L / V_1^2
    say: The loss has been divided by the velocity head in the larger pipe. Use that in the smaller one.
  - step: C_c
    is: 1 / (1 + K)
    say: The square root is missing. From $K = (1/C_c - 1)^2$ it follows that $1/C_c = 1 + \sqrt{K}$.
  - step: h_r
    is: (V_c^2 - V_2^2) / (2 * g)
    say: This is the whole fall in velocity head. Part of it is lost in eddies, and only the rest returns as pressure.
