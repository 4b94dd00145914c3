title: Sizing a pipe for a given loss
difficulty: 3
statement: |
  A {{duty.wall}} pipe, {{L}} long, is to carry {{Q}} of {{duty.liquid}} with a loss of head of no more than
  {{h_f}}. The kinematic viscosity of the liquid is {{nu}}. Design for a wall roughness of
  $\varepsilon = {{epsilon}}$. Count pipe friction only, and take the friction factor from the Moody chart or from
  Colebrook's equation, {{law colebrook}}.
moodyChart: true
given:
  # The greater roughnesses of steel allow for rust. Each row has the least and the greatest size that it is drawn in.
  duty:
    units: { nu: m^2/s, epsilon: mm, least: mm, greatest: mm }
    rows:
      - { liquid: water, nu: 1.00e-6, wall: steel, epsilon: 0.046, least: 100, greatest: 260 }
      - { liquid: water, nu: 1.14e-6, wall: steel, epsilon: 0.046, least: 25, greatest: 150 }
      - { liquid: water, nu: 1.31e-6, wall: galvanised iron, epsilon: 0.15, least: 30, greatest: 80 }
      - { liquid: petrol, nu: 6.85e-7, wall: steel, epsilon: 0.046, least: 25, greatest: 250 }
      - { liquid: kerosene, nu: 2.35e-6, wall: steel, epsilon: 0.1, least: 80, greatest: 150 }
      - { liquid: diesel fuel, nu: 4.17e-6, wall: steel, epsilon: 0.2, least: 35, greatest: 150 }
      - { liquid: diesel fuel, nu: 4.17e-6, wall: steel, epsilon: 0.3, least: 50, greatest: 120 }
      - { liquid: crude oil, nu: 1.36e-5, wall: steel, epsilon: 0.5, least: 100, greatest: 350 }
  epsilon: { is: duty.epsilon, unit: mm, figures: 2, means: the roughness of the wall }
  nu: { is: duty.nu, unit: m^2/s, means: the kinematic viscosity of the liquid }
  size: { from: 0, to: 1, step: 0.005 }
  D_0: { is: duty.least * exp(size * ln(duty.greatest / duty.least)), unit: mm }
  slenderness: { from: 2000, to: 9000, step: 50 }
  L: { is: slenderness * D_0, step: 10, unit: m, means: the length of the pipe }
  # This product of Re and ε/D puts the flow between the smooth curve and the fully rough zone, where both matter.
  transition: { from: 35, to: 130, step: 1 }
  Q: { is: transition * nu / epsilon * area(D_0), unit: L/s, figures: 2, means: the discharge }
  h_f:
    is: headLoss(line(Q, nu = nu, pipe(L, D_0, roughness = epsilon)))
    unit: m
    figures: 2
    means: the greatest loss of head that is allowed
