title: Discharge under a known pressure drop
difficulty: 3
statement: |
  A level steel pipeline of diameter {{D}} and wall roughness $\varepsilon = {{epsilon}}$ carries {{liquid.name}} of
  density {{rho}} and kinematic viscosity {{nu}}. The pressure falls by {{dp}} from section 1 to section 2, which is
  {{L}} further on. Count pipe friction only, and take the friction factor from the Moody chart or from Colebrook's
  equation, {{law colebrook}}.
moodyChart: true
given:
  liquid: { table: liquids, pick: [petrol, ethanol, kerosene, diesel, crude-oil] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1, means: the density of the liquid }
  nu: { is: liquid.nu, unit: m^2/s, means: the kinematic viscosity of the liquid }
  D: { pick: [50, 65, 80, 100, 125, 150, 200, 250, 300], unit: mm, means: the diameter of the pipe }
  L: { from: 100, to: 1200, step: 10, unit: m, means: the distance between the two sections }
  V_0: { from: 0.8, to: 3.2, step: 0.01, unit: m/s }
  # This product of Re and ε/D puts the flow between the smooth curve and the fully rough zone, where both matter.
  transition: { from: 40, to: 110, step: 1 }
  epsilon: { is: transition * nu / V_0, step: 0.01, unit: mm, means: the roughness of the wall }
  dp:
    is: rho * g * headLoss(line(V_0 * area(D), rho, nu, main))
    unit: kPa
    figures: 2
    means: the fall in pressure between the two sections
require:
  physics:
    - { that: Re >= 4000, because: Colebrook's equation holds only in turbulent flow. }
  tidy:
    # The steel is anything from new to rusted.
    - 0.035 [mm] <= epsilon <= 0.6 [mm]
    - Re >= 8000
    - dp <= 1000 [kPa]
steps:
  mu: { hidden: true, reported: true, is: rho * nu, unit: Pa s, means: the dynamic viscosity of the liquid }
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  h_f:
    principle:
      - >
        Write the energy equation from 1 to 2. The pipe is level and of one diameter, so the heights cancel, and so do
        the velocity heads.
      - { energy: [1, 2], strike: [V_1, z_1, V_2, z_2], right: h_f }
    why: Solve for the head lost to friction, with $\Delta p = p_1 - p_2$.
    is: dp / (rho * g)
    unit: m
    means: the head lost to friction
  r:
    principle:
      - >
        The Darcy–Weisbach equation links the loss to the mean velocity $V$. If the flow is turbulent, Colebrook's
        equation gives its friction factor.
      - "{{law headLoss}}"
      - "{{law colebrook}}"
    why: The relative roughness is known from the start.
    is: epsilon / D
    tex: \varepsilon/D
    means: the relative roughness
  f:
    why: >
      The Reynolds number depends on the velocity, which is not yet known. So guess $f$, find the velocity and the
      Reynolds number, and get a better value from Colebrook's equation.
    guess: 0.02
    repeat:
      V: { is: sqrt(2 * g * D * h_f / (f * L)), unit: m/s }
      Re: { is: V * D / nu }
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
    note: >
      They settle so soon because the loss fixes $\mathrm{Re}\sqrt{f}$, whatever the guess. With a chart, allow two or
      three trials.
  V:
    why: The velocity follows from the settled friction factor.
    is: sqrt(2 * g * D * h_f / (f * L))
    unit: m/s
  Q:
    principle:
      - The discharge is the area of the pipe times the mean velocity.
    why: The pipe is round, so its area is $\pi D^2/4$.
    is: (pi * D^2 / 4) * V
    unit: L/s
  Re:
    why: Last, check that the flow is turbulent, as Colebrook's equation assumes.
    is: V * D / nu
    note: Turbulent flow needs a Reynolds number of about 4000 or more, so the assumption holds.
models:
  main: pipe(L, D, roughness = epsilon)
  flow: find(Q, line(Q, rho, nu, section(D, p = dp), main, section(D)))
ask:
  - for: h_f
    marks: 1
    text: Find the head lost between the two sections.
    reference: find(h_f, walk(0, down(h_f, rho)) == dp)
  - for: V
    marks: 3
    text: Find the mean velocity.
    reference: flow / area(D)
  - for: Q
    marks: 1
    text: Find the discharge.
    reference: flow
    sketch: { kind: moody, reynolds: Re, roughness: r, friction: f }
alternatives:
  - { name: Haaland's formula, step: f, iterate: true, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula for the friction factor, step: f, iterate: true, is: "swameeJain(Re, r)" }
  - name: Swamee and Jain's formula for the discharge
    step: V
    is: -0.965 * sqrt(g * D^5 * h_f / L) * ln(r / 3.7 + sqrt(3.17 * nu^2 * L / (g * D^3 * h_f))) / area(D)
  - { name: the chart read 3% high, step: f, iterate: true, is: "1.03 * colebrook(Re, r)" }
  - { name: the chart read 3% low, step: f, iterate: true, is: "0.97 * colebrook(Re, r)" }
  - { name: the chart read a little high and to two figures, step: f, is: 1.015 * f, figures: 2 }
  - { name: the chart read a little low and to two figures, step: f, is: 0.985 * f, figures: 2 }
mistakes:
  - step: h_f
    is: dp / (rho_w * g)
    say: The density of water has been used. The head is a height of the {{liquid.name}} itself.
  - step: f
    is: 0.02
    say: >
      This stops at a first guess of $f = {{darcy: 0.02 | fanning: 0.005}}$. Use the velocity that it gives to find a
      better friction factor, and repeat.
  - step: f
    is: (-2 * log10(r / 3.7))^-2
    say: >
      This takes $f$ from the fully rough part of the chart. That is only a first guess: find the Reynolds number,
      and correct $f$ for it.
  - step: f
    is: colebrook(Re, 0)
    iterate: true
    say: This is the result for a smooth pipe. The roughness of the wall adds to the friction.
  - step: V
    is: g * h_f * D^2 / (32 * nu * L)
    say: Poiseuille's law holds only in laminar flow. The Reynolds number at this velocity is far too high for it.
  # A stray factor of 4 runs through every trial, so the wrong velocity has a friction factor of its own.
  - step: V
    is: find(Q, line(Q, rho, nu, surface(h_f), pipe(4 * L, D, roughness = epsilon), surface())) / area(D)
    say: >
      Darcy's friction factor has been put into Fanning's formula for the loss, which has an extra 4. This paper uses
      {{darcy: Darcy's | fanning: Fanning's}} factor throughout.
  - step: V
    is: find(Q, line(Q, rho, nu, surface(h_f), pipe(L / 4, D, roughness = epsilon), surface())) / area(D)
    say: >
      Fanning's friction factor has been put into Darcy's formula for the loss, which has no 4. This paper uses
      {{darcy: Darcy's | fanning: Fanning's}} factor throughout.
