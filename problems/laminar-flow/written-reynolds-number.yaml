title: The Reynolds number
kind: written
difficulty: 1
ask:
  - written: >
      Define the Reynolds number for flow in a round pipe. What does it represent physically, and below about what value
      is the flow laminar?
    marks: 2
    answer: |
      For a fluid of density $\rho$ and dynamic viscosity $\mu$, with a mean velocity $V$ in a pipe of diameter $D$,

      $$\mathrm{Re} = \frac{\rho V D}{\mu}$$

      It has no dimensions, and measures the ratio of the inertial forces to the viscous forces in the flow. Below about
      2000, viscosity damps out any disturbance and the flow is laminar.
    scheme:
      - marks: 1
        for: $\rho V D/\mu$ or $VD/\nu$, with the symbols named.
      - marks: 0.5
        for: The ratio of inertial to viscous forces.
      - marks: 0.5
        for: Any value from 2000 to 2300.
