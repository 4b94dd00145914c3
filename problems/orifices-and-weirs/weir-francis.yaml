title: Francis's formula with end contractions
difficulty: 2
statement: |
  A sharp-crested rectangular weir with a crest {{b}} long stands in the middle of a rectangular channel {{B}} wide. The
  crest is {{P}} above the bed, and the head above the crest is {{H}}. Assume that the stream contracts fully at both
  ends of the crest.

  The effective length $b_e$ is the length of the crest, less $0.1H$ for each end at which the stream contracts. The
  velocity head in the channel upstream is $h_a$. In metres and seconds, Francis's formula is

  $$Q = 1.84\,b_e\left[(H + h_a)^{3/2} - h_a^{3/2}\right]$$
figure:
  alt: >
    The weir is seen from downstream, in a channel {{B}} wide. Its crest is {{b}} long and {{P}} above the bed. The
    water stands {{H}} above the crest.
  width: 70
  let:
    top: P + 1.4 * H
  draw:
    - { liquid: ["box((-b / 2, P), (b / 2, P + H))"] }
    - body: [(-B / 2, 0), (-B / 2, top), (-b / 2, top), (-b / 2, P), (b / 2, P), (b / 2, top), (B / 2, top), (B / 2, 0)]
    - { ground: [(-B / 2, top), (-B / 2, 0), (B / 2, 0), (B / 2, top)], hatch: right }
    - { width: [(-b / 2, top), (b / 2, top)], y: top + 1 em, label: b }
    - { width: [(-B / 2, 0), (B / 2, 0)], y: below, label: B }
    - { height: [(-0.3 * b, P), (-0.3 * b, P + H)], label: H, side: right }
    - { height: [(-0.3 * b, 0), (-0.3 * b, P)], label: P, side: right }
given:
  H: { from: 0.3, to: 0.75, step: 0.01, unit: m, means: the head above the crest }
  length: { from: 3.2, to: 4.4, step: 0.1 }
  b: { is: length * H, step: 0.05, unit: m, means: the length of the crest }
  room: { from: 1.25, to: 1.45, step: 0.01 }
  B: { is: room * b, step: 0.1, unit: m, means: the width of the channel }
  sill: { from: 0.8, to: 1.15, step: 0.05 }
  P: { is: sill * H, step: 0.05, unit: m, means: the height of the crest above the bed }
require:
  physics:
    - { that: b < B, because: The stream contracts at the ends only if the weir is narrower than the channel. }
    - { that: b > 0.2 * H, because: The effective length must be positive. }
steps:
  b_e:
    principle:
      - >
        The velocity of approach depends on the discharge, which is not yet known. So first neglect it, and then use
        that estimate to correct the result.
    why: The stream contracts at two ends, and each takes $0.1H$ from the length.
    is: b - 2 * 0.1 * H
    unit: m
    means: the effective length of the crest
  Q_1:
    why: Put $h_a = 0$ in Francis's formula.
    is: 1.84 * b_e * H^(3/2)
    numbersIn: [m]
    unit: m^3/s
    means: the first estimate of the discharge
  V_a:
    why: Upstream of the weir, the water fills the whole width of the channel to a depth $P + H$.
    is: Q_1 / (B * (P + H))
    unit: m/s
    means: the velocity of approach
  h_a: { why: Find its velocity head., is: V_a^2 / (2 * g), unit: mm, means: the velocity head of approach }
  Q:
    why: In the whole formula, the bracket takes the place of $H^{3/2}$. Scale the first estimate by their ratio.
    is: Q_1 * ((H + h_a)^(3/2) - h_a^(3/2)) / H^(3/2)
    unit: m^3/s
    note: A further correction would change the discharge by much less than 1%.
models:
  strip: 1.5 * 1.84 [m^(1/2)/s] * (b - 0.2 * H) * sqrt(h)
ask:
  - for: Q_1
    marks: 2
    text: Make a first estimate of the discharge, neglecting the velocity of approach.
    reference: integral(h, strip, 0, H)
  - for: h_a
    marks: 2
    text: Estimate the velocity head upstream, from the discharge found with no velocity of approach.
    tolerance: 1.5%
    reference: specificEnergy(trapezoid(B, 0), P + H, Q_1) - P - H
  - for: Q
    marks: 1
    text: Find the discharge with one correction for the velocity of approach.
    reference: integral(h, strip, h_a, H + h_a)
mistakes:
  - step: b_e
    is: b - 0.1 * H
    say: Only one end has been allowed for. The stream contracts at both ends, so take away $0.2H$.
  - step: b_e
    is: b
    say: The end contractions have been left out. Take $0.1H$ from the length for each end.
  - step: V_a
    is: Q_1 / (b * H)
    say: This area is the opening of the weir. The water approaches through the whole channel, of area $B\,(P + H)$.
  - step: V_a
    is: Q_1 / (B * H)
    say: The water in the channel is $P + H$ deep. The head $H$ is only the part above the crest.
  - step: Q
    is: Q_1
    say: This is still the first estimate. Put the velocity head into the formula, and work it out again.
