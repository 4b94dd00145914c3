title: The pressure at the crest of a siphon
kind: written
difficulty: 2
statement: |
  The siphon in the figure runs full, and carries water from reservoir A over a ridge to reservoir B. Its crest C is a
  height $z$ above the surface of A, and a length $L_1$ along the pipe from the inlet. The pipe has a diameter $D$ and a
  {{darcy: Darcy | fanning: Fanning}} friction factor $f$, and the mean velocity in it is $V$.
figure:
  image: written-siphon.svg
  width: 136
  alt: >-
    A siphon rises along a length L₁ from an open reservoir A to a crest C, at a height z above the surface of A. It
    then falls to an open reservoir B, whose surface is H below that of A.
  altSuffices: true
ask:
  - written: >
      Derive an expression for the gauge pressure head at C, and show that the pressure there is below atmospheric.
      Neglect minor losses.
    marks: 4
    answer: |
      Write the energy equation from the surface of A to C, with the datum at that surface. The surface is at rest and
      open to the air, so its total head is zero.

      $$0 = \frac{p_C}{\rho g} + \frac{V^2}{2g} + z + h_f$$

      The loss is the friction in the rising leg alone.

      $$h_f = {{darcy: f | fanning: 4f}}\,\frac{L_1}{D}\,\frac{V^2}{2g}$$

      Solve for the pressure head.

      $$\frac{p_C}{\rho g} = -z - \left(1 + {{darcy: f | fanning: 4f}}\,\frac{L_1}{D}\right)\frac{V^2}{2g}$$

      Both terms on the right are negative, so the gauge pressure at C is negative.
    scheme:
      - marks: 1
        for: >
          The energy equation from the surface of A to C, with no velocity and atmospheric pressure at A. A route from C
          to B is as good, if it is completed.
      - marks: 1
        for: The friction loss over the length $L_1$.
      - marks: 1
        for: The right expression for the pressure head, with the velocity head included.
      - marks: 1
        for: The height, the velocity head and the loss all lower the pressure, so it is below atmospheric.
  - written: >
      Explain what limits the height of the crest. Give one way to raise the pressure at C without changing the height
      of the crest or the level of either reservoir.
    marks: 3
    answer: |
      A higher crest has a lower absolute pressure. As that pressure falls, dissolved air comes out of the water, and at
      the vapour pressure the water boils. The gas gathers at the crest, where it throttles the flow and finally breaks
      the column.

      The atmosphere supports about 10.3 m of water at sea level. So $z$, the velocity head and the loss in the rising
      leg must add up to less than this, and in practice to no more than about 7.5 m.

      Partly closing a valve at the outlet raises the pressure at C, because it lowers the velocity and the loss in the
      rising leg.
    scheme:
      - marks: 1
        for: At a low absolute pressure, air or vapour is released, gathers at the crest and breaks the flow.
      - marks: 1
        for: >
          The limit is set by the atmospheric head, since the absolute pressure at C must stay above the vapour
          pressure. Accept instead the value: about 10 m of water in theory, or 7 to 8 m in practice.
      - marks: 1
        for: One valid measure, such as throttling the outlet, or making the rising leg shorter or wider.
