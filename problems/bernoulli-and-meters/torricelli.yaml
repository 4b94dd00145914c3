title: Jet from an open tank
difficulty: 1
statement: |
  A wide, open tank of {{liquid.name}} stands on level ground. A jet leaves it horizontally through a smoothly
  rounded outlet of diameter {{d}}, whose centre is {{h}} below the surface and {{y}} above the ground. The jet has
  the same diameter as the outlet, and the level in the tank is kept steady. Ignore all losses and the drag of the air.
figure: { kind: tank-jet, depth: h, height: y, outlet: d, reach: x, liquid: "{{liquid.name}}", points: numbered }
given:
  liquid: { table: liquids, pick: [water, sea-water, brine] }
  h: { from: 0.8, to: 8, step: 0.05, unit: m, means: the depth of the outlet below the surface }
  y: { from: 0.5, to: 2.5, step: 0.1, unit: m, means: the height of the outlet above the ground }
  d: { pick: [12, 15, 16, 18, 20, 22, 25, 28, 30, 32, 35, 40, 45, 50], unit: mm, means: the diameter of the outlet }
require:
  physics:
    - { that: h > d / 2, because: The whole outlet must lie below the surface. }
  tidy:
    - min(h, y) >= 15 * d
    - abs(h - y) >= 0.3 [m]
steps:
  A: { hidden: true, reported: true, is: pi * d^2 / 4, unit: m^2, means: the area of the outlet }
  V:
    principle:
      - >
        Write the energy equation from the surface, 1, to the jet at the outlet, 2. Both are open to the air, so their
        gauge pressures are zero. The tank is wide, so the liquid at the surface is almost at rest.
      - { energy: [1, 2], strike: [p_1, V_1, p_2] }
    why: Here $z_1 - z_2 = h$, and $V_2$ is the velocity $V$ of the jet. The density $\rho$ has dropped out.
    is: sqrt(2 * g * h)
    unit: m/s
    means: the velocity of the jet at the outlet
  Q:
    why: The discharge is the area of the jet times its velocity.
    is: (pi * d^2 / 4) * V
    unit: L/min
    means: the discharge
  t:
    principle:
      - The liquid leaves with no vertical velocity, and then falls freely for a time $t$.
      - $y = \tfrac{1}{2} g t^2$
    why: Solve for the time in the air.
    is: sqrt(2 * y / g)
    unit: s
  x:
    why: No horizontal force acts on the liquid in that time, so its horizontal velocity stays at $V$.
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
    marks: 1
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
    is: sqrt(2 * g * (h + y))
    say: The head that drives the jet is the depth of the outlet below the surface, not the whole depth of the tank.
  - step: Q
    is: pi * d^2 * V
    say: The diameter has been used as the radius. The area of a circle is $\pi d^2/4$.
  - step: t
    is: sqrt(y / g)
    say: The half is missing from the law of free fall. The liquid falls $g t^2/2$ in a time $t$.
  - step: t
    is: sqrt(2 * h / g)
    say: The jet falls through the height $y$ of the outlet above the ground, and not through the depth $h$.
