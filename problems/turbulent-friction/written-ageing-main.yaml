title: An old water main
kind: written
difficulty: 1
ask:
  - written: >
      After many years in service, an iron water main delivers less than it did when new, under the same head. Give two
      reasons, and say how each affects the flow.
    marks: 2
    answer: |
      **The wall is rougher.** Rust and scale raise the relative roughness, and so the friction factor. The same head
      then drives a lower velocity.

      **The bore is smaller.** Deposits narrow the pipe. At a given head loss and friction factor the discharge is
      proportional to $D^{5/2}$, where $D$ is the diameter, so even a thin layer matters.
    scheme:
      - marks: 1
        for: Corrosion or deposits roughen the wall, which raises the friction factor.
      - marks: 1
        for: >
          Deposits reduce the bore, which raises the loss at a given discharge. Accept leakage, if its effect is
          explained, in place of either reason.
