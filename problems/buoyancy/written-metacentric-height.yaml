title: The metacentric height of a floating body
kind: written
difficulty: 3
statement: |
  A vessel with a symmetrical section floats upright in still water of density $\rho$, and displaces a volume $V$. Its
  sides are vertical at the waterline. Its centre of gravity G and its centre of buoyancy B are at heights
  $\mathrm{KG}$ and $\mathrm{KB}$ above the keel K. It is then heeled through a small angle $\theta$ about its
  lengthwise axis, and nothing on board moves.
ask:
  - written: >
      Sketch the heeled section, with the wedges of displaced volume that are gained and lost, the forces on the vessel
      and the metacentre M. Show that $\mathrm{BM} = I/V$, where $I$ is the second moment of the waterplane area about
      the lengthwise axis through its centroid.
    marks: 6
    answer: |
      The weight is unchanged, so the upthrust is still $F_B = \rho g V$. As the vessel heels about the centre line O of
      its waterplane area, a wedge of the hull goes under on one side, and an equal wedge comes out on the other. The
      centre of buoyancy moves from B to B′. The vertical through B′ meets the vessel's axis of symmetry at M.

      Take an element $\mathrm{d}A$ of the waterplane area, a distance $x$ from O. With $\theta$ small and in radians,
      it goes down by $x\theta$, and gains an upthrust

      $$\mathrm{d}F = \rho g x \theta\,\mathrm{d}A$$

      On the side that rises, $x$ is negative and upthrust is lost. The gains and the losses form a couple.

      $$C = \int x\,\mathrm{d}F = \rho g \theta \int x^2\,\mathrm{d}A$$

      $$C = \rho g \theta I$$

      This couple is what moves the whole upthrust sideways from B to B′.

      $$\rho g V \times \mathrm{BB}' = \rho g \theta I$$

      For a small angle, $\mathrm{BB}' = \mathrm{BM} \times \theta$. Substitute this, and cancel $\rho g \theta$.

      $$\mathrm{BM} = \frac{I}{V}$$
    scheme:
      - marks: 1
        for: A sketch of the heeled section, with the two wedges, and with B′ towards the lower side and M above it.
      - marks: 1
        for: The sketch has the weight acting down through G, and the upthrust acting up through B′.
      - marks: 1
        for: The upthrust gained or lost on an element of a wedge, $\rho g x \theta\,\mathrm{d}A$, or its volume.
      - marks: 1
        for: The moment of the two wedges is integrated, and the second moment $I$ is recognised.
      - marks: 1
        for: That moment is equated to the moment due to the shift of the whole upthrust, or of the displaced volume.
      - marks: 1
        for: >-
          The relation $\mathrm{BB}' = \mathrm{BM} \times \theta$ leads to the result.
          Accept $\sin\theta$ or $\tan\theta$ throughout.
    sketch:
      alt: >-
        A rectangular hull is heeled to the right through θ. A wedge has gone under on the right of O, and one has come
        out on the left. K, B, O, G and M lie on the tilted axis, in that order upwards. The weight W acts down through
        G. The upthrust acts up through B′, to the right of B, along a vertical that meets the axis at M.
      width: 104
      height: 72
      let:
        O: (0, 0)
        K: turn((0, -1.6), -20)
        B: turn((0, -0.8), -20)
        G: turn((0, 0.8), -20)
        M: turn((0, 1.92), -20)
        N: turn((0.929, -0.631), -20)
        R: polar(3.5, -20)
        S: (3.725, 0)
      draw:
        - { liquid: ["box((-5, -4.1), (5.4, 0))"] }
        - { body: ["turn(box((-3.5, -1.6), (3.5, 1.5)), -20)"] }
        - { liquid: [O, S, R], fill: stipple, top: none }
        - { liquid: [O, O - S, O - R], fill: stipple, top: none }
        - { wall: ["turn(box((-3.5, -1.6), (3.5, 1.5)), -20)"] }
        - { line: [O - S, S], style: fine }
        - { line: [O - R, R], style: dashed }
        - { line: [K, "along(M, K, -0.5)"], style: centre }
        - { line: [N, M], style: dashed }
        - { point: K, label: K, side: below-left }
        - { point: B, label: B, side: left }
        - { point: O, label: O, side: above-left }
        - { point: G, label: G, side: left }
        - { point: M, label: M, side: left }
        - { point: N, label: B′, side: right }
        - { force: [G, G - (0, 2.9)], label: W, pulls: true, side: below }
        - { force: [N - (0, 2.9), N], label: F_B, side: right }
        - { angle: O, from: 160, to: 180, size: 1.9, label: theta }
        - { leader: [(2.9, -0.45), (3.9, -1.9)], label: wedge gained }
        - { leader: [(-2.9, 0.6), (-3.7, 2.1)], label: wedge lost }
  - written: >
      Hence derive the metacentric height $\mathrm{GM}$ in terms of $\mathrm{KB}$, $\mathrm{KG}$, $I$ and $V$.
      Derive the righting moment at the angle $\theta$, and deduce the condition for the vessel to be stable.
    marks: 3
    answer: |
      The metacentre is at a height $\mathrm{KB} + \mathrm{BM}$ above the keel, so

      $$\mathrm{GM} = \mathrm{KB} + \frac{I}{V} - \mathrm{KG}$$

      The weight acts down through G, and the equal upthrust acts up along the vertical through M. Their lines are
      $\mathrm{GM}\sin\theta$ apart, so they form a couple.

      $$\text{righting moment} = \rho g V \times \mathrm{GM} \sin\theta$$

      This couple turns the vessel back upright if $\mathrm{GM}$ is positive, that is, if M is above G. If M is below G,
      the couple increases the heel, and the upright position is unstable.
    scheme:
      - marks: 1
        for: M is $\mathrm{KB} + \mathrm{BM}$ above the keel, so $\mathrm{GM} = \mathrm{KB} + I/V - \mathrm{KG}$.
      - marks: 1
        for: >-
          The two forces are shown to be $\mathrm{GM}\sin\theta$ apart, and the moment is the weight times this arm.
          Accept $\theta$ or $\tan\theta$ for the sine.
      - marks: 1
        for: The vessel is stable if $\mathrm{GM}$ is positive, because the couple then opposes the heel.
