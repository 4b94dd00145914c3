title: A Francis turbine, its draft tube and its model
difficulty: 3
statement: |
  A Francis turbine passes {{Q}} of water under a net head of {{H}}, and turns at {{N}}. At the inlet its runner has a
  diameter of {{D_1}} and a width of {{b_1}}. The water enters at {{alpha_1}} to the tangent, with no axial velocity,
  and leaves with no whirl. Neglect leakage and the thickness of the vanes.

  The water then enters a draft tube at a section, 2, that is {{z}} above the surface of the tailrace and has a
  diameter of {{D_2}}. The tube's outlet, 3, is under water, and has a diameter of {{D_3}}. The pressure there is that
  of still water at the same depth. The head lost inside the tube is {{h_L}}, and the atmospheric pressure is
  {{p_atm}}.

  A geometrically similar model, whose lengths are those of the turbine divided by {{L_r}}, is tested with water under
  a net head of {{H_m}}. Take it to have similar velocity triangles and the same efficiency.
figure:
  use: francis.figure.yaml
  width: 118
  alt: >
    In plan, water meets a runner of diameter {{D_1}} at {{alpha_1}} to the tangent. In elevation, a draft tube widens
    from section 2, which is {{z}} above the tailwater, to section 3 under water.
  draw:
    - { liquid: ["box((3.2, -1.55), (5.6, -0.6))"] }
    - { ground: [(3.2, -1.55), (5.6, -1.55)] }
    - { pipe: [(4.2, 0.95), (4.2, 0.7), (4.2, -1.05)], bore: [0.46, 0.46, 0.86] }
    - { body: ["box((3.7, 0.95), (4.7, 1.35))"] }
    - { text: [(4.2, 1.15)], label: runner }
    - { arrow: [(4.2, 0.3), (4.2, -0.3)] }
    - { section: [(4.43, 0.7), (3.85, 0.7)], label: "2" }
    - { section: [(4.63, -1.05), (3.72, -1.05)], label: "3" }
    - { height: [(5.45, -0.6), (4.43, 0.7)], x: 5.45, label: z, side: right }
