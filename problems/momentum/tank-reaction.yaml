title: Thrust of a jet from a tank
difficulty: 1
statement: |
  A wide, open tank of water stands on a trolley that rolls freely on a level floor. A horizontal jet leaves by a
  well-rounded outlet in its side, {{H}} below the surface. The jet has a diameter of {{d}}. A horizontal cable holds
  the trolley still. Neglect the loss of head, and the speed at which the surface falls.
figure:
  alt: A jet leaves the right side of a tank on a trolley, {{H}} below the surface. A cable on that side holds it.
  height: 44
  draw:
    - { tank: [(0, 0), (4.6, 5)], level: 4.4 }
    - { jet: [(5, 1.1), (8.4, 1.1)], bore: 0.3 }
    - { pipe: [(4.6, 1.1), (4.75, 1.1), (5, 1.1)], bore: [0.7, 0.4, 0.3] }
    - { body: ["box((-0.2, 0), (4.8, -0.35))"] }
    - { body: ["circle((0.8, -0.7), 0.35)"] }
    - { body: ["circle((3.8, -0.7), 0.35)"] }
    - { ground: [(-1.2, -1.05), (10, -1.05)] }
    - { plate: [(9.2, -1.05), (9.2, 0.1)] }
    - { line: [(4.8, -0.18), (9.2, -0.18)] }
    - { text: [(7, -0.58)], label: cable }
    - { height: [(4.6, 1.1), (4.6, 4.4)], x: 5.5, label: H, side: right }
    - { diameter: [(7.6, 0.95), (7.6, 1.25)], label: d }
    - { arrow: [(8.6, 1.1)], towards: 0, length: 2 em, label: V, side: right }
given:
  H: { from: 0.7, to: 2.4, step: 0.01, unit: m, means: the depth of the outlet below the surface }
  d: { from: 20, to: 65, step: 1, unit: mm, means: the diameter of the jet }
steps:
  V:
    principle:
      - Write the energy equation from the surface, 1, to the jet, 2. Both are open to the air, and 1 is at rest.
      - { energy: [1, 2], strike: [p_1, V_1, p_2, z_2] }
    why: With the datum at the jet, $z_1 = H$.
    is: sqrt(2 * g * H)
    unit: m/s
    means: the speed of the jet
  m_dot:
    tex: \dot{m}
    why: The mass flow is the density times the area times the speed.
    is: rho_w * pi * d^2 / 4 * V
    unit: kg/s
    means: the mass flow of the jet
  F:
    principle:
      - >
        Take a control volume round the tank and the trolley. The atmosphere acts all round it, so the cable gives the
        only horizontal force. The water starts with no horizontal momentum, and leaves at the speed $V$.
      - $F = \dot{m}\,(V - 0)$
    why: The tank is pushed away from the jet, and the cable holds it back.
    is: m_dot * V
    unit: N
    means: the tension in the cable
    note: >
      This is $2\rho_w g H A$, or twice the force on a plug in the outlet. When the water flows, the pressure on the
      wall round the outlet drops too, which gives the other half.
models:
  q: find(flow, line(flow, surface(H), section(d)), 1e-6 [m^3/s], 100 [m^3/s])
ask:
  - { for: V, marks: 1, text: Find the speed of the jet., reference: q / area(d) }
  - { for: m_dot, marks: 1, text: Find the mass flow rate of the jet., reference: rho_w * q }
  - for: F
    marks: 2
    text: Find the tension in the cable.
    reference: -forceX(controlVolume(inlet(q, 0, V = 0), outlet(q, 0, d)))
mistakes:
  - { step: V, is: sqrt(g * H), say: "The 2 has been left out. The velocity head is $V^2/2g$, so $V = \\sqrt{2gH}$." }
  - { step: m_dot, is: 4 * m_dot, say: The diameter has been used as the radius. The area is $\pi d^2/4$. }
  - step: F
    is: rho_w * g * H * pi * d^2 / 4
    say: This is the force on a plug, $pA$. The running jet carries away twice that much momentum each second.
  - step: F
    is: 1.5 * F
    say: A pressure force has been added to the momentum. The jet is at atmospheric pressure, so it has none.
