title: Pumping an oil cold and warm
difficulty: 3
statement: |
  A pump sends {{Q}} of fuel oil from an open tank, A, to another, B, whose surface is {{z}} higher. The pipeline is
  {{L}} long and {{D}} in diameter. The oil is normally heated, and its dynamic viscosity is then {{mu_w}}. If the
  heater fails, the oil runs cold, with a viscosity of {{mu_c}}. In both states take the discharge to be the same, the
  density as {{rho}} and the efficiency of the pump as {{eta}}.

  Count pipe friction as the only loss, and treat the wall as smooth. Use {{law laminar}} for Reynolds numbers below
  2000, and Blasius's formula, {{law blasius}}, for those above 4000.
figure:
  alt: A pump draws oil from tank A through a heater, and sends it along a pipeline to tank B, which is {{z}} higher.
  width: 110
  let:
    up: squeeze(z, 8, 30, 2.4, 3.4)
  draw:
    - { tank: [(0, -0.5), (2.4, 1.9)], level: 1.4 }
    - { tank: [(13, up - 0.5), (15.4, up + 1.9)], level: up + 1.4 }
    - { pipe: [(2.4, 0), (7.2, 0), (11.8, up), (13, up)], bore: 0.26 }
    - { body: ["box((3.1, -0.45), (4.4, 0.45))"], fill: hatch }
    - { body: ["circle((5.9, 0), 0.55)"] }
    - { line: [(5.65, 0.35), (6.35, 0), (5.65, -0.35), (5.65, 0.35)] }
    - { text: [(3.75, -1)], label: heater }
    - { text: [(5.9, -1.05)], label: pump }
    - { point: [(1.7, 1.4)], label: A, side: above }
    - { point: [(14.7, up + 1.4)], label: B, side: above }
    - { arrow: [(9, 0.39 * up + 0.6), (10.4, 0.7 * up + 0.6)], label: Q, side: above-left }
    - { text: [(10.6, 0.3)], label: [L, D] }
    - { height: [(2.4, 1.4), (15.4, up + 1.4)], x: right, label: z }
given:
  D: { pick: [150, 200, 250, 300], unit: mm, means: the diameter of the pipeline }
  L: { from: 1, to: 3, step: 0.1, unit: km, means: the length of the pipeline }
  speed: { from: 1.1, to: 1.8, step: 0.01, unit: m/s }
  Q: { is: speed * area(D), step: 1, unit: L/s, means: the discharge }
  z: { from: 8, to: 30, step: 1, unit: m, means: the height of the surface of B above that of A }
  rho: { from: 900, to: 940, step: 5, unit: kg/m^3, means: the density of the oil }
  mu_c: { from: 0.32, to: 0.7, step: 0.01, unit: Pa s, means: the dynamic viscosity of the cold oil }
  thinning: { from: 13, to: 20, step: 1 }
  mu_w: { is: mu_c / thinning, figures: 2, unit: Pa s, means: the dynamic viscosity of the warm oil }
  eta: { from: 62, to: 76, step: 1, unit: "%", means: the efficiency of the pump }
  reserve: { pick: [0.75, 0.8, 0.87, 1.15, 1.2, 1.3] }
  P_m:
    is: reserve * Q * (rho * g * z + 128 * mu_c * L * Q / (pi * D^4)) / eta
    step: 5
    unit: kW
    means: the greatest power that the motor can give
