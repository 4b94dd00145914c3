title: The piezometer
kind: written
difficulty: 1
ask:
  - written: What is a piezometer tube? Give two cases in which it is not suitable for measuring a pressure.
    marks: 2
    answer: |
      A piezometer is an upright tube, open at the top, that is joined to a tapping in a pipe or vessel. The liquid
      rises in it to a height $h$ above the tapping, and the gauge pressure there is $\rho g h$.

      It is not suitable in these cases:

      - The fluid is a gas, which forms no free surface and would escape.
      - The pressure is below atmospheric, so air would be drawn in.
      - The pressure is high, so the tube would have to be very tall.
    scheme:
      - marks: 1
        for: An open tube in which the liquid itself rises, so that its height shows the gauge pressure.
      - marks: 1
        for: >
          Any two of: a gas, a pressure below atmospheric, a high pressure, a very small pressure, or one that changes
          quickly. Give half for each.
