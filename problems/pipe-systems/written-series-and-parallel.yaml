title: Pipes in series and in parallel
kind: written
difficulty: 1
ask:
  - written: >
      State how the discharges and the head losses of two pipes are related when the pipes are joined in series, and
      when they are joined in parallel.
    marks: 2
    answer: |
      In **series**, the same discharge passes through both pipes, and their losses add.

      $$Q = Q_1 = Q_2, \quad h_L = h_{L1} + h_{L2}$$

      In **parallel**, the discharges add. Both pipes run between the same two junctions, so they lose the same head.

      $$Q = Q_1 + Q_2, \quad h_L = h_{L1} = h_{L2}$$
    scheme:
      - marks: 1
        for: >
          Series: the discharges are equal and the losses add. Give half for each, in words or symbols.
      - marks: 1
        for: >
          Parallel: the discharges add and the losses are equal. Give half for each.
