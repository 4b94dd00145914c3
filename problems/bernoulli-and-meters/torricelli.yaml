title: Jet from an open tank
difficulty: 1
statement: |
  A wide, open tank of {{liquid.name}} stands on level ground. A jet leaves it horizontally through a smoothly
  rounded outlet of diameter {{d}}, whose centre is {{h}} below the surface and {{y}} above the ground. The jet has
  the same diameter as the outlet, and the level in the tank is kept steady. Ignore all losses and the drag of the air.
figure: { kind: tank-jet, depth: h, height: y, outlet: d, reach: x, liquid: "{{liquid.name}}" }
given:
  liquid: { table: liquids, pick: [water, sea-water, brine] }
  h: { from: 0.8, to: 8, step: 0.05, unit: m }
  y: { from: 0.5, to: 2.5, step: 0.1, unit: m }
  d: { pick: [12, 15, 16, 18, 20, 22, 25, 28, 30, 32, 35, 40, 45, 50], unit: mm }
require:
  - min(h, y) >= 15 * d
  - abs(h - y) >= 0.3 [m]
steps:
  V:
    why: >
      Apply Bernoulli's equation from the surface to the jet. Both are at atmospheric pressure and the surface is at
      rest, so the whole depth becomes velocity head: $h = V^2/2g$.
    is: sqrt(2 * g * h)
    unit: m/s
  A:
    why: The jet fills the outlet, so find the area of that.
    is: pi * d^2 / 4
    unit: m^2
  Q:
    why: The discharge is the area of the jet times its velocity.
    is: A * V
    unit: L/min
  t:
    why: The liquid leaves with no vertical velocity and then falls freely, so $y = g t^2/2$ gives its time in the air.
    is: sqrt(2 * y / g)
    unit: s
  x:
    why: No horizontal force acts on it in that time, so its horizontal velocity stays at $V$.
    is: V * t
    unit: m
models:
  outflow: find(Q, line(Q, surface(h), section(d)))
ask:
  - for: V
    marks: 2
    text: Find the velocity of the jet at the outlet.
    reference: outflow / area(d)
  - for: Q
    marks: 2
    text: Find the discharge.
    reference: outflow
  - for: x
    marks: 2
    text: How far from the outlet, measured horizontally, does the jet reach the ground?
    reference: find(x, g * (x * area(d) / outflow)^2 / 2 == y)
mistakes:
  - step: V
    is: sqrt(g * h)
    say: The 2 is missing. The velocity head is $V^2/2g$, so $V = \sqrt{2gh}$.
  - step: V
    is: 2 * g * h / 1 [m/s]
    say: The product $2gh$ is the square of the velocity. Take its square root.
  - step: V
    is: sqrt(2 * g * (h + y))
    say: The head that drives the jet is the depth of the outlet below the surface, not the whole depth of the tank.
  - step: A
    is: pi * d^2
    say: The diameter has been used as the radius. The area of a circle is $\pi d^2/4$.
