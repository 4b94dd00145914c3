title: The friction factor in laminar flow
kind: written
difficulty: 2
statement: |
  In fully developed laminar flow at a mean velocity $V$, friction lowers the pressure along a length $L$ of a level
  pipe of diameter $D$ by $\Delta p = 32\mu L V/D^2$. The {{darcy: Darcy | fanning: Fanning}} friction factor $f$ is
  defined by ${{law headLoss}}$.
ask:
  - written: Derive the relation between $f$ and the Reynolds number.
    marks: 3
    answer: |
      The pipe is level and of one bore, so the head lost is the fall in pressure head.

      $$h_f = \frac{\Delta p}{\rho g} = \frac{32\mu L V}{\rho g D^2}$$

      Equate this to the loss in the definition of $f$.

      $${{darcy: f | fanning: 4f}}\,\frac{L}{D}\,\frac{V^2}{2g} = \frac{32\mu L V}{\rho g D^2}$$

      $$f = {{darcy: 64 | fanning: 16}}\,\frac{\mu}{\rho V D}$$

      The Reynolds number is $\mathrm{Re} = \rho V D/\mu$, so

      $${{law laminar}}$$
    scheme:
      - marks: 1
        for: The fall in pressure is turned into a head, or the head loss into a pressure.
      - marks: 1
        for: The two expressions for the loss are equated, and solved for $f$.
      - marks: 1
        for: The Reynolds number is recognised, to give ${{law laminar}}$.
  - written: >
      A student says, "The friction factor falls as the flow speeds up, so a faster laminar flow loses less head."
      Explain what is wrong with this.
    marks: 2
    answer: |
      The loss depends on the product $fV^2$, and not on $f$ alone. In a given pipe with a given liquid, $f$ is
      proportional to $1/V$, so the loss is proportional to $V$.

      Doubling the velocity halves $f$ but makes the velocity head four times as large. The head lost is doubled, as
      long as the flow stays laminar.
    scheme:
      - marks: 1
        for: The factor multiplies $V^2$, which grows faster than $f$ falls.
      - marks: 1
        for: >
          The loss rises in direct proportion to the velocity. It may be argued from the given expression for
          $\Delta p$.
