title: Sliding and overturning of a gravity dam
difficulty: 3
statement: |
  A gravity dam is built of separate blocks of concrete, of density {{rho_c}}. One block is {{L}} long and {{H}} high,
  and has the section shown. Its crest is {{b_2}} wide. The upstream face slopes over a horizontal distance of {{b_1}},
  and the downstream face over {{b_3}}. The reservoir is {{h}} deep, and there is no water downstream.

  The coefficient of friction between the block and the level rock is $\mu = {{mu}}$. Assume that no water gets under
  the base, and that the neighbouring blocks give no support.
figure:
  alt: >
    The section of a dam is a trapezium {{H}} high, with a crest {{b_2}} wide. Water {{h}} deep lies against its
    left face, which slopes over {{b_1}}. Its right face slopes over {{b_3}}, down to the toe, T.
  let:
    O: (0, 0)
    C: (b_1, H)
    D: (b_1 + b_2, H)
    T: (b_1 + b_2 + b_3, 0)
    w: 0.6 * H
  draw:
    - { liquid: [(-w, h), "atHeight(O, C, h)", O, (-w, 0)], label: water }
    - { ground: [(-w, 0), (T.x + 0.15 * H, 0)] }
    - { body: [O, C, D, T], fill: stipple }
    - { point: T, label: T, side: above-right }
    - { height: [(-w, 0), (-w, h)], x: left, label: h }
    - { height: [(T.x + 0.15 * H, 0), D], x: right, label: H }
    - { width: [C, D], y: above, label: b_2 }
    - { width: [O, C], y: -1.6 em, label: b_1, side: below }
    - { width: [D, T], y: -1.6 em, label: b_3, side: below }
given:
  H: { from: 14, to: 30, step: 1, unit: m, means: the height of the dam }
  freeboard: { from: 1, to: 2.5, step: 0.5, unit: m }
  h: { is: H - freeboard, step: 0.5, unit: m, means: the depth of the reservoir }
  batter: { from: 0.2, to: 0.3, step: 0.02 }
  b_1: { is: batter * H, step: 0.5, unit: m, means: the horizontal extent of the upstream face }
  b_2: { from: 2.5, to: 4.5, step: 0.5, unit: m, means: the width of the crest }
  lean: { from: 0.4, to: 0.65, step: 0.025 }
  b_3: { is: lean * H, step: 0.5, unit: m, means: the horizontal extent of the downstream face }
  L: { from: 12, to: 18, step: 1, unit: m, means: the length of the block }
  rho_c: { from: 2300, to: 2450, step: 50, unit: kg/m^3, means: the density of the concrete }
  mu: { from: 0.55, to: 0.75, step: 0.05, means: the coefficient of friction at the base }
require:
  physics:
    - { that: h <= H, because: The water must not flow over the dam. }
  tidy:
    - 1.3 <= n_s <= 2.6
steps:
  F_H:
    principle:
      - >
        The horizontal force of a liquid on a surface equals the force on the vertical projection of that surface. The
        vertical force equals the weight of the liquid that stands above it.
    why: The projection of the wetted face is a rectangle of area $L h$, with its centroid at a depth of $h/2$.
    is: rho_w * g * (h / 2) * L * h
    unit: MN
    means: the horizontal force of the water
  c:
    why: The water above the upstream face is a wedge. Find its width at the surface by similar triangles.
    is: b_1 * h / H
    unit: m
    means: the width of the wedge of water
  F_V:
    why: The weight of this wedge presses down on the dam.
    is: rho_w * g * L * c * h / 2
    unit: MN
    means: the downward force of the water
  W_1:
    why: To weigh the block, divide its section into two triangles and a rectangle. Begin with the upstream triangle.
    is: rho_c * g * L * b_1 * H / 2
    unit: MN
    means: the weight of the upstream triangle
  W_2:
    why: The rectangle lies under the crest.
    is: rho_c * g * L * b_2 * H
    unit: MN
    means: the weight of the rectangle
  W_3:
    why: The downstream triangle remains.
    is: rho_c * g * L * b_3 * H / 2
    unit: MN
    means: the weight of the downstream triangle
  n_s:
    why: The rock carries all the downward forces, and friction can reach $\mu$ times their sum. Divide this by $F_H$.
    is: mu * (W_1 + W_2 + W_3 + F_V) / F_H
    means: the factor of safety against sliding
  M_c:
    principle:
      - >
        Take moments about the toe, T. Each weight acts through the centroid of its area, and the centroid of a
        triangle is one third of its width from its vertical side.
    why: Add the moments of the three parts of the concrete.
    is: W_1 * (b_3 + b_2 + b_1 / 3) + W_2 * (b_3 + b_2 / 2) + W_3 * (2 * b_3 / 3)
    unit: MN m
    means: the restoring moment of the concrete
  M_w:
    why: The wedge of water also holds the block down. Its centroid is $c/3$ from the upstream edge of the base.
    is: F_V * (b_1 + b_2 + b_3 - c / 3)
    unit: MN m
    means: the restoring moment of the water above the face
  M_o:
    why: The horizontal force tends to overturn the block. Its pressure diagram is a triangle, so its arm is $h/3$.
    is: F_H * h / 3
    unit: MN m
    means: the overturning moment
  n_o:
    why: Divide the restoring moment by the overturning moment.
    is: (M_c + M_w) / M_o
    means: the factor of safety against overturning
