# A reservoir feeds a Pelton wheel through a penstock. Top is on the surface, Tip is the nozzle, and O is the shaft.
width: 100
height: 48
let:
  Top: (0.3, 4.4)
  Tip: (7.8, 0)
  O: (9.5, 1.1)
draw:
  - { tank: [(0, 3), (2.4, 4.8)], level: 4.4 }
  - { pipe: [(2.4, 3.4), (3, 3.4), (6.2, 0), (7.3, 0), Tip], bore: [0.36, 0.36, 0.36, 0.36, 0.14] }
  - { jet: [Tip, (9.4, 0)], bore: 0.14 }
  - { body: ["turn(path(arc(O + (-0.1, -1.1), 0.22, -90, 90)), 30 * nth, O)"], times: 12 }
  - { body: ["circle(O, 0.9)"] }
  - { body: ["circle(O, 0.14)"], fill: section }
  - { arrow: ["arc(O, 1.6, 70, 115)"], label: N, side: above }
  - { height: [Top, (6, 0)], x: left, label: H_g }
  - { leader: [(7.55, -0.13), (7.2, -0.7)], label: nozzle }
