title: Lowering a vertical plate
kind: written
difficulty: 2
ask:
  - written: >
      Why does the force of still water on one face of a submerged vertical plate act below the plate's centroid? State,
      with a reason, how the distance between the centroid and the centre of pressure changes as the plate is lowered.
    marks: 2
    answer: |
      A uniform pressure would give a force through the centroid. But the pressure grows with depth, so each unit of
      area below the centroid carries more load than one above it. The resultant therefore acts lower down.

      Let the centroid be at a depth $h_c$, and the centre of pressure at $h_p$.

      $$h_p - h_c = \frac{I_G}{A h_c}$$

      The area $A$ and its second moment $I_G$ are fixed, so the distance shrinks towards zero as $h_c$ grows. The
      difference in pressure from top to bottom stays the same, and becomes a smaller share of the mean pressure.
    scheme:
      - marks: 1
        for: The pressure grows with depth, so the lower parts of the plate are more heavily loaded.
      - marks: 0.5
        for: The distance becomes smaller.
      - marks: 0.5
        for: A reason, either from $I_G/(A h_c)$ or because the pressure becomes relatively more uniform.
