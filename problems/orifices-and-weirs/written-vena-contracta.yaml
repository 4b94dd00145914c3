title: The vena contracta
kind: written
difficulty: 1
ask:
  - written: What is the vena contracta of a jet from a sharp-edged orifice? Define the coefficient of contraction.
    marks: 2
    answer: |
      It is the section, a short way outside the orifice, where the jet has finished narrowing and its streamlines have
      become parallel.

      The coefficient of contraction is the area of the jet at that section divided by the area of the orifice. It is
      about 0.62 for a sharp edge.
    scheme:
      - { marks: 1, for: "The section just beyond the orifice where the jet is narrowest, or first has parallel flow." }
      - { marks: 1, for: The area of the jet there divided by the area of the orifice. }
