title: A plate drawn between two walls
difficulty: 2
statement: |
  A thin, flat plate {{L}} long and {{b}} wide is pulled at a steady {{U}} along a level slot between two fixed,
  parallel walls. The slot is full of a Newtonian oil of dynamic viscosity {{mu}}. Guides keep the plate parallel to
  the walls, with {{c_1}} of oil above it and {{c_2}} below it. The whole plate is inside the slot. Take the velocity to
  vary linearly across each layer of oil, and neglect edge effects and the friction of the guides.
figure:
  alt: >-
    A plate {{L}} long moves at {{U}} between two fixed walls. The oil is {{c_1}} thick above the plate and {{c_2}}
    thick below it.
  let:
    H: 3.6
    Y: H * clamp(c_2 / (c_1 + c_2), 0.3, 0.7)
  draw:
    - { liquid: ["box((0, 0), (11, H))"], top: none }
    - { ground: [(0, 0), (11, 0)], label: fixed wall, side: below }
    - { ground: [(0, H), (11, H)], label: fixed wall, side: above }
    - { plate: [(1.2, Y), (6.4, Y)], thickness: 0.12 }
    - { arrow: [(6.5, Y), (8, Y)] }
    - { text: [(8.1, Y)], side: right, label: U }
    - { height: [(1.2, Y + 0.06), (0, H)], x: -0.6, label: c_1 }
    - { height: [(1.2, Y - 0.06), (0, 0)], x: -0.6, label: c_2 }
    - { width: [(1.2, Y), (6.4, Y)], y: Y - 0.75, label: L, side: below }
    - { text: [(10, 0.6)], label: oil }
given:
  L: { from: 600, to: 1200, step: 50, unit: mm, means: the length of the plate }
  b: { from: 250, to: 550, step: 50, unit: mm, means: the width of the plate }
  U: { from: 0.15, to: 0.85, step: 0.05, unit: m/s, means: the speed of the plate }
  mu: { from: 0.22, to: 0.94, step: 0.02, unit: Pa s, means: the dynamic viscosity of the oil }
  c_1: { from: 1.5, to: 5, step: 0.5, unit: mm, means: the thickness of the oil above the plate }
  c_2: { from: 4, to: 12, step: 0.5, unit: mm, means: the thickness of the oil below the plate }
require:
  tidy:
    - 1.7 <= c_2 / c_1 <= 4.5
    - 10 [N] <= F <= 250 [N]
steps:
  tau_1:
    principle:
      - Newton's law of viscosity applies to each layer of oil separately.
      - $\tau = \mu\,\dfrac{\mathrm{d}u}{\mathrm{d}y}$
    why: The oil does not slip, so above the plate its velocity changes by $U$ in the thickness $c_1$.
    is: mu * U / c_1
    unit: Pa
    means: the shear stress on the upper face
  tau_2:
    why: Below the plate the same change of velocity takes place in the thickness $c_2$.
    is: mu * U / c_2
    unit: Pa
    means: the shear stress on the lower face
  F:
    principle:
      - The plate does not accelerate, so the pull equals the drag of the oil.
    why: Both stresses oppose the motion, and each acts on one face, of area $Lb$.
    is: (tau_1 + tau_2) * L * b
    unit: N
    means: the force that pulls the plate
  c:
    principle:
      - Let the upper layer have any thickness $x$. The total thickness of oil, $s = c_1 + c_2$, does not change.
      - $F = \mu U L b\left(\dfrac{1}{x} + \dfrac{1}{s - x}\right) = \dfrac{\mu U L b\,s}{x\,(s - x)}$
    why: The force is least where $x\,(s - x)$ is greatest, which is at $x = s/2$. The two layers are then equal.
    is: (c_1 + c_2) / 2
    unit: mm
    means: the thickness of each layer when the plate is midway
  F_min:
    why: With the plate midway between the walls, each of its two faces has the stress $\mu U/c$.
    is: 2 * mu * U / c * L * b
    unit: N
    means: the least force that pulls the plate
models:
  upper: betweenPlates(mu, x, U_0 = U)
  lower: betweenPlates(mu, c_1 + c_2 - x, U = U)
  drag: L * b * (shearAt(c_1 + c_2 - x, lower) - shearAt(0, upper))
ask:
  - { for: tau_1, marks: 1, text: Find the size of the shear stress on the upper face of the plate. }
  - for: F
    marks: 2
    text: Find the force needed to pull the plate.
    reference: valueAt(x, drag, c_1)
    sketch:
      alt: The velocity falls linearly from the plate to each wall, more quickly in the thinner layer.
      width: 55
      height: 26
      let:
        H: 3.6
        Y: H * clamp(c_2 / (c_1 + c_2), 0.3, 0.7)
      draw:
        - { liquid: ["box((0, 0), (9, H))"], top: none }
        - { ground: [(0, 0), (9, 0)] }
        - { ground: [(0, H), (9, H)] }
        - { plate: [(0.8, Y), (6.6, Y)], thickness: 0.12 }
        - { profile: [(2, 0), (2, Y)], value: 3 * s, arrows: 5 }
        - { profile: [(2, Y), (2, H)], value: 3 * (1 - s), arrows: 3 }
        - { arrow: [(6.7, Y), (8.4, Y)], label: $U$, side: below }
  - for: F_min
    marks: 2
    text: >
      The guides can hold the plate at any height between the same two walls. Find the least force that can pull it at
      the same speed.
    reference: least(x, drag, (c_1 + c_2) / 20, (c_1 + c_2) * 0.9)
mistakes:
  - step: tau_1
    is: mu * U / (c_1 + c_2)
    say: The two gaps have been added. Above the plate, the velocity falls from $U$ to zero in the thickness $c_1$.
  - step: F
    is: tau_1 * L * b
    say: Only the upper face has been counted. The oil below the plate drags on it too.
  - step: F
    is: 2 * tau_1 * L * b
    say: The two faces have been given the same stress. The layers differ in thickness, so find each stress separately.
  - step: F
    is: (tau_1 - tau_2) * L * b
    say: The stresses have been subtracted. Both layers resist the motion, so their drags add.
  - step: F
    is: mu * U / (c_1 + c_2) * L * b
    say: The two gaps have been added to make one film. Each layer has its own velocity gradient, so add the two drags.
  - step: F_min
    is: F_min / 2
    say: Midway between the walls, the plate has two wetted faces, and each layer is half of $c_1 + c_2$ thick.
