title: Water spilt from an accelerating tank
difficulty: 2
statement: |
  An open, rectangular tank on a trailer is {{L}} long, {{b}} wide and {{H}} high. At rest it holds water to a depth of
  {{h_0}}. The trailer is towed along a level road, in the direction of the tank's length. Its acceleration rises slowly
  to {{a}} and is then held steady, and some water spills. Neglect sloshing. The floor stays covered.
figure:
  alt: >
    An open tank on wheels, of length {{L}} and height {{H}}, is shown at rest with water to a depth of {{h_0}}. It is
    to accelerate to the right at {{a}}.
  height: 42
  draw:
    - { tank: [(0, 0), (L, H)], level: h_0, label: water at rest }
    - { body: ["circle((0.15 * L + (nth - 1) * 0.7 * L, -0.6 em), 0.6 em)"], times: 2 }
    - { ground: [(-2 em, -1.2 em), (L + 2 em, -1.2 em)] }
    - { height: [(0, 0), (0, H)], x: -1.5 em, label: H, side: left }
    - { height: [(L, 0), (L, h_0)], x: L + 1.5 em, label: h_0, side: right }
    - { width: [(0, H), (L, H)], y: above, label: L }
    - { arrow: [(L + 1 em, H)], towards: 0, label: a }
given:
  L: { from: 2.4, to: 4, step: 0.1, unit: m, means: the length of the tank }
  b: { from: 1.2, to: 2, step: 0.1, unit: m, means: the width of the tank }
  H: { from: 1.2, to: 1.8, step: 0.05, unit: m, means: the height of the tank }
  gap: { from: 0.12, to: 0.3, step: 0.01, unit: m }
  h_0: { is: H - gap, step: 0.01, unit: m, means: the depth at rest }
  a: { from: 1.8, to: 3.4, step: 0.1, unit: m/s^2, means: the steady acceleration }
require:
  physics:
    - { that: h_0 <= H, because: The water must fit in the tank. }
    - { that: a > a_0, because: The working holds only if some water spills. }
    - { that: "h_f >= 0 [m]", because: The floor must stay covered. }
  tidy:
    - a >= 1.4 * a_0
    - 0.2 * H <= h_f
steps:
  a_0:
    principle:
      - >
        The water moves as a rigid body, so $\partial p/\partial x = -\rho a$ and $\partial p/\partial z = -\rho g$. The
        free surface is a plane of constant pressure, which falls towards the front.
      - $\tan\theta = a/g$
    why: >
      Until water spills, the surface turns about its middle. It reaches the rear rim when it has risen by $H - h_0$ in
      half the length.
    is: 2 * g * (H - h_0) / L
    unit: m/s^2
    means: the acceleration at which water begins to spill
  h_f:
    why: >
      At a greater acceleration the surface stays at the rear rim. From there it falls at the slope $a/g$ over the whole
      length.
    is: H - L * a / g
    unit: m
    means: the depth at the front wall
  V_s:
    why: >
      Seen from the side, the water that remains is a trapezium, of mean depth $(H + h_f)/2$. Subtract its volume from
      the volume at the start.
    is: L * b * (h_0 - (H + h_f) / 2)
    unit: m^3
    means: the volume spilt
models:
  tank: box(L, H, b)
  moving: openTank(tank, liquid(h_0), a_x = a)
ask:
  - for: a_0
    marks: 2
    text: Find the acceleration at which water begins to spill.
    reference: find(w, surfaceAt(-L / 2, openTank(box(L, 3 * H, b), liquid(h_0), a_x = w)) == H, 0, a)
  - for: h_f
    marks: 2
    text: Find the depth of water at the front wall when the acceleration is {{a}}.
    reference: surfaceAt(L / 2, moving)
    sketch:
      alt: The surface runs from the rim of the rear wall down to a depth of {{h_f}} at the front wall.
      height: 32
      draw:
        - { liquid: [(0, 0), (0, H), (L, h_f), (L, 0)], top: none }
        - { surface: [(0, H), (L, h_f)] }
        - { line: [(0, h_0), (L, h_0)], style: dashed }
        - { leader: [(0.75 * L, h_0), (0.7 * L, H + 0.8 em)], label: level at rest }
        - { wall: [(0, H), (0, 0), (L, 0), (L, H)] }
        - { height: [(0, 0), (0, H)], x: left, label: H }
        - { height: [(L, 0), (L, h_f)], x: right, label: h_f }
  - for: V_s
    marks: 2
    text: Find the volume of water that has spilt by the time the acceleration is {{a}}.
    reference: volume(tank, h_0) - liquidVolume(tank, moving)
mistakes:
  - step: a_0
    is: a_0 / 2
    say: The rise has been spread over the whole length. Until water spills, the surface turns about its middle.
  - step: h_f
    is: h_0 - L * a / (2 * g)
    say: The surface turns about its middle only while none spills. Now it passes through the rim of the rear wall.
  - step: h_f
    is: H - L * a / (2 * g)
    say: This is the depth at the middle. From the rear rim, the surface falls over the whole length of the tank.
  - step: V_s
    is: L * b * (H - h_f) / 2
    say: This is the whole empty space in the tank. Part of it was already empty at rest.
  - step: V_s
    is: L * b * (H + h_f) / 2
    say: This is the volume that remains. Subtract it from the volume at the start.
