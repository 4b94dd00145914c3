title: Force on a reducing bend
difficulty: 2
statement: |
  A bend in a water main lies in a horizontal plane. Its diameter falls from {{D_1}} at the inlet, 1, to {{D_2}} at the
  outlet, 2. The water enters in the $x$ direction, and is turned through {{theta}} towards the $y$ direction. The
  discharge is {{Q}}, and the gauge pressure at the inlet is {{p_1}}. Neglect the loss of head in the bend.

  The atmosphere acts on the outside of the bend, so use gauge pressures for the forces.
figure:
  use: bend.figure.yaml
  alt: >
    A bend is seen from above. Water enters along x at section 1, of diameter {{D_1}}. It turns through {{theta}}
    towards y, and leaves at section 2, of diameter {{D_2}}.
  let:
    Axes: (Rc + 3.6, -1.4)
  draw:
    - { leader: [(-0.15, 0.5), (-1.4, 1 + 0.9 em)], label: p_1 }
    - { arrow: Axes, towards: 0, length: 2 em, label: "$x$", side: right }
    - { arrow: Axes, towards: 90, length: 2 em, label: "$y$", side: above }
given:
  D_1: { pick: [300, 350, 400, 450, 500, 600], unit: mm, means: the diameter of the inlet }
  taper: { from: 0.55, to: 0.75, step: 0.05 }
  D_2: { is: taper * D_1, step: 25, unit: mm, means: the diameter of the outlet }
  theta: { pick: [30, 35, 40, 50, 55, 60, 65, 70, 75], unit: deg, means: the angle through which the flow turns }
  speed: { from: 2, to: 3.2, step: 0.02, unit: m/s }
  Q: { is: speed * pi * D_1^2 / 4, step: 0.005, unit: m^3/s, means: the discharge }
  p_1: { from: 60, to: 160, step: 2, unit: kPa, means: the gauge pressure at the inlet }
require:
  physics:
    - { that: "0 [deg] <= theta <= 180 [deg]", because: The bend turns the flow towards the positive y direction. }
    - { that: "p_2 > -99 [kPa]", because: The water would boil at the outlet. }
  tidy:
    - p_2 >= 25 [kPa]
    - V_2 <= 10 [m/s]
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
      - Write the energy equation from 1 to 2. The sections are level, and there is no loss.
      - { energy: [1, 2], strike: [z_1, z_2] }
    why: The pressure falls as the water speeds up.
    is: p_1 - rho_w * (V_2^2 - V_1^2) / 2
    unit: kPa
    means: the gauge pressure at the outlet
  F_1:
    why: The pressure at the inlet pushes on the water in the bend with a force $F_1 = p_1 A_1$.
    is: p_1 * pi * D_1^2 / 4
    unit: kN
    means: the pressure force at the inlet
  F_2:
    why: The pressure at the outlet pushes back on that water, against the flow, with a force $F_2 = p_2 A_2$.
    is: p_2 * pi * D_2^2 / 4
    unit: kN
    means: the pressure force at the outlet
  F_x:
    principle:
      - >
        Take the water between 1 and 2 as the control volume. The net force on it equals the momentum that leaves each
        second, less the momentum that enters. If the water pushes the bend along $x$ with a force $F_x$, the bend
        pushes back with $-F_x$.
      - $F_1 - F_2\cos\theta - F_x = \rho_w Q\,(V_2\cos\theta - V_1)$
    why: Solve for $F_x$.
    is: F_1 - F_2 * cos(theta) - rho_w * Q * (V_2 * cos(theta) - V_1)
    unit: kN
    means: the force of the water on the bend along x
  F_y:
    principle:
      - The water pushes the bend along $-y$, so the bend pushes the water along $+y$. No momentum enters that way.
      - $F_y - F_2\sin\theta = \rho_w Q V_2\sin\theta$
    why: Solve for $F_y$.
    is: (F_2 + rho_w * Q * V_2) * sin(theta)
    unit: kN
    means: the force of the water on the bend along −y
  F: { why: The two components are at right angles., is: sqrt(F_x^2 + F_y^2), unit: kN, means: the resultant force }
models:
  bend: controlVolume(inlet(Q, 0, D_1, p_1), outlet(Q, theta, D_2, p_2))
ask:
  - for: p_2
    marks: 2
    text: Find the gauge pressure at the outlet.
    reference: find(p, line(Q, section(D_1, p = p_1), section(D_2, p = p)), -1 [MPa], p_1 + 1 [MPa])
  - for: F_x
    marks: 2
    text: Find the component of the water's force on the bend in the positive $x$ direction.
    reference: forceX(bend)
    sketch:
      use: bend-forces.figure.yaml
      alt: The water in the bend as a free body. Pressure pushes inwards at each end, and the bend pushes on its side.
  - for: F_y
    marks: 2
    text: Find the component of the water's force on the bend in the negative $y$ direction.
    reference: -forceY(bend)
  - for: F
    marks: 1
    text: Find the size of the resultant horizontal force of the water on the bend.
    reference: force(bend)
mistakes:
  - { step: p_2, is: p_1, say: "The pressure does not stay the same. The water speeds up, so its pressure falls." }
  - step: p_2
    is: p_1 - rho_w * V_2^2 / 2
    say: The velocity head at the inlet has been left out. The water is already moving there.
  - step: F_x
    is: rho_w * Q * (V_1 - V_2 * cos(theta))
    say: The pressure forces have been left out. A force $pA$ pushes inwards on the water at each end of the bend.
  - step: F_x
    is: F_x + 101.3 [kPa] * pi / 4 * (D_1^2 - D_2^2 * cos(theta))
    say: Absolute pressures have been used. The atmosphere also pushes on the outside, so use gauge pressures.
  - step: F_x
    is: F_x + 2 * F_2 * cos(theta)
    say: The pressure force at the outlet has the wrong sign. It pushes into the control volume, against the flow.
  - step: F_x
    is: F_1 - F_2 * cos(theta)
    say: The change of momentum has been left out. The water's velocity along $x$ is not the same at the two ends.
  - step: F_y
    is: F_2 * sin(theta)
    say: The momentum has been left out. The water carries $\rho_w Q V_2\sin\theta$ away along $y$ each second.
  - { step: F, is: F_x + F_y, say: "The components are at right angles, so add their squares and take the root." }
