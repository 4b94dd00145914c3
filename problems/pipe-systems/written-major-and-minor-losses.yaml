title: Major and minor losses
kind: written
difficulty: 1
ask:
  - written: Distinguish between the major and the minor losses in a pipeline. Name two causes of a minor loss.
    marks: 2
    answer: |
      The **major** loss is the head lost to friction at the wall, all along the straight lengths of pipe.

      A **minor** loss is a local one, in the eddies that form where the flow changes its speed or direction. It is
      written as $KV^2/(2g)$, where $K$ is a loss coefficient. A bend and a partly closed valve are two causes. In a
      short pipe, the minor losses may exceed the major one.
    scheme:
      - marks: 1
        for: >
          The major loss is wall friction along the pipe, and minor losses are local. "Large" and "small" alone earn
          nothing.
      - marks: 1
        for: >
          Any two of: an entry, an exit, an enlargement, a contraction, a bend, a valve or another fitting. Give half
          for each.
