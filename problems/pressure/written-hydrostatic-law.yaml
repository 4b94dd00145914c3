title: The hydrostatic law
kind: written
difficulty: 2
ask:
  - written: >
      With a sketch of the forces on a small element, derive the equation for the rate at which pressure changes with
      height in a fluid at rest.
    marks: 4
    answer: |
      Take an upright cylinder of fluid of density $\rho$, with a cross-section $A$ and a height $\mathrm{d}z$, where
      $z$ is measured upwards. The pressure is $p$ on its base and $p + \mathrm{d}p$ on its top.

      A fluid at rest has no shear stress, and the pressure on the side acts horizontally. So the only vertical forces
      are the two thrusts and the weight, and they balance.

      $$pA - (p + \mathrm{d}p)A - \rho g A\,\mathrm{d}z = 0$$

      $$-A\,\mathrm{d}p = \rho g A\,\mathrm{d}z$$

      Divide by $A\,\mathrm{d}z$.

      $$\frac{\mathrm{d}p}{\mathrm{d}z} = -\rho g$$

      The pressure falls with height, at a rate equal to the specific weight of the fluid.
    scheme:
      - marks: 1
        for: A sketch of an element of any shape, with the thrusts on its two ends and its weight.
      - marks: 1
        for: >
          The weight is $\rho g A\,\mathrm{d}z$, and the sides of the element add no vertical force. Give half for each.
      - marks: 1
        for: The vertical forces are balanced, with consistent signs.
      - marks: 1
        for: >
          $\mathrm{d}p/\mathrm{d}z = -\rho g$, or $\mathrm{d}p/\mathrm{d}h = \rho g$ with the depth $h$ measured
          downwards.
    sketch:
      image: written-hydrostatic-law-sketch.svg
      width: 50
      alt: >-
        An upright element of fluid has a height dz, with z measured upwards. A thrust pA pushes up on its base, a
        thrust (p + dp)A pushes down on its top, and its weight acts downwards.
  - written: >
      The pressure at the surface of a liquid is $p_0$. Use your result to find the pressure at a depth $h$. State what
      you assume.
    marks: 2
    answer: |
      Assume that the liquid is incompressible and uniform, so that $\rho$ is constant, and that $g$ is constant too.
      Integrate from the surface, $z = 0$, down to $z = -h$.

      $$p - p_0 = -\rho g\,(-h - 0)$$

      $$p = p_0 + \rho g h$$
    scheme:
      - marks: 1
        for: The density is taken as constant.
      - marks: 1
        for: Integration from the surface gives $p = p_0 + \rho g h$.
