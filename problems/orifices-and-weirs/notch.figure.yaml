# A notch in a plate, seen from downstream, with the head drawn one unit high. Half of its crest is `half` long, and
# each side goes `spread` across for 1 up.
height: 38
let:
  rim: half + 1.25 * spread
  edge: rim + 0.45
draw:
  - { liquid: [(-half - spread, 1), (half + spread, 1), (half, 0), (-half, 0)] }
  - body: [(-edge, -0.4), (-edge, 1.25), (-rim, 1.25), (-half, 0), (half, 0), (rim, 1.25), (edge, 1.25), (edge, -0.4)]
  - { height: [(half, 0), (half + spread, 1)], x: edge + 1 em, label: H, side: right }
