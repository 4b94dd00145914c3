title: The coefficient of discharge
kind: written
difficulty: 2
ask:
  - written: >
      Define the coefficient of discharge of a flow meter. Why is it much lower for an orifice plate than for a venturi
      meter?
    marks: 2
    answer: |
      It is the actual discharge divided by the ideal discharge, which is calculated from the same reading for a stream
      that has no loss and fills the opening.

      The jet from a sharp-edged orifice goes on narrowing to a vena contracta, whose area is well below that of the
      hole, so the coefficient is only about 0.6. A venturi's cone guides the stream so that it fills the throat. Only a
      little friction remains, and the coefficient is about 0.97.
    scheme:
      - marks: 1
        for: The actual discharge divided by the ideal, or theoretical, discharge.
      - marks: 1
        for: >
          The jet from an orifice contracts, while the stream in a venturi fills the throat. "Greater losses" alone
          earns half of this.
