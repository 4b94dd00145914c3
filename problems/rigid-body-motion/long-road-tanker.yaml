title: A road tanker at rest and braking
difficulty: 3
statement: |
  A road tanker carries brine of specific gravity {{S}} for treating icy roads. Its tank is a rectangular box, {{L}}
  long, {{b}} wide and {{H}} high, with no partitions. At rest the brine is {{h_0}} deep. The roof has an open vent at
  its front edge, so the air in the tank is at atmospheric pressure. Brine spills if its surface reaches the vent.

  The road is straight and level. In *normal braking* the tanker loses speed at a steady {{a}}, and the brine does not
  reach the roof. In a *hard stop* it comes to rest from {{U}} in a distance of {{s}}, also with a steady deceleration.
  Neglect sloshing, so that the brine moves with the tank as a rigid body. Use gauge pressures.
figure:
  alt: >
    A tanker faces to the right. Its tank is {{L}} long and {{H}} high, and holds brine to a depth of {{h_0}} at rest.
    There is a vent in the roof, at the front wall.
  width: 100
  height: 46
  let:
    f: L + 0.15
  draw:
    - { liquid: ["box((0, 0), (L, h_0))"], label: brine at rest }
    - { wall: [(L - 0.25, H), (0, H), (0, 0), (L, 0), (L, H)] }
    - { body: ["box((0, -0.2), (f, 0))"], fill: hatch }
    - { body: [(f, -0.2), (f, 1.45), (f + 1, 1.45), (f + 1.35, 0.65), (f + 1.35, -0.2)] }
    - { body: [(f + 0.3, 0.7), (f + 0.3, 1.28), (f + 0.9, 1.28), (f + 1.15, 0.7)] }
    - { body: ["circle((if(nth < 3, nth * 0.9, f + 0.65), -0.5), 0.4)"], times: 3 }
    - { ground: [(-0.5, -0.9), (f + 1.9, -0.9)] }
    - { leader: [(L - 0.12, H), (L - 1.6 em, H + 1 em)], label: vent }
    - { height: [(0, 0), (0, H)], x: left, label: H }
    - { height: [(0.12 * L, 0), (0.12 * L, h_0)], label: h_0, side: right }
    - { width: [(0, H), (L, H)], y: H + 2.3 em, label: L }
    - { arrow: [(f + 1.55, 0.5)], towards: 0, label: travel }
given:
  S: { from: 1.14, to: 1.2, step: 0.01, means: the specific gravity of the brine }
  L: { from: 3.6, to: 5, step: 0.1, unit: m, means: the length of the tank }
  b: { from: 1.8, to: 2.3, step: 0.05, unit: m, means: the width of the tank }
  H: { from: 1.4, to: 2, step: 0.05, unit: m, means: the height of the tank }
  fill: { from: 0.54, to: 0.68, step: 0.01 }
  h_0: { is: fill * H, step: 0.01, unit: m, means: the depth of the brine at rest }
  a: { from: 1.1, to: 2, step: 0.05, unit: m/s^2, means: the deceleration in normal braking }
  U: { from: 40, to: 70, step: 2, unit: km/h, means: the speed before the hard stop }
  hard: { from: 2.3, to: 4.2, step: 0.05, unit: m/s^2 }
  s: { is: U^2 / (2 * hard), step: 1, unit: m, means: the length of the hard stop }
  n: { pick: [3, 4], means: the number of compartments }
require:
  physics:
    - { that: H / 2 <= h_0 < H, because: The working needs a tank that is at least half full and has air above. }
    - { that: a <= a_0, because: The brine must not reach the roof in normal braking. }
    - { that: h_n >= H / 2, because: The floor of each compartment must stay covered. }
  tidy:
    - a <= 0.8 * a_0
    - abs(a_h / a_0 - 1) >= 0.07
    - a_h >= 1.3 * a
