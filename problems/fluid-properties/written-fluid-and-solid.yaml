title: Fluids and solids
kind: written
difficulty: 1
ask:
  - written: Define a fluid. How does its response to a shear stress differ from that of an elastic solid?
    marks: 2
    answer: |
      A fluid is a substance that goes on deforming for as long as a shear stress acts on it, however small the stress
      is. Liquids and gases are both fluids.

      An elastic solid deforms by a fixed amount and then stops, so its shear stress depends on the *strain*. In a fluid
      the shear stress depends on the *rate* of strain, and a fluid at rest carries none.
    scheme:
      - marks: 1
        for: >
          A fluid deforms continuously under any shear stress, or cannot resist shear while at rest. "It flows" alone
          earns half of this.
      - marks: 1
        for: A solid reaches a fixed deformation, or its stress depends on the strain and not on the rate of strain.
