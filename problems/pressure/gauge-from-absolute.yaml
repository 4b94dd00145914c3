title: Gauge pressure from an absolute pressure
difficulty: 1
statement: |
  An instrument shows that the absolute pressure of the gas in a sealed {{vessel}} is {{p_abs}}. The atmospheric
  pressure outside is {{p_atm}}. A flat, round {{cover}} closes an opening of diameter {{D}} in the wall.
figure:
  kind: gauged-vessel
  vessel: "{{vessel}}"
  gauge: absolute pressure
  pressure: p_abs
  atmosphere: p_atm
  cover: D
  coverName: "{{cover}}"
given:
  vessel: { pick: [test chamber, process vessel, reactor] }
  cover: { pick: [inspection cover, window] }
  p_abs: { from: 15, to: 260, step: 1, unit: kN/m^2, means: the absolute pressure of the gas }
  p_atm: { from: 95, to: 103, step: 0.1, unit: kN/m^2, means: the atmospheric pressure }
  D: { from: 100, to: 400, step: 10, unit: mm, means: the diameter of the opening }
  state: { cases: { above: p_abs > p_atm, below: otherwise } }
  way: { cases: { outwards: p_abs > p_atm, inwards: otherwise } }
require:
  physics:
    - { that: p_abs >= 0, because: An absolute pressure cannot be negative. }
  tidy:
    - abs(p_g) >= 15 [kPa]
    # Copying the given atmospheric pressure must not earn the mark.
    - abs(p_g - p_atm) >= 3 [kPa]
steps:
  p_g:
    principle:
      - An absolute pressure is measured from a perfect vacuum, and a gauge pressure from the local atmosphere.
    why: Take away the atmospheric pressure.
    is: p_abs - p_atm
    unit: kN/m^2
    means: the gauge pressure of the gas
    note: The gas is {{state}} atmospheric pressure.
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the opening }
  F:
    principle:
      - Over the area $A$ of the opening, the gas pushes the {{cover}} outwards and the atmosphere pushes it inwards.
      - $F = p_{\mathrm{abs}} A - p_{\mathrm{atm}} A$
    why: The difference between the two pressures is the gauge pressure.
    is: p_g * (pi * D^2 / 4)
    unit: kN
    note: The net force acts {{way}}.
ask:
  - { for: p_g, marks: 1, text: "Find the gauge pressure of the gas, counting a partial vacuum as negative." }
  - for: F
    marks: 1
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
    is: p_abs * pi * D^2 / 4
    say: This is the force of the gas alone. The atmosphere pushes back on the outer face.
  - step: F
    is: p_g * pi * D^2
    say: The diameter has been used as a radius. The area of the opening is $\pi D^2/4$.