steps:
  m:
    principle:
      - The mass of the load is its density times its volume.
      - $m = \rho V, \qquad \rho = S\rho_w$
    why: The brine fills a box of length $L$, width $b$ and depth $h_0$.
    is: S * rho_w * L * b * h_0
    unit: kg
    means: the mass of the brine
  F_0:
    principle:
      - The force on a flat wall is the pressure at the centroid of the wetted area, times that area.
      - $F = \rho g h_c A$
    why: The wetted area is $b h_0$, and its centroid is at half the depth.
    is: S * rho_w * g * (h_0 / 2) * b * h_0
    unit: kN
    means: the force on an end wall at rest
  y_p:
    why: The pressure diagram is a triangle. The force acts through its centroid, a third of the way up from its base.
    is: h_0 / 3
    unit: m
    means: the height of the centre of pressure above the floor
  theta:
    principle:
      - >
        In braking, the acceleration is backwards, so the pressure must rise towards the front. With $x$ forwards and
        $z$ upwards, Newton's second law gives
      - $\dfrac{\partial p}{\partial x} = \rho a, \qquad \dfrac{\partial p}{\partial z} = -\rho g$
    why: The free surface is at constant pressure, so the surface rises towards the front at a slope $a/g$.
    is: atan(a / g)
    unit: deg
    means: the angle of the surface
  h_f:
    why: The volume is unchanged, so the surface turns about its middle, which is $L/2$ from the front wall.
    is: h_0 + L / 2 * tan(theta)
    unit: m
    means: the depth at the front wall
  F_f:
    why: There is no vertical acceleration, so the pressure on the wall is still hydrostatic, with the new depth.
    is: S * rho_w * g * b * h_f^2 / 2
    unit: kN
    means: the force on the front wall
  h_r:
    why: The surface falls at the rear wall as far as it rises at the front.
    is: 2 * h_0 - h_f
    unit: m
    means: the depth at the rear wall
  F_r:
    why: The pressure on the rear wall is hydrostatic too.
    is: S * rho_w * g * b * h_r^2 / 2
    unit: kN
    means: the force on the rear wall
  a_0:
    why: The surface reaches the vent when it has risen by $H - h_0$ in half the length. Its slope is then $a_0/g$.
    is: 2 * g * (H - h_0) / L
    unit: m/s^2
    means: the deceleration at which brine begins to spill
  a_h:
    why: For a steady deceleration to rest, $U^2 = 2 a_h s$, with the speed in m/s.
    is: U^2 / (2 * s)
    unit: m/s^2
    means: the deceleration in the hard stop
  verdict:
    why: Brine spills if the deceleration in the hard stop is greater than that which brings the surface to the vent.
    cases: { spills: a_h > a_0, safe: otherwise }
  h_n:
    why: >
      Each compartment has its own surface, with the slope $a_h/g$. It turns about the middle of a length $L/n$, and may
      rise just to the roof.
    is: H - L / (2 * n) * a_h / g
    unit: m
    means: the greatest depth at rest with compartments
models:
  tank: box(L, H, b)
  still: liquid(h_0, S * rho_w)
  braking: openTank(tank, still, a_x = -a)
  front: outline(b, point(L / 2, 0), point(L / 2, H))
  rear: outline(b, point(-L / 2, H), point(-L / 2, 0))
