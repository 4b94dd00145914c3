title: Separation and its control
kind: written
difficulty: 2
statement: A stream flows over a convex surface. It speeds up as far as the crest, and slows down beyond it.
ask:
  - written: >
      Explain why the boundary layer may separate beyond the crest. Sketch the velocity profile before, at and after the
      point of separation, and state the condition at the wall that marks this point.
    marks: 5
    answer: |
      Beyond the crest the stream slows down, so by Bernoulli's equation its pressure rises along the surface. This
      adverse pressure gradient acts right through the boundary layer.

      The fluid near the wall has been slowed by friction, and has little momentum. The rising pressure brings it to
      rest, and then drives it backwards. The layer is lifted off the surface, and a region of eddies forms under it.

      Let $u$ be the velocity at a distance $y$ from the wall. Its gradient at the wall is positive before separation
      and negative after it. At the point of separation, S, the wall stress is zero, and

      $$\left(\frac{\partial u}{\partial y}\right)_{y = 0} = 0$$
    scheme:
      - { marks: 1, for: The pressure rises along the surface where the stream slows down. }
      - { marks: 1.5, for: "The fluid near the wall has little momentum, so this rise stops and reverses it." }
      - { marks: 1.5, for: "Half a mark for each profile: forward flow, zero gradient at the wall, and reversed flow." }
      - { marks: 1, for: "At separation the gradient of the velocity at the wall, or the wall stress, is zero." }
    sketch:
      alt: >-
        Three velocity profiles stand on a wall, which is drawn straight. The first leans forwards from the wall. The
        second, at S, leaves the wall at right angles. The third has reversed flow next to the wall.
      width: 95
      height: 40
      draw:
        - { ground: [(-0.8, 0), (11.6, 0)] }
        - { profile: [(0, 0), (0, 3)], value: 2.4 * (2 * s - s^2), arrows: 6 }
        - { profile: [(4.2, 0), (4.2, 3.3)], value: 2.2 * (3 * s^2 - 2 * s^3), arrows: 6 }
        - { profile: [(8.8, 0), (8.8, 3.6)], value: 2 * (3 * s^2 - 2 * s^3 - 4 * s * (1 - s)^3), arrows: 6 }
        - { point: [(4.2, 0)], label: S, side: above-left }
        - { text: [(1.2, -0.8)], label: attached }
        - { text: [(4.6, -0.8)], label: separating }
        - { text: [(9, -0.8)], label: reversed flow }
        - { arrow: [(3, 4.2), (7.5, 4.2)], label: pressure rises, side: above }
  - written: Describe two ways of delaying separation, and say why each of them works.
    marks: 2
    answer: |
      Any two of these will do.

      - Taper the rear of the body gently, so that the pressure rises more slowly.
      - Suck fluid away through the surface, which removes the slowest part of the layer.
      - Blow fast fluid along the surface from a slot, which gives the layer fresh momentum.
      - Make the layer turbulent, or fit small vanes, so that mixing carries momentum towards the wall.
    scheme:
      - { marks: 1, for: "One method, with the reason why it works." }
      - { marks: 1, for: "A second method, with the reason why it works." }
