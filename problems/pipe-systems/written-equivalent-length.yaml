title: The equivalent length of a fitting
kind: written
difficulty: 2
ask:
  - written: >
      What is the equivalent length of a pipe fitting? Express it in terms of the loss coefficient $K$, the pipe's
      diameter $D$ and its {{darcy: Darcy | fanning: Fanning}} friction factor $f$.
    marks: 2
    answer: |
      It is the length $L_e$ of straight pipe that would lose as much head to friction as the fitting does, at the same
      discharge. Equate the two losses.

      $${{darcy: f | fanning: 4f}}\,\frac{L_e}{D}\,\frac{V^2}{2g} = K\,\frac{V^2}{2g}$$

      $$L_e = {{darcy: KD/f | fanning: KD/(4f)}}$$
    scheme:
      - marks: 1
        for: The length of straight pipe that gives the same loss at the same flow.
      - marks: 1
        for: >
          $L_e = {{darcy: KD/f | fanning: KD/(4f)}}$.
