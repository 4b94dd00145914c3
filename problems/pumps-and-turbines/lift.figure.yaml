# A pump draws from a sump and delivers to a higher tank. C is the pump, and Low and High are on the two surfaces.
width: 92
height: 50
let:
  C: (4.2, 1.7)
  Low: (0.3, 0)
  High: (10.6, 4.6)
draw:
  - { tank: [(0, -1.4), (3, 0.4)], level: 0 }
  - { tank: [(8.4, 3), (11, 5)], level: 4.6 }
  - { pipe: [(2, -0.9), (2, 1.7), C], bore: 0.28 }
  - { pipe: [C, (6.6, 1.7), (6.6, 3.5), (8.4, 3.5)], bore: 0.24 }
  - { body: ["circle(C, 0.5)"] }
  - { body: ["C + (-0.2, 0.27)", "C + (0.32, 0)", "C + (-0.2, -0.27)"], fill: dark }
  - { text: ["C + (0, 0.6)"], label: pump, side: above }
