title: Relative roughness
kind: written
difficulty: 1
ask:
  - written: >
      Define the relative roughness of a pipe. A narrow pipe and a wide pipe of the same material carry turbulent flows
      at the same Reynolds number. Which has the greater friction factor, and why?
    marks: 2
    answer: |
      The relative roughness is $\varepsilon/D$: the effective height $\varepsilon$ of the roughness of the wall,
      divided by the pipe's diameter $D$. It has no unit.

      The same material gives the same $\varepsilon$, so the narrow pipe has the greater relative roughness. It
      therefore has the greater friction factor, unless both pipes are hydraulically smooth, when the factors are almost
      equal.
    scheme:
      - marks: 1
        for: The height of the roughness divided by the diameter.
      - marks: 1
        for: The narrow pipe, because the same roughness is a greater fraction of its diameter.
