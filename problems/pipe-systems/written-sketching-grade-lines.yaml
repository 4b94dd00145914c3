title: Grade lines through an enlargement
kind: written
difficulty: 2
statement: |
  Water flows from reservoir A to reservoir B through the level pipeline in the figure. The entry is sharp, the narrow
  pipe opens suddenly into the wide one, and the exit is submerged. The two pipes have about the same friction factor.
figure:
  image: written-sketching-grade-lines.svg
  width: 96
  alt: >-
    A level pipeline joins an open reservoir A to an open reservoir B, whose surface is lower. Its first half is a
    narrow pipe, which opens suddenly into a wide pipe. Both ends are well below the water.
  altSuffices: true
ask:
  - written: >
      Sketch the energy grade line and the hydraulic grade line from A to B. Explain each step and each slope in them.
    marks: 6
    answer: |
      Let the velocity be $V_1$ in the narrow pipe and $V_2$ in the wide one. The **energy grade line** (EGL) never
      rises along the flow.

      - It starts at the surface of A, and drops by about $0.5\,V_1^2/(2g)$ at the entry.
      - Friction makes it fall steadily along each pipe. It is steeper along the narrow pipe, where the velocity is
        higher and the diameter smaller.
      - It drops by $(V_1 - V_2)^2/(2g)$ at the enlargement.
      - It drops by $V_2^2/(2g)$ at the exit, to the surface of B.

      The **hydraulic grade line** (HGL) lies one velocity head below it.

      - It is parallel to the EGL along each pipe, and further below it in the narrow pipe.
      - It *rises* at the enlargement, because the velocity head falls by more than the head that is lost.
      - It meets the surface of B at the exit.
    scheme:
      - marks: 1
        for: The EGL starts at the surface of A, and drops at the entry.
      - marks: 1
        for: It falls along both pipes because of friction, more steeply along the narrow one.
      - marks: 1
        for: It drops at the enlargement and at the exit, and ends at the surface of B.
      - marks: 1
        for: The HGL is parallel to the EGL and one velocity head below it, with the wider gap in the narrow pipe.
      - marks: 1
        for: >
          The HGL rises at the enlargement, with a reason. The steps may be drawn as sudden or as spread over a short
          length.
      - marks: 1
        for: The HGL meets the surface of B at the exit.
    sketch:
      image: written-sketching-grade-lines-sketch.svg
      width: 96
      alt: >-
        The energy grade line drops from the surface of A at the entry, falls steeply along the narrow pipe, drops at
        the enlargement, falls gently along the wide pipe and drops to the surface of B. The hydraulic grade line runs
        below it, steps up at the enlargement and ends at the surface of B.
