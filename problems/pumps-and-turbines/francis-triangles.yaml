title: Vane angles and power of a Francis runner
difficulty: 3
statement: |
  The runner of an inward-flow (Francis) turbine turns at {{N}} and passes {{Q}} of water. At the inlet its diameter is
  {{D_1}} and its width is {{b_1}}. At the outlet its diameter is {{D_2}}. The guide vanes send the water in at
  {{alpha_1}} to the tangent.

  The velocity of flow (the radial velocity) is the same at the outlet as at the inlet, and the water leaves with no
  whirl. Neglect the thickness of the vanes. Give each angle of a runner vane as the acute angle between the vane and
  the tangent.
figure:
  use: francis.figure.yaml
  alt: >
    A runner of diameter {{D_1}} turns clockwise inside a ring of guide vanes. The water meets its rim at {{alpha_1}}
    to the tangent, and flows inwards.
given:
  D_1: { from: 0.7, to: 1.5, step: 0.05, unit: m, means: the diameter of the runner at its inlet }
  inner: { from: 0.5, to: 0.66, step: 0.02 }
  D_2: { is: inner * D_1, step: 0.02, unit: m, means: the diameter of the runner at its outlet }
  wide: { from: 0.08, to: 0.13, step: 0.01 }
  b_1: { is: wide * D_1, step: 5, unit: mm, means: the width of the runner at its inlet }
  N: { pick: [300, 333, 375, 428, 500], unit: rpm, means: the speed of the runner }
  alpha_1: { from: 14, to: 24, step: 1, unit: deg, means: the angle of the guide vanes to the tangent }
  swirl: { from: 0.7, to: 0.88, step: 0.01 }
  Q:
    is: swirl * (pi * D_1 * N / 60) * tan(alpha_1) * pi * D_1 * b_1
    step: 0.02
    unit: m^3/s
    means: the discharge
require:
  physics:
    - { that: V_w1 < u_1, because: The working takes the inlet angle of the runner vanes to be acute. }
    - { that: D_2 < D_1, because: The water flows inwards. }
  tidy:
    - 16 [m/s] <= u_1 <= 34 [m/s]
steps:
  V_f:
    principle:
      - The water enters through a band round the rim. By continuity, only its radial velocity carries it across.
      - $Q = \pi D_1 b_1 V_f$
    why: Divide the discharge by the area of the band.
    is: Q / (pi * D_1 * b_1)
    unit: m/s
  V_w1: { why: The absolute velocity follows the guide vanes., is: V_f / tan(alpha_1), unit: m/s }
  u_1: { why: Find the speed of the rim., is: pi * D_1 * N / 60, unit: m/s }
  beta_1:
    principle:
      - The water enters without shock if the vane lies along its velocity relative to the runner.
    why: That velocity has a radial component $V_f$ and a backward component $u_1 - V_{w1}$.
    is: atan(V_f / (u_1 - V_w1))
    unit: deg
  u_2: { why: Find the speed of the vanes at the outlet., is: pi * D_2 * N / 60, unit: m/s }
  beta_2:
    why: "With no whirl, the backward component of the relative velocity is $u_2$."
    is: atan(V_f / u_2)
    unit: deg
  P:
    principle:
      - The torque equals the rate at which the water loses angular momentum. Multiply it by $\omega$ for the power.
      - $P = \rho_w Q\,(u_1 V_{w1} - \cancel{u_2 V_{w2}})$
    why: There is no whirl at the outlet.
    is: rho_w * Q * u_1 * V_w1
    unit: kW
models:
  rim: velocities(N * D_1 / 2, Q / (pi * D_1 * b_1), alpha = alpha_1)
  eye: velocities(N * D_2 / 2, Q / (pi * D_1 * b_1), V_w = 0)
ask:
  - { for: V_f, marks: 1, text: Find the velocity of flow through the runner. }
  - { for: V_w1, marks: 1, text: Find the velocity of whirl at the inlet of the runner., reference: whirl(rim) }
  - for: beta_1
    marks: 2
    margin: 0.7
    text: Find the inlet angle of the runner vanes for which the water enters without shock.
    reference: bladeAngle(rim)
    sketch:
      alt: The velocity triangle at the inlet, with the guide angle at one end of u and the vane angle at the other.
      height: 30
      draw:
        - triangle: [(0, 0), (u_1, 0), (V_w1, -V_f)]
          sides: ["$u_1$", "$V_1$", "$V_{r1}$"]
          angles: ["$α_1$", "$β_1$"]
          components: ["$V_{w1}$", "$V_f$"]
  - { for: beta_2, marks: 1, text: Find the outlet angle of the runner vanes., reference: bladeAngle(eye) }
  - for: P
    marks: 2
    text: Find the power that the water gives to the runner.
    reference: -rho_w * g * Q * rotorHead(rim, eye)
mistakes:
  - step: V_f
    is: 4 * Q / (pi * D_1^2)
    say: The area of a disc has been used. The water enters through a band round the rim, of area $\pi D_1 b_1$.
  - step: V_w1
    is: V_f * tan(alpha_1)
    say: "The angle is measured from the tangent, so divide by $\\tan\\alpha_1$."
  - step: beta_1
    is: alpha_1
    say: This is the angle of the guide vanes. The runner's vanes follow the relative velocity, not the absolute one.
  - { step: beta_1, is: atan(V_f / u_1), say: "The whirl has been left out. The backward component is $u_1 - V_{w1}$." }
  - step: u_2
    is: u_1
    say: "The speed of the rim has been used. The outlet has a smaller diameter, and moves slower."
  - step: P
    is: rho_w * Q * u_1^2
    say: The whirl has been taken as the speed of the rim. That holds only if the vanes are radial at the inlet.
