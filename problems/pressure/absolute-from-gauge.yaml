title: Absolute pressure from a gauge reading
difficulty: 1
statement: |
  A compressor draws in air from a {{room}}, where the atmospheric pressure is {{p_atm}}. A Bourdon gauge on its
  delivery pipe reads {{p_g}}.
given:
  room: { pick: [workshop, laboratory, boiler house, plant room] }
  p_g: { from: 12, to: 80, step: 0.2, unit: N/cm^2 }
  p_atm: { from: 95, to: 103, step: 0.1, unit: kN/m^2 }
steps:
  p_abs:
    why: >
      A gauge shows how far the pressure exceeds that of the air around it, so add the atmospheric pressure. Both must
      be in the same unit: 1 N/cm² is $10^4$ Pa, and 1 kN/m² is $10^3$ Pa.
    is: p_g + p_atm
    unit: kN/m^2
  r:
    why: The air enters at atmospheric pressure. A ratio has meaning only when both pressures are measured from a true zero.
    is: p_abs / p_atm
ask:
  - { for: p_abs, marks: 2, text: Find the absolute pressure in the delivery pipe. }
  - for: r
    marks: 1
    text: Find the compressor's pressure ratio, which is the absolute pressure at delivery divided by that at intake.
mistakes:
  - step: p_abs
    is: p_g - p_atm
    say: The atmospheric pressure has been subtracted. Absolute pressure is gauge pressure plus atmospheric pressure.
  - step: p_abs
    is: p_g / 10 + p_atm
    say: The two numbers have been added in different units. One N/cm² is 10 kN/m².
  - step: r
    is: p_g / p_atm
    say: The gauge reading has been divided by the atmospheric pressure. Make it an absolute pressure first.
