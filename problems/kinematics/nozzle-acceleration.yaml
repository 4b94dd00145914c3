title: Acceleration in a conical nozzle
difficulty: 2
statement: |
  Water flows at a steady {{Q}} through a conical nozzle. The diameter falls uniformly from {{D_1}} at the inlet to
  {{D_2}} at the outlet, over a length of {{L}}. Section A is {{x}} from the inlet. Treat the flow as one-dimensional,
  with a uniform velocity over each section.
figure:
  alt: >
    A nozzle of length {{L}} narrows from {{D_1}} to {{D_2}}. Section A is {{x}} from the inlet. The flow is {{Q}}.
  height: 46
  let:
    w: clamp(D_1, 0.36 * L, 0.45 * L)
    e: w * D_2 / D_1
    r: (w + (e - w) * x / L) / 2
  draw:
    - { pipe: [(-0.3 * L, 0), (0, 0), (L, 0)], bore: [w, w, e] }
    - { section: [(x, -r), (x, r + 0.6 em)], label: A }
    - { diameter: [(-0.06 * L, -w / 2), (-0.06 * L, w / 2)], label: D_1 }
    - { height: [(L, -e / 2), (L, e / 2)], x: L + 1.2 em, label: D_2, side: right }
    - { arrow: [(-0.3 * L - 2 em, 0), (-0.3 * L + 1 em, 0)], label: Q, side: left }
    - { width: [(0, -w / 2), (x, -r)], y: -w / 2 - 1.7 em, label: x }
    - { width: [(0, -w / 2), (L, -e / 2)], y: -w / 2 - 3.6 em, label: L }
given:
  D_1: { from: 100, to: 250, step: 10, unit: mm, means: the diameter of the inlet }
  ratio: { from: 0.36, to: 0.55, step: 0.01 }
  D_2: { is: ratio * D_1, step: 5, unit: mm, means: the diameter of the outlet }
  slender: { from: 2.2, to: 3.6, step: 0.1 }
  L: { is: slender * D_1, step: 20, unit: mm, means: the length of the nozzle }
  share: { from: 0.3, to: 0.8, step: 0.02 }
  x: { is: share * L, step: 10, unit: mm, means: the distance of section A from the inlet }
  inflow: { from: 0.8, to: 2, step: 0.05, unit: m/s }
  Q: { is: inflow * pi * D_1^2 / 4, figures: 2, unit: L/s, means: the discharge }
require:
  physics:
    - { that: "0 [m] <= x <= L", because: The section must be inside the nozzle. }
steps:
  D:
    principle:
      - The same discharge passes every section, so the velocity at each follows from its diameter.
      - $V = \dfrac{4Q}{\pi D^2}$
    why: The diameter, and not the velocity, varies linearly with $x$.
    is: D_1 - (D_1 - D_2) * x / L
    unit: mm
    means: the diameter at section A
  V: { why: Divide the discharge by the area., is: 4 * Q / (pi * D^2), unit: m/s, means: the velocity at section A }
  G:
    tex: \mathrm{d}V/\mathrm{d}x
    principle:
      - The velocity is proportional to $D^{-2}$. Differentiate it by the chain rule.
      - $\dfrac{\mathrm{d}V}{\mathrm{d}x} = -\dfrac{2V}{D}\,\dfrac{\mathrm{d}D}{\mathrm{d}x}$
    why: Along the cone, $\mathrm{d}D/\mathrm{d}x = -(D_1 - D_2)/L$.
    is: 2 * V / D * (D_1 - D_2) / L
    unit: 1/s
    means: the gradient of the velocity at section A
  a:
    principle:
      - The acceleration of a particle has a local part and a convective part. In steady flow the local part is zero.
      - $a = \cancel{\dfrac{\partial V}{\partial t}} + V\,\dfrac{\partial V}{\partial x}$
    why: Multiply the gradient by the velocity at the same section.
    is: V * G
    unit: m/s^2
    means: the acceleration at section A
models:
  speed: Q / area(D_1 * (1 - X / L) + D_2 * X / L)
ask:
  - { for: V, marks: 1, text: Find the velocity at section A., reference: "valueAt(X, speed, x)" }
  - for: G
    marks: 2
    text: Find the rate at which the velocity rises with distance along the nozzle, at section A.
    reference: derivative(X, speed, x)
  - for: a
    marks: 1
    text: Find the acceleration of the water at section A.
    reference: materialDerivative(t, speed, state(X, x, speed), 0 [s])
mistakes:
  - step: V
    is: Q / area(D_1) + (Q / area(D_2) - Q / area(D_1)) * x / L
    say: The velocity has been taken to vary linearly. It is the diameter that does, so find the diameter at A first.
  - step: G
    is: (Q / area(D_2) - Q / area(D_1)) / L
    say: This is the mean gradient over the nozzle. The velocity is not linear in $x$, so differentiate it at A.
  - step: G
    is: G / 2
    say: A factor of 2 has been lost. The velocity varies as $D^{-2}$, whose derivative is $-2D^{-3}$.
  - step: a
    is: 0 * a
    say: Steady flow has no local acceleration, but each particle speeds up as it moves into a narrower section.
  - step: a
    is: Q / area(D_1) * G
    say: The velocity at the inlet has been used. Multiply the gradient by the velocity at section A.
