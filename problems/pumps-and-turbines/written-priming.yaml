title: Priming a centrifugal pump
kind: written
ask:
  - written: >
      A centrifugal pump stands above the water in its sump. Say what is meant by priming it, and explain why it will
      not deliver until this is done.
    marks: 2
    answer: |
      Priming is filling the casing and the suction pipe with water, to drive out the air, before the pump is started.

      The impeller gives about the same head whatever fluid is in it, so its rise in pressure, $\rho g H$, is in
      proportion to the density. With air it is some 800 times smaller than with water. That suction is far too weak to
      lift water from the sump to the impeller.
    scheme:
      - { marks: 1, for: The casing and the suction pipe are filled with liquid before starting. }
      - { marks: 1, for: "The rise in pressure varies with the density, so air gives too little suction." }
