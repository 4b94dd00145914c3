title: Kinematic viscosity
kind: written
difficulty: 1
ask:
  - written: Define kinematic viscosity, and work out its SI unit from your definition.
    marks: 2
    answer: |
      The kinematic viscosity $\nu$ is the dynamic viscosity $\mu$ of a fluid divided by its density $\rho$.

      $$\nu = \frac{\mu}{\rho}$$

      The unit of $\mu$ is N·s/m², which is kg/(m·s) because 1 N is 1 kg·m/s². Dividing by kg/m³ cancels the mass and
      leaves m²/s.
    scheme:
      - marks: 1
        for: Dynamic viscosity divided by density.
      - marks: 1
        for: >
          The unit m²/s, reached from the units or the dimensions of $\mu$ and $\rho$. The unit with no working earns
          half of this.
