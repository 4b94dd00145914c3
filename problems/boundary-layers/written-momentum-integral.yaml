title: The momentum integral for a flat plate
kind: written
difficulty: 3
statement: |
  A fluid of constant density $\rho$ flows steadily at a speed $U$ along one side of a flat plate of unit width, with no
  change of pressure. At a distance $x$ from the leading edge, the boundary layer has a thickness $\delta$, and the
  velocity at a distance $y$ from the plate is $u$.
ask:
  - written: Say what the momentum thickness $\theta$ represents, and use this meaning to derive it as an integral.
    marks: 2
    answer: |
      It is the thickness of a layer of the free stream whose flow of momentum equals the momentum that the fluid in the
      boundary layer has lost, per unit time.

      A strip of height $\mathrm{d}y$ carries a mass flow of $\rho u\,\mathrm{d}y$, which has been slowed by $U - u$.
      Add up the losses of all the strips, and equate the sum to $\rho U^2\theta$. This gives

      $$\theta = \int_0^\delta \frac{u}{U}\left(1 - \frac{u}{U}\right)\mathrm{d}y$$
    scheme:
      - { marks: 1, for: It is the thickness of free stream that would carry the lost momentum. }
      - { marks: 1, for: "The integral, built from the mass flow in a strip times the speed that it has lost." }
  - written: >
      Sketch a suitable control volume, and use it to show that the shear stress on the plate is
      $\tau_w = \rho U^2\,\mathrm{d}\theta/\mathrm{d}x$.
    marks: 5
    answer: |
      Take a control volume from the leading edge to the section at $x$. Its top is the streamline that meets the edge
      of the layer at $x$, and that starts at a height $h$. No fluid crosses a streamline, so by continuity

      $$Uh = \int_0^\delta u\,\mathrm{d}y$$

      The pressure is uniform, and there is no shear outside the layer. So the one force along the flow is the drag $F$
      of the plate, which equals the momentum that enters less the momentum that leaves, per unit time.

      $$F = \rho U^2 h - \rho\int_0^\delta u^2\,\mathrm{d}y$$

      Use continuity to remove $h$.

      $$F = \rho\int_0^\delta u\,(U - u)\,\mathrm{d}y = \rho U^2\theta$$

      A further length $\mathrm{d}x$ of the plate adds $\tau_w\,\mathrm{d}x$ to the drag. Since $U$ is constant,

      $$\tau_w = \frac{\mathrm{d}F}{\mathrm{d}x} = \rho U^2\,\frac{\mathrm{d}\theta}{\mathrm{d}x}$$
    scheme:
      - { marks: 1, for: "A sketch of a control volume, finite or elementary, with the flows into it and out of it." }
      - { marks: 1, for: Continuity for that control volume. }
      - { marks: 1, for: "The momentum equation, with the friction of the plate as the one force." }
      - { marks: 1, for: The two are combined and written in terms of the momentum thickness. }
      - { marks: 1, for: The stress is found as the drag on each unit of length. }
    sketch:
      alt: >-
        A control volume stands on a plate. A uniform stream U enters over a height h at the leading edge. A streamline
        forms the top, and rises to the height δ at the section x, where the velocity u varies from zero to U.
      width: 90
      height: 40
      draw:
        - { plate: [(0, 0), (10.5, 0)] }
        - { profile: [(0, 0), (0, 2)], value: 1.6, arrows: 4 }
        - { profile: [(8, 0), (8, 3)], value: 1.6 * (2 * s - s^2), arrows: 6 }
        - { line: [(0, 2), "curve(t, 0, 1, (1.6 + 6.4 * t, 2 + sin(90 * t)^2 * 0.5 + 0.5 * t))"], style: dashed }
        - { leader: [(4.8, 2.5), (4, 3.3)], label: streamline }
        - { text: [(0.8, 2.5)], label: $U$ }
        - { text: [(8.8, 3.4)], label: $u(y)$ }
        - { force: [(5.6, 0.45), (3.6, 0.45)], label: $F$, side: above }
        - { height: [(0, 0), (0, 2)], x: left, label: $h$ }
        - { height: [(9.6, 3), (9.6, 0)], x: 10.2, label: $δ$, side: right }
        - { width: [(0, 0), (8, 0)], y: below, label: $x$ }
