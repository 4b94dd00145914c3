title: Three vessels with equal bases
kind: written
difficulty: 2
statement: |
  The three open vessels in the figure have flat bases of the same area $A$. Each holds liquid of density $\rho$ to the
  same depth $h$. Work in gauge pressures.
figure:
  kind: shaped-vessels
  depthLabel: depth h
  vessels:
    - { shape: straight, name: cylinder }
    - { shape: widening, name: widening vessel }
    - { shape: narrowing, name: narrowing vessel }
ask:
  - written: Compare the forces that the liquid exerts on the three bases, and give your reason.
    marks: 2
    answer: |
      The pressure in a liquid at rest depends on the depth, and not on the shape of the vessel. It is $\rho g h$ all
      over each base. The areas are equal too, so the three forces are the same.

      $$F = \rho g h A$$
    scheme:
      - marks: 1
        for: The pressure on each base is $\rho g h$, whatever the shape.
      - marks: 1
        for: The areas are equal, so the forces are equal.
  - written: >
      The vessels hold different weights of liquid. Explain, for each vessel, how the vertical forces on the liquid can
      still balance.
    marks: 3
    answer: |
      A wall pushes on the liquid at right angles to itself, so a sloping wall gives a vertical force. The base and the
      wall *together* balance the weight.

      - In the **cylinder** the wall pushes horizontally. The force on the base equals the weight of the liquid.
      - In the **widening** vessel the wall pushes inwards and upwards, and carries the liquid that lies over it. The
        force on the base is less than the weight.
      - In the **narrowing** vessel the wall pushes inwards and downwards. The base must balance this push as well as
        the weight, so the force on it is more than the weight.
    scheme:
      - marks: 1
        for: >
          Cylinder: the wall gives no vertical force, so the base carries just the weight.
      - marks: 1
        for: >
          Widening vessel: the wall pushes up on the liquid, and carries the extra weight.
      - marks: 1
        for: >
          Narrowing vessel: the wall pushes down on the liquid, or the liquid pushes up on the wall, which makes up the
          difference.
