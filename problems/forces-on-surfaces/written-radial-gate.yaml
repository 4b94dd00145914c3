title: Why a radial gate is easy to lift
kind: written
difficulty: 2
ask:
  - written: >
      The face of a radial gate is part of a circular cylinder, and the gate turns on a pivot at the cylinder's axis.
      Explain why still water, however deep, exerts no moment that the hoist must overcome. Ignore friction.
    marks: 2
    answer: |
      Water at rest has no shear stress, so it pushes at right angles to each small strip of the face. On a circular
      arc, that direction is along a radius.

      The force on every strip therefore passes through the pivot, and so does their resultant. It has no moment about
      the pivot, whatever its size. The bearings carry the water's force, and the hoist works only against the weight of
      the gate.
    scheme:
      - marks: 1
        for: The pressure acts at right angles to the face, and so along a radius, at every point.
      - marks: 1
        for: The forces, or their resultant, pass through the pivot and so have no lever arm about it.
