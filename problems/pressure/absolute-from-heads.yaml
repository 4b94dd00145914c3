title: Absolute pressure from a manometer and a barometer
difficulty: 2
statement: |
  In a laboratory well above sea level, an open U-tube is joined to a {{duct}} of air. It shows that the air is {{side}}
  atmospheric pressure by a head of {{abs(h)}} of {{liquid.name}} (specific gravity {{S}}). A barometer beside it
  stands at {{h_b}} of mercury (specific gravity {{S_m}}).
figure:
  kind: gauged-vessel
  vessel: air
  head: h
  gaugeLiquid: "{{liquid.name}}"
  sg: S
  barometer: h_b
  sgBarometer: S_m
given:
  duct: { pick: [test chamber, closed tank, sealed vessel] }
  liquid: { table: liquids, pick: [ethanol, kerosene, light-oil, brine, glycol] }
  S: { is: liquid.sg, means: the specific gravity of the liquid in the U-tube }
  S_m: { is: 13.6, means: the specific gravity of the mercury in the barometer }
  h:
    from: -1500
    to: 1500
    step: 10
    unit: mm
    means: the height of the open surface in the U-tube above the other, negative under suction
  # These readings are met from about 400 m to 2000 m up, where a standard atmosphere is a poor guess.
  h_b: { from: 595, to: 725, step: 1, unit: mm, means: the height of the barometer's column }
  side: { cases: { above: h > 0, below: otherwise } }
require:
  physics:
    - { that: p_abs > 0, because: An absolute pressure is above zero. }
  tidy:
    - S * abs(h) >= 400 [mm]
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid in the U-tube }
  p_g:
    principle:
      - >
        Balance the pressures in the two limbs of the U-tube, and neglect the weight of the air. The open surface is a
        height $h$ above the other, and the {{liquid.name}} has a density $S \rho_w$.
      - $p_{\mathrm{abs}} = p_{\mathrm{atm}} + S \rho_w g h$
    why: >
      The gauge pressure is $p_{\mathrm{abs}} - p_{\mathrm{atm}}$. The air is {{side}} atmospheric pressure, so
      $h = {{h}}$.
    is: S * rho_w * g * h
    unit: kPa
    means: the gauge pressure of the air
  p_atm:
    principle:
      - In the barometer, the atmosphere on the dish balances the column of mercury, which has a vacuum above it.
    why: Go down through the column from a pressure of zero.
    is: S_m * rho_w * g * h_b
    unit: kPa
    means: the atmospheric pressure
  p_abs:
    why: The two heads are of different liquids and cannot be added, but the two pressures can.
    is: p_atm + p_g
    unit: kPa
    means: the absolute pressure of the air
  H_m:
    principle:
      - A head is the height of a column of liquid that would give the pressure, $H_m$ for mercury and $H_w$ for water.
      - $p_{\mathrm{abs}} = S_m \rho_w g H_m = \rho_w g H_w$
    why: Solve for the head of mercury.
    is: p_abs / (S_m * rho_w * g)
    unit: mm
  H_w:
    why: Water is less dense than mercury, so its column is taller in the same proportion.
    is: S_m * H_m
    unit: m
models:
  absolute: walk(0, down(h_b, S_m * rho_w), down(h, S * rho_w))
ask:
  - for: p_g
    marks: 1
    text: Find the gauge pressure of the air, counting a partial vacuum as negative.
    reference: walk(0, down(h, S * rho_w))
  - { for: p_abs, marks: 2, text: Find the absolute pressure of the air., reference: absolute }
  - for: H_m
    marks: 1
    text: Express the absolute pressure of the air as a head of mercury.
    reference: find(H_m, walk(0, down(H_m, S_m * rho_w)) == absolute)
  - for: H_w
    marks: 1
    text: Express the absolute pressure of the air as a head of water.
    reference: find(H_w, walk(0, down(H_w, rho_w)) == absolute)
mistakes:
  - step: p_g
    is: -p_g
    say: The sign is wrong. The air is {{side}} atmospheric pressure.
  - step: p_g
    is: rho_w * g * h
    say: The head has been taken as one of water. Multiply by the specific gravity of the {{liquid.name}}.
  - step: p_atm
    is: 101325 [Pa]
    say: A standard atmosphere has been assumed. The barometer shows that the atmosphere here is at a lower pressure.
  - step: p_abs
    is: p_atm
    say: This is the atmosphere alone. Add the gauge pressure that the U-tube shows.
  - step: p_abs
    is: p_atm - p_g
    say: The gauge pressure has been applied the wrong way. The air is {{side}} atmospheric pressure.
  - step: H_m
    is: h_b + h
    say: The two heads have been combined as they stand, but the U-tube holds {{liquid.name}} and not mercury.
  - step: H_w
    is: S_m * h_b
    say: This is the atmosphere alone, as a head of water. The air is {{side}} atmospheric pressure.