require:
  physics:
    - { that: Re_c < 2000, because: The working takes the cold oil to be laminar. }
    - { that: 4000 <= Re_w <= 1e5, because: The working uses Blasius's formula for the warm oil. }
  tidy:
    - Re_w >= 5500 and Re_c <= 900
    - h_c <= 200 [m]
    - P_m >= 1.1 * P_w
    - abs(P_m / P_c - 1) >= 0.07
steps:
  V:
    principle:
      - The discharge is the area of the pipe times the mean velocity, and is the same in both states.
    why: The pipe is round, so its area is $\pi D^2/4$.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  Re_w:
    principle:
      - The Reynolds number decides which law of friction applies.
    why: Begin with the warm oil.
    is: rho * V * D / mu_w
    note: This is above 4000, so the warm oil is turbulent.
  f_w: { why: Use Blasius's formula., is: 0.316 / Re_w^0.25, friction: true }
  h_w:
    why: The Darcy–Weisbach equation gives the loss, as a height of the oil.
    is: f_w * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost by the warm oil
  P_w:
    principle:
      - Write the energy equation from A to B, with the pump's head $h_p$. Both surfaces are open and at rest.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], left: h_p, right: h_f }
    why: The pump's head is the lift plus the loss. The oil receives $\rho g Q h_p$, so divide that by the efficiency.
    is: rho * g * Q * (z + h_w) / eta
    unit: kW
  Re_c:
    why: For the cold oil, only the viscosity changes.
    is: rho * V * D / mu_c
    note: This is below 2000, so the cold oil is laminar.
  f_c: { why: Use the laminar law., is: 64 / Re_c, friction: true }
  h_c:
    why: The Darcy–Weisbach equation holds in laminar flow too.
    is: f_c * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost by the cold oil
  P_c: { why: The lift is the same as before., is: rho * g * Q * (z + h_c) / eta, unit: kW }
  verdict:
    why: Compare this with the {{P_m}} that the motor can give.
    cases: { adequate: P_c <= P_m, overloaded: otherwise }
  mu_t:
    why: Set the Reynolds number to 2000, and solve for the viscosity.
    is: rho * V * D / 2000
    unit: Pa s
models:
  warm: pipe(L, D, 0.316 / reynolds(Q, D, mu_w / rho)^0.25)
  cold: pipe(L, D, roughness = 0 [m])
ask:
  - { for: Re_w, marks: 2, text: Find the Reynolds number of the warm oil., reference: "reynolds(Q, D, mu_w / rho)" }
  - { for: h_w, marks: 2, text: Find the head lost to friction by the warm oil., reference: "headLoss(line(Q, warm))" }
  - for: P_w
    marks: 2
    text: Find the power needed at the shaft of the pump when the oil is warm.
    reference: rho * g * Q * find(h, line(Q, rho, surface(), pump(h), warm, surface(z)), 0, 100 [km]) / eta
  - { for: Re_c, marks: 1, text: Find the Reynolds number of the cold oil., reference: "reynolds(Q, D, mu_c / rho)" }
  - for: h_c
    marks: 2
    text: Find the head lost to friction by the cold oil.
    reference: headLoss(line(Q, rho, mu_c / rho, cold))
  - for: P_c
    marks: 1
    text: Find the power needed at the shaft of the pump when the oil is cold.
    reference: rho * g * Q * find(h, line(Q, rho, mu_c / rho, surface(), pump(h), cold, surface(z)), 0, 100 [km]) / eta
  - { for: verdict, marks: 1, text: "The motor can give {{P_m}}. With cold oil, is it adequate or overloaded?" }
  - for: mu_t
    marks: 1
    text: As the oil cools, at what dynamic viscosity does the Reynolds number fall to 2000?
    reference: find(m, reynolds(Q, D, m / rho) == 2000, 0.0001 [Pa s], 100 [Pa s])
  - written: >
      An engineer suggests heating the warm oil further, to halve its viscosity. Compare the effect on the friction loss
      with that of halving the viscosity of the cold oil, and explain the difference. The cold oil would stay laminar.
    marks: 3
    answer: |
      In laminar flow $f$ is proportional to $1/\mathrm{Re}$, so the loss is proportional to the viscosity. Halving the
      viscosity of the cold oil halves its loss.

      By Blasius's formula the turbulent loss goes with $\mu^{0.25}$. Halving the viscosity of the warm oil multiplies
      its loss by $0.5^{0.25} = 0.84$, which saves only 16%.

      In laminar flow viscosity carries all the shear stress. In turbulent flow eddies carry most of it, and viscosity
      matters only in a thin layer at the wall.
    scheme:
      - { marks: 1, for: The laminar loss is halved. }
      - { marks: 1, for: The turbulent loss falls by only about 16%. }
      - { marks: 1, for: "Eddies, and not viscosity, carry most of the stress in turbulent flow." }
mistakes:
  - step: f_w
    is: 64 / Re_w
    say: The law {{law laminar}} holds only in laminar flow, and the warm oil is turbulent.
  - step: P_w
    is: rho * g * Q * h_w / eta
    say: The lift has been left out. The pump must raise the oil as well as overcome friction.
  - step: P_w
    is: P_w * eta
    say: This is the power that the oil receives. The shaft must supply more, so divide by the efficiency.
  - step: P_w
    is: P_w * rho_w / rho
    say: The density of water has been used. The head is in metres of oil, so use the oil's density.
  - step: f_c
    is: 0.316 / Re_c^0.25
    say: Blasius's formula holds only in turbulent flow, and the cold oil is laminar.
  - step: P_c
    is: rho * g * Q * h_c / eta
    say: The lift has been left out. The pump must raise the oil as well as overcome friction.
  - step: h_w
    is: 4 * h_w
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_w
    is: h_w / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
