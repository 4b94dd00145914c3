title: Power to pump oil along a pipeline
difficulty: 2
statement: |
  A level pipeline, {{L}} long and {{D}} in diameter, carries {{Q}} of crude oil between two depots at the same
  pressure. The oil has a specific gravity of {{S}} and a dynamic viscosity of {{mu}}. The pump has an efficiency of
  {{eta}}. Count pipe friction only, and treat the wall as smooth. Use {{law laminar}} if the flow is laminar, and
  Blasius's formula, {{law blasius}}, if it is turbulent.
given:
  L: { from: 1.5, to: 9, step: 0.1, unit: km, means: the length of the pipeline }
  D: { pick: [200, 250, 300, 350, 400, 450], unit: mm, means: the diameter of the pipeline }
  speed: { from: 1, to: 2.2, step: 0.01, unit: m/s }
  Q: { is: speed * area(D), figures: 2, unit: L/s, means: the discharge }
  S: { from: 0.84, to: 0.92, step: 0.01, means: the specific gravity of the oil }
  mu: { from: 0.08, to: 0.4, step: 0.01, unit: poise, means: the dynamic viscosity of the oil }
  eta: { from: 64, to: 82, step: 1, unit: "%", means: the efficiency of the pump }
require:
  physics:
    - { that: Re >= 4000, because: The working is for turbulent flow. }
    - { that: Re <= 1e5, because: Blasius's formula gives too small a friction factor at higher Reynolds numbers. }
  tidy:
    - 6000 <= Re <= 60000
    - h_f <= 160 [m]
steps:
  V:
    principle:
      - The discharge is the area of the pipe times the mean velocity.
    why: The pipe is round, so its area is $\pi D^2/4$.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  Re:
    principle:
      - The Reynolds number decides which law of friction applies.
    why: The density of the oil is $S\rho_w$, and one poise is 0.1 Pa·s.
    is: S * rho_w * V * D / mu
    note: This is above 4000, so the flow is turbulent.
  f: { why: Use Blasius's formula., is: 0.316 / Re^0.25, friction: true }
  h_f:
    why: The Darcy–Weisbach equation gives the loss, as a height of the oil.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost to friction
  P:
    principle:
      - The ends are at one level and one pressure, so the pump's head only makes up the loss.
    why: The oil receives a power $\rho g Q h_f$. Divide it by the efficiency.
    is: S * rho_w * g * Q * h_f / eta
    unit: kW
models:
  main: pipe(L, D, 0.316 / reynolds(Q, D, mu / (S * rho_w))^0.25)
ask:
  - { for: Re, marks: 2, text: Find the Reynolds number., reference: "reynolds(Q, D, mu / (S * rho_w))" }
  - for: h_f
    marks: 2
    text: Find the head lost to friction, as a height of oil.
    reference: headLoss(line(Q, main))
  - for: P
    marks: 1
    text: Find the power needed at the shaft of the pump.
    reference: Q * find(p, line(Q, S * rho_w, section(D, p = p), main, section(D)), 0, 1000 [MPa]) / eta
mistakes:
  - step: mu
    is: 10 * mu
    say: The viscosity has been left in poise. Divide by 10 to get Pa·s.
  - step: Re
    is: Re / S
    say: The density of water has been used. Multiply it by the specific gravity of the oil.
  - step: f
    is: 64 / Re
    say: The law {{law laminar}} holds only in laminar flow. Here the Reynolds number is above 4000.
  - step: P
    is: P / S
    say: The density of water has been used. The head is in metres of oil, so use the oil's density.
  - step: P
    is: P * eta
    say: This is the power that the oil receives. The shaft must supply more, so divide by the efficiency.
  - step: P
    is: P * eta^2
    say: The power has been multiplied by the efficiency. The shaft supplies more than the oil receives, so divide.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
