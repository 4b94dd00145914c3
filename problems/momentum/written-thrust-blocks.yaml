title: Why a bend needs an anchor
kind: written
difficulty: 1
statement: |
  A buried water main has push-fit joints, which cannot carry tension. A concrete block is cast against the outside of
  each horizontal bend, even where the bore does not change.
ask:
  - written: Give the two causes of the force that such a block has to resist.
    marks: 2
    answer: |
      First, the pressure in the main pushes on the water at both ends of the bend. These two forces are not in line,
      so they have a resultant towards the outside of the bend, even with no flow.

      Second, the moving water changes direction, and so its momentum changes. The bend must push the water inwards to
      turn it, and the water pushes the bend outwards in return.
    scheme:
      - marks: 1
        for: The pressure forces at the two ends are not in line, and so do not cancel.
      - marks: 1
        for: The momentum of the water changes direction, which needs a force from the bend.
