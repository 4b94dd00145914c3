title: Normal depth and critical depth
kind: written
difficulty: 1
ask:
  - written: Define the normal depth and the critical depth for a given discharge in an open channel.
    marks: 2
    answer: |
      The **normal depth** is the depth at which the discharge flows uniformly. Friction then balances the component of
      the weight down the slope, so the depth does not change along the channel.

      The **critical depth** is the depth at which the specific energy is least for that discharge. The Froude number
      is then 1.
    scheme:
      - { marks: 1, for: "The normal depth is that of uniform flow, or at which the friction and bed slopes agree." }
      - { marks: 1, for: "The critical depth is that of least specific energy, or at which the Froude number is 1." }
