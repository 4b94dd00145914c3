title: Stream function and velocity potential
kind: concept
difficulty: 2
statement: |
  These statements are about steady, two-dimensional flows of an incompressible fluid. The symbol $\psi$ is a stream
  function, and $\phi$ is a velocity potential.
choose: one
ask: Which one of these statements is true?
true:
  - text: The value of $\psi$ is constant along a streamline.
    why: No fluid crosses a streamline, so $\psi$ does not change along it.
    point: line
  - text: A stream function exists even if the flow is rotational.
    why: It needs only continuity to be satisfied.
    point: psi
  - text: A flow that has a velocity potential is irrotational.
    why: The mixed derivatives of $\phi$ are equal, so the vorticity is zero.
    point: phi
  - text: The difference in $\psi$ between two streamlines gives the flow between them.
    why: It is the discharge per unit width.
    point: flow
  - text: Where both exist, lines of constant $\phi$ cross the streamlines at right angles.
    why: >
      The velocity is along a streamline, and is normal to a line of constant $\phi$. Stagnation points are the
      exception.
    point: cross
  - text: The fluid is faster where two neighbouring streamlines come closer together.
    why: The same discharge passes through a narrower gap.
    point: spacing
  - text: Adding a constant to $\psi$ leaves the velocities unchanged.
    why: The velocities depend on the derivatives of $\psi$, and not on its value.
    point: constant
false:
  - text: The value of $\phi$ is constant along a streamline.
    why: It is $\psi$ that is constant. The rate of change of $\phi$ along a streamline gives the speed.
    point: line
  - text: A flow that has a stream function must be irrotational.
    why: A stream function shows that continuity is satisfied. The flow may still be rotational.
    point: psi
  - text: A velocity potential exists even if the flow is rotational.
    why: The gradient of a potential has no vorticity, so it cannot describe a rotational flow.
    point: phi
  - text: The difference in $\phi$ between two points gives the flow that passes between them.
    why: The discharge is given by the difference in $\psi$.
    point: flow
  - text: Where both exist, lines of constant $\phi$ run parallel to the streamlines.
    why: The two families of lines cross at right angles.
    point: cross
  - text: The fluid is slower where two neighbouring streamlines come closer together.
    why: The same discharge passes through a narrower gap, so the fluid is faster.
    point: spacing
  - text: The fluid is at rest along the streamline on which $\psi = 0$.
    why: The zero of $\psi$ is arbitrary. The speed depends on its gradient.
    point: constant
  - text: The speed is constant along a streamline, because $\psi$ is constant there.
    why: The speed depends on the gradient of $\psi$ across the streamline, which can vary along it.
    point: line
