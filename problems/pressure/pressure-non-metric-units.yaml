title: Pressures in atmospheres, psi and torr
difficulty: 1
statement: |
  The data sheet of a {{pump}} is being rewritten for customers abroad. It gives the greatest pressure rise as {{dp}},
  the casing's test pressure as {{p_t}}, and the lowest absolute pressure allowed at the inlet as {{p}}.
  Take $1\ \text{bar} = 10^5\ \text{Pa}$, $1\ \text{atm} = 101\,325\ \text{Pa}$,
  $1\ \text{psi} = 6894.76\ \text{Pa}$ and $1\ \text{Torr} = 133.322\ \text{Pa}$.
given:
  pump: { pick: [booster pump, fire pump, borehole pump, fuel transfer pump] }
  dp: { from: 20, to: 80, step: 0.2, unit: N/cm^2 }
  p_t: { is: 1.6 * dp, step: 0.5, unit: bar }
  p: { from: 35, to: 80, step: 0.5, unit: kN/m^2 }
steps:
  n_1:
    why: >
      Go through pascals: a square metre holds $10^4$ square centimetres, so 1 N/cm² is $10^4$ Pa. Then count how many
      atmospheres fit into the pressure rise.
    is: dp / 101325 [Pa]
  dp_atm:
    tex: \Delta p
    why: That count is the pressure rise in atmospheres.
    is: dp
    unit: atm
  n_2:
    why: A bar is $10^5$ Pa. Divide the pascals by the size of one psi.
    is: p_t / 6894.76 [Pa]
  p_psi:
    tex: p_{t}
    why: That count is the test pressure in psi.
    is: p_t
    unit: psi
  n_3:
    why: One kN/m² is 1000 Pa. Divide the pascals by the size of one torr.
    is: p / 133.322 [Pa]
  p_Torr:
    tex: p
    why: That count is the inlet pressure in torr.
    is: p
    unit: Torr
    note: For all practical purposes a torr is a millimetre of mercury.
  p_out:
    tex: p_{\mathrm{out}}
    why: >
      Pressures can be added only in the same unit. Add the rise to the inlet pressure in pascals, then divide by
      6894.76 for psi.
    is: p_Torr + dp_atm
    unit: psi
ask:
  - { for: dp_atm, marks: 1, text: Express the pressure rise in standard atmospheres. }
  - { for: p_psi, marks: 1, text: Express the test pressure in pounds-force per square inch. }
  - { for: p_Torr, marks: 1, text: Express the lowest inlet pressure in torr. }
  - for: p_out
    marks: 2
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
  - step: p_Torr
    is: p * 0.133322^2
    say: The kilopascals have been multiplied by 0.1333. A torr is the smaller unit, so the number must grow.
  - step: p_out
    is: p_out + 101325 [Pa]
    say: An atmosphere has been added. The inlet pressure is already absolute.
