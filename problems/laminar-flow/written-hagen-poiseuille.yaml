title: Laminar flow in a round pipe
kind: written
difficulty: 3
statement: |
  A Newtonian liquid of viscosity $\mu$ is in steady, fully developed laminar flow along a level pipe of radius $R$ and
  diameter $D$. The pressure falls by $\Delta p$ over a length $L$. The figure shows a cylinder of the liquid, of radius
  $r$.
figure: { kind: pipe-element, element: cylinder of liquid }
ask:
  - written: From the forces on the cylinder, find how the shear stress $\tau$ varies with $r$.
    marks: 2
    answer: |
      The flow is steady and fully developed, so the cylinder does not accelerate. The net thrust on its ends balances
      the drag on its curved side.

      $$\Delta p\,\pi r^2 = \tau\,2\pi r L$$

      $$\tau = \frac{\Delta p}{L}\,\frac{r}{2}$$
    scheme:
      - marks: 1
        for: The thrust on the ends is equated to the shear force on the side, because there is no acceleration.
      - marks: 1
        for: $\tau = \Delta p\,r/(2L)$, or the same in terms of the pressure gradient.
  - written: Derive the velocity $u$ at a radius $r$. Sketch how the velocity and the shear stress vary across the pipe.
    marks: 4
    answer: |
      Use Newton's law of viscosity. The velocity falls as $r$ grows, so a minus sign is needed.

      $$\tau = -\mu\,\frac{\mathrm{d}u}{\mathrm{d}r}$$

      $$\frac{\mathrm{d}u}{\mathrm{d}r} = -\frac{\Delta p\,r}{2\mu L}$$

      Integrate, with a constant $C$.

      $$u = -\frac{\Delta p\,r^2}{4\mu L} + C$$

      The liquid does not slip at the wall, so $u = 0$ at $r = R$. This fixes $C$.

      $$u = \frac{\Delta p}{4\mu L}\,(R^2 - r^2)$$

      The velocity follows a parabola, with its peak on the axis. The shear stress rises in a straight line from zero on
      the axis to its greatest value at the wall.
    scheme:
      - marks: 1
        for: Newton's law of viscosity with the right sign, in terms of $r$ or of the distance from the wall.
      - marks: 1
        for: Integration, with no slip at the wall.
      - marks: 1
        for: The parabolic law for $u$.
      - marks: 1
        for: >
          A sketch of a parabola for the velocity, and of a stress that grows linearly from zero on the axis. Give half
          for each.
    sketch:
      image: written-hagen-poiseuille-sketch.svg
      width: 85
      alt: >-
        Across the pipe, the velocity is a parabola that is zero at the walls and greatest on the axis. The shear stress
        is zero on the axis, and grows in a straight line to each wall.
  - written: >
      Hence show that the discharge is $Q = \pi D^4 \Delta p/(128\mu L)$, and that the mean velocity is half the
      greatest velocity.
    marks: 4
    answer: |
      A thin ring of radius $r$ and width $\mathrm{d}r$ carries a discharge $u\,2\pi r\,\mathrm{d}r$. Add the rings from
      the axis to the wall.

      $$Q = \frac{\pi\,\Delta p}{2\mu L}\int_0^R (R^2 r - r^3)\,\mathrm{d}r$$

      $$Q = \frac{\pi\,\Delta p}{2\mu L}\left(\frac{R^4}{2} - \frac{R^4}{4}\right)$$

      Simplify, and put $R = D/2$.

      $$Q = \frac{\pi R^4 \Delta p}{8\mu L} = \frac{\pi D^4 \Delta p}{128\mu L}$$

      The mean velocity is the discharge divided by the area, and the greatest velocity is at $r = 0$.

      $$V = \frac{Q}{\pi R^2} = \frac{R^2 \Delta p}{8\mu L}$$

      $$u_\mathrm{max} = \frac{R^2 \Delta p}{4\mu L} = 2V$$
    scheme:
      - marks: 1
        for: The discharge is written as the integral of $u\,2\pi r\,\mathrm{d}r$, or as the volume of the paraboloid.
      - marks: 1
        for: It is evaluated, and put in terms of $D$ to give the stated result.
      - marks: 1
        for: The mean velocity, as discharge divided by area.
      - marks: 1
        for: The velocity on the axis is found, and is shown to be twice the mean.
