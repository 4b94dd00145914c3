title: The hydraulic diameter
kind: written
difficulty: 1
ask:
  - written: Define the hydraulic diameter of a duct. Find it for a square duct of side $a$ that runs full.
    marks: 2
    answer: |
      The hydraulic diameter is four times the area $A$ of the flow, divided by the wetted perimeter $P$. The factor 4
      makes it equal to the true diameter for a full, round pipe.

      $$D_h = \frac{4A}{P}$$

      For the square duct, $A = a^2$ and $P = 4a$.

      $$D_h = \frac{4a^2}{4a} = a$$
    scheme:
      - marks: 1
        for: Four times the area of flow divided by the wetted perimeter, or four times the hydraulic mean depth.
      - marks: 1
        for: The area and perimeter of the square give $D_h = a$.
