title: Head loss in a rough pipe
difficulty: 2
statement: |
  {{Duty.liquid}} of density {{rho}} and kinematic viscosity {{nu}} is pumped at {{Q}} along a level pipe of
  {{duty.wall}}, {{L}} long and {{D}} in diameter. The roughness of the wall is $\varepsilon = {{epsilon}}$. Count
  pipe friction only, and take the friction factor from the Moody chart or from Colebrook's equation,
  {{law colebrook}}.
moodyChart: true
given:
  duty:
    units: { rho: kg/m^3, nu: m^2/s, epsilon: mm, greatest: mm }
    rows:
      - { liquid: water, rho: 1000, nu: 1.00e-6, wall: commercial steel, epsilon: 0.046, greatest: 250 }
      - { liquid: water, rho: 1000, nu: 1.31e-6, wall: galvanised iron, epsilon: 0.15, greatest: 100 }
      - { liquid: brine, rho: 1150, nu: 1.39e-6, wall: lightly rusted steel, epsilon: 0.15, greatest: 100 }
      - { liquid: sea water, rho: 1025, nu: 1.05e-6, wall: coated steel, epsilon: 0.05, greatest: 300 }
      - { liquid: petrol, rho: 730, nu: 6.85e-7, wall: commercial steel, epsilon: 0.046, greatest: 150 }
      - { liquid: kerosene, rho: 810, nu: 2.35e-6, wall: lightly rusted steel, epsilon: 0.1, greatest: 300 }
      - { liquid: diesel fuel, rho: 840, nu: 4.17e-6, wall: lightly rusted steel, epsilon: 0.2, greatest: 150 }
      - { liquid: diesel fuel, rho: 840, nu: 4.17e-6, wall: rusted steel, epsilon: 0.3, greatest: 150 }
      - { liquid: crude oil, rho: 880, nu: 1.36e-5, wall: rusted steel, epsilon: 0.5, greatest: 300 }
  rho: { is: duty.rho, unit: kg/m^3, step: 1, means: the density of the liquid }
  nu: { is: duty.nu, unit: m^2/s, means: the kinematic viscosity of the liquid }
  epsilon: { is: duty.epsilon, unit: mm, figures: 2, means: the roughness of the wall }
  D: { pick: [32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300], unit: mm, means: the diameter of the pipe }
  slenderness: { from: 1500, to: 6000, step: 50 }
  L: { is: slenderness * D, step: 10, unit: m, means: the length of the pipe }
  # This product of Re and ε/D puts the flow between the smooth curve and the fully rough zone, where both matter.
  transition: { from: 35, to: 130, step: 1 }
  Q: { is: transition * nu / epsilon * area(D), unit: L/s, figures: 2, means: the discharge }
require:
  physics:
    - { that: Re >= 4000, because: Colebrook's equation holds only in turbulent flow. }
  tidy:
    - 0.6 [m/s] <= V <= 3.2 [m/s]
    - D <= duty.greatest
    - Re >= 8000
    # Outside this range, two figures are too coarse for a reading of the chart in one of the conventions.
    - 0.0155 <= f <= 0.039
    # The usual first guess must not earn the marks.
    - abs(f - 0.02) >= 0.001
steps:
  mu: { hidden: true, reported: true, is: rho * nu, unit: Pa s, means: the dynamic viscosity of the liquid }
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  V:
    principle:
      - The discharge is the area $A$ of the pipe times the mean velocity $V$.
      - $Q = A V$
    why: The pipe is round, so $A = \pi D^2/4$.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity
  Re:
    principle:
      - The Reynolds number compares inertia with viscous force, and decides which law of friction applies.
    why: For a pipe it is based on the diameter and the mean velocity.
    is: V * D / nu
    note: The flow is turbulent, as it is at any Reynolds number from about 4000 upwards.
  r:
    principle:
      - In turbulent flow the friction factor depends on both the Reynolds number and the relative roughness.
      - "{{law colebrook}}"
    why: Find the relative roughness, with both lengths in the same unit.
    is: epsilon / D
    tex: \varepsilon/D
    means: the relative roughness
  f:
    why: >
      Colebrook's equation has $f$ on both sides. Guess a value, put it in on the right to get a better one, and
      repeat.
    guess: 0.02
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
  h_f:
    principle:
      - The Darcy–Weisbach equation gives the head lost to friction as a number of velocity heads, $V^2/2g$.
    why: The result is a height of the flowing liquid.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost to friction
  dp: { hidden: true, reported: true, is: rho * g * h_f, unit: kPa, means: the fall in pressure along the pipe }
  P:
    principle:
      - A head is energy per unit weight of liquid, and a weight $\rho g Q$ passes each second.
    why: The power that friction takes is their product.
    is: rho * g * Q * h_f
    unit: kW
models:
  main: pipe(L, D, roughness = epsilon)
ask:
  - for: Re
    marks: 2
    text: Find the Reynolds number.
    reference: reynolds(Q, D, nu)
  - for: f
    marks: 2
    text: Find the friction factor.
    reference: frictionFactor(Re, epsilon / D)
    sketch: { kind: moody, reynolds: Re, roughness: r, friction: f }
  - for: h_f
    marks: 1
    text: Find the head lost to friction.
    reference: headLoss(line(Q, rho, nu, main))
  - for: P
    marks: 1
    text: Find the power that must be delivered to the liquid to overcome friction.
    reference: Q * find(dp, line(Q, rho, nu, section(D, p = dp), main, section(D)))
alternatives:
  - { name: Haaland's formula, step: f, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, is: "swameeJain(Re, r)" }
  - { name: the chart read 3% high, step: f, is: 1.03 * f }
  - { name: the chart read 3% low, step: f, is: 0.97 * f }
  - { name: the chart read a little high and to two figures, step: f, is: 1.015 * f, figures: 2 }
  - { name: the chart read a little low and to two figures, step: f, is: 0.985 * f, figures: 2 }
mistakes:
  - step: f
    is: f / 4
    only: darcy
    say: This is Fanning's factor. The paper uses Darcy's, which is four times as large.
  - step: f
    is: 4 * f
    only: fanning
    say: This is Darcy's factor. The paper uses Fanning's, which is a quarter of it.
  - step: f
    is: 64 / Re
    say: The law {{law laminar}} holds only in laminar flow, and this flow is turbulent.
  - step: f
    is: colebrook(Re, 0)
    say: This is the result for a smooth pipe. The roughness of the wall adds to the friction.
  - step: f
    is: (-2 * log10(r / 3.7))^-2
    say: This is the result for fully rough flow, at the right of the chart. Here the Reynolds number still matters.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
