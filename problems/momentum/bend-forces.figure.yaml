# The water in a reducing bend as a free body. F_x and F_y are the forces of the bend on it.
height: 36
let:
  k: D_2 / D_1
  Rc: 3.6
  C: (0, Rc)
  outer: curve(t, 0, 1, C + polar(Rc + 1 + (k - 1) * t, theta * t - 90))
  inner: curve(t, 0, 1, C + polar(Rc - 1 - (k - 1) * t, theta * t - 90))
  Out: C + polar(Rc, theta - 90)
  Wall: C + polar(Rc + (1 + k) / 2, theta / 2 - 90)
draw:
  - { body: [outer, reverse(inner)], fill: light }
  - { force: [(0, 0)], towards: 0, length: 3 em, label: "$p_1 A_1$" }
  - { force: Out, towards: theta + 180, length: 3 em, label: "$p_2 A_2$" }
  - { force: Wall, towards: 180, length: 3 em, label: "$F_x$" }
  - { force: Wall, towards: 90, length: 3 em, label: "$F_y$" }
