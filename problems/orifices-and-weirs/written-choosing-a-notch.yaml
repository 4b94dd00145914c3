title: Choosing between two notches
kind: written
difficulty: 1
ask:
  - written: >
      The flow in a laboratory channel varies widely, and is sometimes very small. Give two reasons for measuring it
      with a V-notch in place of a rectangular notch.
    marks: 2
    answer: |
      The stream through a V-notch narrows as the flow falls. A small flow therefore still gives a head that is large
      enough to read precisely, and to throw the water clear of the plate.

      The stream also has the same shape at every head, so the coefficient of discharge is nearly constant over a wide
      range of flows.
    scheme:
      - marks: 1
        for: One sound reason, such as a larger head at a small flow, which can be read more precisely.
      - marks: 1
        for: >
          A second, different reason, such as a nearly constant coefficient, a stream that does not cling to the plate,
          or no need to ventilate the nappe.
