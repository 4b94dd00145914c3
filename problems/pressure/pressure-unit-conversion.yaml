title: Gauge readings in metric units
difficulty: 1
statement: |
  The gauge on an imported {{machine}} reads ${{n}}\ \text{psi}$ (pounds-force per square inch), and a barometer in
  the same room reads ${{n_b}}\ \text{mmHg}$. Take $1\ \text{psi} = 6894.76\ \text{Pa}$,
  $1\ \text{mmHg} = 133.322\ \text{Pa}$ and $1\ \text{bar} = 10^5\ \text{Pa}$.
given:
  machine: { pick: [air compressor, steam boiler, paint sprayer, tyre inflator] }
  n: { from: 25, to: 160, step: 0.5 }
  n_b: { from: 720, to: 775, step: 1 }
steps:
  p_g:
    why: >
      Go through pascals. The gauge reads $n$ psi and each psi is 6894.76 Pa, so multiply.
    is: n * 6894.76 [Pa]
    unit: Pa
  p_cm:
    tex: p_{g}
    why: >
      A pascal is one newton on a square metre, which is $10^4$ square centimetres. Each of them carries one
      ten-thousandth of the force, so divide the pascals by $10^4$.
    is: p_g
    unit: N/cm^2
  p_atm:
    why: The barometer reads $n_b$ mmHg, each worth 133.322 Pa. A millibar is 100 Pa, so then divide by 100.
    is: n_b * 133.322 [Pa]
    unit: mbar
  p_abs:
    why: Add the two pressures while both are in pascals, then divide by $10^5$ for bars.
    is: p_cm + p_atm
    unit: bar
ask:
  - for: p_cm
    marks: 2
    text: Express the gauge reading in newtons per square centimetre.
    reference: n * 1 [psi]
  - { for: p_atm, marks: 1, text: Express the atmospheric pressure in millibars. }
  - { for: p_abs, marks: 1, text: "Find the absolute pressure in the {{machine}}, in bars." }
mistakes:
  - step: p_g
    is: n * 1 [kPa] / 6.89476
    say: The factor is upside down. A psi is larger than a kilopascal, so the number must grow.
  - step: p_cm
    is: 100 * p_g
    say: One N/cm² has been taken as 100 Pa. It is $10^4$ Pa.
  - step: p_atm
    is: n_b * 1 [mbar] / 1.33322
    say: The factor is upside down. A millimetre of mercury is larger than a millibar, so the number must grow.
  - step: p_abs
    is: p_cm
    say: This is the gauge pressure in bars. Add the atmospheric pressure.
