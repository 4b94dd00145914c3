title: Dimensional analysis of a propeller
kind: written
difficulty: 3
statement: |
  The thrust $F$ of a propeller of a given shape, deep under water, depends on its diameter $D$, its speed of rotation
  $N$, its forward speed $V$, and the density $\rho$ and dynamic viscosity $\mu$ of the water.
ask:
  - written: State Buckingham's pi theorem, and use it to find how many independent groups describe the thrust.
    marks: 2
    answer: |
      If a physical relation connects $n$ variables that contain $m$ independent dimensions, it can be written as a
      relation between $n - m$ independent dimensionless groups.

      Here there are six variables and the three dimensions M, L and T, so there are three groups.
    scheme:
      - marks: 1
        for: A relation between $n$ variables in $m$ dimensions reduces to one between $n - m$ groups.
      - marks: 1
        for: Three groups.
  - written: >
      With $\rho$, $N$ and $D$ as the repeating variables, derive the groups, and write the relation for the thrust in
      dimensionless form.
    marks: 5
    answer: |
      The dimensions are $\mathrm{M\,L\,T^{-2}}$ for $F$, $\mathrm{L\,T^{-1}}$ for $V$, $\mathrm{M\,L^{-1}\,T^{-1}}$ for
      $\mu$, $\mathrm{M\,L^{-3}}$ for $\rho$, $\mathrm{T^{-1}}$ for $N$, and L for $D$.

      Multiply each of $F$, $V$ and $\mu$ by $\rho^a N^b D^c$, and make the powers of M, T and L zero in turn.

      For $F$, the equations are $1 + a = 0$, $-2 - b = 0$ and $1 - 3a + c = 0$. So $a = -1$, $b = -2$ and $c = -4$.

      For $V$, they are $a = 0$, $-1 - b = 0$ and $1 - 3a + c = 0$. So $b = -1$ and $c = -1$.

      For $\mu$, they are $1 + a = 0$, $-1 - b = 0$ and $-1 - 3a + c = 0$. So $a = -1$, $b = -1$ and $c = -2$.

      The first group is some function $\phi$ of the other two.

      $$\frac{F}{\rho N^2 D^4} = \phi\left(\frac{V}{ND},\ \frac{\mu}{\rho N D^2}\right)$$
    scheme:
      - marks: 1
        for: The dimensions of the six variables.
      - marks: 1.5
        for: The group $F/(\rho N^2 D^4)$, with its working.
      - marks: 1
        for: The group $V/(ND)$, or its reciprocal.
      - marks: 1
        for: The group $\mu/(\rho N D^2)$, or its reciprocal.
      - marks: 0.5
        for: The thrust group as an unknown function of the other two.
  - written: >
      The effect of viscosity is found to be negligible. A model of one fifth of the full diameter is tested in the same
      water, at the full forward speed. Find the ratio of its speed of rotation to that of the prototype for similar
      flow, and the ratio of the thrusts.
    marks: 2
    answer: |
      The group $V/(ND)$ must be the same for both. With equal speeds $V$, the model must turn five times as fast as the
      prototype.

      The thrust groups are then equal, so $F$ varies as $N^2 D^4$. The model gives $5^2/5^4 = 1/25$ of the prototype's
      thrust.
    scheme:
      - marks: 1
        for: The model turns five times as fast.
      - marks: 1
        for: Its thrust is 1/25 of the prototype's.
