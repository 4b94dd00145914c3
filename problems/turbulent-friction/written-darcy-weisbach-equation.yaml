title: The Darcy–Weisbach equation
kind: written
difficulty: 1
ask:
  - written: >
      Write down the Darcy–Weisbach equation, using the {{darcy: Darcy | fanning: Fanning}} friction factor, and name
      its symbols. On what does that factor depend in turbulent flow?
    marks: 2
    answer: |
      For a round pipe that runs full,

      $${{law headLoss}}$$

      Here $h_f$ is the head lost to friction, $f$ is the friction factor, $L$ is the length, $D$ is the diameter, $V$
      is the mean velocity and $g$ is the acceleration of gravity.

      In turbulent flow, $f$ depends on the Reynolds number and on the relative roughness $\varepsilon/D$ of the wall.
    scheme:
      - marks: 1
        for: >
          The equation in any equivalent form, for head or for pressure, with the symbols named. Give half for the form
          that belongs to the other friction factor, which makes the loss four times too
          {{darcy: large | fanning: small}}.
      - marks: 1
        for: The Reynolds number and the relative roughness. Give half for each.
