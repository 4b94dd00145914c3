title: Loss and pressure drop at a sudden contraction
difficulty: 2
statement: |
  A horizontal pipe carries {{Q}} of {{liquid.name}} of density {{rho}}. Its diameter changes suddenly from {{D_1}} at
  section 1 to {{D_2}}. Just inside the smaller pipe the stream narrows to a vena contracta, c, with a coefficient of
  contraction $C_c = {{C_c}}$. By section 2 it fills the pipe again. The only loss is in this re-expansion.
figure:
  kind: bore-change
  upstream: D_1
  downstream: D_2
  flow: Q
  liquid: "{{liquid.name}}"
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene, diesel] }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3, means: the density of the liquid }
  D_1: { pick: [150, 200, 250, 300, 350, 400, 450, 500], unit: mm, means: the diameter of the larger pipe }
  ratio: { from: 0.48, to: 0.74, step: 0.01 }
  D_2: { is: ratio * D_1, step: 25, unit: mm, means: the diameter of the smaller pipe }
  speed: { from: 2.5, to: 6, step: 0.01, unit: m/s }
  Q: { is: speed * area(D_2), step: 1, unit: L/s, means: the discharge }
  # A fit to Weisbach's coefficients, which rise with the ratio of the areas, and some scatter about it.
  scatter: { from: -0.02, to: 0.02, step: 0.01 }
  C_c: { is: 0.63 + 0.37 * (D_2 / D_1)^6 + scatter, step: 0.01, means: the coefficient of contraction }
require:
  physics:
    - { that: D_2 < D_1, because: The pipe narrows at a contraction. }
    - { that: 0 < C_c <= 1, because: The vena contracta cannot be wider than the pipe that it is in. }
  tidy:
    - reynolds(Q, D_1, liquid.nu) >= 2e4
    # The vena contracta is then clear of cavitation, even with section 1 at atmospheric pressure.
    - rho * (V_c^2 - V_1^2) / 2 <= 60 [kPa]
steps:
  A_2: { hidden: true, reported: true, is: pi * D_2^2 / 4, unit: m^2, means: the area of the smaller pipe }
  V_2:
    principle:
      - >
        By continuity, the discharge is the area $A$ of the stream times its mean velocity $V$ at every section. At the
        vena contracta that area is $C_c A_2$.
      - $Q = A_1 V_1 = C_c A_2 V_c = A_2 V_2$
    why: Begin at section 2, where $A_2 = \pi D_2^2/4$.
    is: 4 * Q / (pi * D_2^2)
    unit: m/s
    means: the velocity in the smaller pipe
  V_c:
    why: The stream is narrower at the vena contracta, and so it is faster.
    is: V_2 / C_c
    unit: m/s
    means: the velocity at the vena contracta
  h_L:
    principle:
      - >
        From c to 2 the stream spreads as it would at a sudden enlargement. The head lost there is the velocity head of
        the *change* in velocity.
    why: The velocity falls from $V_c$ to $V_2$.
    is: (V_c - V_2)^2 / (2 * g)
    unit: m
    means: the head lost
    note: The same loss can be written as $(1/C_c - 1)^2\,V_2^2/2g$.
  V_1:
    why: By continuity, the velocity in the larger pipe is less than $V_2$ in the ratio of the areas.
    is: V_2 * (D_2 / D_1)^2
    unit: m/s
    means: the velocity in the larger pipe
  dp:
    principle:
      - Write the energy equation from 1 to 2. The two sections are level.
      - { energy: [1, 2], strike: [z_1, z_2], right: h_L }
    why: Solve for $\Delta p = p_1 - p_2$. The pressure falls both to speed the liquid up and to cover the loss.
    is: rho * (V_2^2 - V_1^2) / 2 + rho * g * h_L
    unit: kN/m^2
ask:
  - for: V_c
    marks: 2
    text: Find the velocity at the vena contracta.
    reference: Q / area(D_2 * sqrt(C_c))
  - for: h_L
    marks: 1
    text: Find the head lost at the contraction.
    reference: headLoss(line(Q, section(D_1), contraction(C_c = C_c), section(D_2)))
  - for: dp
    marks: 3
    text: Find the fall in pressure from section 1 to section 2.
    reference: find(dp, line(Q, rho, section(D_1, p = dp), contraction(C_c = C_c), section(D_2)))
alternatives:
  - name: the loss coefficient on the smaller pipe's velocity head
    step: h_L
    is: (1 / C_c - 1)^2 * V_2^2 / (2 * g)
mistakes:
  - step: V_c
    is: V_2 * C_c
    say: The stream is narrowest at the vena contracta, so it is fastest there. Divide $V_2$ by $C_c$.
  - step: h_L
    is: h_L * (D_2 / D_1)^4
    say: The velocity in the larger pipe has been used. The factor $(1/C_c - 1)^2$ goes with the velocity head at 2.
  - step: h_L
    is: (1 / C_c - 1) * V_2^2 / (2 * g)
    say: The factor $1/C_c - 1$ must be squared, because the loss is $(V_c - V_2)^2/2g$.
  - step: h_L
    is: 0.5 * V_2^2 / (2 * g)
    say: A loss coefficient of 0.5 is only an estimate for use when $C_c$ is not known. Here it is $(1/C_c - 1)^2$.
  - step: dp
    is: rho * (V_2^2 - V_1^2) / 2
    say: This fall is what Bernoulli's equation gives with no loss. Add the pressure lost, $\rho g h_L$.
  - step: dp
    is: rho * V_2^2 / 2 + rho * g * h_L
    say: The velocity of approach has been ignored. The liquid is already moving at section 1, so keep $V_1^2/2g$.
  - step: dp
    is: rho * g * h_L
    say: This is the loss alone. The pressure also falls because the liquid speeds up from $V_1$ to $V_2$.
