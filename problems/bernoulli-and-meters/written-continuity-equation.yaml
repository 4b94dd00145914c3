title: The continuity equation
kind: written
difficulty: 1
ask:
  - written: >
      Derive the continuity equation for steady flow along a pipe whose area changes from $A_1$ to $A_2$. Name the
      principle that it expresses, and give the form that it takes for a liquid.
    marks: 4
    answer: |
      The equation expresses the conservation of mass. Take the space inside the pipe between sections 1 and 2 as a
      control volume. No fluid crosses the wall.

      Let the mean velocity at a section be $V$, and the density $\rho$. In a time $\delta t$ the fluid there advances
      by $V\,\delta t$, so the mass that passes is

      $$\delta m = \rho A V\,\delta t$$

      The flow is steady, so the mass inside the control volume does not change. The mass that enters at 1 must equal
      the mass that leaves at 2.

      $$\rho_1 A_1 V_1\,\delta t = \rho_2 A_2 V_2\,\delta t$$

      $$\rho_1 A_1 V_1 = \rho_2 A_2 V_2$$

      A liquid is almost incompressible, so $\rho_1 = \rho_2$. The discharge $Q$ is then the same at both sections.

      $$Q = A_1 V_1 = A_2 V_2$$
    scheme:
      - marks: 1
        for: Conservation of mass, applied to a length of pipe or a stream tube.
      - marks: 1
        for: The mass that passes a section in unit time is shown to be $\rho A V$.
      - marks: 1
        for: No mass is stored in steady flow, so $\rho_1 A_1 V_1 = \rho_2 A_2 V_2$.
      - marks: 1
        for: With constant density, $A_1 V_1 = A_2 V_2$.