require:
  physics:
    - { that: Re >= 4000, because: Colebrook's equation holds only in turbulent flow. }
  tidy:
    - 0.6 [m/s] <= V <= 3 [m/s]
    - Re >= 8000
    - 2 [m] <= h_f <= 80 [m]
    # Outside this range, two figures are too coarse for a reading of the chart in one of the conventions.
    - 0.0155 <= f <= 0.039
steps:
  f:
    principle:
      - >
        The narrowest pipe loses just the head allowed. Write the Darcy–Weisbach equation for it, with the mean
        velocity $V = 4Q/\pi D^2$.
      - '${{law headLoss}} = \dfrac{ {{darcy: 8 | fanning: 32}} f L Q^2}{\pi^2 g D^5}$'
    why: >
      This gives the diameter $D$ if $f$ is known, but $f$ itself depends on $D$. So guess $f$, and find the diameter,
      the Reynolds number and the relative roughness. Get a better value from Colebrook's equation, and repeat.
    guess: 0.02
    repeat:
      D: { is: (8 * f * L * Q^2 / (pi^2 * g * h_f))^(1/5), unit: m }
      Re: { is: 4 * Q / (pi * D * nu) }
      r: { is: epsilon / D, tex: \varepsilon/D }
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
  D:
    why: The settled friction factor gives the diameter.
    is: (8 * f * L * Q^2 / (pi^2 * g * h_f))^(1/5)
    unit: mm
    note: >
      A narrower pipe would lose more, so in practice the next larger size would be chosen. Swamee and Jain's explicit
      formula for the diameter needs no trials, and its slightly different answer is accepted too.
  V: { hidden: true, reported: true, is: 4 * Q / (pi * D^2), unit: m/s, means: the mean velocity }
  Re:
    why: Last, check that the flow is turbulent, as Colebrook's equation assumes.
    is: 4 * Q / (pi * D * nu)
    note: Turbulent flow needs a Reynolds number of about 4000 or more, so the assumption holds.
models:
  least: find(D, line(Q, nu = nu, surface(h_f), pipe(L, D, roughness = epsilon), surface()))
  # Swamee and Jain's diameter is 0.66 [ε^1.25 (LQ²/gh)^4.75 + ν Q^9.4 (L/gh)^5.2]^0.04. Here the length `scale` is
  # taken outside the bracket, which leaves pure numbers inside it.
  scale: (L * Q^2 / (g * h_f))^(1/5)
  explicit: 0.66 * scale * ((epsilon / scale)^1.25 + nu * scale / Q)^0.04
ask:
  # The band of the diameter is too wide to show whether any trials were made, so the friction factor is asked for too.
  # The text says where it comes from: worked back from an approximate diameter, it would have five times its error.
  - for: f
    marks: 3
    text: >
      Find the friction factor in the narrowest pipe that will do. Take it from the chart or from Colebrook's
      equation, even if you find the diameter by an explicit formula.
    reference: frictionFactor(reynolds(Q, least, nu), epsilon / least)
  - for: D
    marks: 1
    text: Find the least diameter that will do. Do not round it up to a standard size.
    reference: least
    sketch: { kind: moody, reynolds: Re, roughness: epsilon / D, friction: f }
alternatives:
  - { name: Haaland's formula, step: f, iterate: true, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula for the friction factor, step: f, iterate: true, is: "swameeJain(Re, r)" }
  - { name: Swamee and Jain's formula for the diameter, step: D, is: explicit }
  - name: Colebrook's equation at Swamee and Jain's diameter
    step: f
    is: colebrook(reynolds(Q, explicit, nu), epsilon / explicit)
  - name: Swamee and Jain's friction factor at their diameter
    step: f
    is: swameeJain(reynolds(Q, explicit, nu), epsilon / explicit)
  - { name: the chart read 3% high, step: f, is: 1.03 * f }
  - { name: the chart read 3% low, step: f, is: 0.97 * f }
  - { name: the chart read a little high and to two figures, step: f, is: 1.015 * f, figures: 2 }
  - { name: the chart read a little low and to two figures, step: f, is: 0.985 * f, figures: 2 }
mistakes:
  - step: f
    is: 0.02
    say: >
      This stops at a first guess of $f = {{darcy: 0.02 | fanning: 0.005}}$. Use the diameter that it gives to find a
      better friction factor, and repeat.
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
    iterate: true
    say: The law {{law laminar}} holds only in laminar flow, and this flow is turbulent.
  - step: f
    is: colebrook(Re, 0)
    iterate: true
    say: This is the result for a smooth pipe. The roughness of the wall adds to the friction.
  - step: f
    is: (-2 * log10(r / 3.7))^-2
    iterate: true
    say: This is the result for fully rough flow, at the right of the chart. Here the Reynolds number still matters.
  # A stray factor of 4 runs through every trial, so the wrong diameter has a friction factor of its own.
  - step: D
    is: find(D, line(Q, nu = nu, surface(h_f), pipe(4 * L, D, roughness = epsilon), surface()))
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: D
    is: find(D, line(Q, nu = nu, surface(h_f), pipe(L / 4, D, roughness = epsilon), surface()))
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
