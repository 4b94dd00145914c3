title: Sizing a Pelton wheel
difficulty: 2
statement: |
  A Pelton wheel is to give {{P}} at its shaft when it runs at {{N}}. The surface of the reservoir is {{H_g}} above the
  nozzles, and {{h_f}} of this head is lost in the penstock. The overall efficiency of the turbine is {{eta_o}}, based
  on the net head.

  Each nozzle has a coefficient of velocity of {{C_v}}. The speed of the buckets is to be {{phi}} times the speed of
  the jet.
figure:
  use: pelton-scheme.figure.yaml
  alt: A penstock falls from a reservoir to a nozzle {{H_g}} below its surface. The jet drives a Pelton wheel.
  draw:
    - { leader: [(4.7, 1.85), (5.4, 2.6)], label: penstock }
    - { height: ["O + (0, -1.1)", "O + (0, 1.1)"], x: 11.4, label: "$D$", side: right }
given:
  H_g: { from: 260, to: 620, step: 10, unit: m, means: the gross head }
  lost: { from: 0.05, to: 0.1, step: 0.005 }
  h_f: { is: lost * H_g, step: 1, unit: m, means: the head lost in the penstock }
  N: { pick: [375, 428, 500, 600], unit: rpm, means: the speed of the wheel }
  eta_o: { from: 84, to: 90, step: 1, unit: "%", means: the overall efficiency }
  C_v: { pick: [0.97, 0.975], means: the coefficient of velocity }
  phi: { pick: [0.45, 0.46, 0.47, 0.48], means: the speed of the buckets divided by that of the jet }
  m: { pick: [10, 11, 12, 14], means: the least ratio of the wheel's diameter to a jet's }
  need: { from: 0.6, to: 3.9, step: 0.05 }
  P:
    is: need * 0.22 * rho_w * (2 * g * H_g)^2.5 / (m * 2 * pi * N / 60)^2
    figures: 2
    unit: MW
    means: the power at the shaft
require:
  physics:
    - { that: h_f < H_g, because: The loss must be less than the gross head. }
    - { that: x <= 4, because: The choices go up to four jets. }
  tidy:
    - abs(sin(180 [deg] * x)) > 0.35
steps:
  H:
    principle:
      - The turbine works under the net head, which is the total head that is left at the nozzles.
    why: Take the loss in the penstock from the gross head.
    is: H_g - h_f
    unit: m
  Q:
    principle:
      - $P = \eta_o\,\rho_w g Q H$
    why: The shaft gives this share of the water's power. Solve for the discharge.
    is: P / (eta_o * rho_w * g * H)
    unit: m^3/s
  V_1: { why: The nozzles turn the net head into velocity., is: C_v * sqrt(2 * g * H), unit: m/s }
  u: { why: Find the speed of the buckets., is: phi * V_1, unit: m/s }
  D: { why: The buckets travel $\pi D$ in each revolution., is: 60 * u / (pi * N), unit: m }
  d_1: { why: "By continuity, one jet would need an area of $Q/V_1$.", is: sqrt(4 * Q / (pi * V_1)), unit: mm }
  x: { why: Divide the area of this jet by that of the largest one allowed ($D/m$ across)., is: (m * d_1 / D)^2 }
  jets:
    why: Round up, so that no jet is too large.
    cases: { one: x <= 1, two: x <= 2, three: x <= 3, four: otherwise }
ask:
  - { for: H, marks: 1, text: Find the net head on the turbine. }
  - { for: Q, marks: 1, text: Find the discharge that the turbine needs. }
  - { for: V_1, marks: 1, text: Find the speed of the jets. }
  - for: D
    marks: 1
    text: Find the diameter of the wheel, measured to the centres of the buckets.
    reference: 2 * find(R, N * R == phi * V_1, 0, 100 [m])
  - for: d_1
    marks: 1
    text: Find the diameter that the jet would have if there were only one.
    reference: find(d, line(Q, surface(C_v^2 * (H_g - h_f)), section(d)), 1 [mm], 10 [m])
  - for: jets
    marks: 1
    text: The diameter of the wheel must be at least {{m}} times that of a jet. What is the least number of equal jets?
mistakes:
  - { step: H, is: H_g, say: This is the gross head. The loss in the penstock never reaches the turbine. }
  - step: Q
    is: Q * eta_o^2
    say: The water must bring more power than the shaft gives, so divide the shaft's power by the efficiency.
  - { step: Q, is: Q * eta_o, say: The efficiency has been left out. }
  - { step: V_1, is: V_1 / C_v, say: The coefficient of velocity has been left out. }
  - step: u
    is: V_1
    say: The speed of the jet has been used. The wheel's size follows from the speed of the buckets.
  - { step: d_1, is: sqrt(4 * Q / (pi * u)), say: The speed of the buckets has been used. Continuity needs the jet's. }
