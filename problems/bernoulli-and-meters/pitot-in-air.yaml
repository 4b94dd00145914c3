title: A Pitot tube in an air duct
difficulty: 2
statement: |
  Air at {{T}} flows along a duct, where its static pressure is {{p}} (absolute). A Pitot tube faces upstream on the
  axis. A U-tube of water joins it to a static tapping in the wall, and the two water levels differ by {{x}}. Take the
  gas constant of air as $R = {{R}}$, and the coefficient of the Pitot tube as 1. Treat the flow as incompressible, and
  neglect the weight of the air in the tubes.
figure:
  alt: >
    A Pitot tube faces the air in a duct. A U-tube of water joins it to a tapping in the wall. The water is {{x}} lower
    in the limb that leads to the Pitot tube.
  height: 50
  let:
    High: (0, -2.1)
    Low: (2.2, -2.1 - squeeze(x, 0.012, 0.09, 0.8, 1.5))
  draw:
    - { pipe: [(-4.4, 0), (4.4, 0)], bore: 2.4, fill: white }
    - { tube: [(0, -1.2), (0, Low.y - 0.9), (2.2, Low.y - 0.9), (2.2, 0), (0.4, 0)] }
    - { column: [High, Low], fill: light }
    - { arrow: [(-2.4, 0), (-0.6, 0)], label: V }
    - { text: [(-3.4, 0)], label: air }
    - { text: [(2, 0.65)], label: Pitot tube }
    - { leader: [(-0.1, -1.3), (-1, -1.9)], label: static tapping }
    - { height: [Low, High], x: 3.1, label: x, side: right }
    - { text: [(-1, Low.y - 0.4)], label: water }
given:
  T: { from: 5, to: 95, step: 1, unit: °C, means: the temperature of the air }
  p: { from: 92, to: 108, step: 0.5, unit: kPa, means: the absolute static pressure }
  x: { from: 12, to: 90, step: 0.5, unit: mm, means: the difference between the water levels }
  R: { is: 287, unit: J/(kg K), means: the gas constant of air }
require:
  physics:
    - { that: dp < 0.065 * p, because: Above a Mach number of about 0.3 the air cannot be taken as incompressible. }
steps:
  rho:
    principle:
      - Air obeys the ideal gas law, in which the pressure and the temperature are both absolute.
      - $p = \rho R T$
    why: Solve for the density.
    is: p / (R * T)
    unit: kg/m^3
    means: the density of the air
  dp:
    why: >
      One limb feels the stagnation pressure $p_0$, and the other feels the static pressure. Their difference holds up a
      height $x$ of water.
    is: rho_w * g * x
    unit: Pa
    means: the dynamic pressure
  V:
    principle:
      - Write the energy equation along the axis, from a point upstream, 1, to the mouth, 0, where the air is at rest.
      - { energy: [1, 0], strike: [z_1, V_0, z_0] }
    why: This gives $\Delta p = \rho V^2/2$, where $\rho$ is the density of the air. Solve for the velocity.
    is: sqrt(2 * dp / rho)
    unit: m/s
ask:
  - { for: rho, marks: 1, text: Find the density of the air. }
  - for: dp
    marks: 1
    text: By how much does the stagnation pressure exceed the static pressure?
    reference: walk(0, down(x, rho_w))
  - for: V
    marks: 2
    text: Find the velocity of the air on the axis.
    reference: find(V, line(V * area(1 [m]), rho, section(1 [m]), surface(p = dp)))
mistakes:
  - step: rho
    is: p / (R * (T - 273.15 [K]))
    say: The temperature has been left in °C. The gas law needs it in kelvins.
  - step: dp
    is: rho * g * x
    say: The reading is a height of water, so multiply it by $\rho g$ of the water.
  - step: V
    is: sqrt(2 * dp / rho_w)
    say: The density of water has been used, as in $\sqrt{2gx}$. It is the air that is brought to rest.
  - step: V
    is: sqrt(dp / rho)
    say: The 2 is missing. The dynamic pressure is $\rho V^2/2$.