ask:
  - { for: m, marks: 1, text: Find the mass of the brine. }
  - for: F_0
    marks: 2
    text: Find the force of the brine on one end wall when the tanker is at rest.
    reference: force(onLeft(front, still))
  - for: y_p
    marks: 1
    text: Find the height above the floor of the centre of pressure on an end wall, when the tanker is at rest.
    reference: centreY(onLeft(front, still))
  - for: theta
    marks: 1
    text: Find the acute angle between the surface of the brine and the horizontal in normal braking.
    reference: atan((surfaceAt(L / 2, braking) - surfaceAt(-L / 2, braking)) / L)
  - for: h_f
    marks: 2
    text: Find the depth of the brine at the front wall in normal braking.
    reference: surfaceAt(L / 2, braking)
  - for: F_f
    marks: 1
    text: Find the size of the force of the brine on the front wall in normal braking.
    reference: force(onLeft(front, braking))
  - for: F_r
    marks: 1
    text: Find the size of the force of the brine on the rear wall in normal braking.
    reference: force(onLeft(rear, braking))
    sketch:
      alt: >
        In braking the surface rises towards the front. The brine pushes forwards on the front wall with {{F_f}}, and
        backwards on the rear wall with {{F_r}}.
      width: 100
      height: 30
      draw:
        - { liquid: [(0, 0), (0, h_r), (L, h_f), (L, 0)], top: none }
        - { surface: [(0, h_r), (L, h_f)] }
        - { wall: [(L - 0.25, H), (0, H), (0, 0), (L, 0), (L, H)] }
        - { force: [(L, h_f / 3)], towards: 0, pulls: true, length: 3.4 em, label: F_f }
        - { force: [(0, h_r / 3)], towards: 180, pulls: true, length: 2 em, label: F_r }
        - { height: [(L - 1 em, 0), (L, h_f)], label: h_f, side: left }
  - written: >
      Show by algebra that, in normal braking, the forces on the two end walls differ by the mass of the brine times the
      deceleration. Explain why this must be so.
    marks: 3
    answer: |
      Let the depths at the front and the rear be $h_f$ and $h_r$. Each force is $\rho g b h^2/2$, so

      $$F_f - F_r = \tfrac{1}{2}\rho g b\,(h_f^2 - h_r^2)$$

      The difference of squares is the product of $h_f + h_r = 2h_0$ and $h_f - h_r = La/g$. Hence

      $$F_f - F_r = \rho L b h_0\,a = m a$$

      There is no shear stress in a liquid that moves as a rigid body, so only the end walls can push it along the road.
      By Newton's second law, their net backward force equals its mass times its deceleration.
    scheme:
      - marks: 1
        for: The difference of the two hydrostatic forces, in terms of the depths at the walls.
      - marks: 1
        for: The slope $a/g$ and the mean depth $h_0$ are used to reach $ma$.
      - marks: 1
        for: The end walls give the only net horizontal force on the brine, so Newton's second law requires it.
  - for: a_0
    marks: 2
    text: Find the greatest steady deceleration at which no brine spills.
    reference: find(w, surfaceAt(L / 2, openTank(box(L, 9 * H, b), still, a_x = -w)) == H, 0, 2 * g * H / L)
  - for: a_h
    marks: 1
    text: Find the size of the deceleration in the hard stop.
    reference: find(w, integral(v, v / w, 0, U) == s, 0.1 * U^2 / s, U^2 / s)
  - for: verdict
    marks: 1
    text: Decide whether the load spills or is safe in the hard stop.
  - for: h_n
    marks: 2
    text: >
      A new tank of the same size is divided along its length into {{n}} equal compartments, by thin, watertight cross
      walls. Each has its own vent at the front edge of its roof. Find the greatest depth to which they may be filled
      at rest, if no brine is to spill in the hard stop.
    reference: liquidVolume(box(L / n, H, b), openTank(box(L / n, H, b), liquid(H), a_x = -a_h)) / (b * L / n)
mistakes:
  - step: m
    is: m * H / h_0
    say: This would be the mass of a full tank. Use the depth of the brine.
  - step: F_0
    is: 2 * F_0
    say: The pressure at the floor has been used for the whole wall. The mean pressure is that at half the depth.
  - step: y_p
    is: 2 * h_0 / 3
    say: This is the depth below the surface. The question asks for the height above the floor.
  - step: y_p
    is: h_0 / 2
    say: This is the centroid. The pressure grows with depth, so the force acts lower down.
  - step: h_f
    is: h_0 + L * tan(theta)
    say: The rise has been taken over the whole length. The surface turns about its middle, so use $L/2$.
  - step: h_f
    is: h_0 - L / 2 * tan(theta)
    say: The surface has been tilted the wrong way. In braking, the brine piles up against the front wall.
  - step: F_f
    is: F_f * h_0 / h_f
    say: The depth at rest has been used once. The mean pressure and the wetted area both grow with the new depth.
  - step: a_0
    is: a_0 / 2
    say: The rise has been spread over the whole length. Until brine spills, the surface turns about its middle.
  - step: a_h
    is: 2 * a_h
    say: A factor of 2 has been lost. For a steady deceleration to rest, $U^2 = 2as$.
  - step: h_n
    is: H - L / n * a_h / g
    say: The rise has been taken over the whole compartment. Its surface turns about its middle, so use half its length.
