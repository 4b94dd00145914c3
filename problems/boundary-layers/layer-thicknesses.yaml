title: Displacement and momentum thicknesses
difficulty: 2
statement: |
  Air of density {{rho}} flows at $U = {{U}}$ along one side of a flat plate {{b}} wide, with no change of pressure. At
  the trailing edge the boundary layer has a thickness of $\delta = {{delta}}$. Within the layer, the velocity $u$ at a
  distance $y$ from the plate is found to follow the law $u/U = (y/\delta)^{1/n}$, with $n = {{n}}$.
figure:
  alt: >
    The velocity rises steeply from zero at a flat plate, and then more slowly, to {{U}} at the edge of a boundary
    layer that is {{delta}} thick.
  width: 70
  height: 38
  draw:
    - { ground: [(-2, 0), (6, 0)] }
    - { line: [(0, 0), (0, 4)], style: fine }
    - { line: ["curve(t, 0, 1, (4 * t, 3 * t^n))", (4, 4)] }
    - { arrow: [(0, 2 * nth / 3), "(4 * min(1, 2 * nth / 9)^(1 / n), 2 * nth / 3)"], times: 6, style: fine }
    - { line: [(-2, 3), (0, 3)], style: dashed }
    - { line: [(4, 3), (6, 3)], style: dashed }
    - { height: [(-1.2, 0), (-1.2, 3)], label: delta, side: left }
    - { text: [(2, 4.5)], label: U }
    - { text: [(4.2, 1.3)], label: "$u(y)$" }
given:
  rho: { from: 1.16, to: 1.26, step: 0.01, unit: kg/m^3, means: the density of the air }
  U: { from: 14, to: 40, step: 1, unit: m/s, means: the speed of the free stream }
  b: { pick: [0.6, 0.7, 0.75, 0.8, 1.2, 1.25, 1.4, 1.5], unit: m, means: the width of the plate }
  delta: { from: 22, to: 70, step: 1, unit: mm, means: the thickness of the boundary layer }
  n: { pick: [6, 7, 8, 9], means: the index of the power law }
require:
  physics:
    - { that: n > 0, because: The velocity must rise from zero at the plate. }
steps:
  delta_s:
    principle:
      - >
        The displacement thickness is the depth of free stream that would carry the flow that the layer lacks. With
        $\eta = y/\delta$,
      - $\delta^* = \displaystyle\int_0^\delta \left(1 - \frac{u}{U}\right)\mathrm{d}y$
      - $\delta^* = \delta\displaystyle\int_0^1 (1 - \eta^{1/n})\,\mathrm{d}\eta$
    why: The integral is $1 - n/(n + 1)$, which equals $1/(n + 1)$.
    tex: \delta^*
    is: delta / (n + 1)
    unit: mm
    means: the displacement thickness
  theta:
    principle:
      - The momentum thickness is the depth of free stream that would carry the momentum that the layer's air has lost.
      - $\theta = \displaystyle\int_0^\delta \frac{u}{U}\left(1 - \frac{u}{U}\right)\mathrm{d}y$
      - $\theta = \delta\displaystyle\int_0^1 (\eta^{1/n} - \eta^{2/n})\,\mathrm{d}\eta$
    why: The integral is $n/(n + 1) - n/(n + 2)$. Put it over a common denominator.
    is: n * delta / ((n + 1) * (n + 2))
    unit: mm
    means: the momentum thickness
  F:
    principle:
      - The pressure is uniform, so the drag equals the momentum that the air loses each second in passing the plate.
      - $F = \rho b\displaystyle\int_0^\delta u\,(U - u)\,\mathrm{d}y$
    why: By the definition of the momentum thickness, this integral is $U^2\theta$.
    is: rho * b * U^2 * theta
    unit: N
    means: the drag on one side of the plate
models:
  # The height is delta s^n, which takes the infinite slope of the profile out of the integrals.
  u: U * (delta * s^n / delta)^(1 / n)
  strip: n * delta * s^(n - 1)
  flow: integral(s, u * strip, 0, 1)
  momentum: integral(s, u^2 * strip, 0, 1)
ask:
  - { for: delta_s, marks: 2, text: Find the displacement thickness at the trailing edge., reference: delta - flow / U }
  - for: theta
    marks: 2
    text: Find the momentum thickness at the trailing edge.
    reference: (flow * U - momentum) / U^2
  - for: F
    marks: 1
    text: Find the friction drag on this side of the plate.
    reference: rho * b * (flow * U - momentum)
mistakes:
  - step: delta_s
    is: n * delta / ((n + 1) * (n + 2))
    say: This is the momentum thickness. For the displacement thickness, integrate $1 - u/U$ alone.
  - step: delta_s
    is: n * delta / (n + 1)
    say: This is the integral of $u/U$, which measures the flow in the layer. Integrate the shortfall, $1 - u/U$.
  - step: theta
    is: delta / (n + 1)
    say: This is the displacement thickness. For the momentum thickness, multiply $1 - u/U$ by $u/U$ and then integrate.
  - step: theta
    is: 2 * delta / (n + 2)
    say: This is the integral of $1 - (u/U)^2$. The momentum thickness is the integral of $(u/U)(1 - u/U)$.
  - step: F
    is: F / 2
    say: The drag is a rate of loss of momentum, $\rho b U^2\theta$, which has no factor of one half.
  - step: F
    is: rho * b * U^2 * delta_s
    say: The displacement thickness measures the loss of flow. The drag depends on the momentum thickness.
