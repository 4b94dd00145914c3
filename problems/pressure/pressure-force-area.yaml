title: Pressure under a loaded piston
difficulty: 1
statement: |
  An upright cylinder of {{fluid}} is closed by a piston of area {{A}}, which slides without friction and is open to
  the atmosphere above. The piston and the weights stacked on it have a total mass of {{m}}, and are at rest.
given:
  fluid: { pick: [air, nitrogen, oil, water] }
  m: { from: 8, to: 120, step: 0.5, unit: kg }
  A: { from: 12, to: 150, step: 1, unit: cm^2 }
  rise: { from: 1.6, to: 2.6, step: 0.1 }
  p_2: { is: rise * m * g / A, step: 5, unit: kN/m^2 }
require:
  - p >= 20 [kPa]
  - p_2 >= 1.5 * p
  # Copying the given mass must not earn the marks.
  - abs(dm - m) >= 0.05 * m
steps:
  F:
    why: The force that the {{fluid}} must support is the weight of the piston and its load.
    is: m * g
    unit: N
  p:
    why: >
      Pressure is normal force per unit area. The atmosphere presses on top of the piston as well, so the weight
      alone gives the excess over atmospheric pressure, which is the gauge pressure.
    is: F / A
    unit: kN/m^2
  m_2:
    why: The area does not change, so the total mass must grow in proportion to the gauge pressure.
    is: m * p_2 / p
    unit: kg
  dm:
    why: Take away the mass that is already there.
    is: m_2 - m
    unit: kg
models:
  bore: sqrt(4 * A / pi)
ask:
  - { for: F, marks: 1, text: Find the weight of the piston and its load. }
  - for: p
    marks: 2
    text: Find the gauge pressure just under the piston.
    reference: piston(m * g, bore)
  - for: dm
    marks: 2
    text: What mass must be added to raise the gauge pressure under the piston to {{p_2}}?
    reference: find(dm, piston((m + dm) * g, bore) == p_2)
mistakes:
  - step: F
    is: m * 1 [m/s^2]
    say: The mass has been used as a force. Its weight is $mg$.
  - step: A
    is: 100 * A
    say: The area has been converted as if it were a length. A square metre is $10^4$ cm², not 100 cm².
  - step: p
    is: F * A / 1 [m^4]
    say: The force has been multiplied by the area. Pressure is force divided by area.
  - step: dm
    is: m_2
    say: This is the new total mass. Only the mass to be added is wanted.
