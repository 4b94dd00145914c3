title: A metered main and its reducing bend
difficulty: 3
statement: |
  A horizontal water main of diameter {{D_1}} has a venturi meter, with a throat of diameter {{d}} and a coefficient of
  discharge $C_d = {{C_d}}$. A U-tube of mercury (specific gravity $S_m = {{S_m}}$) is joined to the meter's inlet, A,
  and its throat, B, by leads full of water. The two mercury levels differ by {{x}}.

  Further on, the main enters a horizontal bend at section 1, in the $x$ direction, at a gauge pressure of {{p_1}}. The
  bend turns the flow through {{theta}} towards the $y$ direction, and narrows to a diameter of {{D_2}} at section 2. It
  loses a head of $K V_2^2/2g$, where $K = {{K}}$ and $V_2$ is the velocity at 2. The joints carry no force, so an
  anchor block holds the bend. Use gauge pressures for the forces.
figure:
  use: bend.figure.yaml
  width: 100
  height: 84
  alt: >
    A side view shows a venturi meter with a mercury U-tube between its inlet A and its throat B. A plan shows the bend,
    which turns the flow from x through {{theta}} towards y, and narrows from {{D_1}} to {{D_2}}.
  let:
    M: (-5, 14.2)
    r: d / D_1
    rise: squeeze(x, 0.1, 0.5, 0.9, 1.7)
    Axes: (Rc + 3.6, -1.4)
  draw:
    - {
        pipe: [M - (1.5, 0), M + (2, 0), M + (3.8, 0), M + (5.8, 0), M + (10, 0), M + (12, 0)],
        bore: [2, 2, 2 * r, 2 * r, 2, 2],
      }
    - { tube: [M + (1, -1), M + (1, -4.6), M + (4.5, -4.6), M + (4.5, -r)], fill: light }
    - { column: [M + (1, -3.6), M + (4.5, rise - 3.6)] }
    - { height: [M + (1, -3.6), M + (4.5, rise - 3.6)], x: M.x + 5.6, label: x, side: right }
    - { leader: [M + (1, -4), M + (-0.4, -4)], label: mercury }
    - { point: [M + (1, 0)], label: A, side: left }
    - { point: [M + (4.5, 0)], label: B, side: left }
    - { diameter: [M + (-0.8, -1), M + (-0.8, 1)], label: D_1 }
    - { diameter: [M + (5.4, -r), M + (5.4, r)], label: d }
    - { arrow: [M + (12.4, 0)], towards: 0, length: 2 em, label: to the bend, side: right }
    - { text: [M + (-4, -2.2)], label: Side view }
    - { text: [(M.x - 4, 4)], label: Plan }
    - { leader: [(-0.15, 0.5), (-1.4, 1 + 0.9 em)], label: p_1 }
    - { arrow: Axes, towards: 0, length: 2 em, label: "$x$", side: right }
    - { arrow: Axes, towards: 90, length: 2 em, label: "$y$", side: above }
given:
  D_1: { pick: [300, 350, 400, 450, 500], unit: mm, means: the diameter of the main }
  beta: { from: 0.54, to: 0.66, step: 0.02 }
  d: { is: beta * D_1, step: 5, unit: mm, means: the diameter of the throat }
  C_d: { from: 0.96, to: 0.975, step: 0.005, means: the coefficient of discharge }
  S_m: { is: 13.6, means: the specific gravity of mercury }
  speed: { from: 2.2, to: 3.2, step: 0.02, unit: m/s }
  x:
    tex: h_m
    is: speed^2 * ((D_1 / d)^4 - 1) / (2 * g * 12.6)
    step: 2
    unit: mm
    means: the difference between the mercury levels
  taper: { from: 0.6, to: 0.75, step: 0.05 }
  D_2: { is: taper * D_1, step: 25, unit: mm, means: the diameter at the outlet of the bend }
  theta: { pick: [70, 75, 80, 85], unit: deg, means: the angle through which the flow turns }
  K: { from: 0.15, to: 0.3, step: 0.01, means: the loss coefficient of the bend }
  p_1: { from: 80, to: 150, step: 2, unit: kPa, means: the gauge pressure at the inlet of the bend }
  spare: { pick: [0.8, 0.85, 0.88, 1.15, 1.2, 1.3] }
  F_a:
    is: spare * p_1 * pi / 4 * sqrt(D_1^4 + D_2^4 - 2 * D_1^2 * D_2^2 * cos(theta)) * 1.06
    step: 0.5
    unit: kN
    means: the horizontal force that the anchor block can safely take
require:
  physics:
    - { that: d < D_1, because: The throat is narrower than the main. }
    - { that: "0 [deg] <= theta <= 180 [deg]", because: The bend turns the flow towards the positive y direction. }
  tidy:
    - p_2 >= 35 [kPa]
    - abs(F / F_a - 1) >= 0.06
