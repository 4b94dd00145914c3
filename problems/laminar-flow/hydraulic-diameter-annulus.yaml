title: Hydraulic diameter of an annulus
difficulty: 1
statement: |
  A heat exchanger is made of a tube of outside diameter {{d}}, held along the axis of a pipe of bore {{D}}.
  {{Liquid.name}} of kinematic viscosity {{nu}} fills the ring between them and flows along it at {{Q}}.
figure: { kind: annulus, outer: D, inner: d, fluid: "{{liquid.name}}" }
given:
  liquid: { table: liquids, pick: [water, brine, kerosene, glycol, light-oil] }
  nu: { is: liquid.nu, unit: m^2/s, figures: 2, means: the kinematic viscosity of the liquid }
  D: { from: 30, to: 130, step: 1, unit: mm, means: the bore of the pipe }
  d: { pick: [15, 18, 22, 25, 28, 32, 35, 38, 42, 48, 54, 60], unit: mm, means: the outside diameter of the tube }
  V_0: { from: 0.4, to: 2.5, step: 0.01, unit: m/s }
  Q: { is: "V_0 * area(annulus(D, d))", unit: L/min, step: 1, means: the discharge along the ring }
require:
  physics:
    - { that: d < D, because: The tube must fit inside the pipe. }
  tidy:
    # Otherwise the hydraulic diameter could be had by copying that of the tube.
    - abs(D_h - d) >= 0.05 * d
    - 0.3 <= d / D <= 0.75
steps:
  A:
    principle:
      - The hydraulic diameter is defined by the area of the flow, $A$, and the perimeter that the liquid wets, $P$.
      - $D_h = 4A/P$
    why: The area of the ring is that of the pipe less that of the tube.
    is: pi * (D^2 - d^2) / 4
    unit: m^2
    means: the area of the ring
  P:
    why: The liquid wets both the inside of the pipe and the outside of the tube.
    is: pi * (D + d)
    unit: m
    means: the wetted perimeter
  D_h:
    why: Put both into the definition.
    is: 4 * A / P
    unit: mm
    means: the hydraulic diameter
    note: For any annulus this comes to $D - d$, which is twice the width of the gap.
  V:
    principle:
      - Continuity, $Q = AV$, holds with the true area of the flow, and not that of a circle of diameter $D_h$.
    why: Divide the discharge by the area of the ring to get the mean velocity.
    is: Q / A
    unit: m/s
    means: the mean velocity
  Re:
    why: In the Reynolds number the hydraulic diameter takes the place of a pipe's diameter.
    is: V * D_h / nu
ask:
  - for: D_h
    marks: 1
    text: Find the hydraulic diameter of the ring.
    reference: hydraulicDiameter(annulus(D, d))
  - for: Re
    marks: 2
    text: Find the Reynolds number of the flow in the ring, based on the hydraulic diameter.
    reference: reynolds(Q, annulus(D, d), nu)
mistakes:
  - step: P
    is: pi * D
    say: The wall of the tube has been left out of the wetted perimeter. It drags on the liquid too.
  - step: D_h
    is: (D - d) / 2
    say: The width of the gap has been used. The hydraulic diameter, $4A/P$, is twice that.
  - step: D_h
    is: A / P
    say: The ratio $A/P$ is the hydraulic radius. The hydraulic diameter is four times as large.
  - step: V
    is: 4 * Q / (pi * D_h^2)
    say: The velocity has been found from a circle of diameter $D_h$. Divide the discharge by the area of the ring.
  - step: V
    is: 4 * Q / (pi * D^2)
    say: The velocity has been found from the whole area of the pipe. Take away the area that the tube fills.
