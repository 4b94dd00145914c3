# A section through a flat plate of length L in a wall at theta to the horizontal. Its top edge is at the depth h_1.
# With loaded: 1, it also shows the pressure and its resultant. `gyration` is I_G over A L^2.
let:
  loaded: 0
  gyration: 0.0833
  sunk: min(h_1, 2 * L)
  Top: (0, -sunk)
  Foot: Top + polar(L, 180 + theta)
  Shore: atHeight(Top, Foot, 0)
  Toe: Foot + polar(2 em, 180 + theta)
  Far: (min(Toe.x - 4 em, Shore.x - 10 em), Toe.y)
  Centroid: mid(Top, Foot)
  Centre: Centroid + polar(gyration * L^2 * sin(theta) / (-Centroid.y), 180 + theta)
draw:
  - { liquid: [(Far.x, 0), Shore, Toe, Far] }
  - { ground: [Far, Toe, Foot], hatch: right }
  - { ground: [Top, "Shore + polar(1.2 em, theta)"], hatch: right }
  - { plate: [Top, Foot] }
  - {
      profile: [Top, Foot],
      value: 2.6 em * (Top.y + s * (Foot.y - Top.y)) / Foot.y,
      arrows: 2,
      pushes: true,
      when: loaded > 0,
    }
  - { force: ["Centre + polar(3.8 em, 90 + theta)", "Centre + polar(0.2 em, 90 + theta)"], label: F, when: loaded > 0 }
  - { height: [Centre, Shore], x: right, label: h_p, when: loaded > 0 }
