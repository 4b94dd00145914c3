title: Is the wall smooth or rough?
difficulty: 2
statement: |
  A main of {{wall.name}}, {{D}} in diameter, carries {{Q}} of water of kinematic viscosity {{nu}}. The roughness of the
  wall is $\varepsilon = {{epsilon}}$, and a test at this discharge gives a friction factor $f = {{f}}$.

  The roughness Reynolds number is $u_*\varepsilon/\nu$, where $u_*$ is the shear velocity. Take the wall to be
  hydraulically smooth if this number is below 5, fully rough if it is above 70, and transitional in between.
given:
  wall:
    units: { epsilon: mm }
    rows:
      - { name: coated steel, epsilon: 0.03 }
      - { name: new steel, epsilon: 0.046 }
      - { name: galvanised iron, epsilon: 0.15 }
      - { name: cast iron, epsilon: 0.26 }
      - { name: rough concrete, epsilon: 1.2 }
      - { name: old cast iron, epsilon: 1.5 }
      - { name: badly rusted steel, epsilon: 2 }
  epsilon: { is: wall.epsilon, unit: mm, figures: 2, means: the roughness of the wall }
  D: { pick: [150, 200, 250, 300, 350, 400, 450, 500], unit: mm, means: the diameter of the main }
  nu: { pick: [1.0e-6, 1.14e-6, 1.31e-6], unit: m^2/s, means: the kinematic viscosity of the water }
  speed: { from: 0.6, to: 2.8, step: 0.01, unit: m/s }
  Q: { is: speed * area(D), step: 1, unit: L/s, means: the discharge }
  f: { is: "colebrook(reynolds(Q, D, nu), epsilon / D)", step: 0.0004, friction: true, means: the friction factor }
require:
  physics:
    - { that: V * D / nu >= 4000, because: Roughness matters only in turbulent flow. }
  tidy:
    - abs(Re_k - 5) > 0.6 and abs(Re_k - 70) > 7
steps:
  V:
    principle:
      - The discharge is the area of the pipe times the mean velocity.
    why: The pipe is round, so its area is $\pi D^2/4$.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  tau_w:
    principle:
      - The drag of the wall balances the pressure that friction takes from a length $L$ of the pipe.
      - $\tau_w\,\pi D L = \rho_w g h_f\,\dfrac{\pi D^2}{4}$
      - "{{law headLoss}}"
    why: Put the second equation into the first.
    is: f * rho_w * V^2 / 8
    unit: Pa
    means: the shear stress at the wall
  u_s:
    why: The shear velocity is defined by $\tau_w = \rho_w u_*^2$.
    is: sqrt(tau_w / rho_w)
    tex: u_*
    unit: m/s
  Re_k:
    why: Compare the roughness with the viscous length $\nu/u_*$, which sets the thickness of the sublayer.
    is: u_s * epsilon / nu
    tex: \mathrm{Re}_*
  regime:
    why: Compare this with the limits of 5 and 70.
    cases: { smooth: Re_k < 5, rough: Re_k > 70, transitional: otherwise }
models:
  stress: rho_w * g * headLoss(line(Q, pipe(1 [m], D, f))) * area(D) / (pi * D * 1 [m])
ask:
  - { for: tau_w, marks: 2, text: Find the shear stress at the wall., reference: stress }
  - for: Re_k
    marks: 1
    text: Find the roughness Reynolds number.
    reference: epsilon * sqrt(stress / rho_w) / nu
  - { for: regime, marks: 1, text: "At this discharge, is the wall smooth, transitional or rough?" }
mistakes:
  - step: tau_w
    is: 4 * tau_w
    only: darcy
    say: The form $f\rho V^2/2$ is for Fanning's factor. With Darcy's, the stress is $f\rho V^2/8$.
  - step: tau_w
    is: tau_w / 4
    only: fanning
    say: The form $f\rho V^2/8$ is for Darcy's factor. With Fanning's, the stress is $f\rho V^2/2$.
  - step: u_s
    is: V
    say: The mean velocity has been used. The shear velocity is $\sqrt{\tau_w/\rho}$, and is many times smaller.
  - step: Re_k
    is: u_s * D / nu
    say: The diameter has been used. The length in this Reynolds number is the roughness.
  - step: Re_k
    is: 1000 * Re_k
    say: The roughness has been left in millimetres. Change it to metres.
