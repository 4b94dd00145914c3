title: The effect of an error in the head on a notch
difficulty: 2
statement: |
  A discharge of {{Q}} is to be measured with one of two sharp-edged notches. One is a V-notch with an angle of
  {{theta}} between its sides. The other is a rectangular notch {{b}} wide. For each, the actual discharge is
  $C_d = {{C_d}}$ times the ideal one. Neglect the velocity of approach, and make no further allowance for end
  contractions. The gauge that reads the head may be in error by {{dH}}, which is small compared with the head.
given:
  Q: { from: 12, to: 60, step: 1, unit: L/s, means: the discharge }
  theta: { pick: [45, 60, 90], unit: deg, means: the whole angle of the V-notch }
  b: { from: 0.4, to: 0.9, step: 0.05, unit: m, means: the width of the rectangular notch }
  C_d: { from: 0.59, to: 0.62, step: 0.01, means: the coefficient of discharge }
  dH: { pick: [0.5, 0.8, 1, 1.2, 1.5, 2], unit: mm, tex: \delta H, means: the error in the head }
require:
  physics:
    - { that: "dH < 0.1 * min(H_r, H_v)", because: The error must be small compared with the head. }
  tidy:
    - dH <= 0.025 * H_r
    - e_r > 1.1 * e_v
steps:
  H_v:
    principle:
      - Adding up the flow through level strips of a V-notch, each with the ideal velocity $\sqrt{2gh}$, gives
      - $Q = \tfrac{8}{15} C_d \sqrt{2g} \tan(\theta/2)\,H^{5/2}$
    why: Solve for the head.
    is: (15 * Q / (8 * C_d * sqrt(2 * g) * tan(theta / 2)))^(2/5)
    unit: mm
    means: the head on the V-notch
  e_v:
    principle:
      - If $Q = k H^n$, then $\mathrm{d}Q = n k H^{n-1}\,\mathrm{d}H$. Divide by $Q$. For a small error,
      - $\dfrac{\delta Q}{Q} = n\,\dfrac{\delta H}{H}$
    why: For the V-notch, $n = 5/2$.
    is: 5 / 2 * dH / H_v
    unit: "%"
    means: the error in the discharge with the V-notch
  H_r:
    principle:
      - For a rectangular notch, the strips give
      - $Q = \tfrac{2}{3} C_d\, b \sqrt{2g}\,H^{3/2}$
    why: Solve for the head.
    is: (3 * Q / (2 * C_d * b * sqrt(2 * g)))^(2/3)
    unit: mm
    means: the head on the rectangular notch
  e_r:
    why: For the rectangular notch, $n = 3/2$.
    is: 3 / 2 * dH / H_r
    unit: "%"
    means: the error in the discharge with the rectangular notch
    note: The V-notch has the greater power of $H$, but it measures a small flow with a much greater head.
models:
  vee: integral(s, C_d * 2 * s * tan(theta / 2) * sqrt(2 * g * (level - s)), 0, level)
  oblong: integral(s, C_d * b * sqrt(2 * g * (level - s)), 0, level)
ask:
  - { for: H_v, marks: 1, text: Find the head on the V-notch., reference: "find(level, vee == Q, 1 [mm], 3 [m])" }
  - for: e_v
    marks: 2
    text: Find the percentage error in the discharge that the gauge may cause with the V-notch.
    reference: derivative(level, vee, H_v) * dH / Q
  - for: H_r
    marks: 1
    text: Find the head on the rectangular notch.
    reference: find(level, oblong == Q, 1 [mm], 3 [m])
  - for: e_r
    marks: 1
    text: Find the percentage error in the discharge that the gauge may cause with the rectangular notch.
    reference: derivative(level, oblong, H_r) * dH / Q
alternatives:
  - { name: Working out the discharge at the higher head, step: e_v, is: (1 + dH / H_v)^2.5 - 1 }
  - { name: Working out the discharge at the higher head, step: e_r, is: (1 + dH / H_r)^1.5 - 1 }
  - { name: Working out the discharge at the lower head, step: e_v, is: 1 - (1 - dH / H_v)^2.5 }
  - { name: Working out the discharge at the lower head, step: e_r, is: 1 - (1 - dH / H_r)^1.5 }
mistakes:
  - step: H_v
    is: H_v * (tan(theta / 2) / tan(theta))^(2/5)
    when: theta < 90 [deg]
    say: The whole angle has been put into the tangent. Use $\tan(\theta/2)$.
  - step: e_v
    is: dH / H_v
    say: This is the error in the head. The discharge goes with $H^{5/2}$, so its error is 5/2 times as great.
  - step: e_v
    is: 3 / 2 * dH / H_v
    say: The factor 3/2 is for a rectangular notch. For a V-notch it is 5/2.
  - step: H_r
    is: H_r * (2 / 3)^(2/3)
    say: The factor 2/3 is missing from the formula for the discharge.
  - step: e_r
    is: dH / H_r
    say: This is the error in the head. The discharge goes with $H^{3/2}$, so its error is 3/2 times as great.
