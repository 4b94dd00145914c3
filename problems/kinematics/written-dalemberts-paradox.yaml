title: D'Alembert's paradox
kind: written
difficulty: 2
ask:
  - written: >
      What drag does the theory of ideal flow predict for a circular cylinder in a steady stream? Explain why the drag
      measured at a high Reynolds number is so different.
    marks: 2
    answer: |
      The theory predicts no drag. It has no shear stress, and the pressures on the rear half mirror those on the front.

      A real fluid is viscous, and its boundary layer separates from the surface. The pressure in the wake stays low, so
      it no longer balances the high pressure on the front. This gives most of the drag. Skin friction adds a little.
    scheme:
      - marks: 1
        for: Ideal flow gives zero drag.
      - marks: 1
        for: The real flow separates, and leaves a low pressure on the rear. Skin friction alone earns half of this.
