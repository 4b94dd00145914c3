# A sharp-crested weir, seen from the side. The crest is the origin, and the head is drawn one unit high.
# For a rounded crest, `low` drops the underside of the nappe until its highest point is at the level of the origin.
let:
  sill: clamp(P / H, 1, 2.4)
  low: 0
  Crest: (0, -low)
  Bed: (-4, -sill)
  Top: (-4, 1)
  far: (sqrt(0.0625 + 1.32 * (0.85 + sill)) - 0.25) / 0.66
  near: 0.3 + sqrt((0.11 - low + sill) / 0.55)
  drawdown: curve(s, -2.4, 0, (s, 1 - 0.15 * (1 + s / 2.4)^4))
  upper: path(drawdown, curve(s, 0, far, (s, 0.85 - 0.25 * s - 0.33 * s^2)))
  under: path(curve(s, near, 0.3, (s, 0.11 - low - 0.55 * (s - 0.3)^2)), ellipse((0.3, -low), 0.3, 0.11, 90, 180))
draw:
  - { liquid: [Bed, Top, upper, under, (0, -sill)], top: none }
  - { surface: [Top, (-2.4, 1)] }
  - { line: [upper] }
  - { line: [under] }
  - { ground: [Bed, (3.4, -sill)] }
  - { wall: [(0, -sill), Crest] }
  - { line: [(-2.6, 0), (2.5 * low, 0)], style: dashed }
  - { height: [(-2.5, 0), (-2.5, 1)], label: H, side: right }
  - { height: [(-2.5, -sill), (-2.5, 0)], label: P, side: right }
