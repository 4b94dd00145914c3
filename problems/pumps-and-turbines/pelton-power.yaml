title: Power and efficiency of a Pelton wheel
difficulty: 2
statement: |
  In a test, a Pelton wheel is supplied with {{Q}} of water under a net head of {{H}} at the nozzle. The nozzle has a
  coefficient of velocity of {{C_v}}. The buckets move at {{u}} in the direction of the jet.

  Relative to a bucket, the water is turned through {{theta}}, and friction reduces its speed to {{k}} times the speed
  with which it arrived. The whole jet strikes the buckets.
figure:
  alt: >
    A section through one bucket, which moves at {{u}} away from the nozzle. The jet divides on a ridge, and each half
    is turned through {{theta}} relative to the bucket.
  height: 44
  let:
    C: (5, 0.85)
    End: C + polar(0.75, theta - 90)
    Out: End + polar(1.6, theta)
    stream: path((1.6, 0.1), (5, 0.1), arc(C, 0.75, -89, theta - 90), Out)
    cup: arc(C, 0.9, -72, theta - 90)
  draw:
    - { pipe: [(0, 0), (0.8, 0), (1.6, 0)], bore: [0.9, 0.9, 0.4] }
    - { jet: [stream], bore: 0.2 }
    - { jet: ["flip(stream)"], bore: 0.2 }
    - { plate: [cup], thickness: 0.1 }
    - { plate: ["flip(cup)"], thickness: 0.1 }
    - { arrow: [(2, 0.45), (3, 0.45)], label: "$V_1$", side: right }
    - { arrow: [(6.1, 0), (7.1, 0)], label: u, side: right }
    - { angle: ["End + (0, 0.25)"], from: 0, to: theta, size: 0.55, label: theta }
    - { text: [(0.6, -0.6)], label: nozzle, side: below }
    - { leader: [(5.75, -1.45), (6.4, -1.7)], label: bucket }
given:
  H: { from: 90, to: 400, step: 5, unit: m, means: the net head at the nozzle }
  Q: { from: 0.15, to: 0.9, step: 0.01, unit: m^3/s, means: the discharge }
  C_v: { from: 0.95, to: 0.975, step: 0.005, means: the coefficient of velocity of the nozzle }
  phi: { from: 0.24, to: 0.42, step: 0.005 }
  u: { is: phi * sqrt(2 * g * H), step: 0.5, unit: m/s, means: the speed of the buckets }
  theta: { from: 155, to: 168, step: 1, unit: deg, means: the angle through which a bucket turns the water }
  k: { from: 0.78, to: 0.93, step: 0.01, means: the relative speed at exit divided by that at entry }
require:
  physics:
    - { that: u < V_1, because: The jet must be faster than the buckets. }
    - { that: k <= 1, because: Friction cannot raise the relative speed. }
steps:
  V_1:
    principle:
      - The nozzle turns the net head into velocity head. With no loss the jet would have a speed of $\sqrt{2gH}$.
    why: The coefficient of velocity allows for the loss in the nozzle.
    is: C_v * sqrt(2 * g * H)
    unit: m/s
    means: the speed of the jet
  dV_w:
    principle:
      - >
        Relative to a bucket, the water arrives at $V_1 - u$. It leaves at $k\,(V_1 - u)$, in a direction at $\theta$ to
        that of the jet.
    why: Find the fall in its velocity along the jet. Since $\cos\theta$ is negative, the two terms add.
    is: (V_1 - u) * (1 - k * cos(theta))
    unit: m/s
    tex: \Delta V_w
    means: the change in the velocity of whirl
  P:
    principle:
      - The force on the buckets is the rate at which the water loses momentum. The wheel catches the whole discharge.
      - $F = \rho_w Q\,\Delta V_w$
    why: Multiply the force by the speed of the buckets.
    is: rho_w * Q * dV_w * u
    unit: kW
    means: the power given to the runner
  eta:
    why: Divide by the power that reaches the nozzle.
    is: P / (rho_w * g * Q * H)
    means: the hydraulic efficiency on the net head
    note: The efficiency would be greatest with the buckets at half the speed of the jet.
models:
  W: find(V, line(Q, surface(C_v^2 * H), section(sqrt(4 * Q / (pi * V)))), 0.1 [m/s], 1000 [m/s]) - u
  power: u * forceX(controlVolume(u = u, inlet(Q, 0, V = W), outlet(Q, theta, V = k * W)))
ask:
  - { for: V_1, marks: 1, text: Find the speed of the jet., reference: W + u }
  - { for: P, marks: 3, text: Find the power that the water gives to the runner., reference: power }
  - for: eta
    marks: 1
    text: >
      Find the hydraulic efficiency, which is the runner's power divided by the power of the water under the net head.
      Give it as a decimal fraction.
    reference: power / (rho_w * g * Q * H)
mistakes:
  - { step: V_1, is: V_1 / C_v, say: The coefficient of velocity has been left out. }
  - step: dV_w
    is: (V_1 - u) * (1 + k * cos(theta))
    say: The form $1 + k\cos\phi$ needs the angle $\phi = 180° - \theta$. With the angle of turn, use $1 - k\cos\theta$.
  - { step: dV_w, is: (V_1 - u) * (1 - cos(theta)), say: The friction in the buckets has been left out. }
  - step: dV_w
    is: V_1 * (1 - k * cos(theta))
    say: The buckets are moving, so they turn the relative velocity, $V_1 - u$.
  - step: P
    is: P * (V_1 - u) / V_1
    say: This mass flow is that for a single vane. A wheel always has a bucket in the jet, so it catches all of $Q$.
  - step: eta
    is: eta / C_v^2
    say: This efficiency is based on the kinetic energy of the jet. Divide by $\rho_w g Q H$, as the question asks.
