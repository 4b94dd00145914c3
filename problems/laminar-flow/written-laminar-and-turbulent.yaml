title: Laminar and turbulent flow
kind: written
difficulty: 1
ask:
  - written: >
      Give two ways, other than the value of the Reynolds number, in which laminar flow in a pipe differs from turbulent
      flow.
    marks: 2
    answer: |
      Any two of these make a full answer.

      - **Motion.** Laminar flow moves in smooth layers. Turbulent flow has eddies that mix the fluid and make the
        velocity fluctuate.
      - **Profile.** The laminar velocity profile is a parabola. The turbulent one is much flatter, and steeper at the
        wall.
      - **Loss.** The laminar head loss is proportional to the velocity. The turbulent loss grows nearly as its square.
      - **Roughness.** The roughness of an ordinary wall has no effect on the laminar loss, but can raise the turbulent
        loss.
    scheme:
      - marks: 1
        for: One valid difference, with both kinds of flow described. Give half if only one is described.
      - marks: 1
        for: A second, separate difference, marked in the same way.
