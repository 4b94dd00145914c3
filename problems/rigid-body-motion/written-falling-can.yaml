title: A leaking can in free fall
kind: written
difficulty: 2
ask:
  - written: >
      Water runs from a small hole near the bottom of an open can. The can is dropped, and falls freely while staying
      upright. State what happens to the leak, and explain why. Neglect the resistance of the air.
    marks: 2
    answer: |
      The leak stops. With an upward acceleration $a_z$, the gauge pressure at a depth $h$ is

      $$p = \rho\,(g + a_z)\,h$$

      In free fall $a_z = -g$, so the pressure is atmospheric throughout the water. There is then no difference in
      pressure across the hole to drive a jet.
    scheme:
      - marks: 1
        for: In free fall the pressure does not rise with depth, because $g + a_z = 0$.
      - marks: 1
        for: The leak stops, because the pressure is the same on both sides of the hole.
