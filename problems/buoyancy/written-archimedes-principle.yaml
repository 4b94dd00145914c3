title: Archimedes' principle from the pressure on a body
kind: written
difficulty: 2
ask:
  - written: >
      A body of any shape and of volume $V$ is wholly submerged in a liquid at rest, of uniform density $\rho$. By
      considering the pressures on a thin vertical prism of the body, derive the upthrust $F_B$ and find its line of
      action. Include a sketch.
    marks: 5
    answer: |
      Take a vertical prism through the body, with a small horizontal cross-section $\mathrm{d}A$. Its top is at a depth
      $h_1$ and its bottom is at $h_2$. The gauge pressures there are $p_1 = \rho g h_1$ and $p_2 = \rho g h_2$.

      However an end slopes, the vertical force on it is the pressure times its horizontal projection, $\mathrm{d}A$.
      The net upward force on the prism is therefore

      $$\mathrm{d}F_B = (p_2 - p_1)\,\mathrm{d}A$$

      $$\mathrm{d}F_B = \rho g (h_2 - h_1)\,\mathrm{d}A$$

      Now $(h_2 - h_1)\,\mathrm{d}A$ is the prism's volume, $\mathrm{d}V$. Add up the forces on all the prisms.

      $$F_B = \rho g \int \mathrm{d}V = \rho g V$$

      This is the weight of the displaced liquid, which is Archimedes' principle.

      Let the prism be a distance $x$ from any vertical plane, and let the upthrust act at $x_B$. Take moments.

      $$F_B\,x_B = \rho g \int x\,\mathrm{d}V$$

      $$x_B = \frac{1}{V} \int x\,\mathrm{d}V$$

      So the upthrust acts vertically upwards through the centroid of the displaced volume.
    scheme:
      - marks: 1
        for: A sketch of the body below the surface, with a vertical prism and the forces or pressures on its ends.
      - marks: 1
        for: The pressures $\rho g h$ on the two ends give a net upward force $\rho g (h_2 - h_1)\,\mathrm{d}A$.
      - marks: 1
        for: The sum over the body gives $F_B = \rho g V$.
      - marks: 1
        for: Moments are taken, or the force on each prism is seen to be in proportion to its volume.
      - marks: 1
        for: The upthrust acts through the centroid of the displaced volume.
    sketch:
      alt: >-
        A rounded body lies below a free surface. A thin vertical prism runs through it, from a depth h_1 to a depth
        h_2. A force p_1 dA pushes down on its top, and a larger force p_2 dA pushes up on its bottom.
      width: 80
      height: 54
      let:
        T: (0, -2)
        U: (0, -4.2)
      draw:
        - { liquid: ["box((-4, -6.1), (4.6, 0))"] }
        - { body: ["ellipse((0.5, -3.1), 2.2, 1.13)"] }
        - { body: ["box(T - (0.15, 0), U + (0.15, 0))"], fill: hatch }
        - { force: [T + (0, 0.9), T], label: '$p_1\,\mathrm{d}A$', side: right }
        - { force: [U - (0, 1.6), U], label: '$p_2\,\mathrm{d}A$', side: right }
        - { leader: [(0.15, -3.1), (1, -3.1)], label: '$\mathrm{d}V$' }
        - { height: [T, (0, 0)], x: -2.1, label: h_1 }
        - { height: [U, (0, 0)], x: -3.2, label: h_2 }
  - written: >
      A solid block of uniform density $\rho_s$ floats freely in a liquid of density $\rho$. Derive the fraction of its
      volume that is below the surface. Ignore the upthrust of the air.
    marks: 2
    answer: |
      Let the block have a volume $V_s$, of which $V$ is below the surface. Only that part displaces liquid. The block
      is at rest, so the upthrust equals its weight.

      $$\rho g V = \rho_s g V_s$$

      $$\frac{V}{V_s} = \frac{\rho_s}{\rho}$$
    scheme:
      - marks: 1
        for: The weight of the whole block is equated to the upthrust on the submerged part.
      - marks: 1
        for: The fraction is $\rho_s/\rho$.
