# A smooth hump in a level bed, not to scale. The surface falls from 3 to `over` at the crest, and ends at `after`.
width: 92
height: 34
let:
  after: 3
  over: 2.55
  bed: path((0, 0), curve(t, -1, 1, (6 + 2.6 * t, 0.4 + 0.4 * cos(180 * t))), (11, 0))
  dip: (3 + after) / 2 - over
  wave: curve(t, -1, 1, (6 + 2.6 * t, 3 - (3 - after) * (1 + sin(90 * t)) / 2 - dip * (1 + cos(180 * t)) / 2))
  water: path((0, 3), wave, (11, after))
draw:
  - { liquid: [water, reverse(bed)], top: none }
  - { surface: [(0, 3), (3.4, 3)] }
  - { line: [wave, (11, after)] }
  - { ground: [bed] }
  - { line: [(3.4, 0), (8.6, 0)], style: dashed }
