title: Newtonian and non-Newtonian fluids
kind: written
difficulty: 2
ask:
  - written: >
      On one pair of axes, sketch shear stress against rate of shear strain for a Newtonian fluid, a shear-thinning
      fluid, a shear-thickening fluid and a Bingham plastic. Label each line.
    marks: 4
    answer: |
      The sketch shows the shear stress $\tau$ against the rate of shear strain $\mathrm{d}u/\mathrm{d}y$.

      - The **Newtonian** fluid gives a straight line through the origin, whose slope is the viscosity.
      - The **shear-thinning** (pseudoplastic) fluid gives a curve from the origin that grows flatter.
      - The **shear-thickening** (dilatant) fluid gives a curve from the origin that grows steeper.
      - The **Bingham plastic** gives a straight line that starts from a yield stress $\tau_y$ on the stress axis.
    scheme:
      - marks: 1
        for: >
          Labelled axes, and a straight line through the origin for the Newtonian fluid. The axes may be either way
          round, if the curves agree with them.
      - marks: 1
        for: A curve from the origin, bending towards the axis of strain rate, for the shear-thinning fluid.
      - marks: 1
        for: A curve from the origin, bending towards the axis of stress, for the shear-thickening fluid.
      - marks: 1
        for: A straight line from a positive yield stress for the Bingham plastic.
    sketch:
      image: written-non-newtonian-fluids-sketch.svg
      width: 89
      alt: >-
        Shear stress is plotted upwards against rate of shear strain. From the origin run a straight Newtonian line, a
        shear-thinning curve that flattens, and a shear-thickening curve that steepens. The straight line of a Bingham
        plastic starts from a yield stress.
  - written: >
      For each of the three non-Newtonian materials, say how it behaves as it is sheared harder, and give an example.
    marks: 3
    answer: |
      The apparent viscosity is the shear stress divided by the rate of shear strain.

      - In a **shear-thinning** fluid it falls as the rate rises. Paint is an example: it spreads easily under the
        brush.
      - In a **shear-thickening** fluid it rises with the rate. An example is a thick paste of cornflour and water.
      - A **Bingham plastic** does not flow until the yield stress is passed. Its rate of strain is then proportional to
        the excess stress. Toothpaste behaves nearly in this way.
    scheme:
      - marks: 1
        for: >
          Shear-thinning: the apparent viscosity falls, with an example such as paint, blood or a polymer solution.
      - marks: 1
        for: >
          Shear-thickening: the apparent viscosity rises, with an example such as a dense suspension of starch or sand.
      - marks: 1
        for: >
          Bingham plastic: no flow below the yield stress, with an example such as toothpaste, drilling mud or sewage
          sludge.
