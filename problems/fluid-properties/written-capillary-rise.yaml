title: Deriving the capillary rise
kind: written
difficulty: 2
statement: |
  A narrow tube of internal diameter $d$, open at both ends, stands upright in a wide dish of liquid. The liquid has a
  density $\rho$ and a surface tension $\sigma$. It wets the tube, with a contact angle $\theta$ that is measured
  through the liquid.
ask:
  - written: >
      Sketch the forces on the liquid that rises in the tube, and derive an expression for the height $h$ to which it
      rises. Neglect the liquid above the lowest point of the meniscus.
    marks: 4
    answer: |
      Take as a free body the column above the level of the dish. The pressure is atmospheric above its meniscus. It is
      also atmospheric at its base, which is level with the flat surface outside. So the pressure forces cancel.

      Surface tension pulls all round the circumference $\pi d$, at the angle $\theta$ to the wall. The horizontal
      parts cancel, and the upward force is

      $$F = \sigma\,\pi d\cos\theta$$

      The weight of the column is

      $$W = \rho g\,\frac{\pi d^2}{4}\,h$$

      The column is at rest, so $F = W$.

      $$h = \frac{4\sigma\cos\theta}{\rho g d}$$
    scheme:
      - marks: 1
        for: A sketch with the weight, and with surface tension along the meniscus at the contact angle to the wall.
      - marks: 1
        for: The upward force $\sigma\pi d\cos\theta$.
      - marks: 1
        for: The weight of the column, $\rho g h\,\pi d^2/4$.
      - marks: 1
        for: The forces are equated to give $h$, in terms of the diameter or the radius.
    sketch:
      alt: >-
        A column of liquid of height h stands in a tube of diameter d. Surface tension pulls upwards and outwards at
        each edge of its meniscus, at the angle theta to the wall. Its weight W acts downwards.
      height: 56
      let:
        r: 1.6
        bend: r / cos(35)
        meniscus: curve(x, -r, r, (x, 5 + bend - sqrt(bend^2 - x^2)))
        C: (r, 5 + bend - sqrt(bend^2 - r^2))
      draw:
        - { liquid: [(-7, 0), (-r, 0), meniscus, (r, 0), (7, 0), (7, -2.5), (-7, -2.5)], top: none }
        - { surface: [(r, 0), (7, 0)] }
        - { surface: [(-7, 0), (-r, 0)], closed: true }
        - { surface: [meniscus], closed: true }
        - { wall: [(-r, -1.5), (-r, 9.5)] }
        - { wall: [(r, -1.5), (r, 9.5)] }
        - { line: [(-r, 0), (r, 0)], style: dashed }
        - { force: [C, "C + polar(3.2, 55)"], label: $\sigma$ }
        - { force: ["mirror(C)", "mirror(C) + polar(3.2, 125)"], label: $\sigma$ }
        - { force: [(0, 3.2), (0, 0.8)], label: $W$ }
        - { angle: C, from: 55, to: 90, label: $\theta$, size: 1.7 }
        - { height: [(0, 5), (-4, 0)], x: -4, label: $h$ }
        - { dimension: [(-r, 8.9), (r, 8.9)], label: $d$ }
  - written: >
      Use your result to explain why mercury stands lower in a glass tube than in the dish round it, and why the tube
      of a piezometer should not be very narrow.
    marks: 2
    answer: |
      Mercury does not wet glass. Its contact angle is about 130°, so $\cos\theta$ and $h$ are both negative.

      A piezometer is meant to show the pressure head, and any capillary rise is an error in its reading. The rise
      varies as $1/d$, so a wide tube keeps the error small.
    scheme:
      - marks: 1
        for: The contact angle of mercury on glass is more than 90°, so its cosine and the height are negative.
      - marks: 1
        for: Capillary rise is an error in the reading, and it grows as the diameter falls.
