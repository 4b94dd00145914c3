title: Draining a hemispherical tank
difficulty: 3
statement: |
  An open tank is a hemispherical bowl of radius {{R}}, with a level rim. It holds water to a depth of {{H_1}},
  and drains into the air through an orifice of diameter {{d}} at its lowest point. No water flows in. Take the
  coefficient of discharge as constant, with $C_d = {{C_d}}$, and neglect the velocity of the surface.
figure:
  alt: A bowl of radius {{R}} holds water to a depth of {{H_1}}, and drains through an orifice at its lowest point.
  height: 42
  let:
    C: (0, R)
    dip: asin(1 - H_1 / R)
    a: 0.045 * R
  draw:
    - { liquid: ["arc(C, R, 180 + dip, 360 - dip)"] }
    - { jet: [(0, 0), (0, -a), (0, -5 * a)], bore: [2 * a, 1.3 * a, 1.2 * a] }
    - { wall: ["arc(C, R, 180, 267.4)"] }
    - { wall: ["arc(C, R, 272.6, 360)"] }
    - { line: [(-R, R), (R, R)], style: centre }
    - { point: C }
    - { radius: [C, "C + polar(R, 230)"], label: R }
    - { height: [(a, 0), "C + polar(R, -dip)"], x: right, label: H_1 }
    - { leader: [(-a, -a), (-4 * a, -3.5 * a)], label: d }
given:
  R: { from: 1, to: 2.5, step: 0.05, unit: m, means: the radius of the tank }
  share: { from: 0.55, to: 0.85, step: 0.01 }
  H_1: { is: share * R, step: 0.05, unit: m, means: the first depth of the water }
  d: { from: 40, to: 100, step: 5, unit: mm, means: the diameter of the orifice }
  C_d: { from: 0.6, to: 0.64, step: 0.01, means: the coefficient of discharge }
require:
  physics:
    - { that: "0 [m] < H_1 <= R", because: The water cannot stand above the rim. }
steps:
  A_1:
    principle:
      - >
        When the depth is $h$, the surface is $R - h$ below the centre of the sphere. By Pythagoras's theorem, its
        radius $r$ is given by
      - $r^2 = R^2 - (R - h)^2 = 2Rh - h^2$
    why: Find the area $\pi r^2$ when $h = H_1$.
    is: pi * (2 * R * H_1 - H_1^2)
    unit: m^2
    means: the first area of the surface
  Q_1:
    why: The energy equation gives the ideal velocity $\sqrt{2gH_1}$. Multiply by the orifice's area and by $C_d$.
    is: C_d * (pi * d^2 / 4) * sqrt(2 * g * H_1)
    unit: L/s
    means: the first discharge
  t:
    principle:
      - The volume that the tank loses is the volume that leaves, and the discharge goes with $\sqrt{h}$.
      - $-\pi\,(2Rh - h^2)\,\mathrm{d}h = Q_1 \sqrt{h/H_1}\,\mathrm{d}t$
    why: Separate the variables, and integrate $2R h^{1/2} - h^{3/2}$ between 0 and $H_1$.
    is: pi * sqrt(H_1) * (4 / 3 * R * H_1^(3/2) - 2 / 5 * H_1^(5/2)) / Q_1
    unit: s
    means: the time to empty the tank
ask:
  - for: A_1
    marks: 1
    text: Find the area of the water's surface at the start.
    reference: area(topWidth(circle(2 * R), H_1))
  - for: Q_1
    marks: 1
    text: Find the discharge at the start.
    reference: C_d * find(Q_1, line(Q_1, surface(H_1), section(d)))
  - for: t
    marks: 3
    text: How long does the tank take to empty?
    reference: integral(h, area(topWidth(circle(2 * R), h)) / (C_d * area(d) * sqrt(2 * g * h)), 0, H_1)
mistakes:
  - step: A_1
    is: pi * (R^2 - H_1^2)
    say: The depth has been measured from the centre of the sphere. The surface is $R - H_1$ below the centre.
  - step: Q_1
    is: Q_1 / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
  - step: t
    is: 2 * A_1 * H_1 / Q_1
    say: The first area has been kept throughout, as for a cylinder. In a bowl, the surface shrinks as it falls.
  - step: t
    is: pi * H_1^2 * (R - H_1 / 3) / Q_1
    say: The volume has been divided by the first discharge. The flow slows as the level falls, so you must integrate.
