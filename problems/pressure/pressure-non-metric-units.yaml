title: Pressures in atmospheres, psi and torr
difficulty: 1
statement: |
  The data sheet of a {{pump}} is being rewritten for customers abroad. It gives the greatest pressure rise as {{dp}},
  the casing's test pressure as {{p_t}}, and the lowest absolute pressure allowed at the inlet as {{p}}.
  Take $1\ \text{bar} = 10^5\ \text{Pa}$, $1\ \text{atm} = 101\,325\ \text{Pa}$,
  $1\ \text{psi} = 6894.76\ \text{Pa}$ and $1\ \text{Torr} = 133.322\ \text{Pa}$.
figure:
  kind: gauged-machine
  machine: "{{pump}}"
  intake: pipe
  inlet: inlet (absolute)
  inletPressure: p
  outlet: outlet (absolute)
  outletPressure: p_out
  ratings:
    - { name: greatest pressure rise, pressure: dp }
    - { name: test pressure of casing, pressure: p_t }
given:
  pump: { pick: [booster pump, fire pump, cooling-water pump, fuel transfer pump] }
  dp: { from: 20, to: 80, step: 0.2, unit: N/cm^2, means: the greatest pressure rise }
  reserve: { from: 1.5, to: 2, step: 0.1 }
  p_t: { is: reserve * dp, step: 0.5, unit: bar, means: the test pressure of the casing }
  p: { from: 35, to: 80, step: 0.5, unit: kN/m^2, means: the lowest absolute pressure allowed at the inlet }
require:
  physics:
    - { that: p >= 0, because: An absolute pressure cannot be negative. }
steps:
  n_1: { hidden: true, reported: true, is: "dp / 101325 [Pa]", means: the number of atmospheres in the pressure rise }
  dp_atm:
    tex: \Delta p
    principle:
      - >
        To change the unit of a pressure, write it in pascals, and then divide by the number of pascals in the new
        unit. A pascal is 1 N/m², and a square metre holds $10^4$ square centimetres.
      - $1\ \text{N/cm}^2 = 10^4\ \text{Pa}$
    why: Divide the pascals by $101\,325$ to get atmospheres.
    is: dp
    unit: atm
    means: the pressure rise
  n_2: { hidden: true, reported: true, is: "p_t / 6894.76 [Pa]", means: the number of psi in the test pressure }
  p_psi:
    tex: p_{t}
    why: A bar is $10^5$ Pa. Divide the pascals by 6894.76 to get psi.
    is: p_t
    unit: psi
  n_3: { hidden: true, reported: true, is: "p / 133.322 [Pa]", means: the number of torr in the inlet pressure }
  p_Torr:
    tex: p
    why: One kN/m² is 1000 Pa. Divide the pascals by 133.322 to get torr.
    is: p
    unit: Torr
    means: the inlet pressure
    note: For all practical purposes a torr is a millimetre of mercury.
  p_out:
    principle:
      - A pressure rise is a difference, so adding it to an absolute pressure gives an absolute pressure.
    why: Add the two while both are in pascals, and then divide by 6894.76 to get psi.
    is: p_Torr + dp_atm
    unit: psi
# A bar and an atmosphere differ by only 1.3%, so the usual band could not tell one from the other.
ask:
  - { for: dp_atm, marks: 1, tolerance: 0.5%, text: Express the pressure rise in standard atmospheres. }
  - { for: p_psi, marks: 1, tolerance: 0.5%, text: Express the test pressure in pounds-force per square inch. }
  - { for: p_Torr, marks: 1, text: Express the lowest inlet pressure in torr. }
  - for: p_out
    marks: 1
    text: >
      The pump gives its greatest pressure rise while its inlet is at the lowest pressure allowed. Find the absolute
      pressure at its outlet, in psi.
mistakes:
  - step: dp
    is: dp / 100
    say: One N/cm² has been taken as 100 Pa. It is $10^4$ Pa.
  - step: p_psi
    is: p_t * 6.89476^2
    say: The kilopascals have been multiplied by 6.895. A psi is the larger unit, so divide.
  - step: p_psi
    is: p_t * 1.01325
    say: A bar has been taken as an atmosphere, which is 14.7 psi. A bar is a little smaller.
  - step: p_Torr
    is: p * 0.133322^2
    say: The kilopascals have been multiplied by 0.1333. A torr is the smaller unit, so the number must grow.
  - step: p_out
    is: dp_atm
    say: This is the pressure rise alone. Add the pressure at the inlet.
  - step: p_out
    is: dp_atm + 101325 [Pa]
    say: The rise has been added to an atmosphere. The inlet is at {{p}} absolute, so start from there.
  - step: p_out
    is: p_out + 101325 [Pa]
    say: An atmosphere has been added. The inlet pressure is already absolute.
