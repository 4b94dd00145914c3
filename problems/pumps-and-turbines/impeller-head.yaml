title: Head given by a centrifugal impeller
difficulty: 2
statement: |
  The impeller of a centrifugal pump turns at {{N}} and delivers {{Q}} of water. At its outlet it has a diameter of
  {{D_2}} and a width of {{b_2}}. The vanes curve backwards, and at the outlet they make an angle of {{beta_2}} with
  the tangent to the rim.

  The water enters with no whirl. Relative to the impeller, it leaves parallel to the vanes. Neglect leakage and the
  thickness of the vanes.
figure:
  alt: >
    An impeller of diameter {{D_2}} turns clockwise. Its vanes curve backwards, and meet the rim at {{beta_2}} to the
    tangent. A section beside it shows that the outlet is {{b_2}} wide.
  width: 92
  height: 46
  let:
    T: (0, 1)
    upper: smooth((2.05, 0.38), (2.33, 0.42), (2.5, 0.62), (2.55, 1))
  draw:
    - { line: ["circle((0, 0), 1)"] }
    - { line: ["circle((0, 0), 0.38)"] }
    - { wall: ["curve(t, 0.38, 1, polar(t, 90 + 60 * nth + 57.3 * ln(t) / tan(beta_2)))"], times: 6 }
    - { body: ["circle((0, 0), 0.1)"], fill: section }
    - { line: [T, "T + polar(0.75, 180 - beta_2)"], style: fine }
    - { line: [T, "T + (-0.8, 0)"], style: fine }
    - { angle: T, from: 180 - beta_2, to: 180, size: 0.62, label: beta_2 }
    - { arrow: ["arc((0, 0), 1.16, 70, 30)"], label: N, side: above-right }
    - { dimension: [(-1, 0), (1, 0)], offset: -1.25, label: D_2 }
    - { wall: [upper] }
    - { wall: ["flip(upper)"] }
    - { wall: [(2.78, -1), (2.78, 1)] }
    - { body: ["box((2.78, -0.1), (3.3, 0.1))"], fill: section }
    - { arrow: [(1.8, 0), (2.4, 0)], label: "$Q$", side: left }
    - { diameter: [(2.55, 0.92), (2.78, 0.92)], label: b_2 }
given:
  D_2: { from: 250, to: 450, step: 10, unit: mm, means: the diameter of the impeller at its outlet }
  slender: { from: 0.06, to: 0.11, step: 0.005 }
  b_2: { is: slender * D_2, step: 1, unit: mm, means: the width of the impeller at its outlet }
  beta_2: { from: 22, to: 38, step: 1, unit: deg, means: the outlet angle of the vanes to the backward tangent }
  N: { pick: [960, 1150, 1200, 1450, 1500], unit: rpm, means: the speed of the impeller }
  phi: { from: 0.1, to: 0.17, step: 0.005 }
  Q: { is: phi * (pi * D_2 * N / 60) * pi * D_2 * b_2, step: 1, unit: L/s, means: the discharge }
require:
  physics:
    - { that: "V_w2 > 0 [m/s]", because: The impeller gives head only if the water leaves with forward whirl. }
steps:
  V_f2:
    principle:
      - The water leaves through a band round the rim. By continuity, only its radial velocity carries it across.
      - $Q = \pi D_2 b_2 V_{f2}$
    why: Divide the discharge by the area of the band.
    is: Q / (pi * D_2 * b_2)
    unit: m/s
    means: the velocity of flow at the outlet
  u_2: { why: Find the speed of the rim., is: pi * D_2 * N / 60, unit: m/s, means: the speed of the rim }
  V_w2:
    principle:
      - The absolute velocity is the vector sum of the rim's velocity and the relative velocity along the vane.
    why: The relative velocity has a backward component $V_{f2}/\tan\beta_2$. Take this from the speed of the rim.
    is: u_2 - V_f2 / tan(beta_2)
    unit: m/s
    means: the velocity of whirl at the outlet
  H_e:
    principle:
      - The torque equals the rate at which the water gains angular momentum. Multiply it by $\omega$ for the power.
      - $\rho_w g Q H_e = \rho_w Q\,(u_2 V_{w2} - \cancel{u_1 V_{w1}})$
    why: There is no whirl at the inlet. Divide by the weight of water that passes each second.
    is: u_2 * V_w2 / g
    unit: m
    means: the Euler head
  P:
    why: Multiply the head by the weight of water that passes each second.
    is: rho_w * g * Q * H_e
    unit: kW
    means: the power that the impeller gives to the water
models:
  eye: velocities(0, 0, V_w = 0)
  tip: velocities(N * D_2 / 2, Q / (pi * D_2 * b_2), beta = beta_2)
ask:
  - { for: V_f2, marks: 1, text: Find the velocity of flow (the radial velocity) at the outlet of the impeller. }
  - for: V_w2
    marks: 2
    text: Find the velocity of whirl (the tangential component of the absolute velocity) at the outlet.
    reference: whirl(tip)
    sketch:
      alt: The velocity triangle at the outlet. The relative velocity leans backwards, so the whirl is less than u.
      height: 30
      draw:
        - triangle: [(0, 0), (u_2, 0), "(V_w2, max(V_f2, 0.22 * u_2))"]
          sides: ["$u_2$", "$V_2$", "$V_{r2}$"]
          angles: ["$α_2$", "$β_2$"]
          components: ["$V_{w2}$", "$V_{f2}$"]
  - for: H_e
    marks: 1
    text: Find the Euler head, which is the work that the impeller does on each unit weight of water.
    reference: rotorHead(eye, tip)
  - for: P
    marks: 1
    text: Find the power that the impeller gives to the water.
    reference: "rotorPower(eye, tip, Q)"
mistakes:
  - step: V_f2
    is: 4 * Q / (pi * D_2^2)
    say: The area of a disc has been used. The water leaves through a band round the rim, of area $\pi D_2 b_2$.
  - step: V_w2
    is: u_2
    say: The whirl equals the speed of the rim only if the vanes are radial. Backward vanes give less.
  - step: V_w2
    is: u_2 - V_f2 * tan(beta_2)
    say: The angle is measured from the tangent, so divide $V_{f2}$ by $\tan\beta_2$.
  - step: V_w2
    is: u_2 + V_f2 / tan(beta_2)
    say: This is the whirl for vanes that curve forwards. For backward vanes, subtract $V_{f2}/\tan\beta_2$.
  - step: H_e
    is: H_e / 2
    say: The Euler head is $u_2 V_{w2}/g$. It is not a velocity head, and has no 2 in its denominator.
