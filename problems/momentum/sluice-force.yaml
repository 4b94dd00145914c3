title: Force on a sluice gate
difficulty: 2
statement: |
  Water flows under a vertical sluice gate that spans a level, rectangular channel {{b}} wide. The depth is {{y_1}} at
  section 1, upstream, and {{y_2}} at section 2, downstream. At both sections the velocity is uniform and the pressure
  is hydrostatic. Neglect the loss of head, and the friction of the bed and the walls.
figure:
  alt: Water {{y_1}} deep at section 1 passes under a vertical gate, and runs on {{y_2}} deep at section 2.
  height: 40
  let:
    a: y_2 / 0.64
    w: 1.7 * y_1
    under: curve(t, 0, 1, (2 * a * t, y_2 + (a - y_2) * (1 - t)^3))
  draw:
    - { liquid: [(-w, 0), (-w, y_1), (0, y_1), under, (w, y_2), (w, 0)] }
    - { line: [under, (w, y_2)] }
    - { ground: [(-w, 0), (w, 0)] }
    - { plate: [(0, a), (0, 1.2 * y_1)], label: gate, side: right }
    - { section: [(-0.62 * w, 0), (-0.62 * w, y_1)], label: "1" }
    - { section: [(0.7 * w, 0), (0.7 * w, y_2)], label: "2" }
    - { height: [(-w, 0), (-w, y_1)], x: left, label: y_1 }
    - { height: [(w, 0), (w, y_2)], x: right, label: y_2 }
    - { arrow: [(-0.5 * w, 0.4 * y_1)], towards: 0, length: 2.4 em, label: Q }
given:
  b: { from: 1.5, to: 6, step: 0.1, unit: m, means: the width of the channel }
  y_1: { from: 1.2, to: 3.6, step: 0.05, unit: m, means: the depth upstream }
  ratio: { from: 0.21, to: 0.34, step: 0.01 }
  y_2: { is: ratio * y_1, step: 0.01, unit: m, means: the depth downstream }
require:
  physics:
    - { that: y_2 < y_1, because: The water is shallower after the gate. }
steps:
  V_2:
    principle:
      - Write the energy equation along the surface, where the pressure is atmospheric and the height is the depth.
      - $y_1 + \dfrac{V_1^2}{2g} = y_2 + \dfrac{V_2^2}{2g}$
    why: By continuity $V_1 = V_2\,y_2/y_1$. Put this in, and solve for $V_2$.
    is: sqrt(2 * g * (y_1 - y_2) / (1 - (y_2 / y_1)^2))
    unit: m/s
    means: the velocity downstream
  Q: { why: Multiply by the area of section 2., is: b * y_2 * V_2, unit: m^3/s, means: the discharge }
  F_1:
    why: The hydrostatic thrust on section 1 is the pressure at half the depth times the area.
    is: rho_w * g * b * y_1^2 / 2
    unit: kN
    means: the hydrostatic thrust upstream
  F_2:
    why: The thrust on section 2 is found in the same way, and acts upstream.
    is: rho_w * g * b * y_2^2 / 2
    unit: kN
    means: the hydrostatic thrust downstream
  F:
    principle:
      - >
        Take the water between 1 and 2 as the control volume. The gate pushes it upstream with a force $F$. The net
        force equals the gain of momentum each second.
      - $F_1 - F_2 - F = \rho_w Q\,(V_2 - V_1)$
    why: Each velocity is $Q/(by)$. The water pushes the gate downstream with the same force $F$.
    is: F_1 - F_2 - rho_w * Q * (Q / (b * y_2) - Q / (b * y_1))
    unit: kN
    means: the force on the gate
models:
  upstream: onLeft(outline(b, point(0, 0), point(0, y_1)), liquid(y_1))
  downstream: onRight(outline(b, point(0, 0), point(0, y_2)), liquid(y_2))
  channel: trapezoid(b, 0)
ask:
  - for: Q
    marks: 3
    text: Find the discharge.
    reference: find(Q, specificEnergy(channel, y_1, Q) == specificEnergy(channel, y_2, Q))
  - for: F_1
    marks: 1
    text: Find the hydrostatic force on the whole of section 1.
    reference: force(upstream)
  - for: F
    marks: 3
    text: Find the horizontal force of the water on the whole gate.
    reference: forceX(upstream, downstream,
      controlVolume(inlet(Q, 0, V = Q / (b * y_1)), outlet(Q, 0, V = Q / (b * y_2))))
    sketch:
      alt: The water between the sections as a free body, with a hydrostatic thrust at each end and the gate's push.
      height: 28
      let:
        a: y_2 / 0.64
        under: curve(t, 0, 1, (2 * a * t, y_2 + (a - y_2) * (1 - t)^3))
      draw:
        - { body: [(-y_1, 0), (-y_1, y_1), (0, y_1), under, (1.2 * y_1, y_2), (1.2 * y_1, 0)], fill: light }
        - { force: [(-y_1, y_1 / 3)], towards: 0, length: 3.5 em, label: "$F_1$" }
        - { force: [(1.2 * y_1, y_2 / 3)], towards: 180, length: 2 em, label: "$F_2$" }
        - { force: [(0, 0.7 * y_1)], towards: 180, length: 2.6 em, label: "$F$" }
mistakes:
  - step: V_2
    is: sqrt(2 * g * (y_1 - y_2))
    say: The velocity of approach has been left out. Keep $V_1^2/2g$, and use continuity to write it in terms of $V_2$.
  - { step: F_1, is: 2 * F_1, say: The pressure at the bed has been used. The mean pressure is half of that. }
  - step: F
    is: rho_w * Q * (Q / (b * y_2) - Q / (b * y_1))
    say: The hydrostatic thrusts have been left out. They push on the water at both ends of the control volume.
  - { step: F, is: F + F_2, say: The thrust on section 2 has been left out. It pushes upstream on the control volume. }
  - step: F
    is: F_1 - F_2
    say: The change of momentum has been left out. Part of the net thrust goes to speed the water up.
  - step: F
    is: rho_w * g * b * (y_1 - y_2)^2 / 2
    say: The pressure on the gate is not hydrostatic, because the water speeds up near it. Use the momentum equation.
