title: From Euler's equation to Bernoulli's
kind: written
difficulty: 3
ask:
  - written: >
      Derive Euler's equation for the steady flow of a frictionless fluid along a streamline. Include a sketch of the
      element that you use.
    marks: 5
    answer: |
      Take a small cylinder of fluid of density $\rho$, with a cross-section $A$ and a length $\mathrm{d}s$ along the
      streamline. The streamline rises at an angle $\theta$, so the element's ends differ in height by
      $\mathrm{d}z = \mathrm{d}s\sin\theta$.

      There is no friction, so only the pressure and the weight $W = \rho g A\,\mathrm{d}s$ give a force along the
      streamline.

      $$F = pA - (p + \mathrm{d}p)A - W\sin\theta$$

      $$F = -A\,\mathrm{d}p - \rho g A\,\mathrm{d}z$$

      In steady flow the velocity $V$ depends only on the position $s$, so the acceleration along the streamline is

      $$a = \frac{\mathrm{d}V}{\mathrm{d}s}\,\frac{\mathrm{d}s}{\mathrm{d}t} = V\,\frac{\mathrm{d}V}{\mathrm{d}s}$$

      By Newton's second law, $F$ is the mass $\rho A\,\mathrm{d}s$ times $a$.

      $$-A\,\mathrm{d}p - \rho g A\,\mathrm{d}z = \rho A V\,\mathrm{d}V$$

      Divide by $\rho A$ to get Euler's equation.

      $$\frac{\mathrm{d}p}{\rho} + V\,\mathrm{d}V + g\,\mathrm{d}z = 0$$
    scheme:
      - marks: 1
        for: A sketch of an element on a streamline, with the thrusts on its ends and its weight.
      - marks: 1
        for: The net force of the pressure, $-A\,\mathrm{d}p$.
      - marks: 1
        for: >
          The weight's component along the streamline, written in terms of $\mathrm{d}z$. The angle may be taken from
          the vertical.
      - marks: 1
        for: >
          The acceleration $V\,\mathrm{d}V/\mathrm{d}s$ in steady flow, or the net outflow of momentum
          $\rho A V\,\mathrm{d}V$.
      - marks: 1
        for: Newton's second law leads to Euler's equation, in any equivalent form.
    sketch:
      image: written-euler-and-bernoulli-sketch.svg
      width: 83
      alt: >-
        A small cylinder of length ds lies along a streamline that rises at an angle θ. A thrust pA acts on its lower
        end and a thrust (p + dp)A on its upper end, and its weight W acts downwards.
  - written: >
      Integrate your result to obtain Bernoulli's equation in terms of heads. State the further assumption that you
      need, and say what kind of energy each term represents.
    marks: 3
    answer: |
      Assume that the fluid is incompressible, so that $\rho$ is constant. Integrate along the streamline, and divide by
      $g$.

      $$\frac{p}{\rho g} + \frac{V^2}{2g} + z = \text{constant}$$

      Each term is an energy per unit weight of fluid, and so is a length.

      - The **pressure head** $p/(\rho g)$ is the work done by the pressure in moving the fluid along, or the flow work.
      - The **velocity head** $V^2/(2g)$ is the kinetic energy.
      - The **elevation head** $z$ is the potential energy above a datum.
    scheme:
      - marks: 1
        for: The density is constant.
      - marks: 1
        for: Integration gives Bernoulli's equation in heads, as a constant sum or between two points.
      - marks: 1
        for: >
          The three terms are identified as flow work (accept pressure energy), kinetic energy and potential energy, per
          unit weight.
