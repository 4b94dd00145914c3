title: Hydrostatic force and centre of pressure
kind: written
difficulty: 1
ask:
  - written: >
      A flat surface is submerged in a liquid at rest. Define the hydrostatic force on it (also called the total
      pressure), and its centre of pressure.
    marks: 2
    answer: |
      The **hydrostatic force** is the resultant of the forces that the liquid's pressure $p$ exerts on all the small
      elements $\mathrm{d}A$ of the surface. It acts at right angles to the surface.

      $$F = \int p\,\mathrm{d}A$$

      The **centre of pressure** is the point where the line of action of this resultant meets the surface.
    scheme:
      - marks: 1
        for: >
          The resultant force of the pressure over the whole surface. Accept $\int p\,\mathrm{d}A$ or $\rho g h_c A$,
          with the symbols explained.
      - marks: 1
        for: The point of the surface through which that resultant acts.
