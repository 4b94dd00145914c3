title: Size and speed of a Kaplan runner
difficulty: 2
statement: |
  A Kaplan turbine is to give {{P}} at its shaft under a net head of $H = {{H}}$, with an overall efficiency of
  {{eta_o}}. The diameter of the hub is {{m}} times the diameter $D$ of the runner.

  The tips of the blades move at $K_u\sqrt{2gH}$, where the speed ratio is $K_u = {{K_u}}$. The axial velocity through
  the runner is uniform and equals $K_f\sqrt{2gH}$, where the flow ratio is $K_f = {{K_f}}$.
figure:
  alt: >
    A section through a Kaplan turbine. Water passes the guide vanes, turns downwards, and flows through the blades in
    the ring between the hub and the casing.
  height: 52
  let:
    outer: path((2.2, 1), arc((1.5, 0.5), 0.5, 90, 180), (1, -0.5), (1.15, -1.3))
    inner: path((2.2, 1.6), arc((1.4, 0.6), 1, 90, 180))
    blade: path((0.4, 0.2), (0.96, 0.1), (0.96, -0.1), (0.4, -0.2))
  draw:
    - { liquid: [outer, "reverse(mirror(outer))", "mirror(inner)", "reverse(inner)"], top: none }
    - { wall: [outer] }
    - { wall: ["mirror(outer)"] }
    - { wall: [inner] }
    - { wall: ["mirror(inner)"] }
    - { body: ["box((-0.1, 0.6), (0.1, 2))"], fill: section }
    - { body: [(0.4, 0.6), (-0.4, 0.6), "ellipse((0, -0.25), 0.4, 0.55, 180, 360)"] }
    - { body: [blade], fill: dark }
    - { body: ["mirror(blade)"], fill: dark }
    - { body: ["box((1.55, 1), (1.85, 1.6))"], fill: hatch }
    - { body: ["box((-1.85, 1), (-1.55, 1.6))"], fill: hatch }
    - { arrow: [(-2.8, 1.3), (-2.1, 1.3)] }
    - { arrow: [(2.8, 1.3), (2.1, 1.3)] }
    - { arrow: [(-0.72, 0.85), (-0.72, 0.3)] }
    - { arrow: [(0.72, 0.85), (0.72, 0.3)] }
    - { text: [(0, 0.05)], label: hub }
    - { leader: [(0.85, 0), (1.6, 0)], label: blade }
    - { leader: [(1.7, 1.5), (1.9, 2)], label: guide vane }
    - { width: [(-0.96, -0.1), (0.96, -0.1)], y: -1.65, label: "$D$" }
given:
  P: { from: 5, to: 32, step: 0.5, unit: MW, means: the power at the shaft }
  H: { from: 12, to: 30, step: 0.5, unit: m, means: the net head }
  eta_o: { from: 86, to: 93, step: 1, unit: "%", means: the overall efficiency }
  m: { from: 0.35, to: 0.48, step: 0.01, means: the diameter of the hub divided by that of the runner }
  K_u: { from: 1.5, to: 2, step: 0.05, means: the speed ratio }
  K_f: { from: 0.48, to: 0.66, step: 0.02, means: the flow ratio }
require:
  physics:
    - { that: m < 1, because: The hub is smaller than the runner. }
steps:
  Q:
    principle:
      - The shaft gives a share $\eta_o$ of the power that the water brings.
      - $P = \eta_o\,\rho_w g Q H$
    why: Solve for the discharge.
    is: P / (eta_o * rho_w * g * H)
    unit: m^3/s
  V_f: { why: Find the axial velocity from the flow ratio., is: K_f * sqrt(2 * g * H), unit: m/s }
  D:
    principle:
      - The water passes through the ring between the hub, of diameter $mD$, and the tips of the blades.
      - $Q = \dfrac{\pi}{4}\,D^2\,(1 - m^2)\,V_f$
    why: Solve for the diameter.
    is: sqrt(4 * Q / (pi * (1 - m^2) * V_f))
    unit: m
  u: { why: Find the speed of the tips from the speed ratio., is: K_u * sqrt(2 * g * H), unit: m/s }
  N: { why: A tip travels $\pi D$ in each revolution., is: 60 * u / (pi * D), unit: rpm }
  N_s:
    why: Put the speed, the power in kilowatts and the head into the definition.
    is: N * sqrt(P) / H^(5/4)
    numbersIn: [rpm, kW, m]
    note: A value of several hundred is typical of an axial-flow turbine.
ask:
  - { for: Q, marks: 1, text: Find the discharge through the turbine. }
  - for: D
    marks: 2
    text: Find the diameter of the runner.
    reference: 2 * find(R, integral(r, K_f * sqrt(2 * g * H) * 2 * pi * r, m * R, R) == Q, 0, 50 [m])
  - for: N
    marks: 1
    text: Find the speed of the runner, in rpm.
    reference: find(w, w * D / 2 == K_u * sqrt(2 * g * H), 0, 5000 [rad/s])
  - for: N_s
    marks: 1
    text: Find the specific speed $N\sqrt{P}/H^{5/4}$ as a plain number, with $N$ in rpm, $P$ in kW and $H$ in metres.
mistakes:
  - step: Q
    is: Q * eta_o
    say: The efficiency has been left out. The water must bring more power than the shaft gives.
  - { step: D, is: sqrt(4 * Q / (pi * V_f)), say: The area of the hub has been left in. No water passes through it. }
  - step: D
    is: sqrt(4 * Q / (pi * (1 - m) * V_f))
    say: The hub's share of the area is the square of its share of the diameter, so use $1 - m^2$.
  - step: N
    is: N * 2 / (1 + m)
    say: The mean diameter has been used. The speed ratio is that of the tips, so use the whole diameter.
  - step: N_s
    is: N_s * sqrt(1000)
    say: The power has been put in watts. This specific speed takes it in kilowatts.