steps:
  H:
    principle:
      - >
        Balance the pressures in the two limbs at the level of the lower mercury surface, a depth $z$ below the axis.
        The reading is $h_m$.
      - $p_A + \rho_w g z = p_B + \rho_w g\,(z - h_m) + S_m \rho_w g h_m$
    why: The depth cancels. Divide by $\rho_w g$ to get the fall in head from A to B.
    is: x * (S_m - 1)
    unit: m
    means: the fall in pressure head from inlet to throat
  V_1:
    principle:
      - With no loss, the fall in pressure head equals the gain in velocity head. By continuity $V_B = (D_1/d)^2 V_A$.
      - $H = (V_B^2 - V_A^2)/2g$
    why: Solve for the velocity in the main, which is the same at A and at 1. Multiply by $C_d$ to allow for the loss.
    is: C_d * sqrt(2 * g * H / ((D_1 / d)^4 - 1))
    unit: m/s
    means: the velocity in the main
  Q: { why: Multiply by the area of the main., is: pi * D_1^2 / 4 * V_1, unit: m^3/s, means: the discharge }
  V_2:
    why: The same discharge leaves the bend.
    is: 4 * Q / (pi * D_2^2)
    unit: m/s
    means: the velocity at the outlet of the bend
  p_2:
    principle:
      - Write the energy equation from 1 to 2. The sections are level.
      - { energy: [1, 2], strike: [z_1, z_2], right: 'K\dfrac{V_2^2}{2g}' }
    why: Solve for the pressure at 2.
    is: p_1 + rho_w * V_1^2 / 2 - (1 + K) * rho_w * V_2^2 / 2
    unit: kPa
    means: the gauge pressure at the outlet of the bend
  F_1:
    why: The pressure at 1 pushes on the water in the bend with a force $p_1 A_1$.
    is: p_1 * pi * D_1^2 / 4
    unit: kN
    means: the pressure force at the inlet
  F_2:
    why: The pressure at 2 pushes back on that water, against the flow.
    is: p_2 * pi * D_2^2 / 4
    unit: kN
    means: the pressure force at the outlet
  F_x:
    principle:
      - >
        The net force on the water between 1 and 2 equals the momentum that leaves each second, less the momentum that
        enters. The water pushes the bend with $F_x$, so the bend pushes back with $-F_x$.
      - $F_1 - F_2\cos\theta - F_x = \rho_w Q\,(V_2\cos\theta - V_1)$
    why: Solve for $F_x$.
    is: F_1 - F_2 * cos(theta) - rho_w * Q * (V_2 * cos(theta) - V_1)
    unit: kN
    means: the force of the water on the bend along x
  F_y:
    principle:
      - The water pushes the bend along $-y$, so the bend pushes the water along $+y$.
      - $F_y - F_2\sin\theta = \rho_w Q V_2\sin\theta$
    why: Solve for $F_y$.
    is: (F_2 + rho_w * Q * V_2) * sin(theta)
    unit: kN
    means: the force of the water on the bend along −y
  F: { why: The two components are at right angles., is: sqrt(F_x^2 + F_y^2), unit: kN, means: the resultant force }
  verdict:
    why: Compare the resultant with the {{F_a}} that the block can take.
    cases: { adequate: F <= F_a, overloaded: otherwise }
models:
  fall: -walk(0, down(x, rho_w), up(x, S_m * rho_w))
  bend: controlVolume(inlet(Q, 0, D_1, p_1), outlet(Q, theta, D_2, p_2))
ask:
  - for: H
    marks: 2
    text: Find the fall in pressure head from the meter's inlet to its throat, in metres of water.
    reference: find(H, walk(0, down(H, rho_w)) == fall)
  - for: Q
    marks: 3
    text: Find the discharge in the main.
    reference: find(Q, line(Q, section(D_1, p = fall), meter(C_d), section(d)))
  - { for: V_2, marks: 1, text: Find the velocity at the outlet of the bend. }
  - for: p_2
    marks: 2
    text: Find the gauge pressure at the outlet of the bend.
    reference: find(p, line(Q, section(D_1, p = p_1), fitting(K, D_2), section(D_2, p = p)), -1 [MPa], p_1 + 1 [MPa])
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
  - for: verdict
    marks: 1
    text: The anchor block can safely take a horizontal force of {{F_a}}. State whether it is adequate or overloaded.
  - written: >
      Before it is used, the main is tested with its far end closed, at three times the working pressure. Explain why
      the anchor block carries a force during this test, and whether that force is greater or less than in service.
    marks: 2
    answer: |
      With no flow there is no change of momentum, but the pressure still pushes on the water at both ends of the bend.
      The two forces $pA$ are not in line, so they do not cancel, and the block must take their resultant.

      In service, the pressure gives most of the force: at the inlet $p_1 A_1$ is {{F_1}}, which is many times
      $\rho_w Q V_1$. Three times the pressure therefore gives a greater force than in service.
    scheme:
      - marks: 1
        for: The pressure forces at the two ends remain with no flow, and do not cancel.
      - marks: 1
        for: The force is greater, because the pressure terms outweigh the momentum terms that are lost.
mistakes:
  - { step: H, is: x * S_m, say: The water opposite the mercury has been left out. Multiply the reading by $S_m - 1$. }
  - step: V_1
    is: C_d * sqrt(2 * g * H) * (d / D_1)^2
    say: The velocity of approach has been left out. The water is already moving at the inlet of the meter.
  - { step: V_1, is: V_1 / C_d, say: This gives the ideal discharge. Multiply by the coefficient of discharge. }
  - { step: p_2, is: p_1, say: "The pressure does not stay the same. The water speeds up, and it also loses head." }
  - step: p_2
    is: p_1 + rho_w * (V_1^2 - V_2^2) / 2
    say: The loss in the bend has been left out. It lowers the pressure by a further $K\rho_w V_2^2/2$.
  - step: F_x
    is: rho_w * Q * (V_1 - V_2 * cos(theta))
    say: The pressure forces have been left out. A force $pA$ pushes inwards on the water at each end of the bend.
  - step: F_x
    is: F_1 - F_2 * cos(theta)
    say: The change of momentum has been left out. The water's velocity along $x$ is not the same at the two ends.
  - step: F_y
    is: F_2 * sin(theta)
    say: The momentum has been left out. The water carries $\rho_w Q V_2\sin\theta$ away along $y$ each second.
  - { step: F, is: F_x + F_y, say: "The components are at right angles, so add their squares and take the root." }
