title: Gauge pressure from an absolute pressure
difficulty: 1
statement: |
  A transducer shows that the absolute pressure of the gas in a sealed {{vessel}} is {{p_abs}}. The atmospheric
  pressure outside is {{p_atm}}. A flat, round {{cover}} in the wall of the {{vessel}} has a diameter of {{D}}.
given:
  vessel: { pick: [test chamber, process vessel, reactor] }
  cover: { pick: [inspection cover, window] }
  p_abs: { from: 20, to: 400, step: 1, unit: kN/m^2 }
  p_atm: { from: 95, to: 103, step: 0.1, unit: kN/m^2 }
  D: { from: 100, to: 400, step: 10, unit: mm }
  state: { cases: { above: p_abs > p_atm, below: otherwise } }
  way: { cases: { outwards: p_abs > p_atm, inwards: otherwise } }
require:
  - abs(p_g) >= 15 [kPa]
steps:
  p_g:
    why: Gauge pressure is measured from the local atmosphere. Here the gas is {{state}} atmospheric pressure.
    is: p_abs - p_atm
    unit: kN/m^2
  A:
    why: Find the area of the {{cover}}.
    is: pi * D^2 / 4
    unit: m^2
  F:
    why: >
      The gas pushes on one face and the atmosphere on the other, so only their difference, the gauge pressure, gives
      a net force. It acts {{way}}.
    is: p_g * A
    unit: kN
ask:
  - { for: p_g, marks: 1, text: "Find the gauge pressure of the gas, counting a partial vacuum as negative." }
  - for: F
    marks: 2
    text: Find the net force of the gas and the atmosphere on the {{cover}}, counting outwards as positive.
    reference: find(F, p_atm + piston(F, D) == p_abs)
mistakes:
  - step: p_g
    is: p_abs + p_atm
    say: The atmospheric pressure has been added. An absolute pressure already includes it, so subtract it.
  - step: p_g
    is: p_atm - p_abs
    say: The sign is reversed. Gauge pressure is positive above atmospheric pressure and negative below it.
  - step: F
    is: p_abs * A
    say: This is the force of the gas alone. The atmosphere pushes back on the outer face.
