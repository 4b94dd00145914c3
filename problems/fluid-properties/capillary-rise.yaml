title: The level in a capillary tube
difficulty: 1
statement: |
  A narrow tube of internal diameter {{d}} is open at both ends. It is held upright with its lower end in a wide dish
  of {{liquid.name}}, which has a density of {{rho}} and a surface tension of {{sigma}}. The contact angle with the
  wall of the tube, measured through the liquid, is {{theta}}. Neglect the height of the curved meniscus itself.
figure:
  alt: >-
    An upright tube of internal diameter {{d}} dips into a dish of {{liquid.name}}. The meniscus in the tube meets the
    wall at {{theta}}, measured through the liquid. The drawing is not to scale.
  height: 56
  let:
    r: 1.6
    bend: r / max(abs(cos(theta)), 0.05)
    sense: if(theta < 90, 1, -1)
    level: if(theta < 90, 4.5, -2.6)
    top: if(theta < 90, 8, 4)
    foot: if(theta < 90, -2, -6)
    meniscus: curve(x, -r, r, (x, level + sense * (bend - sqrt(bend^2 - x^2))))
    C: (r, level + sense * (bend - sqrt(bend^2 - r^2)))
  draw:
    - liquid: [(-9, 0), (-r, 0), meniscus, (r, 0), (9, 0), (9, foot - 1.5), (-9, foot - 1.5)]
      top: none
    - { surface: [(r, 0), (9, 0)] }
    - { surface: [(-9, 0), (-r, 0)], closed: true }
    - { surface: [meniscus], closed: true }
    - { wall: [(-9, 1), (-9, foot - 1.5), (9, foot - 1.5), (9, 1)] }
    - { wall: [(-r, foot), (-r, top)] }
    - { wall: [(r, foot), (r, top)] }
    - { text: [(5.3, foot - 0.3)], label: "{{liquid.name}}" }
    - { diameter: [(-r, top - 0.7), (r, top - 0.7)], label: d }
    - { height: [(0, level), (-4, 0)], x: -4, label: h, side: left, when: theta < 90 }
    - { height: [(0, level), (-4, 0)], x: -4, label: $-h$, side: left, when: theta >= 90 }
    - { angle: C, from: 270 - theta, to: 270, label: $\theta$, size: "if(theta < 90, 2.4, 1.1)" }
given:
  liquid:
    rows:
      - { name: water, rho: 1000, sigma: 0.074, least: 25, most: 65 }
      - { name: brine, rho: 1150, sigma: 0.08, least: 25, most: 65 }
      - { name: glycerin, rho: 1260, sigma: 0.064, least: 25, most: 65 }
      - { name: ethylene glycol, rho: 1113, sigma: 0.049, least: 25, most: 55 }
      - { name: mercury, rho: 13600, sigma: 0.49, least: 126, most: 144 }
    units: { rho: kg/m^3, sigma: N/m, least: deg, most: deg }
  purity: { from: 0.95, to: 1, step: 0.01 }
  wetting: { from: 0, to: 1, step: 0.025 }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3, means: the density of the liquid }
  sigma: { is: purity * liquid.sigma, unit: N/m, means: the surface tension of the liquid }
  theta:
    is: liquid.least + wetting * (liquid.most - liquid.least)
    step: 1
    unit: deg
    means: the contact angle, measured through the liquid
  d: { from: 0.4, to: 1.8, step: 0.05, unit: mm, means: the internal diameter of the tube }
require:
  physics:
    - { that: "0 [deg] <= theta <= 180 [deg]", because: A contact angle lies between 0° and 180°. }
steps:
  h:
    principle:
      - >
        Surface tension pulls on the liquid all round the edge of the meniscus, at the angle $\theta$ to the wall. The
        atmosphere acts both in the tube and on the dish. So the upward part of the pull balances the weight of a
        column of height $h$.
      - $\sigma\,\pi d\cos\theta = \rho g\,\dfrac{\pi d^2}{4}\,h$
    why: Solve for $h$. If $\theta$ is more than 90°, the pull is downwards and $h$ is negative.
    is: 4 * sigma * cos(theta) / (rho * g * d)
    unit: mm
    means: the height of the meniscus above the surface in the dish
  p:
    principle:
      - In a liquid at rest, the pressure falls by $\rho g$ for each unit of height.
    why: The gauge pressure is zero at the flat surface in the dish, and the meniscus is at the height $h$ from there.
    is: -rho * g * h
    unit: Pa
    means: the gauge pressure in the liquid just under the meniscus
    note: The pressure jumps across the meniscus, and is higher on the inside of its curve.
models:
  energy: rho * g * area(d) * y^2 / 2 - sigma * cos(theta) * pi * d * y
ask:
  - for: h
    marks: 1
    text: >
      Find the height $h$ of the meniscus above the surface in the dish. Give a negative value if it is below that
      surface.
    reference: find(z, derivative(y, energy, z) == 0, -30 [m], 31 [m])
  - for: p
    marks: 1
    text: Find the gauge pressure in the liquid just under the meniscus, with its sign.
    reference: derivative(y, -sigma * cos(theta) * pi * d * y, d) / area(d)
  - written: >
      The tube is replaced by one of the same material with twice the internal diameter. Say what happens to the
      difference in level between the tube and the dish, and explain it by the forces that act.
    marks: 2
    answer: |
      The pull of surface tension acts round the circumference, so it doubles. The hydrostatic force that balances it
      is $\rho g h$ times the area of the bore, and that area is four times as large.

      So the forces balance at half the difference in level.
    scheme:
      - marks: 1
        for: The difference in level is halved.
      - marks: 1
        for: >
          The pull grows as the diameter, but the weight or pressure force for a given height grows as its square.
          Quoting the formula for $h$ alone earns half of this.
mistakes:
  - step: h
    is: 2 * h
    say: The radius has been used in place of the diameter. The height is $4\sigma\cos\theta/(\rho g d)$.
  - step: h
    is: h / 2
    say: The diameter has been used as the radius in $2\sigma\cos\theta/(\rho g r)$. With the diameter, the 2 is a 4.
  - step: h
    is: 4 * sigma / (rho * g * d)
    say: The contact angle has been left out. The vertical part of the pull is $\sigma\cos\theta$ per unit length.
  - step: h
    is: 4 * sigma * sin(theta) / (rho * g * d)
    say: The contact angle is measured from the upright wall, so the vertical part of the pull has its cosine.
  - step: h
    is: -h
    when: theta > 90 [deg]
    say: The contact angle is more than 90°, so its cosine is negative. The meniscus is below the surface in the dish.
  - step: p
    is: -p
    say: The sign is wrong. The gauge pressure is negative above the level of the dish, and positive below it.
