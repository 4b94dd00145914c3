title: Towing a plate with a turbulent boundary layer
difficulty: 2
statement: |
  In a towing tank, a thin, smooth plate is pulled edge on through still water at a steady {{U}}. The plate is fully
  submerged, and is {{L}} long in the direction of motion and {{b}} deep. The water has a density of {{rho}} and a
  dynamic viscosity of {{mu}}.

  A wire at the leading edge makes the boundary layer turbulent from the start. Take the thickness of the layer at a
  distance $x$ from that edge as $0.37\,x/\mathrm{Re}_x^{1/5}$, and the mean skin-friction coefficient as
  $0.074/\mathrm{Re}_L^{1/5}$. Neglect the drag of the wire and of the supports.
given:
  U: { from: 1.2, to: 3.4, step: 0.05, unit: m/s, means: the speed of the plate }
  L: { from: 1.4, to: 3.6, step: 0.1, unit: m, means: the length of the plate along the flow }
  b: { from: 0.4, to: 0.9, step: 0.05, unit: m, means: the depth of the plate }
  rho: { is: 999, unit: kg/m^3, means: the density of the water }
  mu: { from: 1.0e-3, to: 1.3e-3, step: 0.05e-3, unit: Pa s, means: the dynamic viscosity of the water }
require:
  physics:
    - { that: 1e5 <= Re <= 2e7, because: The one-fifth power laws hold only over a limited range of Reynolds number. }
  tidy:
    - Re <= 1e7
steps:
  Re:
    principle:
      - >
        Seen from the plate, the water streams past at the speed $U$. The layer depends on the Reynolds number based on
        the distance from the leading edge.
      - $\mathrm{Re}_x = \rho U x/\mu$
    why: At the trailing edge, $x = L$.
    is: rho * U * L / mu
    means: the Reynolds number at the trailing edge
  delta:
    why: Use the turbulent law for the thickness, with $x = L$.
    is: 0.37 * L / Re^(1/5)
    unit: mm
    means: the thickness at the trailing edge
  C_f:
    principle:
      - The friction drag is the mean coefficient times the dynamic pressure times the wetted area.
    why: Find the mean coefficient first.
    is: 0.074 / Re^(1/5)
    means: the mean skin-friction coefficient
  F:
    why: Both sides are wetted, so the area is $2bL$. At a steady speed the towing force equals the drag.
    is: C_f * rho * U^2 / 2 * (2 * b * L)
    unit: N
    means: the towing force
  P:
    why: The power is the force times the speed.
    is: F * U
    unit: W
    means: the towing power
models:
  # The momentum thickness that the printed law implies. Its growth along the plate gives the drag.
  deficit: 0.037 * x * (mu / (rho * U * x))^0.2
  drag: 2 * rho * U^2 * b * valueAt(x, deficit, L)
ask:
  - { for: Re, marks: 1, text: Find the Reynolds number at the trailing edge. }
  - { for: delta, marks: 1, text: Find the thickness of the boundary layer at the trailing edge. }
  - { for: F, marks: 2, text: Find the force needed to tow the plate., reference: drag }
  - { for: P, marks: 1, text: Find the power needed to tow the plate. }
mistakes:
  - step: Re
    is: rho * U * b / mu
    say: The depth has been used. The layer grows along the flow, so its Reynolds number is based on the length.
  - step: delta
    is: 5 * L / sqrt(Re)
    say: This is the law for a laminar layer. A turbulent layer is much thicker.
  - step: C_f
    is: 1.328 / sqrt(Re)
    say: This is the law for a laminar layer. A turbulent layer has much more friction.
  - step: F
    is: F / 2
    say: Only one side has been counted. The water drags on both sides of the plate.
  - step: F
    is: 2 * F
    say: The half has been left out of the dynamic pressure, $\rho U^2/2$.
