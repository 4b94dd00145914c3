title: What a boundary layer is
kind: written
difficulty: 1
ask:
  - written: Explain why a boundary layer forms on a solid surface, and state how its thickness is usually defined.
    marks: 2
    answer: |
      A real fluid does not slip, so it is at rest on the surface. Viscosity passes this slowing outwards, and makes a
      thin layer in which the velocity rises from zero to that of the free stream.

      The velocity approaches that of the stream gradually. So the thickness is taken as the distance from the surface
      at which it reaches 99% of the free stream's value.
    scheme:
      - { marks: 1, for: "The fluid does not slip at the surface, and viscosity slows the fluid next to it." }
      - { marks: 1, for: The thickness is the distance at which the velocity is 99% of that of the free stream. }
