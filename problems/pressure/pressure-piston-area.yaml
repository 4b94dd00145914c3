title: Size of a ram for a given pressure
difficulty: 1
statement: |
  A {{lift}} stands on a single upright ram of circular section. It must hold a total mass of {{m}}, the ram
  included, when the gauge pressure of the oil under the ram is {{p}}. Ignore friction.
given:
  lift: { pick: [garage lift, goods lift, stage lift, loading platform] }
  m: { from: 1200, to: 6000, step: 10, unit: kg }
  p: { from: 80, to: 400, step: 5, unit: N/cm^2 }
require:
  - D >= 80 [mm]
steps:
  F:
    why: The ram is at rest, so the thrust of the oil equals the weight that it carries.
    is: m * g
    unit: kN
  A:
    why: >
      Thrust is pressure times area, so divide it by the pressure. A square metre holds $10^4$ square centimetres,
      which makes 1 N/cm² equal to $10^4$ Pa.
    is: F / p
    unit: cm^2
  D:
    why: Solve $A = \pi D^2/4$ for the diameter.
    is: sqrt(4 * A / pi)
    unit: mm
models:
  bore: find(D, piston(m * g, D) == p)
ask:
  - { for: F, marks: 1, text: Find the thrust that the oil must exert on the ram. }
  - { for: A, marks: 1, text: Find the area that the face of the ram needs., reference: area(bore) }
  - { for: D, marks: 1, text: Find the diameter of the ram., reference: bore }
mistakes:
  - step: F
    is: m * 1 [m/s^2]
    say: The mass has been used as a force. Its weight is $mg$.
  - step: p
    is: p / 100
    say: One N/cm² has been taken as 100 Pa. It is $10^4$ Pa.
  - step: D
    is: sqrt(A / pi)
    say: This is the radius of the ram. Its diameter is twice as much.
