title: Absolute pressure from a gauge reading
difficulty: 1
statement: |
  A compressor draws in air from a {{room}}, where the atmospheric pressure is {{p_atm}}. A Bourdon gauge on its
  delivery pipe reads {{p_g}}.
figure:
  kind: gauged-machine
  machine: compressor
  intake: air
  inlet: air in the {{room}}
  inletPressure: p_atm
  outlet: Bourdon gauge
  outletPressure: p_g
given:
  room: { pick: [workshop, laboratory, boiler house, plant room] }
  p_g: { from: 12, to: 80, step: 0.2, unit: N/cm^2, means: the reading of the gauge on the delivery pipe }
  p_atm: { from: 95, to: 103, step: 0.1, unit: kN/m^2, means: the atmospheric pressure }
require:
  physics:
    - { that: p_abs > 0, because: An absolute pressure is above zero. }
steps:
  p_abs:
    principle:
      - >
        An absolute pressure is measured from a perfect vacuum. A Bourdon gauge shows a gauge pressure, which is
        measured from the atmosphere around it.
      - $p_g = p_{\mathrm{abs}} - p_{\mathrm{atm}}$
    why: Solve for the absolute pressure, with both of the others in the same unit.
    is: p_g + p_atm
    unit: kN/m^2
    means: the absolute pressure in the delivery pipe
  r:
    why: The air is drawn from the {{room}}, so its absolute pressure at intake is that of the atmosphere.
    is: p_abs / p_atm
ask:
  - { for: p_abs, marks: 1, text: Find the absolute pressure in the delivery pipe. }
  - for: r
    marks: 1
    text: Find the compressor's pressure ratio, which is the absolute pressure at delivery divided by that at intake.
mistakes:
  - step: p_abs
    is: p_g
    say: This is still the gauge pressure, in another unit. Add the atmospheric pressure.
  - step: p_abs
    is: p_g - p_atm
    say: The atmospheric pressure has been subtracted. Absolute pressure is gauge pressure plus atmospheric pressure.
  - step: p_abs
    is: p_g / 10 + p_atm
    say: The two numbers have been added in different units. One N/cm² is 10 kN/m².
  - step: r
    is: p_g / p_atm
    say: The gauge reading has been divided by the atmospheric pressure. Make it an absolute pressure first.
