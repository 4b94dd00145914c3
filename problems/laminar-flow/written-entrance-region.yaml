title: Fully developed flow
kind: written
difficulty: 1
ask:
  - written: What is meant by fully developed flow in a pipe, and by the entrance length?
    marks: 2
    answer: |
      The flow is **fully developed** where its velocity profile no longer changes along the pipe. The wall shear stress
      and the pressure gradient are then constant too.

      Fluid enters from a tank with a nearly uniform velocity. A boundary layer grows from the wall until it fills the
      pipe, and the profile settles to its final shape. The **entrance length** is the distance from the inlet that this
      takes.
    scheme:
      - marks: 1
        for: The velocity profile does not change with distance along the pipe.
      - marks: 1
        for: >
          The distance from the inlet to where the flow is fully developed, or to where the boundary layers meet on the
          axis.
