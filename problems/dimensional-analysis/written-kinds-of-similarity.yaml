title: Similarity between a model and its prototype
kind: written
difficulty: 2
ask:
  - written: Explain what is meant by geometric, kinematic and dynamic similarity between a model and its prototype.
    marks: 3
    answer: |
      **Geometric similarity** is similarity of shape. All corresponding lengths are in one ratio, and corresponding
      angles are equal.

      **Kinematic similarity** is similarity of motion. The velocities at corresponding points have the same direction
      and are in one ratio, so the streamlines have the same pattern.

      **Dynamic similarity** is similarity of forces. At corresponding points, the forces of every kind that matters are
      in one ratio, so numbers such as the Reynolds number are equal in the two flows.
    scheme:
      - marks: 1
        for: >
          Geometric: one ratio for all corresponding lengths.
      - marks: 1
        for: >
          Kinematic: one ratio for the velocities at corresponding points.
      - marks: 1
        for: >
          Dynamic: one ratio for the corresponding forces.
  - written: >
      A prototype is $L_r$ times as long as its model. Derive the ratio of kinematic viscosities, $\nu_m/\nu_p$, that
      would make both their Froude numbers and their Reynolds numbers equal. Comment on the result for a model ship with
      $L_r = 25$.
    marks: 3
    answer: |
      Equal Froude numbers, $V/\sqrt{gL}$, with the same $g$, require

      $$\frac{V_m}{V_p} = L_r^{-1/2}$$

      Equal Reynolds numbers, $VL/\nu$, then require

      $$\frac{\nu_m}{\nu_p} = \frac{V_m L_m}{V_p L_p} = L_r^{-3/2}$$

      For $L_r = 25$, the liquid in the tank would need 1/125 of the kinematic viscosity of sea water. No practical
      liquid has this. So the Froude number is matched, and the skin friction is calculated separately.
    scheme:
      - marks: 1
        for: The ratio of the velocities from equal Froude numbers.
      - marks: 1
        for: Equal Reynolds numbers then give $\nu_m/\nu_p = L_r^{-3/2}$.
      - marks: 1
        for: The ratio is 1/125, which no practical liquid provides.
