title: Steady flow and uniform flow
kind: written
difficulty: 1
ask:
  - written: Distinguish between steady flow and uniform flow. Give an example of a flow that is steady but not uniform.
    marks: 2
    answer: |
      A flow is **steady** if the velocity and the other properties at each fixed point do not change with time. It is
      **uniform** if, at one instant, the velocity does not change from place to place along the flow.

      A constant discharge through a tapering pipe is steady but not uniform. The velocity at each section stays the
      same, but differs from one section to the next.
    scheme:
      - marks: 0.5
        for: >
          Steady: no change with time at a point.
      - marks: 0.5
        for: >
          Uniform: no change with position at an instant.
      - marks: 1
        for: >
          A valid example, such as a constant discharge through a taper, a nozzle or a venturi meter. Give half if the
          discharge is not said to be constant.
