title: Absolute pressure from a vacuum reading
difficulty: 1
statement: |
  The gauge on a {{plant}} shows a vacuum of {{p_vac}} at a factory near the coast, where the atmospheric pressure is
  {{p_atm}}. A second {{plant}} is to run at the same absolute pressure at a factory in the hills, where the
  atmospheric pressure is {{p_hill}}.
figure:
  kind: vessel-at-altitudes
  vessel: "{{plant}}"
  sites:
    - { place: near the coast, atmosphere: p_atm, gauge: vacuum gauge, pressure: p_vac }
    - { place: in the hills, atmosphere: p_hill, gauge: vacuum gauge, pressure: p_vac_2 }
given:
  plant: { pick: [drying oven, distilling vessel, sugar evaporator, degassing tank] }
  p_vac: { from: 35, to: 90, step: 0.5, unit: kPa, means: the vacuum that the gauge near the coast shows }
  p_atm: { from: 99, to: 103, step: 0.1, unit: kPa, means: the atmospheric pressure near the coast }
  p_hill: { from: 80, to: 93, step: 0.1, unit: kPa, means: the atmospheric pressure in the hills }
require:
  physics:
    - { that: p_vac <= p_atm, because: A vacuum cannot be greater than the atmospheric pressure. }
  tidy:
    - abs(p_vac - p_atm / 2) >= 3 [kPa]
    - p_vac_2 >= 12 [kPa]
steps:
  p_abs:
    principle:
      - A vacuum reading is the amount by which the absolute pressure falls short of the local atmosphere.
      - $p_{\mathrm{vac}} = p_{\mathrm{atm}} - p_{\mathrm{abs}}$
    why: Solve for the absolute pressure, with the values near the coast.
    is: p_atm - p_vac
    unit: kPa
    means: the absolute pressure in the vessel
  p_vac_2:
    why: The absolute pressure is the same in the hills, but the gauge there measures down from its own atmosphere.
    is: p_hill - p_abs
    unit: kPa
ask:
  - { for: p_abs, marks: 1, text: "Find the absolute pressure in the {{plant}} near the coast." }
  - { for: p_vac_2, marks: 1, text: "What vacuum should the gauge in the hills show? Give it as a positive number." }
mistakes:
  - step: p_abs
    is: p_atm + p_vac
    say: The reading has been added, as for a gauge pressure. A vacuum lies below the atmosphere, so subtract it.
  - step: p_abs
    is: p_vac - p_atm
    say: The subtraction is the wrong way round. An absolute pressure is never negative.
  - step: p_vac_2
    is: p_vac
    say: The reading cannot stay the same, because each gauge measures from the atmosphere around it.
  - step: p_vac_2
    is: p_vac + p_atm - p_hill
    say: The change in the atmosphere has been applied the wrong way. A lower atmosphere leaves a smaller vacuum.