given:
  H: { from: 60, to: 130, step: 2, unit: m, means: the net head }
  N: { pick: [300, 333, 375, 428, 500], unit: rpm, means: the speed of the runner }
  K_u: { from: 0.72, to: 0.8, step: 0.01 }
  D_1: { is: 60 * K_u * sqrt(2 * g * H) / (pi * N), step: 0.05, unit: m, means: the diameter of the runner's inlet }
  wide: { from: 0.14, to: 0.19, step: 0.01 }
  b_1: { is: wide * D_1, step: 10, unit: mm, means: the width of the runner's inlet }
  alpha_1: { from: 16, to: 22, step: 1, unit: deg, means: the angle of the entering water to the tangent }
  good: { from: 0.89, to: 0.93, step: 0.005 }
  Q:
    is: good * g * H / (pi * D_1 * N / 60) * tan(alpha_1) * pi * D_1 * b_1
    step: 0.1
    unit: m^3/s
    means: the discharge
  speed: { from: 6.5, to: 8.5, step: 0.1, unit: m/s }
  D_2: { is: sqrt(4 * Q / (pi * speed)), step: 0.05, unit: m, means: the diameter of the draft tube's inlet }
  flare: { from: 1.45, to: 1.75, step: 0.05 }
  D_3: { is: flare * D_2, step: 0.05, unit: m, means: the diameter of the draft tube's outlet }
  z: { from: 1.5, to: 4.5, step: 0.1, unit: m, means: the height of the draft tube's inlet above the tailwater }
  h_L: { from: 0.3, to: 0.6, step: 0.05, unit: m, means: the head lost inside the draft tube }
  p_atm: { from: 92, to: 101, step: 1, unit: kPa, means: the atmospheric pressure }
  p_min: { pick: [35, 40, 45, 50], unit: kPa, means: the least absolute pressure that is allowed }
  L_r: { pick: [4, 5, 6], means: the turbine's lengths divided by the model's }
  H_m: { from: 8, to: 20, step: 1, unit: m, means: the net head on the model }
require:
  physics:
    - { that: V_w1 < u_1, because: The working takes the inlet angle of the runner vanes to be acute. }
    - { that: P < rho_w * g * Q * H, because: The runner cannot take more power than the water brings. }
    - { that: "p_2 > 0 [kPa]", because: An absolute pressure cannot be negative. }
  tidy:
    - abs(p_2 - p_min) > 3 [kPa]
    - 0.7 <= D_2 / D_1 <= 1
    - V_w1 / u_1 <= 0.88
steps:
  V_f:
    principle:
      - The water enters through a band round the rim. By continuity, only its radial velocity carries it across.
    why: Divide the discharge by the area of the band.
    is: Q / (pi * D_1 * b_1)
    unit: m/s
  V_w1: { why: The absolute velocity is at $\alpha_1$ to the tangent., is: V_f / tan(alpha_1), unit: m/s }
  u_1: { why: Find the speed of the rim., is: pi * D_1 * N / 60, unit: m/s }
  beta_1:
    principle:
      - The water enters without shock if the vane lies along its velocity relative to the runner.
    why: That velocity has a radial component $V_f$ and a backward component $u_1 - V_{w1}$.
    is: atan(V_f / (u_1 - V_w1))
    unit: deg
  P:
    principle:
      - The torque equals the rate at which the water loses angular momentum. Multiply it by $\omega$ for the power.
      - $P = \rho_w Q\,(u_1 V_{w1} - \cancel{u_2 V_{w2}})$
    why: There is no whirl at the outlet.
    is: rho_w * Q * u_1 * V_w1
    unit: MW
  V_2:
    principle:
      - >
        Write the energy equation along the draft tube, with heights above the tailwater. At the outlet the pressure
        head and the height add up to the atmospheric pressure head.
      - { energy: [2, 3], right: h_L }
    why: Find the velocity at the inlet of the tube.
    is: 4 * Q / (pi * D_2^2)
    unit: m/s
  V_3: { why: Find the velocity at its outlet., is: 4 * Q / (pi * D_3^2), unit: m/s }
  h_r: { why: Find the head that the tube regains., is: (V_2^2 - V_3^2) / (2 * g) - h_L, unit: m }
  p_2:
    why: Both the height and the regained head bring the pressure below that of the atmosphere.
    is: p_atm - rho_w * g * (z + h_r)
    unit: kPa
  setting:
    why: Compare this pressure with the least that is allowed. A lower setting would raise it.
    cases: { safe: p_2 >= p_min, unsafe: otherwise }
  N_m:
    principle:
      - In similar turbines every velocity varies as $\sqrt{H}$, and every area as the square of a length.
      - $ND \propto \sqrt{H}, \quad Q \propto D^2\sqrt{H}$
    why: The model's diameter is smaller by the factor $L_r$.
    is: N * L_r * sqrt(H_m / H)
    unit: rpm
  Q_m: { why: Scale the area and the velocity., is: Q / L_r^2 * sqrt(H_m / H), unit: L/s }
  P_m: { why: "At the same efficiency, the power varies as $QH$.", is: P * (Q_m / Q) * (H_m / H), unit: kW }
models:
  omega: 2 * pi * N / 60
  rim: velocities(N * D_1 / 2, Q / (pi * D_1 * b_1), alpha = alpha_1)
  power: -rho_w * g * Q * rotorHead(rim, velocities(N * D_2 / 4, Q / area(D_2), V_w = 0))
  size: pair(L_r * D_1, D_1)
  fall: pair(g * H, g * H_m)
ask:
  - { for: V_w1, marks: 2, text: Find the velocity of whirl at the inlet of the runner., reference: whirl(rim) }
  - for: beta_1
    marks: 2
    margin: 0.7
    text: >
      Find the inlet angle of the runner vanes for which the water enters without shock. Give the acute angle
      between the vane and the tangent.
    reference: bladeAngle(rim)
    sketch:
      alt: The velocity triangle at the inlet, with the guide angle at one end of u and the vane angle at the other.
      height: 30
      draw:
        - triangle: [(0, 0), (u_1, 0), (V_w1, -V_f)]
          sides: ["$u_1$", "$V_1$", "$V_{r1}$"]
          angles: ["$α_1$", "$β_1$"]
          components: ["$V_{w1}$", "$V_f$"]
  - { for: P, marks: 2, text: Find the power that the water gives to the turbine's runner., reference: power }
  - for: p_2
    marks: 3
    text: Find the absolute pressure at the inlet of the draft tube.
    reference: find(p, line(Q, section(D_2, z = z, p = p), loss(h_L), section(D_3, p = p_atm)), -9 [MPa], 9 [MPa])
  - for: setting
    marks: 1
    text: >
      To keep the runner free from cavitation, the absolute pressure at the inlet of the draft tube must be at least
      {{p_min}}. Is the height at which the turbine is set safe or unsafe?
  - for: N_m
    marks: 2
    text: Find the speed at which the model must run, in rpm.
    reference: 60 * scaled(omega, size, fall) / (2 * pi)
  - { for: Q_m, marks: 1, text: Find the discharge through the model., reference: "scaled(Q, size, fall)" }
  - for: P_m
    marks: 1
    text: Find the power that the water gives to the model's runner.
    reference: scaled(power, size, fall, pair(rho_w, rho_w))
  - written: In practice a full-sized turbine is a little more efficient than its model. Give two reasons.
    marks: 2
    answer: |
      The full-sized turbine has a much higher Reynolds number, so viscous friction takes a smaller share of the head.

      Roughness and clearances cannot be scaled down fully. They are relatively larger in the model, which therefore
      loses a greater share to friction and to leakage.
    scheme:
      - { marks: 1, for: "One reason: a higher Reynolds number, lower relative roughness or relatively smaller gaps." }
      - { marks: 1, for: "A second of these, or relatively smaller losses in the bearings and seals." }
mistakes:
  - step: V_w1
    is: V_f * tan(alpha_1)
    say: "The angle is measured from the tangent, so the whirl is $V_f/\\tan\\alpha_1$."
  - step: beta_1
    is: alpha_1
    say: This is the angle of the absolute velocity. The runner's vanes follow the relative velocity.
  - step: P
    is: rho_w * g * Q * H
    say: This is all the power that the water brings. Find the runner's share from the change in angular momentum.
  - step: h_r
    is: V_2^2 / (2 * g) - h_L
    say: The velocity head at the outlet has been left out. The water carries it away, so it is not regained.
  - { step: h_r, is: h_r + h_L, say: The loss inside the draft tube has been left out. }
  - { step: p_2, is: p_2 - p_atm, say: This is the gauge pressure. Add the atmospheric pressure. }
  - step: N_m
    is: N_m / L_r
    say: The change of size has been left out. It is $ND$ that varies as $\sqrt{H}$.
  - step: Q_m
    is: Q_m / L_r
    say: The cube of the scale has been used with the root of the head. The areas vary as the square of the scale.
