title: Coefficient of contraction from a test
difficulty: 3
statement: |
  In a laboratory test, {{Q}} of water flows along a horizontal pipe whose diameter changes suddenly from {{D_1}} to
  {{D_2}}. One piezometer is at section 1, before the change, and another at section 2, where the stream has filled
  the smaller pipe again. The water stands {{dh}} lower in the second. The only loss between them is in the
  re-expansion after the vena contracta.
figure: { kind: bore-change, upstream: D_1, downstream: D_2, flow: Q, liquid: water, fall: dh }
given:
  D_1: { pick: [80, 100, 125, 150, 175, 200, 250], unit: mm }
  D_2: { pick: [50, 60, 65, 75, 80, 100, 125], unit: mm }
  speed: { from: 2, to: 4.5, step: 0.01, unit: m/s }
  Q: { is: speed * area(D_2), step: 10, unit: L/min }
  # The reading comes from a fit to Weisbach's coefficients, with the scatter of a real test.
  scatter: { from: -0.04, to: 0.04, step: 0.002 }
  actual: { is: 0.63 + 0.37 * (D_2 / D_1)^6 + scatter }
  dh:
    is: -surplusHead(line(Q, section(D_1), contraction(C_c = actual), section(D_2)))
    step: 2
    unit: mm
require:
  - 0.35 <= D_2 / D_1 <= 0.75
  - 0.58 <= C_c <= 0.8
  # The rise is often close to the reading, and a student could then copy that and be marked right.
  - abs(h_r - dh) >= 0.03 * dh
steps:
  A_2:
    why: Find the area of the smaller pipe.
    is: pi * D_2^2 / 4
    unit: m^2
  V_2:
    why: Divide the discharge by it to get the velocity at section 2.
    is: Q / A_2
    unit: m/s
  V_1:
    why: By continuity, the velocity in the larger pipe is less in the ratio of the areas.
    is: V_2 * (D_2 / D_1)^2
    unit: m/s
  h_v:
    why: Find the gain in velocity head from section 1 to section 2.
    is: (V_2^2 - V_1^2) / (2 * g)
    unit: m
  h_L:
    why: The piezometers show the fall in pressure head. What has not become velocity head has been lost.
    is: dh - h_v
    unit: m
  K:
    why: Divide the loss by the velocity head in the smaller pipe.
    is: 2 * g * h_L / V_2^2
  C_c:
    why: >
      The stream slows from $V_2/C_c$ at the vena contracta to $V_2$, as at a sudden enlargement, so
      $K = (1/C_c - 1)^2$. Solve for $C_c$.
    is: 1 / (1 + sqrt(K))
  V_c:
    why: At the vena contracta the same discharge passes through the smaller area $C_c A_2$.
    is: V_2 / C_c
    unit: m/s
  h_r:
    why: >
      Apply the energy equation from the vena contracta to section 2. The velocity head given up, less the loss,
      returns as pressure head.
    is: (V_c^2 - V_2^2) / (2 * g) - h_L
    unit: m
    note: The pressure is lowest at the vena contracta, so that is where cavitation would begin.
models:
  before: section(D_1, p = rho_w * g * dh)
  after: section(D_2)
  jet: D_2 * sqrt(find(C_c, line(Q, before, contraction(C_c = C_c), after)))
ask:
  - for: h_L
    marks: 3
    text: Find the head lost between the two sections.
    reference: find(h_L, line(Q, before, loss(h_L), after))
  - for: K
    marks: 1
    text: Find the loss coefficient of the contraction, based on the velocity in the smaller pipe.
    reference: find(K, line(Q, before, contraction(K), after))
  - for: C_c
    marks: 2
    text: Find the coefficient of contraction.
    reference: find(C_c, line(Q, before, contraction(C_c = C_c), after))
  - for: h_r
    marks: 2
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
  - step: C_c
    is: 1 / (1 + K)
    say: The square root is missing. From $K = (1/C_c - 1)^2$ it follows that $1/C_c = 1 + \sqrt{K}$.
  - step: K
    is: 2 * g * h_L / V_1^2
    say: The loss has been divided by the velocity head in the larger pipe. Use that in the smaller one.
  - step: h_r
    is: (V_c^2 - V_2^2) / (2 * g)
    say: This is the whole fall in velocity head. Part of it is lost in eddies, and only the rest returns as pressure.
