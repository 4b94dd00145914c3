title: Pressure and efficiency in a draft tube
difficulty: 2
statement: |
  A reaction turbine discharges {{Q}} of water down a vertical, conical draft tube. The inlet of the tube, 1, has a
  diameter of {{D_1}}, and is {{z}} above the surface of the tailrace. The outlet, 2, has a diameter of {{D_2}}, and is
  {{y}} below that surface.

  The head lost inside the tube is {{h_L}}. The water has no whirl, and the pressure at the outlet is that of still
  water at the same depth.
figure:
  use: draft.figure.yaml
  alt: >
    A conical tube widens from {{D_1}} below the runner to {{D_2}}. Its inlet is {{z}} above the surface of the
    tailrace, and its outlet is {{y}} below it.
  draw:
    - { section: [(0.55, 3), (-0.7, 3)], label: "1" }
    - { section: [(1, -1.1), (-1.15, -1.1)], label: "2" }
    - { height: [(1, -1.1), (1.7, 0)], x: 1.7, label: y, side: right }
given:
  D_1: { from: 0.9, to: 1.8, step: 0.05, unit: m, means: the diameter at the inlet }
  flare: { from: 1.35, to: 1.8, step: 0.05 }
  D_2: { is: flare * D_1, step: 0.05, unit: m, means: the diameter at the outlet }
  speed: { from: 6, to: 9, step: 0.1, unit: m/s }
  Q: { is: speed * pi * D_1^2 / 4, step: 0.1, unit: m^3/s, means: the discharge }
  z: { from: 2.5, to: 4.8, step: 0.1, unit: m, means: the height of the inlet above the tailwater }
  y: { from: 0.8, to: 1.6, step: 0.1, unit: m, means: the depth of the outlet below the tailwater }
  lossy: { from: 0.08, to: 0.2, step: 0.01 }
  h_L: { is: lossy * speed^2 / (2 * g), step: 0.01, unit: m, means: the head lost inside the tube }
require:
  physics:
    - { that: D_2 > D_1, because: A draft tube widens towards its outlet. }
    - { that: "p_1 > -99 [kPa]", because: The water would boil at the inlet. }
  tidy:
    - (D_2 - D_1) / (2 * (z + y)) <= 0.1
    - p_1 > -75 [kPa]
steps:
  V_1:
    principle:
      - The tube slows the water, and so turns velocity head into pressure. By continuity, $Q = A_1 V_1 = A_2 V_2$.
    why: Find the velocity at the inlet.
    is: 4 * Q / (pi * D_1^2)
    unit: m/s
  V_2: { why: Find the velocity at the outlet., is: 4 * Q / (pi * D_2^2), unit: m/s }
  h_r:
    principle:
      - Write the energy equation from 1 to 2, with heights above the tailwater. At the outlet $p_2/\rho g + z_2 = 0$.
      - { energy: [1, 2], right: h_L }
      - $\dfrac{p_1}{\rho g} = -z - \left(\dfrac{V_1^2 - V_2^2}{2g} - h_L\right)$
    why: The bracket is the rise in piezometric head, $p/\rho g + z$, which is the head that the tube regains.
    is: (V_1^2 - V_2^2) / (2 * g) - h_L
    unit: m
    means: the head that is regained
  p_1:
    why: Both the height and the regained head lower the pressure under the runner.
    is: -rho_w * g * (z + h_r)
    unit: kPa
    note: This suction lets the turbine use head that a free discharge would waste.
  eta: { why: Divide the regained head by the velocity head at the inlet., is: h_r / (V_1^2 / (2 * g)), unit: "%" }
models:
  top: >-
    find(p, line(Q, section(D_1, z = z, p = p), loss(h_L), section(D_2, z = -y, p = rho_w * g * y)), -9 [MPa], 9 [MPa])
ask:
  - for: h_r
    marks: 2
    text: Find the head that the tube regains, which is the rise in piezometric head from its inlet to its outlet.
    reference: -top / (rho_w * g) - z
  - { for: p_1, marks: 2, text: "Find the gauge pressure at the inlet of the tube, with its sign.", reference: top }
  - for: eta
    marks: 1
    text: Find the efficiency of the tube, as the rise in piezometric head divided by the velocity head at its inlet.
    reference: (-top - rho_w * g * z) / (rho_w * (Q / area(D_1))^2 / 2)
mistakes:
  - step: h_r
    is: V_1^2 / (2 * g) - h_L
    say: The velocity head at the outlet has been left out. The water carries it away, so it is not regained.
  - { step: h_r, is: h_r + h_L, say: The loss inside the tube has been left out. }
  - { step: h_r, is: h_r + 2 * h_L, say: The loss has the wrong sign. It reduces the head that is regained. }
  - step: p_1
    is: p_1 - rho_w * g * y
    say: The whole length of the tube has been used. The pressure at the outlet makes up for the part under water.
  - step: p_1
    is: -rho_w * g * z
    say: This is the pressure with the water at rest. The regained head lowers it further.
  - step: eta
    is: h_r / ((V_1^2 - V_2^2) / (2 * g))
    say: The fall in velocity head has been used as the divisor. The question asks for the whole velocity head at 1.
