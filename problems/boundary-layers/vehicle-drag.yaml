title: Power to drive against the wind
difficulty: 1
statement: |
  A {{vehicle.name}} travels at a steady {{V}} along a straight, level road, directly into a wind that blows at {{w}}
  over the ground. It has a frontal area of {{A}}, and a drag coefficient of {{C_D}} based on that area. The rolling
  resistance of its tyres is a constant {{F_r}}. The density of the air is {{rho}}.
given:
  vehicle:
    rows:
      - { name: car, A: 2.2, C: 0.31, F: 170 }
      - { name: van, A: 4.2, C: 0.39, F: 300 }
      - { name: coach, A: 8, C: 0.55, F: 1100 }
    units: { A: m^2, F: N }
  size: { from: 0.9, to: 1.1, step: 0.02 }
  form: { from: 0.9, to: 1.1, step: 0.02 }
  V: { from: 70, to: 100, step: 5, unit: km/h, means: the speed of the vehicle over the ground }
  w: { from: 3, to: 9, step: 0.5, unit: m/s, means: the speed of the wind over the ground }
  A: { is: size * vehicle.A, step: 0.1, unit: m^2, means: the frontal area }
  C_D: { is: form * vehicle.C, step: 0.01, means: the drag coefficient }
  F_r: { is: size * vehicle.F, step: 10, unit: N, means: the rolling resistance }
  rho: { from: 1.18, to: 1.26, step: 0.02, unit: kg/m^3, means: the density of the air }
require:
  physics:
    - { that: w < V, because: On the return the vehicle must be faster than the wind. }
steps:
  F_D:
    principle:
      - Drag depends on the speed $U$ of the air relative to the body.
      - $F_D = C_D\,\tfrac{1}{2}\rho U^2 A$
    why: Against the wind, the two speeds add. Put both in metres per second.
    is: C_D * rho * (V + w)^2 / 2 * A
    unit: N
    means: the drag against the wind
  P:
    principle:
      - At a steady speed, the driving force equals the drag plus the rolling resistance.
    why: The wheels push on the road, so the power is this force times the speed over the ground.
    is: (F_D + F_r) * V
    unit: kW
    means: the power against the wind
  F_t:
    why: With the wind behind, the relative speed is the difference of the two speeds.
    is: C_D * rho * (V - w)^2 / 2 * A
    unit: N
    means: the drag with the wind behind
  P_t:
    why: The rolling resistance and the speed over the ground are the same as before.
    is: (F_t + F_r) * V
    unit: kW
    means: the power with the wind behind
models:
  # A body of this drag coefficient takes all the momentum from a stream of area C_D A / 2.
  ahead: forceX(controlVolume(inlet(C_D * A / 2 * (V + w), 0, V = V + w), outlet(C_D * A / 2 * (V + w), 0, V = 0)))
  head: ahead * rho / rho_w
  tail: scaled(head, pair(V + w, V - w), pair(rho, rho), pair(A, A))
ask:
  - { for: F_D, marks: 2, text: Find the drag of the air when the vehicle travels into the wind., reference: head }
  - for: P
    marks: 1
    text: Find the power needed at the wheels when it travels into the wind.
    reference: head * V + F_r * V
  - for: P_t
    marks: 2
    text: The vehicle returns at the same speed, with the same wind behind it. Find the power then needed at the wheels.
    reference: tail * V + F_r * V
mistakes:
  - step: F_D
    is: C_D * rho * V^2 / 2 * A
    say: The speed over the ground has been used. Drag depends on the speed relative to the air, so add the headwind.
  - step: F_D
    is: C_D * rho * (V - w)^2 / 2 * A
    say: The wind has been subtracted. A headwind increases the speed of the air past the vehicle.
  - step: F_D
    is: 2 * F_D
    say: The half has been left out of the dynamic pressure, $\rho U^2/2$.
  - step: P
    is: (F_D + F_r) * (V + w)
    say: The speed relative to the air has been used for the power. The wheels move over the ground at the speed $V$.
  - step: P
    is: F_D * V
    say: The rolling resistance has been left out. The wheels must overcome it as well as the drag.
  - step: P_t
    is: (F_t + F_r) * (V - w)
    say: The speed relative to the air has been used for the power. The wheels move over the ground at the speed $V$.
