title: Discharge over a rectangular weir
difficulty: 1
statement: |
  A sharp-crested weir spans the whole width of a rectangular channel, which is {{b}} wide. Its crest is {{P}} above the
  bed. Some way upstream, the water is {{y}} deep. The coefficient of discharge, which is the actual discharge divided
  by the ideal one, is $C_d = {{C_d}}$. The water falls freely from the crest. Neglect the velocity of approach.
figure:
  use: weir-section.figure.yaml
  height: 40
  alt: Water of depth {{y}} flows over a thin weir, whose crest is {{P}} above the bed. The head above the crest is H.
  draw:
    - { height: [Bed, Top], x: left, label: y }
given:
  b: { from: 0.8, to: 3, step: 0.1, unit: m, means: the width of the weir }
  P: { from: 0.7, to: 1.3, step: 0.05, unit: m, means: the height of the crest above the bed }
  head: { from: 0.12, to: 0.35, step: 0.005, unit: m }
  y: { is: P + head, step: 0.005, unit: m, means: the depth of the water upstream }
  C_d: { from: 0.61, to: 0.64, step: 0.005, means: the coefficient of discharge }
  change: { from: 1.5, to: 2.2, step: 0.1 }
  Q_2: { is: change * 2 / 3 * C_d * b * sqrt(2 * g) * head^1.5, figures: 2, unit: m^3/s, means: a second discharge }
require:
  physics:
    - { that: y > P, because: The water must stand above the crest. }
  tidy:
    - H_2 <= 0.5 * P
steps:
  H:
    principle:
      - >
        Take a thin, level strip above the crest, at a depth $h$ below the upstream surface. By the energy equation, the
        ideal velocity through it is $\sqrt{2gh}$.
      - $\mathrm{d}Q = C_d\, b \sqrt{2gh}\,\mathrm{d}h$
    why: The strips run from the surface down to the crest, where $h$ equals the head $H$.
    is: y - P
    unit: m
    means: the head above the crest
  Q:
    why: Integrate from $h = 0$ to $h = H$.
    is: 2 / 3 * C_d * b * sqrt(2 * g) * H^(3/2)
    unit: m^3/s
    means: the discharge
  H_2:
    why: The discharge goes with $H^{3/2}$, so the head goes with the discharge to the power 2/3.
    is: H * (Q_2 / Q)^(2/3)
    unit: m
models:
  flow: integral(s, C_d * b * sqrt(2 * g * (level - s)), P, level)
ask:
  - { for: Q, marks: 2, text: Find the discharge., reference: "valueAt(level, flow, y)" }
  - for: H_2
    marks: 2
    text: Find the head above the crest when the discharge rises to $Q_2 = {{Q_2}}$, with the same coefficient.
    reference: find(level, flow == Q_2, 1.001 * P, P + 4 * (y - P)) - P
mistakes:
  - step: Q
    is: 2 / 3 * C_d * b * sqrt(2 * g) * y^(3/2)
    say: The head has been measured from the bed. Measure it from the crest, as $H = y - P$.
  - step: Q
    is: 1.5 * Q
    say: The factor 2/3 is missing. Only the lowest strip has the velocity $\sqrt{2gH}$, and the mean is 2/3 of that.
  - step: Q
    is: Q / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
  - step: H_2
    is: H * Q_2 / Q
    say: The head is not proportional to the discharge. It goes with the discharge to the power 2/3.
  - step: H_2
    is: H_2 + P
    say: This is the new depth above the bed. The head is measured from the crest.
