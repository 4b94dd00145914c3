title: Force on a bend in a vertical plane
difficulty: 3
statement: |
  A reducing bend in a pumping station lies in a vertical plane. Water enters it horizontally at section 1, where the
  diameter is {{D_1}} and the gauge pressure is {{p_1}}. The flow is turned upwards and backwards, through {{theta}} in
  all, and leaves at section 2, where the diameter is {{D_2}}. The centre of section 2 is {{z}} above that of section 1.

  The discharge is {{Q}}, and the bend holds {{Vol}} of water between the two sections. Neglect the loss of head, and
  use gauge pressures for the forces.
figure:
  use: bend.figure.yaml
  with: { ring: -1 }
  height: 54
  alt: >
    A bend is seen from the side. Water enters horizontally at section 1, turns upwards through {{theta}}, and leaves at
    the narrower section 2, which is {{z}} higher.
  draw:
    - { leader: [(-0.15, 0.5), (-1.4, 1 + 0.9 em)], label: p_1 }
    - { height: [(0, 0), Out], x: Rc + 1 + 2.4 em, label: z, side: right }
given:
  D_1: { pick: [500, 600, 700, 750, 800, 900], unit: mm, means: the diameter of the inlet }
  taper: { from: 0.55, to: 0.75, step: 0.05 }
  D_2: { is: taper * D_1, step: 50, unit: mm, means: the diameter of the outlet }
  theta: { from: 105, to: 135, step: 5, unit: deg, means: the angle through which the flow turns }
  sweep: { from: 1.6, to: 2.2, step: 0.1 }
  z: { is: sweep * D_1 * (1 - cos(theta)), step: 0.05, unit: m, means: the rise from inlet to outlet }
  Vol:
    tex: \mathcal{V}
    is: sweep * D_1 * theta * pi * (D_1^2 + D_1 * D_2 + D_2^2) / 12
    step: 0.01
    unit: m^3
    means: the volume of water in the bend
  speed: { from: 1.6, to: 3, step: 0.05, unit: m/s }
  Q: { is: speed * pi * D_1^2 / 4, step: 0.01, unit: m^3/s, means: the discharge }
  p_1: { from: 80, to: 200, step: 5, unit: kPa, means: the gauge pressure at the inlet }
require:
  physics:
    - { that: "0 [deg] <= theta <= 180 [deg]", because: The bend turns the flow upwards. }
    - { that: "p_2 > -99 [kPa]", because: The water would boil at the outlet. }
  tidy:
    - p_2 >= 30 [kPa]
steps:
  V_1:
    principle:
      - The flow is steady, so the same discharge passes both sections.
      - $Q = A_1 V_1 = A_2 V_2$
    why: Divide by the area of the inlet.
    is: 4 * Q / (pi * D_1^2)
    unit: m/s
    means: the velocity at the inlet
  V_2: { why: Do the same at the outlet., is: 4 * Q / (pi * D_2^2), unit: m/s, means: the velocity at the outlet }
  p_2:
    principle:
      - Write the energy equation from 1 to 2, with no loss and with the datum at 1.
      - { energy: [1, 2], strike: [z_1] }
    why: The pressure falls because the water speeds up, and also because it rises by $z_2 = z$.
    is: p_1 - rho_w * (V_2^2 - V_1^2) / 2 - rho_w * g * z
    unit: kPa
    means: the gauge pressure at the outlet
  F_1:
    why: The pressure at the inlet pushes on the water in the bend with a force $p_1 A_1$.
    is: p_1 * pi * D_1^2 / 4
    unit: kN
    means: the pressure force at the inlet
  F_2:
    why: The pressure at the outlet pushes back on that water, against the flow, with a force $p_2 A_2$.
    is: p_2 * pi * D_2^2 / 4
    unit: kN
    means: the pressure force at the outlet
  F_x:
    principle:
      - >
        The net force on the water between 1 and 2 equals the momentum that leaves each second, less the momentum that
        enters. Take $x$ along the entering flow. The water pushes the bend with $F_x$, so the bend pushes back with
        $-F_x$.
      - $F_1 - F_2\cos\theta - F_x = \rho_w Q\,(V_2\cos\theta - V_1)$
    why: Solve for $F_x$. The turn is more than a right angle, so the cosine is negative.
    is: F_1 - F_2 * cos(theta) - rho_w * Q * (V_2 * cos(theta) - V_1)
    unit: kN
    means: the horizontal force of the water on the bend
  W:
    why: The weight of the water in the bend also acts on the control volume.
    is: rho_w * g * Vol
    unit: kN
    means: the weight of the water in the bend
  F_y:
    principle:
      - The water pushes the bend down with $F_y$, so the bend pushes the water up. Resolve upwards.
      - $F_y - W - F_2\sin\theta = \rho_w Q V_2\sin\theta$
    why: Solve for $F_y$.
    is: W + (F_2 + rho_w * Q * V_2) * sin(theta)
    unit: kN
    means: the downward force of the water on the bend
models:
  bend: loads(controlVolume(inlet(Q, 0, D_1, p_1), outlet(Q, theta, D_2, p_2)), weight(rho_w * Vol * g))
ask:
  - for: p_2
    marks: 2
    text: Find the gauge pressure at section 2.
    reference: find(p, line(Q, section(D_1, p = p_1), section(D_2, z, p)), -1 [MPa], p_1 + 1 [MPa])
  - for: F_x
    marks: 2
    text: Find the horizontal force of the water on the bend. Take the direction of the entering flow as positive.
    reference: forceX(bend)
    sketch:
      use: bend-forces.figure.yaml
      alt: The water in the bend as a free body, with its weight, the two pressure forces and the push of the bend.
      draw:
        - { force: ["C + polar(Rc, theta * 0.25 - 90)"], towards: -90, pulls: true, length: 3.4 em, label: "$W$" }
  - for: F_y
    marks: 3
    text: Find the vertical force of the water on the bend. Take downwards as positive.
    reference: -forceY(bend)
mistakes:
  - { step: p_2, is: p_2 + rho_w * g * z, say: The rise has been left out. The pressure also falls by $\rho_w g z$. }
  - step: p_2
    is: p_1 - rho_w * g * z
    say: The velocity heads have been left out. The water speeds up in the bend, which lowers its pressure further.
  - step: F_x
    is: F_1 + F_2 * cos(theta) + rho_w * Q * (V_2 * cos(theta) + V_1)
    say: The outlet's terms have the wrong sign. The water leaves backwards, so they add to the force on the bend.
  - step: F_x
    is: rho_w * Q * (V_1 - V_2 * cos(theta))
    say: The pressure forces have been left out. A force $pA$ pushes inwards on the water at each end of the bend.
  - { step: F_y, is: F_y - W, say: The weight of the water in the bend has been left out. The bend must carry it. }
  - step: F_y
    is: F_y - 2 * W
    say: The weight has the wrong sign. It acts down, so it adds to the downward force.
