title: The surface of a forced vortex
kind: written
difficulty: 3
statement: |
  An open, upright cylinder of radius $R$ is partly filled with a liquid of density $\rho$. It spins about its own axis
  at a steady angular speed $\omega$, and the liquid turns with it. None spills, and the floor stays covered.
ask:
  - written: >
      Starting from Newton's second law, derive an expression for the height $z$ of the free surface above its lowest
      point, at a radius $r$.
    marks: 4
    answer: |
      Take an element of radial length $\delta r$ and face area $\delta A$. It moves in a circle, so its acceleration is
      $\omega^2 r$ towards the axis. The only radial force on it comes from the rise of pressure outwards.

      $$\frac{\partial p}{\partial r}\,\delta r\,\delta A = \rho\,\delta r\,\delta A\,\omega^2 r$$

      So $\partial p/\partial r = \rho\omega^2 r$. There is no vertical acceleration, so
      $\partial p/\partial z = -\rho g$. Along the free surface the pressure does not change.

      $$\mathrm{d}p = \rho\omega^2 r\,\mathrm{d}r - \rho g\,\mathrm{d}z = 0$$

      Integrate from the axis, where $z = 0$.

      $$z = \frac{\omega^2 r^2}{2g}$$
    scheme:
      - marks: 1
        for: The acceleration of an element is $\omega^2 r$, towards the axis.
      - marks: 1
        for: Newton's second law gives the radial gradient of pressure, or the horizontal force on a surface particle.
      - marks: 1
        for: This is combined with the vertical balance, to give the slope of the surface, $\omega^2 r/g$.
      - marks: 1
        for: Integration to $z = \omega^2 r^2/(2g)$.
  - written: Show that the surface rises at the wall as far as it falls on the axis, from its level at rest.
    marks: 3
    answer: |
      Let the surface at the wall be $Z = \omega^2 R^2/(2g)$ above the lowest point. Add up thin rings, to find the
      volume of liquid above the level of that point.

      $$\int_0^R \frac{\omega^2 r^2}{2g}\,2\pi r\,\mathrm{d}r = \tfrac{1}{2}\pi R^2 Z$$

      At rest, the same volume forms a flat layer of area $\pi R^2$, whose thickness must be $Z/2$. So the level at rest
      is $Z/2$ above the lowest point, and $Z/2$ below the highest.
    scheme:
      - marks: 1
        for: The volume of the liquid is the same at rest and in motion.
      - marks: 1
        for: The volume under or inside the paraboloid is half that of the enclosing cylinder, by integration or quoted.
      - marks: 1
        for: The level at rest is shown to be half way up the paraboloid.
