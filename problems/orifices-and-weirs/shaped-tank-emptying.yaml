title: Draining a conical tank
difficulty: 3
statement: |
  An open tank is a cone with its vertex at the bottom. It is {{H_1}} high and {{D}} in diameter at the top, and is full
  of water. It drains into the air through an orifice of diameter {{d}}, which is so small that it may be taken to be at
  the vertex. Take the coefficient of discharge as constant, with $C_d = {{C_d}}$, and neglect the velocity of the
  surface.
figure:
  alt: >
    A cone {{H_1}} high and {{D}} across the top drains through an orifice at its vertex. The level falls to {{H_2}}
    above the vertex.
  let:
    R: D / 2
    a: 0.035 * H_1
    r: a + (R - a) * H_2 / H_1
  draw:
    - { liquid: [(-R, H_1), (R, H_1), (a, 0), (-a, 0)] }
    - { jet: [(0, 0), (0, -5 * a)], bore: 1.6 * a }
    - { wall: [(-R, H_1), (-a, 0)] }
    - { wall: [(R, H_1), (a, 0)] }
    - { line: [(-r, H_2), (r, H_2)], style: dashed }
    - { height: [(-a, 0), (-R, H_1)], x: left, label: H_1 }
    - { height: [(a, 0), (r, H_2)], x: right, label: H_2 }
    - { width: [(-R, H_1), (R, H_1)], y: H_1 + 1.6 em, label: D }
    - { leader: [(a, -a), (4 * a, -4 * a)], label: d }
given:
  H_1: { from: 1.2, to: 3, step: 0.1, unit: m, means: "the height of the cone, which is the first depth" }
  flare: { from: 0.8, to: 1.5, step: 0.05 }
  D: { is: flare * H_1, step: 0.1, unit: m, means: the diameter of the top }
  d: { from: 25, to: 60, step: 5, unit: mm, means: the diameter of the orifice }
  share: { from: 0.3, to: 0.6, step: 0.01 }
  H_2: { is: share * H_1, step: 0.05, unit: m, means: the last depth above the vertex }
  C_d: { from: 0.62, to: 0.8, step: 0.02, means: the coefficient of discharge }
require:
  physics:
    - { that: "0 [m] < H_2 < H_1", because: "The level falls, and stays above the vertex." }
steps:
  v:
    principle:
      - >
        The volume that leaves through the orifice, of area $a$, is the volume that the tank loses. When the depth is
        $h$ and the surface has an area $A$,
      - $-A\,\mathrm{d}h = C_d\, a \sqrt{2gh}\,\mathrm{d}t$
    why: At the start, $h = H_1$ and $a/A = (d/D)^2$. Solve for the rate of fall, $v = -\mathrm{d}h/\mathrm{d}t$.
    is: C_d * (d / D)^2 * sqrt(2 * g * H_1)
    unit: mm/s
    means: the first rate of fall of the surface
  t:
    principle:
      - >
        By similar triangles, the surface at a depth $h$ has the diameter $Dh/H_1$. Its area therefore goes with $h^2$,
        while the discharge goes with $\sqrt{h}$. In terms of the first rate of fall,
      - $-\dfrac{\mathrm{d}h}{\mathrm{d}t} = v \left(\dfrac{H_1}{h}\right)^{3/2}$
    why: Separate the variables, and integrate $h^{3/2}$ between $H_2$ and $H_1$.
    is: 2 / 5 * (H_1^(5/2) - H_2^(5/2)) / (v * H_1^(3/2))
    unit: s
    means: the time for the level to fall
models:
  pace: area(D * h / H_1) / (C_d * area(d) * sqrt(2 * g * h))
ask:
  - for: v
    marks: 2
    text: Find the speed at which the surface falls at the start.
    reference: C_d * find(q, line(q, surface(H_1), section(d)), 0, 100 [m^3/s]) / area(D)
  - for: t
    marks: 3
    text: How long does the depth take to fall from {{H_1}} to {{H_2}}?
    reference: integral(h, pace, H_2, H_1)
mistakes:
  - step: v
    is: v / C_d
    say: The coefficient of discharge has been left out.
  - step: v
    is: v * D / d
    say: The velocities are in the ratio of the areas, so the ratio of the diameters must be squared.
  - step: t
    is: 2 * (sqrt(H_1) - sqrt(H_2)) * sqrt(H_1) / v
    say: The area of the top has been kept throughout, as for a cylinder. In a cone, the surface shrinks as it falls.
  - step: t
    is: (H_1^3 - H_2^3) / (3 * H_1^2 * v)
    say: The volume has been divided by the first discharge. The flow slows as the level falls, so you must integrate.
  - step: t
    is: 2 / 5 * (H_1 - H_2)^(5/2) / (v * H_1^(3/2))
    say: The depths have been subtracted too soon. Raise each to the power 5/2, and then subtract.
  - step: t
    is: t * 5 / 2
    say: The factor 2/5 is missing. It comes from integrating $h^{3/2}$.
