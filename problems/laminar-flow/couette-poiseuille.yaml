title: A moving wall with a pressure gradient
difficulty: 3
statement: |
  A wide, level belt moves at {{U}} in the $x$ direction above a fixed plate. The gap between them is {{b}}, and is
  full of oil of dynamic viscosity {{mu}}. The pressure {{trend}} in the direction of the belt's motion, with a
  gradient $G = \mathrm{d}p/\mathrm{d}x = {{G}}$. The flow is laminar and fully developed. Measure $y$ upwards from the
  fixed plate.
figure:
  alt: A belt moves to the right at {{U}}, {{b}} above a fixed plate, with oil between. x is to the right and y is up.
  let:
    gap: squeeze(b, 0.002, 0.008, 2, 2.6)
  draw:
    - { liquid: ["box((0, 0), (10, gap))"], top: none }
    - { ground: [(0, 0), (10, 0)] }
    - { plate: [(0, gap), (10, gap)] }
    - { arrow: [(4, gap + 0.55), (6.5, gap + 0.55)], label: U, side: above }
    - { text: [(1, gap + 0.55)], label: belt }
    - { text: [(5, -0.8)], label: fixed plate }
    - { text: [(4.5, gap / 2)], label: oil }
    - { arrow: [(-1.9, 0), (-1.9, 1.3)], style: fine, label: $y$, side: left }
    - { arrow: [(-1.9, 0), (-0.6, 0)], style: fine, label: $x$, side: below }
    - { dimension: [(6.8, 0), (6.8, gap)], label: b, side: right }
given:
  U: { from: 0.4, to: 2, step: 0.05, unit: m/s, means: the speed of the belt }
  b: { from: 2, to: 8, step: 0.5, unit: mm, means: the gap between the belt and the plate }
  mu: { from: 0.1, to: 0.6, step: 0.01, unit: Pa s, means: the dynamic viscosity of the oil }
  strength: { pick: [-1.3, -1.2, -1.1, -1, -0.9, -0.8, -0.7, 0.9, 1.2, 1.6, 2.4, 2.8, 3.3, 3.7] }
  G: { is: strength * mu * U / b^2, figures: 2, unit: kPa/m, means: the pressure gradient along the motion }
  trend: { cases: { rises: G > 0, falls: otherwise } }
require:
  physics:
    - { that: tau > 0, because: The working takes the oil to hold the belt back. }
  tidy:
    - abs(G) <= 150 [kPa/m]
steps:
  q:
    principle:
      - The oil does not accelerate, so the pressure and viscous forces on it balance.
      - $\mu\,\dfrac{\mathrm{d}^2u}{\mathrm{d}y^2} = G$
      - Integrate twice, with $u = 0$ at $y = 0$ and $u = U$ at $y = b$.
      - $u = \dfrac{U y}{b} - \dfrac{G}{2\mu}\,y\,(b - y)$
    why: Integrate $u$ across the gap. The first term is dragged by the belt, and the second is due to the pressure.
    is: U * b / 2 - G * b^3 / (12 * mu)
    unit: m^2/s
    means: the discharge per unit width
  tau:
    principle:
      - Newton's law of viscosity gives the stress from the slope of the profile.
      - $\tau = \mu\,\dfrac{\mathrm{d}u}{\mathrm{d}y} = \dfrac{\mu U}{b} + G\left(y - \dfrac{b}{2}\right)$
    why: At the belt, $y = b$.
    is: mu * U / b + G * b / 2
    unit: Pa
    means: the shear stress at the belt
  G_0:
    why: For no net flow, set the two terms of $q$ equal, and solve for the gradient.
    is: 6 * mu * U / b^2
    unit: kPa/m
    note: The pressure then rises along the motion, and drives back near the plate all the oil that the belt drags on.
models:
  flow: betweenPlates(mu, b, G, U = U)
ask:
  - for: q
    marks: 2
    text: Find the discharge in the $x$ direction, per unit width of the belt.
    reference: flowPerWidth(flow)
  - { for: tau, marks: 2, text: Find the size of the shear stress on the belt., reference: "abs(shearAt(b, flow))" }
  - for: G_0
    marks: 1
    text: At what pressure gradient $\mathrm{d}p/\mathrm{d}x$, with its sign, would the net discharge be zero?
    reference: find(x, flowPerWidth(betweenPlates(mu, b, x, U = U)) == 0, 0, 1000 [MPa/m])
mistakes:
  - step: q
    is: U * b / 2 + G * b^3 / (12 * mu)
    say: The pressure term has the wrong sign. Pressure drives the oil from high to low, against the gradient.
  - step: q
    is: U * b / 2
    say: This is the flow that the belt drags along. The pressure gradient changes it by $-Gb^3/(12\mu)$.
  - step: q
    is: q + U * b / 2
    say: The whole layer has been given the belt's speed. The dragged flow has a mean velocity of only $U/2$.
  - step: tau
    is: abs(mu * U / b - G * b / 2)
    say: This is the stress at the fixed plate, or the gradient has the wrong sign. At the belt, add $Gb/2$.
  - step: tau
    is: mu * U / b
    say: The profile has been taken as straight. The pressure gradient bends it, and changes its slope at the belt.
  - step: G_0
    is: -G_0
    say: A falling pressure would help the belt. To cancel the dragged flow, the pressure must rise along the motion.
  - step: G_0
    is: G_0 / 3
    say: This gradient makes the stress zero at the fixed plate. The net flow is still forwards.
