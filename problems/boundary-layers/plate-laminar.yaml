title: Laminar boundary layer on a flat plate
difficulty: 1
statement: |
  A thin, flat plate is held edge on in a wide stream of oil, which approaches at $U = {{U}}$. The plate is
  $L = {{L}}$ long in the direction of flow, and {{b}} wide. The oil has a density of {{rho}} and a kinematic
  viscosity of {{nu}}. The boundary layer is laminar.

  At a distance $x$ from the leading edge, take the thickness of the layer as $5.0\,x/\sqrt{\mathrm{Re}_x}$ and the
  local skin-friction coefficient as $0.664/\sqrt{\mathrm{Re}_x}$. The mean coefficient for the whole plate is
  $1.328/\sqrt{\mathrm{Re}_L}$.
figure:
  alt: >
    Oil approaches a plate of length {{L}} at {{U}}. A boundary layer grows from the leading edge to a thickness δ at
    the trailing edge. Only one side is shown.
  height: 34
  draw:
    - { plate: [(0, 0), (10, 0)] }
    - { line: ["curve(t, 0, 1, (10 * t^2, 2.2 * t))"], style: dashed }
    - { arrow: [(-2.6, 2.4), (-0.8, 2.4)], label: U, side: above }
    - { arrow: [(-2.6, 1.6 - 0.8 * (nth - 1)), (-0.8, 1.6 - 0.8 * (nth - 1))], times: 3 }
    - { profile: [(6.4, 0), (6.4, 2.8)], value: "1.8 * sin(90 * min(1, 1.6 * s))", arrows: 5 }
    - { leader: [(3, 1.2), (2.6, 2.3)], label: edge of the layer }
    - { height: [(10, 0), (10, 2.2)], x: right, label: "$δ$" }
    - { width: [(0, 0), (10, 0)], y: below, label: L }
given:
  U: { from: 1.2, to: 4.5, step: 0.1, unit: m/s, means: the speed of the free stream }
  L: { from: 0.5, to: 1.6, step: 0.05, unit: m, means: the length of the plate along the flow }
  b: { from: 0.2, to: 0.8, step: 0.05, unit: m, means: the width of the plate }
  rho: { from: 850, to: 920, step: 5, unit: kg/m^3, means: the density of the fluid }
  nu: { from: 2.0e-5, to: 9.5e-5, step: 0.5e-5, unit: m^2/s, means: the kinematic viscosity of the fluid }
require:
  physics:
    - { that: Re <= 5e5, because: A layer on a flat plate is seldom laminar beyond a Reynolds number of 500 000. }
  tidy:
    - Re >= 1.5e4
    - L != 1 [m]
steps:
  Re:
    principle:
      - The state of a boundary layer depends on the Reynolds number based on the distance from the leading edge.
      - $\mathrm{Re}_x = Ux/\nu$
    why: At the trailing edge, $x = L$.
    is: U * L / nu
    means: the Reynolds number at the trailing edge
    note: This is below the usual critical value of $5 \times 10^5$, as it should be for a laminar layer.
  delta:
    why: Use the law for the thickness, with $x = L$.
    is: 5.0 * L / sqrt(Re)
    unit: mm
    means: the thickness at the trailing edge
  tau_w:
    principle:
      - A skin-friction coefficient is a shear stress divided by the dynamic pressure, $\rho U^2/2$.
    why: The stress at one place needs the local coefficient.
    is: (0.664 / sqrt(Re)) * (rho * U^2 / 2)
    unit: Pa
    means: the wall shear stress at the trailing edge
  F:
    why: The drag is the mean stress times the area of one side, so it needs the mean coefficient.
    is: (1.328 / sqrt(Re)) * (rho * U^2 / 2) * b * L
    unit: N
    means: the drag on one side
models:
  stress: rho * nu * U * rounded(blasiusSlope(0), 3) * sqrt(U / (nu * x))
ask:
  - { for: Re, marks: 1, text: Find the Reynolds number at the trailing edge. }
  - for: delta
    marks: 1
    text: Find the thickness of the boundary layer at the trailing edge.
    reference: rounded(find(eta, blasius(eta) == 0.99, 4, 6), 1) * sqrt(nu * L / U)
  - for: tau_w
    marks: 1
    text: Find the shear stress on the plate at the trailing edge.
    reference: valueAt(x, stress, L)
  - { for: F, marks: 1, text: Find the drag on one side of the plate., reference: "integral(x, stress * b, 0, L)" }
mistakes:
  - step: Re
    is: U * b / nu
    say: The width has been used. The layer grows along the flow, so its Reynolds number is based on the length.
  - step: Re
    is: Re * rho / 1 [kg/m^3]
    say: The kinematic viscosity already includes the density. Use $UL/\nu$.
  - step: tau_w
    is: 2 * tau_w
    say: This is the mean stress, or else the half has been left out. Use the local coefficient times $\rho U^2/2$.
  - step: F
    is: F / 2
    say: The stress at the trailing edge has been taken to act all over. It is greater upstream, so use the mean value.
  - step: F
    is: 2 * F
    say: Both sides have been counted, or else the half has been left out of the dynamic pressure.
