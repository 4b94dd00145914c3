title: Loss and pressure drop at a sudden contraction
difficulty: 2
statement: |
  A horizontal pipe carries {{Q}} of {{liquid.name}} of density {{rho}}. Its diameter changes suddenly from {{D_1}} at
  section 1 to {{D_2}}. Just inside the smaller pipe the stream narrows to a vena contracta, with a coefficient of
  contraction $C_c = {{C_c}}$, and by section 2 it fills the pipe again. The only loss is in this re-expansion.
figure:
  kind: bore-change
  upstream: D_1
  downstream: D_2
  flow: Q
  liquid: "{{liquid.name}}"
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene, diesel] }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3 }
  D_1: { pick: [150, 200, 250, 300, 350, 400, 450, 500], unit: mm }
  D_2: { pick: [75, 100, 125, 150, 175, 200, 225, 250], unit: mm }
  speed: { from: 2.5, to: 6.5, step: 0.01, unit: m/s }
  Q: { is: speed * area(D_2), step: 1, unit: L/s }
  # A fit to Weisbach's coefficients, which rise with the ratio of the areas, and some scatter about it.
  scatter: { from: -0.02, to: 0.02, step: 0.01 }
  C_c: { is: 0.63 + 0.37 * (D_2 / D_1)^6 + scatter, step: 0.01 }
require:
  - 0.3 <= D_2 / D_1 <= 0.75
  - reynolds(Q, D_1, liquid.nu) >= 2e4
  # The vena contracta is then clear of cavitation, even with section 1 at atmospheric pressure.
  - rho * (V_c^2 - V_1^2) / 2 <= 60 [kPa]
steps:
  A_2:
    why: Find the area of the smaller pipe.
    is: pi * D_2^2 / 4
    unit: m^2
  V_2:
    why: Divide the discharge by it to get the velocity at section 2.
    is: Q / A_2
    unit: m/s
  V_c:
    why: At the vena contracta the same discharge passes through the smaller area $C_c A_2$.
    is: V_2 / C_c
    unit: m/s
  h_L:
    why: >
      From the vena contracta to section 2 the stream slows as it would at a sudden enlargement. The loss can also be
      written $(1/C_c - 1)^2\,V_2^2/2g$.
    is: (V_c - V_2)^2 / (2 * g)
    unit: m
  V_1:
    why: By continuity, the velocity in the larger pipe is less in the ratio of the areas.
    is: V_2 * (D_2 / D_1)^2
    unit: m/s
  dp:
    why: Apply the energy equation to the level pipe. The pressure falls both to speed the liquid up and to cover the loss.
    is: rho * (V_2^2 - V_1^2) / 2 + rho * g * h_L
    unit: kN/m^2
ask:
  - for: V_c
    marks: 2
    text: Find the velocity at the vena contracta.
    reference: Q / area(D_2 * sqrt(C_c))
  - for: h_L
    marks: 2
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
  # First, because the next gives nearly the same pressure, and of two that do the earlier is kept.
  - step: dp
    is: rho * (V_2^2 - V_1^2) / 2
    say: This fall is what Bernoulli's equation gives with no loss. Add the pressure lost, $\rho g h_L$.
  - step: h_L
    is: h_L * (D_2 / D_1)^4
    say: The velocity in the larger pipe has been used. The factor $(1/C_c - 1)^2$ goes with the velocity head at section 2.
  - step: h_L
    is: (1 / C_c - 1) * V_2^2 / (2 * g)
    say: The factor $1/C_c - 1$ must be squared, because the loss is $(V_c - V_2)^2/2g$.
  - step: dp
    is: rho * g * h_L
    say: This is the loss alone. The pressure also falls because the liquid speeds up from $V_1$ to $V_2$.
  - step: V_c
    is: V_2 * C_c
    say: The stream is narrowest at the vena contracta, so it is fastest there. Divide $V_2$ by $C_c$.
