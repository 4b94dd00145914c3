title: Drag of a plate with transition
difficulty: 3
statement: |
  A smooth, flat plate {{L}} long and {{b}} wide is set edge on in a wind tunnel. Air of density {{rho}} and kinematic
  viscosity {{nu}} flows along its length at {{U}}. The boundary layer is laminar at first, and turns turbulent where
  $\mathrm{Re}_x = Ux/\nu$ reaches {{Re_c}}.

  The mean skin-friction coefficient from the leading edge to a distance $x$ is $1.328/\sqrt{\mathrm{Re}_x}$ for a
  laminar layer, and $0.074/\mathrm{Re}_x^{1/5}$ for one that is turbulent all the way. Behind the transition, take the
  shear stress to be what it would be if the layer had been turbulent from the leading edge.
figure:
  alt: >
    Air flows at {{U}} along a plate of length {{L}}. A thin laminar layer grows as far as the transition, and a
    thicker turbulent layer grows behind it. The drawing is not to scale.
  height: 38
  draw:
    - { plate: [(0, 0), (10, 0)] }
    - { line: ["curve(t, 0, 1, (4 * t^2, t))", "curve(t, 0, 1, (4 + 6 * t^2, 1 + 1.5 * t^1.5))"], style: dashed }
    - { line: [(4, 0), (4, 1)], style: fine }
    - { arrow: [(-2.6, 2), (-0.8, 2)], label: U, side: above }
    - { arrow: [(-2.6, 2 - nth), (-0.8, 2 - nth)], times: 2 }
    - { leader: [(2.4, 0.4), (1.8, 1.7)], label: laminar }
    - { text: [(7.6, 0.9)], label: turbulent }
    - { width: [(0, 0), (4, 0)], y: -1.8 em, label: "$x_c$" }
    - { width: [(0, 0), (10, 0)], y: -3.6 em, label: L }
given:
  L: { from: 1.2, to: 2.6, step: 0.1, unit: m, means: the length of the plate along the flow }
  b: { pick: [0.6, 0.7, 0.75, 0.8, 0.9, 1.2, 1.25, 1.4], unit: m, means: the width of the plate }
  rho: { from: 1.18, to: 1.24, step: 0.01, unit: kg/m^3, means: the density of the air }
  nu: { is: "1.8e-5 [Pa s] / rho", figures: 3, unit: m^2/s, means: the kinematic viscosity of the air }
  U: { from: 10, to: 28, step: 0.5, unit: m/s, means: the speed of the free stream }
  Re_c: { pick: [3.5e5, 4e5, 4.5e5, 5e5, 5.5e5, 6e5], means: the Reynolds number at transition }
require:
  physics:
    - { that: x_c < L, because: The layer must turn turbulent before the trailing edge. }
    - { that: Re <= 2e7, because: The one-fifth power law does not hold at greater Reynolds numbers. }
  tidy:
    - 0.14 <= x_c / L <= 0.5
steps:
  x_c:
    principle:
      - Transition comes where the Reynolds number, based on the distance from the leading edge, has its critical value.
      - $U x_c/\nu = \mathrm{Re}_c$
    why: Solve for the distance.
    is: Re_c * nu / U
    unit: m
    means: the distance to the transition
  F_l:
    tex: F_{\mathrm{lam}}
    principle:
      - The friction drag is the mean coefficient times the dynamic pressure times the wetted area.
    why: The laminar part is a plate of length $x_c$, whose Reynolds number is $\mathrm{Re}_c$.
    is: (1.328 / sqrt(Re_c)) * (rho * U^2 / 2) * b * x_c
    unit: N
    means: the drag of the laminar part
  Re:
    principle:
      - >
        The turbulent law gives the drag from the leading edge onwards. So find the drag of a wholly turbulent plate,
        and take away the share of its first length $x_c$.
    why: Start with the Reynolds number of the whole plate.
    is: U * L / nu
    means: the Reynolds number at the trailing edge
  F_1:
    why: If the whole plate were turbulent, this would be its drag.
    is: (0.074 / Re^(1/5)) * (rho * U^2 / 2) * b * L
    unit: N
    means: the drag of a wholly turbulent plate
  F_2:
    why: Of that drag, this much would act ahead of the transition.
    is: (0.074 / Re_c^(1/5)) * (rho * U^2 / 2) * b * x_c
    unit: N
    means: the turbulent drag of the length ahead of the transition
  F:
    why: Put the laminar drag in the place of that share.
    is: F_1 - F_2 + F_l
    unit: N
    means: the drag on one side
models:
  laminar: integral(x, b * rho * U^2 * rounded(blasiusSlope(0), 3) * sqrt(nu / (U * x)), 0, Re_c * nu / U)
  turbulent: integral(x, b * rho * U^2 * 0.0296 * (nu / (U * x))^0.2, Re_c * nu / U, L)
ask:
  - { for: x_c, marks: 1, text: Find the distance from the leading edge to the transition. }
  - { for: F_l, marks: 1, text: Find the drag on the laminar part of one side of the plate., reference: laminar }
  - { for: F, marks: 3, text: Find the total drag on one side of the plate., reference: laminar + turbulent }
mistakes:
  - step: F_l
    is: F_l / 2
    say: The local coefficient, with 0.664, has been used. The drag needs the mean coefficient.
  - step: F_l
    is: 1.328 / sqrt(U * L / nu) * rho * U^2 / 2 * b * x_c
    say: The Reynolds number of the whole plate has been used. The laminar part ends at $\mathrm{Re}_c$.
  - step: F
    is: F_1
    say: This is the drag of a plate that is turbulent all over. The laminar part at the front has less friction.
  - step: F
    is: F_1 - F_2
    say: This is the drag of the turbulent part alone. Add that of the laminar part.
  - step: F
    is: F_1 + F_l
    say: The front of the plate has been counted twice. Take away its turbulent drag before you add its laminar drag.
  - step: F
    is: F_l + 0.074 / (U * (L - x_c) / nu)^(1/5) * rho * U^2 / 2 * b * (L - x_c)
    say: The turbulent layer has been started afresh at the transition. Measure $x$ from the leading edge.
