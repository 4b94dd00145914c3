title: Absolute pressure from a vacuum reading
difficulty: 1
statement: |
  The gauge on a {{plant}} shows a vacuum of {{p_vac}} at a works near the coast, where the atmospheric pressure is
  {{p_atm}}. A second {{plant}} is to run at the same absolute pressure at a works in the hills, where the
  atmospheric pressure is {{p_hill}}.
given:
  plant: { pick: [drying oven, steam condenser, sugar evaporator, degassing tank] }
  p_vac: { from: 30, to: 90, step: 0.5, unit: kPa }
  p_atm: { from: 99, to: 103, step: 0.1, unit: kPa }
  p_hill: { from: 80, to: 93, step: 0.1, unit: kPa, tex: "p_{\\mathrm{atm},2}" }
require:
  - abs(p_vac - p_atm / 2) >= 3 [kPa]
  - p_vac_2 >= 12 [kPa]
steps:
  p_abs:
    why: A vacuum reading is the amount by which the pressure falls short of the local atmosphere, so subtract it.
    is: p_atm - p_vac
    unit: kPa
  p_vac_2:
    why: >
      The second gauge measures down from its own atmosphere. That is lower, so the same absolute pressure shows as a
      smaller vacuum.
    is: p_hill - p_abs
    unit: kPa
ask:
  - { for: p_abs, marks: 1, text: "Find the absolute pressure in the {{plant}} near the coast." }
  - { for: p_vac_2, marks: 2, text: "What vacuum should the gauge in the hills show? Give it as a positive number." }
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
