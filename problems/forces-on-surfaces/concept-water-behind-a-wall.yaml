title: Water behind a wall
kind: concept
difficulty: 2
statement: |
  A vertical wall closes the end of a rectangular channel. Still water stands against it to a depth $H$, and its other
  face is open to the air. The wall is tall enough to hold each depth that is mentioned below.
figure:
  alt: Water of depth H stands against the left face of a vertical wall. There is air on the right.
  width: 62
  height: 32
  draw:
    - { liquid: ["box((-5, 0), (0, 2))"], label: water }
    - { ground: [(-5, 0), (3, 0)] }
    - { body: ["box((0, 0), (0.5, 4.3))"], fill: section }
    - { height: [(-5, 0), (-5, 2)], x: left, label: H }
    - { text: [(1.8, 1)], label: air }
choose: one
ask: Which one of these statements about the force of the water on the wall is true?
true:
  - text: Doubling the depth makes the force four times as large.
    why: The mean pressure doubles, and so does the wetted area.
    point: depth
  - text: Doubling the depth makes the moment about the foot of the wall eight times as large.
    why: The force becomes four times as large, and its height above the foot doubles.
    point: moment
  - text: The force acts at a height of $H/3$ above the bed.
    why: The pressure diagram is a triangle, widest at the bed, and the force acts through its centroid.
    point: line
  - text: The lower half of the wetted face carries three-quarters of the force.
    why: The mean pressure on the lower half is three times that on the upper half.
    point: halves
  - text: The force is the same whether the water stretches back 10 m or 10 km from the wall.
    why: The pressure depends on the depth and the density, and not on how much water is stored.
    point: length
  - text: With water $H/2$ deep on the other face too, the net force falls to three-quarters of its first value.
    why: Each force varies as the square of its own depth, so the second is a quarter of the first, and opposes it.
    point: both
  - text: The force is the wetted area times half the gauge pressure at the bed.
    why: The gauge pressure grows linearly from zero at the surface, so its mean is half of that at the bed.
    point: size
false:
  - text: Doubling the depth makes the force twice as large.
    why: The wetted area doubles as well as the mean pressure, so the force becomes four times as large.
    point: depth
  - text: Doubling the depth makes the moment about the foot of the wall four times as large.
    why: The force becomes four times as large, but its arm doubles too. The moment varies as $H^3$.
    point: moment
  - text: The force acts at a height of $H/2$ above the bed.
    why: That would need a uniform pressure. The pressure is greatest at the bed, and the force acts $H/3$ above it.
    point: line
  - text: The force acts at a height of $2H/3$ above the bed.
    why: The distance $2H/3$ is measured down from the surface. The force acts $H/3$ above the bed.
    point: line
  - text: The lower half of the wetted face carries two-thirds of the force.
    why: The upper half alone is a wall in water $H/2$ deep, and carries a quarter. The lower half has three-quarters.
    point: halves
  - text: The force is greater if the water stretches back 10 km from the wall than if it stretches back 10 m.
    why: The bed carries the weight of the extra water. The pressure on the wall is set by the depth.
    point: length
  - text: With water $H/2$ deep on the other face too, the net force falls to a quarter of its first value.
    why: Subtract the two forces, and not the two depths. The net force is $1 - 1/4 = 3/4$ of the first.
    point: both
  - text: With water $H/2$ deep on the other face too, the net force falls to half of its first value.
    why: The force varies as the square of the depth, so the second force is a quarter of the first, and not a half.
    point: both
  - text: The force is the wetted area times the gauge pressure at the bed.
    why: That is the greatest pressure on the wall. The mean pressure is half of it.
    point: size
