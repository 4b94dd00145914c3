title: Why river models are distorted
kind: written
difficulty: 1
ask:
  - written: Explain what is meant by a distorted model of a river, and give one reason for using one.
    marks: 2
    answer: |
      A distorted model has different scales for horizontal and vertical lengths. Its depths are reduced less than its
      lengths and widths, so it is not geometrically similar to the river.

      A river is long and shallow. At one scale, a model that fitted into a laboratory would be only a few millimetres
      deep. Its flow could be laminar and affected by surface tension, unlike that of the river, and its depths would be
      hard to measure.
    scheme:
      - marks: 1
        for: The vertical and horizontal scales differ.
      - marks: 1
        for: >
          One reason: to keep the flow turbulent, to lessen the effect of surface tension, to give depths that can be
          measured, or to save floor space.
