# The section of a trapezoidal channel, with a bed b, sides z across to 1 up, and a depth y drawn as a share of the bed.
height: 36
let:
  share: 0.45
  bed: 1
  deep: share * bed
  bank: deep + 1.3 em
  Left: (-bed / 2, 0)
  Right: (bed / 2, 0)
  Low: Right + (z, 1) * 0.3 * deep + (2.6 em, 0)
  High: Low + (z, 1) * 0.55 * deep
  Corner: (High.x, Low.y)
draw:
  - { liquid: [Left + (-z, 1) * deep, Left, Right, Right + (z, 1) * deep] }
  - { ground: [Left + (-z, 1) * bank, Left, Right, Right + (z, 1) * bank] }
  - { line: [Low, Corner, High, Low], style: fine }
  - { text: ["mid(Low, Corner)"], side: below, label: "{{z}}" }
  - { text: ["mid(High, Corner)"], side: right, label: "1" }
  - { dimension: [Left, Right], offset: -1.6 em, label: b }
  - { height: [(-0.3 * bed, 0), (-0.3 * bed, deep)], label: y, side: right }
