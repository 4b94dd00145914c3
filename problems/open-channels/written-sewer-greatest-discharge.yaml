title: Why a sewer carries most before it is full
kind: written
difficulty: 2
ask:
  - written: >
      A circular sewer has a fixed slope and roughness. In uniform flow, it carries more water at about 94% of its full
      depth than when it is just full. Explain why.
    marks: 2
    answer: |
      By Manning's equation, the discharge is proportional to $A R^{2/3}$, where the hydraulic radius is $R = A/P$.

      Near the top of the pipe the walls close in. The last part of the depth adds very little area $A$, but much
      wetted perimeter $P$. So the hydraulic radius and the velocity fall, and this outweighs the small gain in area.
    scheme:
      - { marks: 1, for: "Near the top, a rise in depth adds much wetted perimeter and little area." }
      - { marks: 1, for: "The hydraulic radius, and so the velocity, falls by more than the gain in area makes up." }
