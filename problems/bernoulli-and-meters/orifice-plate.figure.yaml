# An orifice plate in a level pipe two units wide, with its jet. The tappings are at x = -2 and x = 1.
let:
  hole: d / D
  rim: smooth((-1.5, 1), (-0.5, 0.5 + 0.5 * hole), (0, hole), (1, 0.78 * hole), (2.6, 0.4 + 0.55 * hole), (4.2, 1))
draw:
  - { pipe: [(-5.4, 0), (5, 0)], bore: 2 }
  - { line: [rim], style: fine }
  - { line: [flip(rim)], style: fine }
  - { plate: [(0, hole), (0, 1.3)], fill: dark, thickness: 0.12 }
  - { plate: [(0, -hole), (0, -1.3)], fill: dark, thickness: 0.12 }
  - { arrow: [(2.2, 0), (3.6, 0)], label: Q, side: right }
  - { dimension: [(-5, -1), (-5, 1)], label: D, side: right }
