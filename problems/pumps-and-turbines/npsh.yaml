title: How high a pump may stand above its sump
difficulty: 2
statement: |
  A pump draws {{Q}} of warm water from an open sump. Its inlet is {{z}} above the surface. The suction pipe is {{L}}
  long, with a bore of {{D}} and a friction factor $f = {{f}}$. The loss coefficients of its entry, strainer and bend
  add up to {{K}}.

  The water has a density of {{rho}} and an absolute vapour pressure of {{p_v}}. The atmospheric pressure is {{p_atm}}.
  The net positive suction head (NPSH) is the amount by which the absolute pressure head and the velocity head at the
  pump's inlet together exceed the vapour pressure head.
figure:
  alt: A pump stands with its inlet {{z}} above the surface of a sump, and draws through a pipe with a strainer.
  height: 44
  let:
    C: (6, 2.4)
  draw:
    - { tank: [(0, -1.8), (4, 0.5)], level: 0 }
    - { pipe: [(2.6, -1), (2.6, 2.4), C], bore: 0.32 }
    - { pipe: [C, (8, 2.4)], bore: 0.26 }
    - { body: ["box((2.3, -1.45), (2.9, -0.9))"], fill: hatch }
    - { body: ["circle(C, 0.55)"] }
    - { body: ["C + (-0.22, 0.3)", "C + (0.36, 0)", "C + (-0.22, -0.3)"], fill: dark }
    - { text: ["C + (0, 0.65)"], label: pump, side: above }
    - { arrow: [(8.1, 2.4), (9, 2.4)], label: Q, side: above }
    - { height: [(4, 0), (4.8, 2.4)], x: 4.8, label: z, side: right }
    - { leader: [(2.44, 1.5), (1.6, 2)], label: [L, D] }
    - { leader: [(2.9, -1.2), (4.6, -1.2)], label: strainer }
given:
  water:
    rows:
      - { rho: 996, p_v: 4.25 }
      - { rho: 994, p_v: 5.63 }
      - { rho: 992, p_v: 7.38 }
      - { rho: 990, p_v: 9.59 }
      - { rho: 988, p_v: 12.3 }
    units: { rho: kg/m^3, p_v: kPa }
  rho: { is: water.rho, unit: kg/m^3, means: the density of the water }
  p_v: { is: water.p_v, unit: kPa, means: the absolute vapour pressure }
  p_atm: { from: 92, to: 102, step: 1, unit: kPa, means: the atmospheric pressure }
  D: { pick: [100, 125, 150, 200], unit: mm, means: the bore of the suction pipe }
  speed: { from: 1.8, to: 2.6, step: 0.05, unit: m/s }
  Q: { is: speed * pi * D^2 / 4, step: 0.5, unit: L/s, means: the discharge }
  L: { from: 7, to: 16, step: 0.5, unit: m, means: the length of the suction pipe }
  f: { from: 0.02, to: 0.028, step: 0.002, friction: true, means: the friction factor }
  K: { from: 2.2, to: 4.4, step: 0.1, means: the sum of the loss coefficients }
  z: { from: 1.2, to: 2.8, step: 0.1, unit: m, means: the height of the pump's inlet above the sump }
  H_R: { from: 2.2, to: 4, step: 0.1, unit: m, tex: '\mathrm{NPSH}_R', means: the NPSH that the pump requires }
  s: { pick: [0.5, 0.6, 0.8], unit: m, means: the margin of safety }
require:
  physics:
    - { that: "H_A > 0 [m]", because: The water would boil before it reached the pump. }
  tidy:
    - z_max > z + 0.3 [m]
steps:
  V:
    principle:
      - The pressure at the pump is lowered by the lift and by the losses, each a multiple of the velocity head.
    why: Find the velocity in the suction pipe from continuity.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  h_L: { why: Add the losses at the fittings to that by friction., is: (f * L / D + K) * V^2 / (2 * g), unit: m }
  H_A:
    principle:
      - Write the energy equation from the surface to the pump's inlet, with absolute pressures.
      - $\dfrac{p_\mathrm{atm}}{\rho g} = \dfrac{p}{\rho g} + \dfrac{V^2}{2g} + z + h_L$
    why: The NPSH is $p/\rho g + V^2/2g - p_v/\rho g$, so the velocity head needs no separate term.
    is: (p_atm - p_v) / (rho * g) - z - h_L
    unit: m
    tex: \mathrm{NPSH}_A
    means: the NPSH that is available
  z_max:
    why: Each metre of height takes a metre from the NPSH. The pump may rise until only the margin is left to spare.
    is: z + H_A - H_R - s
    unit: m
models:
  inside: >-
    find(p, line(Q, rho, surface(0, p_atm), pipe(L, D, f), fitting(K), section(D, z = y, p = p)), -9 [MPa], 9 [MPa])
  spare: (inside - p_v) / (rho * g) + (Q / area(D))^2 / (2 * g)
ask:
  - for: h_L
    marks: 2
    text: Find the total head that is lost between the sump and the pump.
    reference: headLoss(line(Q, pipe(L, D, f), fitting(K)))
  - { for: H_A, marks: 2, text: Find the NPSH that is available at the pump., reference: "valueAt(y, spare, z)" }
  - for: z_max
    marks: 1
    text: >
      At this discharge the pump requires an NPSH of {{H_R}}, and the designer wants {{s}} more than that as a margin.
      Find the greatest height of its inlet above the surface of the sump, if the losses stay the same.
    reference: find(y, spare == H_R + s, -20 [m], 20 [m])
mistakes:
  - step: f
    is: 4 * f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: f
    is: f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
  - { step: h_L, is: f * L / D * V^2 / (2 * g), say: The losses at the fittings have been left out. }
  - step: H_A
    is: H_A - p_atm / (rho * g)
    say: A gauge pressure has been used at the surface. The vapour pressure is absolute, so the atmosphere must count.
  - { step: H_A, is: H_A + p_v / (rho * g), say: The vapour pressure has been left out. }
  - step: H_A
    is: H_A - V^2 / (2 * g)
    say: The velocity head has been taken away. The NPSH is measured from the total head, which includes it.
  - { step: H_A, is: H_A + 2 * z, say: "The pump is above the surface, so its height reduces the NPSH." }
  - { step: z_max, is: z_max + s, say: The margin has been left out. It lowers the greatest height. }
