title: Gauge readings in metric units
difficulty: 1
statement: |
  In a town high in the mountains, the gauge on an imported {{machine}} reads ${{n}}\ \text{psi}$ (pounds-force per
  square inch). A barometer in the same room reads ${{n_b}}\ \text{mmHg}$. Take $1\ \text{psi} = 6894.76\ \text{Pa}$,
  $1\ \text{mmHg} = 133.322\ \text{Pa}$ and $1\ \text{bar} = 10^5\ \text{Pa}$.
figure:
  kind: gauged-vessel
  vessel: "{{machine}}"
  gauge: "{{n}} psi"
  barometer: n_b * 1 [mm]
  barometerReading: "{{n_b}} mmHg"
given:
  machine: { pick: [steam steriliser, steam boiler, paint tank, spray tank] }
  n: { from: 10, to: 36, step: 0.2, means: "the reading of the gauge, in psi" }
  # These readings are met from about 900 m to 3600 m up, where neither 1 bar nor 1 atm will pass for the atmosphere.
  n_b: { from: 485, to: 680, step: 1, means: "the reading of the barometer, in mmHg" }
require:
  physics:
    - { that: p_abs > 0, because: An absolute pressure is above zero. }
steps:
  p_g: { hidden: true, reported: true, is: "n * 6894.76 [Pa]", unit: Pa, means: the gauge pressure }
  p_cm:
    tex: p_{g}
    principle:
      - >
        To change the unit of a pressure, write it in pascals, and then divide by the number of pascals in the new
        unit. A pascal is 1 N/m², and a square metre holds $10^4$ square centimetres.
      - $1\ \text{N/cm}^2 = 10^4\ \text{Pa}$
    why: The gauge reads $n$ psi, and each psi is 6894.76 Pa.
    is: n * 6894.76 [Pa]
    unit: N/cm^2
    means: the gauge pressure
  p_atm:
    why: The barometer reads $n_b$ mmHg, and each is 133.322 Pa. A millibar is 100 Pa.
    is: n_b * 133.322 [Pa]
    unit: mbar
    means: the atmospheric pressure
  p_abs:
    principle:
      - An absolute pressure is measured from a perfect vacuum, and a gauge pressure from the local atmosphere.
    why: Add the two pressures while both are in pascals, and then divide by $10^5$ to get bars.
    is: p_cm + p_atm
    unit: bar
ask:
  - for: p_cm
    marks: 1
    text: Express the gauge reading in newtons per square centimetre.
    reference: n * 1 [psi]
  - { for: p_atm, marks: 1, text: Express the atmospheric pressure in millibars. }
  - { for: p_abs, marks: 1, text: "Find the absolute pressure in the {{machine}}, in bars." }
mistakes:
  - step: p_cm
    is: n * 1 [kPa] / 6.89476
    say: The factor is upside down. A psi is larger than a kilopascal, so multiply by 6.895 to get kilopascals.
  - step: p_atm
    is: n_b * 1 [mbar] / 1.33322
    say: The factor is upside down. A millimetre of mercury is larger than a millibar, so the number must grow.
  - step: p_abs
    is: p_cm
    say: This is the gauge pressure in bars. Add the atmospheric pressure.
  - step: p_abs
    is: p_cm + 101325 [Pa]
    say: A standard atmosphere has been added. The barometer shows that the atmosphere here is at a lower pressure.
