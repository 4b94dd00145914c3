title: The air vessel of a reciprocating pump
kind: written
ask:
  - written: >
      An air vessel is fitted to the delivery pipe of a reciprocating pump, close to the cylinder. Explain how it works,
      and give one benefit besides a steadier discharge.
    marks: 2
    answer: |
      The vessel holds a cushion of air above the water. When the piston delivers more than the mean flow, the surplus
      enters the vessel and compresses the air. When it delivers less, the air pushes water out again.

      Beyond the vessel the velocity is then nearly constant, so there is almost no acceleration head, and less work is
      done against friction.
    scheme:
      - { marks: 1, for: "The trapped air lets the vessel store water at high flow, and give it back at low flow." }
      - marks: 1
        for: "One benefit: less acceleration head, less work against friction, or a higher speed without separation."
