title: Ventilating the nappe of a weir
kind: written
difficulty: 2
ask:
  - written: >
      A sharp-crested weir spans the whole width of a channel, whose walls continue downstream. Why must air be let in
      under the falling sheet of water? Say how the discharge at a given head changes if it is not.
    marks: 2
    answer: |
      The sheet, or nappe, touches both walls and seals the space beneath it. It carries the trapped air away, so the
      pressure there falls below atmospheric. A vent keeps it atmospheric, as the weir's formula assumes.

      Without a vent, the suction pulls the nappe down and draws more water over the crest. The discharge at a given
      head is greater than the formula predicts.
    scheme:
      - { marks: 1, for: "The water carries away the trapped air, and the pressure under it falls below atmospheric." }
      - { marks: 1, for: The discharge at a given head increases. }