models:
  toe: b_1 + b_2 + b_3
  water: onLeft(outline(L, point(0, 0), point(b_1, H)), liquid(h))
  block: weightOf(outline(L, point(0, 0), point(toe, 0), point(b_1 + b_2, H), point(b_1, H)), rho_c)
  thrust: push(forceX(water), 0 [deg], 0, centreY(water))
ask:
  - for: F_H
    marks: 1
    text: Find the horizontal force of the water on the whole block.
    reference: forceX(water)
  - for: F_V
    marks: 1
    text: Find the downward force of the water on the whole block.
    reference: -forceY(water)
  - for: n_s
    marks: 2
    text: >
      Find the factor of safety against sliding. This is the greatest friction that the base can supply, divided by
      the horizontal force of the water.
    reference: -mu * forceY(water, block) / forceX(water, block)
  - for: n_o
    marks: 3
    text: >
      Find the factor of safety against overturning about the toe, T. Take it as the moment of all the downward forces
      on the block, divided by the moment of the horizontal force of the water.
    reference: 1 - moment(toe, 0, water, block) / moment(toe, 0, thrust)
    sketch:
      alt: The weights of the three parts of the block and of the wedge of water act down. The thrust acts at h/3.
      let: { O: "(0, 0)", C: "(b_1, H)", D: "(b_1 + b_2, H)", T: "(b_1 + b_2 + b_3, 0)" }
      draw:
        - { liquid: [(0, h), (c, h), O], top: none }
        - { line: [O, (0, h), (c, h)], style: dashed }
        - { body: [O, C, D, T] }
        - { line: [C, (C.x, 0)], style: dashed }
        - { line: [D, (D.x, 0)], style: dashed }
        - { point: T, label: T, side: right }
        - { force: [(c / 3, H + 1 em), (c / 3, 2 * h / 3)], label: $F_V$ }
        - { force: [(b_1 * h / (3 * H), h / 3)], towards: 0, length: 5 em, label: $F_H$ }
        - { force: [(2 * b_1 / 3, H / 3), (2 * b_1 / 3, -1 em)], pulls: true, label: $W_1$, side: below }
        - { force: [(b_1 + b_2 / 2, H / 2), (b_1 + b_2 / 2, -2.4 em)], pulls: true, label: $W_2$, side: below }
        - { force: [(D.x + b_3 / 3, H / 3), (D.x + b_3 / 3, -1 em)], pulls: true, label: $W_3$, side: below }
        - { height: [O, (0, h / 3)], x: -2.5 em, label: $h/3$ }
  - written: >
      In practice, water from the reservoir seeps under the base of a dam. Explain how this changes the safety of the
      dam against sliding and against overturning.
    marks: 2
    answer: |
      The water under the base is under pressure, so it pushes up on the dam. This uplift reduces the normal force
      between the concrete and the rock. Less friction is then available, and the dam is less safe against sliding.

      The uplift acts upstream of the toe, so its moment about the toe has the same sense as that of the horizontal
      force. The dam is therefore less safe against overturning too.
    scheme:
      - marks: 1
        for: Uplift reduces the normal force, and so the friction that resists sliding.
      - marks: 1
        for: The moment of the uplift about the toe helps to overturn the dam.
mistakes:
  - step: F_H
    is: rho_w * g * H^2 * L / 2
    say: The height of the dam has been used. The water reaches only to the depth of the reservoir.
  - step: c
    is: b_1
    say: The water does not reach the crest, so the wedge above the face is narrower than $b_1$. Its width is $b_1 h/H$.
  - step: n_s
    is: mu * (W_1 + W_2 + W_3) / F_H
    say: The water above the sloping face has been missed. Its weight presses the block onto the rock too.
  - step: n_o
    is: M_c / M_o
    say: The water above the sloping face has been missed. Its weight adds to the restoring moment.
  - step: M_o
    is: F_H * h / 2
    say: The thrust has been placed at half the depth. It acts at the centre of pressure, $h/3$ above the base.
  - step: M_o
    is: F_H * 2 * h / 3
    say: The centre of pressure is $2h/3$ below the surface. Its arm is its height above the base, $h/3$.
  - step: M_c
    is: W_1 * (2 * b_1 / 3) + W_2 * (b_1 + b_2 / 2) + W_3 * (b_1 + b_2 + b_3 / 3)
    say: The arms of the weights have been measured from the upstream edge. The block would tip about the toe, T.
