# A conical draft tube below a runner. Its inlet is at the height 3, and the tailwater is at 0.
height: 54
draw:
  - { liquid: ["box((-3.4, -2.2), (4.4, 0))"] }
  - { ground: [(-3.4, -2.2), (4.4, -2.2)] }
  - { pipe: [(0, 3.5), (0, 3), (0, -1.1)], bore: [1.1, 1.1, 2] }
  - { body: ["box((-1.2, 3.5), (1.2, 4.3))"] }
  - { text: [(0, 3.9)], label: runner }
  - { body: ["box((-0.12, 4.3), (0.12, 4.9))"], fill: section }
  - { arrow: [(0, 2.1), (0, 0.9)] }
  - { text: [(2.9, -1.6)], label: tailrace }
  - { height: [(3.8, 0), (0.55, 3)], x: 3.8, label: z, side: right }
