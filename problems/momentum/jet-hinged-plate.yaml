title: A jet on a hinged plate
difficulty: 2
statement: |
  A smooth, uniform plate, {{L}} long and of weight {{W}}, hangs from a frictionless hinge along its top edge, O. A
  horizontal jet of water, of diameter {{d}} and speed {{V}}, is aimed squarely at the hanging plate. The axis of the
  jet is {{h}} below O. The plate swings aside and comes to rest at an angle $\theta$ to the vertical.

  All the water strikes the plate and leaves along it. Neglect the weight of the water.
figure:
  alt: >
    A plate of length {{L}} hangs from a hinge O, and leans at an angle θ to the vertical. A horizontal jet strikes it
    on a line {{h}} below O.
  height: 46
  let:
    O: (0, 0)
    a: polar(1, -62)
    n: polar(1, -152)
    Hit: (h * tan(28), -h)
    w: 0.06 * L
  draw:
    - { jet: [(-0.9 * L, -h), Hit], bore: w }
    - { jet: [0.3 * L * a + 0.45 * w * n, 1.04 * L * a + 0.45 * w * n], bore: 0.5 * w }
    - { ground: [(-0.14 * L, 0.02 * L), (0.02 * L, 0.02 * L)], hatch: left }
    - { plate: [O, L * a], thickness: 0.4 * w }
    - { line: [O, (0, -0.95 * L)], style: centre }
    - { hinge: O, label: O, side: below-left }
    - { angle: O, from: -90, to: -62, size: 0.24 * L, label: "$θ$" }
    - { dimension: [O, L * a], offset: 1.6 em, label: L }
    - { height: [(-0.4 * L, -h), O], x: -0.4 * L, label: h, side: left }
    - { diameter: [(-0.65 * L, w / 2 - h), (-0.65 * L, -w / 2 - h)], label: d }
    - { arrow: [(-0.9 * L - 2.6 em, -h), (-0.9 * L - 0.4 em, -h)], label: V }
given:
  d: { from: 15, to: 32, step: 1, unit: mm, means: the diameter of the jet }
  V: { from: 6, to: 14, step: 0.5, unit: m/s, means: the speed of the jet }
  L: { from: 300, to: 600, step: 20, unit: mm, means: the length of the plate }
  place: { from: 0.56, to: 0.7, step: 0.02 }
  h: { is: place * L, step: 10, unit: mm, means: the depth of the jet's axis below the hinge }
  lean: { from: 0.32, to: 0.62, step: 0.01 }
  W: { is: rho_w * pi * d^2 / 4 * V^2 * 2 * h / (L * lean), figures: 2, unit: N, means: the weight of the plate }
require:
  physics:
    - { that: h < L * cos(theta), because: The plate must not swing clear of the jet. }
  tidy:
    - 25 [N] <= W <= 300 [N]
steps:
  F_0:
    principle:
      - >
        A smooth plate can push on the water only at right angles to itself. The force equals the mass flow times the
        velocity that the water loses in that direction.
      - $F = \rho_w A V \times V_n$
    why: When the plate is vertical, the whole speed is lost, so $V_n = V$.
    is: rho_w * pi * d^2 / 4 * V^2
    unit: N
    means: the force on the vertical plate
  theta:
    principle:
      - >
        At an angle $\theta$, $V_n = V\cos\theta$, so the force is $F_0\cos\theta$. The jet now meets the plate a
        distance $h/\cos\theta$ from O. The weight acts at the middle of the plate. Take moments about O.
      - $F_0\cos\theta \times \dfrac{h}{\cos\theta} = W\,\dfrac{L}{2}\sin\theta$
    why: The cosines cancel. Solve for the angle.
    is: asin(2 * F_0 * h / (W * L))
    unit: deg
    means: the angle of the plate to the vertical
  F:
    why: The force on the leaning plate comes from the component of the jet's velocity at right angles to it.
    is: F_0 * cos(theta)
    unit: N
    means: the force on the leaning plate
models:
  flow: area(d) * V
  # The water leaves on a line through the hinge, so the way that it divides does not alter the moment.
  water: controlVolume(inlet(flow, 0, d, y = -h), outlet(flow, swing - 90 [deg], V = V))
ask:
  - for: F_0
    marks: 2
    text: Find the force of the jet on the plate if the plate is held vertical.
    reference: valueAt(swing, forceX(water), 0 [deg])
  - for: theta
    marks: 3
    text: Find the angle to the vertical at which the free plate rests.
    reference: find(swing, moment(0, 0, water, weight(W, L / 2 * sin(swing))) == 0, 0 [deg], 90 [deg])
    sketch:
      alt: The leaning plate as a free body. The jet's force is normal to it, and the weight acts at its middle.
      height: 34
      let:
        a: polar(1, theta - 90)
      draw:
        - { plate: [(0, 0), L * a] }
        - { line: [(0, 0), (0, -0.45 * L)], style: centre }
        - { hinge: [(0, 0)], label: O, side: left }
        - { force: [h / cos(theta) * a], towards: theta, pulls: true, length: 3 em, label: "$F$" }
        - { force: [L / 2 * a], towards: -90, pulls: true, length: 3 em, label: "$W$" }
        - { angle: [(0, 0)], from: -90, to: theta - 90, size: 0.3 * L, label: "$θ$" }
  - for: F
    marks: 1
    text: Find the size of the jet's force on the free plate when it is at rest.
    reference: valueAt(swing, forceAlong(swing, water), theta)
mistakes:
  - step: F_0
    is: F_0 / 2
    say: This is the dynamic pressure times the area. The jet brings a momentum of $\rho_w A V^2$ each second.
  - step: theta
    is: atan(2 * F_0 * h / (W * L))
    say: The arm of the normal force has been taken as $h$. The jet meets the leaning plate $h/\cos\theta$ from O.
  - step: theta
    is: asin(F_0 * h / (W * L))
    say: The weight has been placed at the lower edge. It acts at the middle, so its arm is $(L/2)\sin\theta$.
  - step: theta
    is: asin(F_0 / W)
    say: This holds only if the jet is aimed at the middle of the plate. Here $h$ is not $L/2$, so take moments.
  - { step: F, is: F_0, say: The force falls as the plate leans. Only the component $V\cos\theta$ is lost. }
