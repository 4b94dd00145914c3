title: Pressure needed to accelerate a load
difficulty: 1
statement: |
  A horizontal pneumatic cylinder pushes {{load}} along level rails. The piston has an area of {{A}}, and its far
  side is vented to the atmosphere. The moving parts have a total mass of {{m}} and must gain speed at a steady
  {{a}}. Ignore friction.
given:
  load: { pick: [a loaded trolley, a welding carriage, a sliding gate, a machine table] }
  m: { from: 60, to: 600, step: 5, unit: kg }
  a: { from: 0.8, to: 5, step: 0.1, unit: m/s^2 }
  A: { from: 8, to: 80, step: 1, unit: cm^2 }
require:
  - 80 [kPa] <= p <= 700 [kPa]
  - abs(a - 1 [m/s^2]) >= 0.1 [m/s^2]
steps:
  F:
    why: The rails carry the weight, so the piston has only to supply the force of Newton's second law.
    is: m * a
    unit: N
  p:
    why: The atmosphere acts on the far side, so the net force on the piston is the gauge pressure times its area.
    is: F / A
    unit: kPa
ask:
  - { for: F, marks: 1, text: Find the force that the piston must exert. }
  - for: p
    marks: 2
    text: Find the gauge pressure needed in the cylinder.
    reference: piston(m * a, sqrt(4 * A / pi))
mistakes:
  - step: F
    is: m * g
    say: This uses the weight, which the rails carry. The piston supplies the mass times the acceleration.
  - step: F
    is: m * 1 [m/s^2]
    say: The mass has been used as a force. Multiply it by the acceleration.
  - step: A
    is: 100 * A
    say: The area has been converted as if it were a length. A square metre is $10^4$ cm², not 100 cm².
