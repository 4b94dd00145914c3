title: A tank hauled up an incline
difficulty: 2
statement: |
  An open tank of water is fixed to a wagon on a straight incline, which rises at {{alpha}} to the horizontal. A cable
  hauls the wagon up the incline with a steady acceleration of {{a}}. The water settles and moves with the tank, and
  none spills. A point P in the water is then {{h}} vertically below the surface.
figure:
  alt: >
    A tank on wheels accelerates at {{a}} up an incline that rises to the right at {{alpha}}. The surface of the water
    falls to the right, at an angle θ to the horizontal. The point P is {{h}} vertically below the surface.
  height: 56
  let:
    Rear: turn((0, 2.1 + 2 * tan(alpha + 11)), alpha)
    Front: turn((4, 2.1 - 2 * tan(alpha + 11)), alpha)
    top: 2.45 + 2 * tan(alpha + 11)
    Foot: turn((-2.6, -0.44), alpha)
    M: mid(Rear, Front, 0.4)
    P: M - (0, 1.5)
  draw:
    - { liquid: [(0, 0), Rear, Front, "polar(4, alpha)"], top: none }
    - { surface: [Rear, Front] }
    - { wall: ["turn(path((0, top), (0, 0), (4, 0), (4, top)), alpha)"] }
    - { body: ["circle(turn((0.6 + (nth - 1) * 2.8, -0.22), alpha), 0.22)"], times: 2 }
    - { ground: [Foot, "Foot + polar(9, alpha)"] }
    - { line: ["turn((4, 0.12), alpha)", "turn((6.2, 0.12), alpha)"] }
    - { angle: Foot, from: 0, to: alpha, size: 3.5 em, label: alpha }
    - { line: [Rear, Rear + (3.6, 0)], style: dashed }
    - { angle: Rear, from: -11, to: 0, size: 3.1, label: theta }
    - { point: P, label: P, side: right }
    - { height: [P, M], label: $h$, side: left }
    - { arrow: ["turn((4.4, 1.9), alpha)"], towards: alpha, label: a }
given:
  alpha: { from: 14, to: 24, step: 1, unit: deg, means: the angle of the incline }
  a: { from: 1.4, to: 3, step: 0.05, unit: m/s^2, means: the acceleration up the incline }
  h: { from: 0.5, to: 1.2, step: 0.02, unit: m, means: the vertical depth of P }
  a_d: { from: 1.2, to: 2.2, step: 0.05, unit: m/s^2, means: the acceleration down the incline }
require:
  physics:
    - { that: a_d * sin(alpha) < g, because: The wagon must fall more slowly than a free body. }
  tidy:
    - a_d <= 0.85 * g * sin(alpha)
steps:
  theta:
    principle:
      - >
        The water moves as a rigid body. Apply Newton's second law to a small element, with $x$ horizontal and $z$
        vertically upwards.
      - $\dfrac{\partial p}{\partial x} = -\rho a_x, \qquad \dfrac{\partial p}{\partial z} = -\rho\,(g + a_z)$
      - The pressure is constant along the free surface, so its slope is the ratio of these gradients.
      - $\tan\theta = \dfrac{a_x}{g + a_z}$
    why: Resolve the acceleration, to get $a_x = a\cos\alpha$ and $a_z = a\sin\alpha$.
    is: atan(a * cos(alpha) / (g + a * sin(alpha)))
    unit: deg
    means: the angle of the surface on the way up
  p:
    why: Integrate the vertical gradient from the surface down to P.
    is: rho_w * (g + a * sin(alpha)) * h
    unit: kPa
    means: the gauge pressure at P
  theta_d:
    why: >
      On the way down, both components are reversed. The surface tilts the other way, and the vertical component is
      taken from $g$.
    is: atan(a_d * cos(alpha) / (g - a_d * sin(alpha)))
    unit: deg
    means: the angle of the surface on the way down
models:
  tank: box(h, 6 * h)
  rising: openTank(tank, liquid(2 * h), a_x = a * cos(alpha), a_y = a * sin(alpha))
  falling: openTank(tank, liquid(2 * h), a_x = -a_d * cos(alpha), a_y = -a_d * sin(alpha))
ask:
  - for: theta
    marks: 2
    text: Find the acute angle between the surface and the horizontal as the wagon accelerates up the incline.
    reference: atan((surfaceAt(-h / 2, rising) - surfaceAt(h / 2, rising)) / h)
  - for: p
    marks: 1
    text: Find the gauge pressure at P as the wagon accelerates up the incline.
    reference: pressureAt(0, surfaceAt(0, rising) - h, rising)
  - for: theta_d
    marks: 2
    text: >
      Later the wagon is lowered down the same incline, gaining speed at a steady {{a_d}}. Find the acute angle between
      the surface and the horizontal, once the water has settled.
    reference: atan((surfaceAt(h / 2, falling) - surfaceAt(-h / 2, falling)) / h)
mistakes:
  - step: theta
    is: atan(a * cos(alpha) / g)
    say: The vertical component of the acceleration has been left out. Add $a\sin\alpha$ to $g$.
  - step: theta
    is: atan(a / g)
    say: This is the slope on a level track. Resolve the acceleration into horizontal and vertical components.
  - step: theta
    is: theta + alpha
    say: This is the angle to the floor of the tank. The question asks for the angle to the horizontal.
  - step: p
    is: rho_w * g * h
    say: This is the pressure at rest. The water also accelerates upwards, so use $g + a\sin\alpha$.
  - step: theta_d
    is: atan(a_d * cos(alpha) / (g + a_d * sin(alpha)))
    say: On the way down the vertical component of the acceleration is downwards, so it is subtracted from $g$.
