# A reducing bend that turns the flow anticlockwise through theta. Lengths are in inlet radii.
height: 50
let:
  k: D_2 / D_1
  Rc: 3.6
  ring: 1 # With -1, the number of section 2 is on the inside of the bend.
  C: (0, Rc)
  outer: curve(t, 0, 1, C + polar(Rc + 1 + (k - 1) * t, theta * t - 90))
  inner: curve(t, 0, 1, C + polar(Rc - 1 - (k - 1) * t, theta * t - 90))
  Out: C + polar(Rc, theta - 90)
  End: Out + polar(2.6, theta)
  n: polar(k, theta + 90)
draw:
  - { liquid: [(-3, -1), outer, End - n, End + n, reverse(inner), (-3, 1)], top: none }
  - { wall: [(-3, -1), outer, End - n] }
  - { wall: [(-3, 1), inner, End + n] }
  - { section: [(0, 1), (0, -1)], label: "1" }
  - { section: [Out + ring * n, Out - ring * n], label: "2" }
  - { diameter: [(-2.2, 1), (-2.2, -1)], label: D_1 }
  - { diameter: ["mid(Out, End, 0.7) - ring * n", "mid(Out, End, 0.7) + ring * n"], label: D_2 }
  - { arrow: [(-3 - 2.6 em, 0), (-3 - 0.4 em, 0)], label: Q }
  - { arrow: ["End + polar(0.4 em, theta)"], towards: theta, length: 3.8 em }
  - { angle: ["End + polar(1.3 em, theta)"], from: 0, to: theta, size: 1.5 em, label: theta }
