title: Two kinds of drag
kind: written
difficulty: 1
ask:
  - written: >
      Distinguish between friction drag and pressure drag. For each, name a body on which it is much the greater of the
      two.
    marks: 2
    answer: |
      Friction drag is the resultant, along the stream, of the shear stresses on the surface. It is nearly all the drag
      of a thin plate that is held edge on.

      Pressure drag, or form drag, is the resultant, along the stream, of the pressures on the surface. It is large when
      the flow separates and leaves a wake at low pressure, as behind a plate that faces the stream.
    scheme:
      - { marks: 0.5, for: Friction drag comes from the shear stress on the surface. }
      - { marks: 0.5, for: "A slender body for friction drag, such as a plate edge on or a thin aerofoil." }
      - { marks: 0.5, for: Pressure drag comes from the difference of pressure between the front and the back. }
      - { marks: 0.5, for: "A blunt body for pressure drag, such as a plate face on or a chimney." }
