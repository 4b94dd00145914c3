title: Dimensional homogeneity
kind: written
difficulty: 1
ask:
  - written: >
      State the principle of dimensional homogeneity. Use it to find the dimensions of $C$ in Chézy's formula, $V =
      C\sqrt{R S}$, where $V$ is a velocity, $R$ is a length and $S$ is a slope.
    marks: 2
    answer: |
      In an equation that describes a physical law, every term that is added or equated has the same dimensions.

      A slope has no dimensions, so $\sqrt{RS}$ has the dimensions $\mathrm{L}^{1/2}$. A velocity is
      $\mathrm{L\,T^{-1}}$, so

      $$[C] = \mathrm{L^{1/2}\,T^{-1}}$$
    scheme:
      - marks: 1
        for: Every term of the equation has the same dimensions.
      - marks: 1
        for: $C$ has the dimensions $\mathrm{L^{1/2}\,T^{-1}}$.
