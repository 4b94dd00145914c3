title: The slope of an accelerating surface
kind: written
difficulty: 2
statement: |
  An open tank holds a liquid of uniform density $\rho$, which moves with it as a rigid body. The acceleration is
  steady. Its components are $a_x$ along the horizontal $x$ axis, and $a_z$ along the $z$ axis, which points upwards.
ask:
  - written: >
      By considering the forces on a small element of the liquid, derive expressions for $\partial p/\partial x$ and
      $\partial p/\partial z$.
    marks: 4
    answer: |
      Take a box of sides $\delta x$ and $\delta z$, and of unit width. Its mass is $\rho\,\delta x\,\delta z$. There is
      no shear stress, so the only forces are those of pressure and weight.

      The pressure on the right face exceeds that on the left by $(\partial p/\partial x)\,\delta x$. Newton's second
      law along $x$ gives

      $$-\frac{\partial p}{\partial x}\,\delta x\,\delta z = \rho\,\delta x\,\delta z\,a_x$$

      Along $z$, the weight acts as well.

      $$-\left(\frac{\partial p}{\partial z} + \rho g\right)\delta x\,\delta z = \rho\,\delta x\,\delta z\,a_z$$

      Divide each by the volume.

      $$\frac{\partial p}{\partial x} = -\rho a_x$$

      $$\frac{\partial p}{\partial z} = -\rho\,(g + a_z)$$
    scheme:
      - marks: 1
        for: An element on which only pressure and weight act, with the net pressure force written as a gradient.
      - marks: 1
        for: Newton's second law along $x$, leading to $\partial p/\partial x = -\rho a_x$.
      - marks: 1
        for: Newton's second law along $z$, with the weight included.
      - marks: 1
        for: The result $\partial p/\partial z = -\rho(g + a_z)$.
  - written: Hence find the slope of the free surface, and show that the surface is a plane.
    marks: 2
    answer: |
      The pressure is atmospheric all along the surface, so for a small step along it

      $$\mathrm{d}p = \frac{\partial p}{\partial x}\,\mathrm{d}x + \frac{\partial p}{\partial z}\,\mathrm{d}z = 0$$

      Put in the two gradients.

      $$\frac{\mathrm{d}z}{\mathrm{d}x} = -\frac{a_x}{g + a_z}$$

      This slope is the same at every point, so the surface is a plane. It falls in the direction of $a_x$.
    scheme:
      - marks: 1
        for: The change of pressure along the free surface is set to zero.
      - marks: 1
        for: The slope $-a_x/(g + a_z)$, with the remark that it is constant.
