title: A block sliding on an oiled slope
difficulty: 2
statement: |
  A block of weight {{W}} has a flat base {{L}} long and {{b}} wide. It slides on a long ramp that slopes at {{theta}}
  to the horizontal. A film of Newtonian oil, {{c}} thick, separates the base from the ramp. The dynamic viscosity of
  the oil is {{mu}}. Take the velocity to vary linearly across the film, and neglect edge effects and the drag of the
  air.
figure:
  alt: >-
    A block of weight {{W}} and length {{L}} lies on a ramp that slopes at {{theta}} to the horizontal. A film of oil
    {{c}} thick separates them.
  let:
    k: squeeze(L, 0.15, 0.3, 2.8, 3.6)
    f: 0.45
  draw:
    - { liquid: ["turn(box((2.6, 0), (10, f)), theta)"], top: none }
    - { line: ["turn(path((2.6, 0), (2.6, f), (10, f), (10, 0)), theta)"], style: fine }
    - { ground: [(0, 0), "polar(10, theta)"] }
    - { line: [(0, 0), (5, 0)], style: fine }
    - { body: ["turn(box((4.8, f), (4.8 + k, f + 1.5)), theta)"], label: W }
    - { dimension: ["turn((4.8, f + 1.5), theta)", "turn((4.8 + k, f + 1.5), theta)"], offset: 1.2 em, label: L }
    - { diameter: ["turn((9.5, 0), theta)", "turn((9.5, f), theta)"], length: 1.6 em, side: above-right, label: c }
    - { leader: ["turn((3.4, f / 2), theta)", "turn((2.8, 1.5), theta)"], label: oil }
    - { angle: [(0, 0)], from: 0, to: theta, size: 3.6, label: theta }
given:
  W: { from: 30, to: 120, step: 2, unit: N, means: the weight of the block }
  L: { from: 150, to: 300, step: 10, unit: mm, means: the length of the base }
  b: { from: 100, to: 200, step: 10, unit: mm, means: the width of the base }
  theta: { from: 14, to: 28, step: 1, unit: deg, means: the angle of the ramp to the horizontal }
  c: { from: 0.08, to: 0.3, step: 0.01, unit: mm, means: the thickness of the film }
  mu: { from: 0.16, to: 0.68, step: 0.02, unit: Pa s, means: the dynamic viscosity of the oil }
  V: { from: 0.15, to: 0.85, step: 0.05, unit: m/s, means: the speed at which the block is pulled up the ramp }
require:
  physics:
    - { that: "0 [deg] < theta < 90 [deg]", because: The block slides on a slope. }
  tidy:
    - b < L
    - 0.1 [m/s] <= U <= 1.2 [m/s]
    - 0.4 <= V / U <= 3
    - abs(V / U - 1) >= 0.15
steps:
  W_s:
    principle:
      - The weight acts vertically. Resolve it along the ramp and at right angles to the ramp.
    why: The pressure in the film carries the normal component, $W\cos\theta$. The other component acts down the ramp.
    is: W * sin(theta)
    unit: N
    means: the component of the weight along the ramp
  tau:
    principle:
      - At a steady speed the forces along the ramp balance, so the drag of the oil on the base equals $W_s$.
      - $\tau L b = W_s$
    why: Solve for the shear stress on the base.
    is: W_s / (L * b)
    unit: Pa
    means: the shear stress on the base
  U:
    principle:
      - The oil does not slip, so its velocity rises from zero to $U$ across the film. By Newton's law of viscosity,
      - $\tau = \mu\,\dfrac{\mathrm{d}u}{\mathrm{d}y} = \mu\,\dfrac{U}{c}$
    why: Solve for the speed of the block.
    is: tau * c / mu
    unit: m/s
    means: the steady speed down the ramp
  F_D:
    why: When the block is pulled up at the speed $V$, the stress is $\mu V/c$. Multiply by the area to get the drag.
    is: mu * V / c * L * b
    unit: N
    means: the drag of the oil on the rising block
  F:
    principle:
      - The drag opposes the motion, so it now acts down the ramp, as $W_s$ does.
    why: The speed is steady, so the pull balances the two together.
    is: W_s + F_D
    unit: N
    means: the force that pulls the block up the ramp
models:
  heat: L * b * integral(y, shearAt(y, betweenPlates(mu, c, U = v))^2 / mu, 0, c)
  climb: W * v * sin(theta)
ask:
  - { for: W_s, marks: 1, text: Find the component of the block's weight that acts down the ramp. }
  - for: U
    marks: 2
    text: The block is released. Find the steady speed that it reaches as it slides down the ramp.
    reference: find(v, heat == climb, 1e-6 [m/s], 1000 [m/s])
    sketch:
      alt: >-
        The block slides down the ramp. Its weight acts downwards, the film pushes at right angles to its base, and the
        drag acts up the ramp.
      width: 55
      height: 36
      let:
        G: turn((0, 0.75), theta)
        e: -0.75 * tan(theta)
      draw:
        - { body: ["turn(box((-1.7, 0), (1.7, 1.5)), theta)"] }
        - { point: G }
        - { force: ["G + (0, 2.4)", G], label: $W$ }
        - { force: ["turn((e, -2), theta)", "turn((e, 0), theta)"], label: R, side: right }
        - { force: ["turn((1.7, 0), theta)", "turn((3.5, 0), theta)"], pulls: true, label: $\tau L b$ }
        - { arrow: ["turn((-2, 0.9), theta)", "turn((-3.6, 0.9), theta)"], label: $U$ }
  - for: F
    marks: 2
    text: Find the force, parallel to the ramp, that is needed to pull the block up the ramp at a steady {{V}}.
    reference: valueAt(v, (heat + climb) / v, V)
mistakes:
  - step: W_s
    is: W
    say: The whole weight has been used. Only its component along the ramp, $W\sin\theta$, drives the block.
  - step: W_s
    is: W * cos(theta)
    say: The component $W\cos\theta$ is at right angles to the ramp. The one along the ramp is $W\sin\theta$.
  - step: U
    is: 2 * U
    say: The mean velocity of the oil, $U/2$, has been used in the gradient. The velocity changes by the whole of $U$.
  - step: F
    is: F_D
    say: This is the drag alone. The pull must also balance the component of the weight down the ramp.
  - step: F
    is: abs(W_s - F_D)
    say: The drag opposes the motion. When the block moves up, the drag and the weight both resist it, so add them.
  - step: F_D
    is: W_s
    say: The drag equals $W_s$ only when the block slides down freely. Work it out again for the new speed.
