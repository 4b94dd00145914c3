title: Viscosity and temperature
kind: written
difficulty: 2
ask:
  - written: >
      How does a rise in temperature change the dynamic viscosity of a liquid, and that of a gas? Explain each change by
      the behaviour of the molecules.
    marks: 4
    answer: |
      **A liquid becomes less viscous.** Its molecules are close together, and its resistance to shear comes mainly from
      the attraction between them. At a higher temperature they have more energy and escape from their neighbours more
      easily, so one layer slides over the next with less stress.

      **A gas becomes more viscous.** Its molecules are far apart, and hardly attract one another. Its resistance to
      shear comes from their random motion, which carries momentum from faster layers into slower ones. At a higher
      temperature the molecules move faster, so more momentum crosses between the layers each second.
    scheme:
      - marks: 1
        for: The viscosity of a liquid falls.
      - marks: 1
        for: It is due mainly to cohesion between the molecules, which heating helps them to overcome.
      - marks: 1
        for: The viscosity of a gas rises.
      - marks: 1
        for: >
          It is due to the exchange of molecular momentum between layers, which heating increases. Accept more frequent
          collisions if they are linked to that exchange.
