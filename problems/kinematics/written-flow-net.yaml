title: Why a flow net is made of right angles
kind: written
difficulty: 3
statement: |
  A steady, two-dimensional flow of an incompressible fluid has a stream function $\psi$ and a velocity potential
  $\phi$. They are defined by

  $$u = \frac{\partial\psi}{\partial y} = \frac{\partial\phi}{\partial x}$$

  $$v = -\frac{\partial\psi}{\partial x} = \frac{\partial\phi}{\partial y}$$
ask:
  - written: Show that a line of constant $\psi$ is a streamline.
    marks: 2
    answer: |
      For a small step along such a line, the change in $\psi$ is zero.

      $$\mathrm{d}\psi = -v\,\mathrm{d}x + u\,\mathrm{d}y = 0$$

      So its slope is $\mathrm{d}y/\mathrm{d}x = v/u$. This is the direction of the velocity, so it is a streamline.
    scheme:
      - marks: 1
        for: The change $\mathrm{d}\psi$ is written in terms of $u$ and $v$, and is set to zero.
      - marks: 1
        for: The slope $v/u$ is recognised as the direction of the velocity.
  - written: Show that lines of constant $\phi$ cross the streamlines at right angles, wherever the fluid is moving.
    marks: 2
    answer: |
      For a small step along a line of constant $\phi$,

      $$\mathrm{d}\phi = u\,\mathrm{d}x + v\,\mathrm{d}y = 0$$

      So its slope is $-u/v$. The slope of a streamline is $v/u$. The product of the two slopes is $-1$, and the lines
      are therefore perpendicular.
    scheme:
      - marks: 1
        for: The slope $-u/v$ of a line of constant $\phi$, or its normal.
      - marks: 1
        for: The product of the slopes is $-1$, or the scalar product of the two gradients is zero.
  - written: Show that the flow is irrotational, and hence that $\psi$ satisfies Laplace's equation.
    marks: 3
    answer: |
      The vorticity is

      $$\zeta = \frac{\partial v}{\partial x} - \frac{\partial u}{\partial y}$$

      Write $u$ and $v$ in terms of the potential. The order of differentiation does not matter, so

      $$\zeta = \frac{\partial^2\phi}{\partial x\,\partial y} - \frac{\partial^2\phi}{\partial y\,\partial x} = 0$$

      Now write $u$ and $v$ in terms of the stream function in $\zeta = 0$, and change the sign.

      $$\frac{\partial^2\psi}{\partial x^2} + \frac{\partial^2\psi}{\partial y^2} = 0$$
    scheme:
      - marks: 1
        for: The vorticity, or the rotation, in terms of the gradients of velocity.
      - marks: 1
        for: Substitution of the potential shows that it is zero.
      - marks: 1
        for: Substitution of the stream function gives Laplace's equation.
