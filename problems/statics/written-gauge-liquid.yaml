title: Choosing a gauge liquid
kind: written
difficulty: 1
ask:
  - written: Give two properties that the gauge liquid of a U-tube manometer should have, with a reason for each.
    marks: 2
    answer: |
      Any two of these make a full answer.

      - It should not mix or react with the fluid being measured, so that there is a sharp surface to read.
      - Its density should suit the pressure: high for a large difference, to keep the tube short, and close to the
        fluid's for a small one, to give a long reading.
      - Its vapour pressure should be low, so that it does not evaporate.
      - It should expand little when warmed, so that its density is known.
    scheme:
      - marks: 1
        for: One sound property with its reason. A property alone earns half of this.
      - marks: 1
        for: >
          A second property with its reason. Accept others that are justified, such as a clear meniscus, little
          capillary rise or low toxicity.
