title: The theory of the V-notch
kind: written
difficulty: 2
statement: |
  Water flows from a wide tank through a sharp-edged V-notch. The angle between the sides of the notch is $\theta$, and
  the still surface is a height $H$ above the vertex.
ask:
  - written: >
      Derive an expression for the ideal discharge. Include a sketch of the element that you use, and state two of your
      assumptions.
    marks: 6
    answer: |
      Assume that the water approaches with a negligible velocity and loses no energy. Assume also that it crosses the
      notch at atmospheric pressure, and fills it up to the level of the still surface.

      Take a level strip of height $\mathrm{d}h$ at a depth $h$. Bernoulli's equation gives the velocity there as
      $\sqrt{2gh}$. The strip is $H - h$ above the vertex, so its width is

      $$w = 2\,(H - h)\tan\frac{\theta}{2}$$

      It passes $w \sqrt{2gh}\,\mathrm{d}h$. Adding the strips from $h = 0$ to $h = H$ needs the integral

      $$\int_0^H (H - h)\sqrt{h}\,\mathrm{d}h = \tfrac{4}{15} H^{5/2}$$

      Multiply this by $2\sqrt{2g}\tan(\theta/2)$.

      $$Q = \tfrac{8}{15} \sqrt{2g}\,\tan(\theta/2)\,H^{5/2}$$
    scheme:
      - { marks: 1, for: A sketch of the notch with a level strip and its position. }
      - { marks: 1, for: "Two sound assumptions, at half a mark each." }
      - { marks: 1, for: "The velocity through the strip, from Bernoulli's equation." }
      - { marks: 1, for: The width of the strip in terms of its position and half the angle. }
      - { marks: 1, for: The integral of velocity times area over the whole head. }
      - { marks: 1, for: "The integral is worked out, to give the factor 8/15 and the power 5/2." }
    sketch:
      alt: A V-notch is filled to a height H. A level strip of width w lies at a depth h below the surface.
      height: 40
      draw:
        - { liquid: [(-1, 1), (1, 1), (0, 0)] }
        - { body: [(-0.62, 0.62), (0.62, 0.62), (0.55, 0.55), (-0.55, 0.55)], fill: hatch }
        - { wall: [(-1.2, 1.2), (0, 0), (1.2, 1.2)] }
        - { angle: [(0, 0)], from: 45, to: 135, size: 0.18, label: theta }
        - { height: [(0, 0), (1, 1)], x: 1.45, label: H, side: right }
        - { height: [(-0.62, 0.62), (-1, 1)], x: -1.45, label: h, side: left }
        - { width: [(-0.6, 0.6), (0.6, 0.6)], y: -0.18, label: w, side: below }
        - { leader: [(0.1, 0.6), (0.25, 0.78)], label: '$\mathrm{d}h$' }
  - written: The actual discharge is only about 0.6 of the ideal one. Give the main reason, and one lesser reason.
    marks: 2
    answer: |
      The main reason is that the stream contracts. It draws in from the sharp edges and its surface falls, so its area
      is much less than that of the notch below the still surface. Friction also makes the velocity a little less than
      the ideal value.
    scheme:
      - { marks: 1, for: The contraction of the stream is named as the main reason. }
      - { marks: 1, for: "A lesser reason, such as friction." }
