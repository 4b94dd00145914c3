title: The momentum correction factor
kind: written
difficulty: 2
ask:
  - written: Define the momentum correction factor for the flow in a pipe, and say why it is needed.
    marks: 2
    answer: |
      It is the true flow of momentum through a section, divided by the flow of momentum that is worked out from the
      mean velocity $V$. If $u$ is the local velocity and $A$ is the area,

      $$\beta = \frac{1}{A V^2}\int u^2\,\mathrm{d}A$$

      It is needed because the velocity varies across the section. Momentum flow depends on $u^2$, and the mean of $u^2$
      is greater than $V^2$, so $\rho Q V$ alone is too small.
    scheme:
      - marks: 1
        for: The ratio of the true momentum flow to that based on the mean velocity, in words or symbols.
      - marks: 1
        for: The velocity is not uniform, so the mean velocity does not give the true flow of momentum.
