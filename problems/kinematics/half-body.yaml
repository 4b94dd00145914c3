title: The nose of a pier as a half-body
difficulty: 3
statement: |
  The flow of a river round the nose of a long pier is modelled as a two-dimensional ideal flow. A uniform stream of
  speed {{U}} is combined with a line source at O, and the dividing streamline is taken as the outline of the pier. The
  total discharge of the source, per unit depth, is $q = {{q}}$. The stagnation point S is at the nose.
  The point B is on the outline, and OB is at right angles to the stream.
figure:
  alt: >
    Seen from above, a stream of speed {{U}} flows from the left round a half-body, which has a source O on its axis.
    The nose S is upstream of O. B is on the outline, directly across the stream from O.
  height: 50
  let:
    side: curve(t, 21.55, 179.9, polar((180 - t) / 57.296 / sin(t), t))
    near: curve(t, 27.5, 166, polar((1 + (180 - t) / 57.296) / sin(t), t))
    far: curve(t, 33.1, 153.8, polar((2 + (180 - t) / 57.296) / sin(t), t))
  draw:
    - { liquid: [side, "reverse(flip(side))"], top: none, fill: light }
    - { line: [side, "reverse(flip(side))"], style: heavy }
    - { arrow: ["reverse(near)"], style: fine }
    - { arrow: ["reverse(far)"], style: fine }
    - { arrow: ["reverse(flip(near))"], style: fine }
    - { arrow: ["reverse(flip(far))"], style: fine }
    - { line: [(-5, 0), (-1, 0)], style: fine }
    - { line: [(0, 0), (7, 0)], style: centre }
    - { line: [(0, 0), (0, 1.571)], style: dashed }
    - { arrow: [(-8.4, 0), (-6.2, 0)], label: U, side: above }
    - { point: [(0, 0)], label: O, side: below-right }
    - { point: [(-1, 0)], label: S, side: above-left }
    - { point: [(0, 1.571)], label: B, side: below-right }
    - { text: [(4.5, -1.2)], label: pier }
given:
  U: { from: 0.8, to: 2.6, step: 0.02, unit: m/s, means: the speed of the stream }
  size: { from: 1.3, to: 3.6, step: 0.02, unit: m }
  q: { is: size * U, step: 0.05, unit: m^2/s, means: the discharge of the source per unit depth }
  share: { from: 0.6, to: 1.4, step: 0.05 }
  r_P: { is: share * size / 2, step: 0.05, unit: m, means: the distance of P upstream of the source }
require:
  physics:
    - { that: r_P > s, because: The point P must be outside the pier. }
  tidy:
    - abs(U - 1 [m/s]) >= 0.05 [m/s]
steps:
  s:
    principle:
      - The discharge of the source spreads evenly over a circle, so at a radius $r$ its velocity is outwards, and is
      - $v_r = \dfrac{q}{2\pi r}$
    why: The velocities of the two flows add. They cancel at the point upstream of O where $v_r = U$.
    is: q / (2 * pi * U)
    unit: m
    means: the distance from the source to the nose
  w:
    why: >
      No water crosses the dividing streamline, so all that leaves the source stays inside it. Far downstream this water
      moves at the speed of the stream, so $q = Uw$.
    is: q / U
    unit: m
    means: the whole width far downstream
  y_B:
    principle:
      - >
        Add the stream functions of the two flows, with $\theta$ measured at O from the downstream direction. At S,
        $y = 0$ and $\theta = \pi$, so the dividing streamline is
      - $\psi = Uy + \dfrac{q\,\theta}{2\pi} = \dfrac{q}{2}$
    why: At B, $\theta = \pi/2$. Solve for $y$.
    is: q / (4 * U)
    unit: m
    means: the distance from O to B
  V_P:
    why: On the axis upstream of the pier, the velocity due to the source is directly against the stream.
    is: U - q / (2 * pi * r_P)
    unit: m/s
    means: the speed at P
models:
  # The stream and the source, on the upstream axis and along the line OB.
  ahead: -derivative(r, q / (2 * pi) * ln(r / 1 [m]) - U * r, r)
  spread: q / (2 * pi * (X^2 + Y^2))
ask:
  - for: s
    marks: 2
    text: Find the distance from the source O to the stagnation point S.
    reference: find(r, ahead == 0, 0.01 * q / U, q / U)
  - for: w
    marks: 1
    text: Find the whole width that the pier approaches far downstream.
    reference: 2 * find(h, valueAt(X, integral(Y, U + spread * X, 0, h), 1e8 * q / U) == q / 2, 0, 3 * q / U)
  - for: y_B
    marks: 2
    text: Find the distance OB.
    reference: >
      find(h, flowAcross(X, Y, U + spread * X, spread * Y, outline(point(-s, 0), point(0, h))) == 0, 0.1 * q / U, q / U)
  - for: V_P
    marks: 1
    text: Find the speed of the water at a point P on the axis, {{r_P}} upstream of the source O.
    reference: valueAt(r, ahead, r_P)
mistakes:
  - step: s
    is: q / U
    say: The factor $2\pi$ has been left out. The discharge $q$ spreads round a whole circle, so $v_r = q/(2\pi r)$.
  - step: w
    is: w / 2
    say: This is the distance from the axis to one side. The question asks for the whole width.
  - step: w
    is: 2 * pi * w
    say: The given $q$ is the whole discharge of the source, so it is not multiplied by $2\pi$. Use $q = Uw$.
  - step: y_B
    is: q / (2 * U)
    say: This is the half-width far downstream. Beside the source, the outline has reached only half of that.
  - step: y_B
    is: s
    say: The nose has been taken as a circle about O. Follow the dividing streamline, on which $\psi = q/2$.
  - step: V_P
    is: 2 * U - V_P
    say: The two speeds have been added. Upstream of O the source pushes against the stream, so subtract.
