title: Choking
kind: written
difficulty: 1
ask:
  - written: >
      A converging nozzle is fed from a reservoir of air in a fixed state. Explain what is meant by saying that the
      nozzle is choked, and why a lower back pressure then has no effect on the flow inside it.
    marks: 2
    answer: |
      The nozzle is choked when the air at its exit has reached the local speed of sound. The mass flow rate is then the
      greatest that the reservoir can drive through it.

      A change in the back pressure spreads as a wave at the speed of sound, relative to the air. The air leaves at that
      same speed, so the wave cannot travel upstream into the nozzle.
    scheme:
      - marks: 1
        for: The exit is sonic, or the mass flow rate has reached its greatest value.
      - marks: 1
        for: A pressure wave cannot travel upstream against a sonic stream.
