title: Continuity at a point
kind: written
difficulty: 2
statement: |
  A fluid of density $\rho$ flows in two dimensions, with the velocity components $u$ along $x$ and $v$ along $y$.
ask:
  - written: >
      Derive the differential equation of continuity for an unsteady, compressible flow, by considering a small, fixed
      rectangle. Then reduce it to its form for a fluid of constant density.
    marks: 5
    answer: |
      Take a rectangle of sides $\delta x$ and $\delta y$, and of unit width. Mass is conserved, so the net rate at
      which it flows out equals the rate at which the mass inside falls.

      Mass enters the left face at the rate $\rho u\,\delta y$. The rate at which it leaves the right face is greater by

      $$\frac{\partial(\rho u)}{\partial x}\,\delta x\,\delta y$$

      In the same way, the net outflow through the other two faces is

      $$\frac{\partial(\rho v)}{\partial y}\,\delta x\,\delta y$$

      The mass inside grows at the rate $(\partial\rho/\partial t)\,\delta x\,\delta y$. The three terms add up to zero.
      Divide by $\delta x\,\delta y$.

      $$\frac{\partial\rho}{\partial t}+\frac{\partial(\rho u)}{\partial x}+\frac{\partial(\rho v)}{\partial y}=0$$

      If the density is constant, the first term vanishes and $\rho$ cancels from the others.

      $$\frac{\partial u}{\partial x} + \frac{\partial v}{\partial y} = 0$$
    scheme:
      - marks: 1
        for: Conservation of mass is stated for the fixed rectangle.
      - marks: 1.5
        for: The net outflow of mass through each pair of faces.
      - marks: 1.5
        for: The rate of change of the mass inside, and the general equation.
      - marks: 1
        for: The form for constant density.
  - written: >
      A liquid is said to flow with $u = kxy$ and $v = -ky^2$, where $k$ is a constant that is not zero. Decide, with
      working, whether this is possible.
    marks: 2
    answer: |
      The gradients are $\partial u/\partial x = ky$ and $\partial v/\partial y = -2ky$. Their sum is $-ky$, which is
      zero only on the line $y = 0$. Continuity must hold at every point, so the flow is not possible.
    scheme:
      - marks: 1
        for: The two gradients, $ky$ and $-2ky$.
      - marks: 1
        for: Their sum is not zero everywhere, so the flow is not possible.
