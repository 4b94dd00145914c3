title: Absolute pressure from a manometer and a barometer
difficulty: 2
statement: |
  An open U-tube shows that the air in a {{duct}} is {{side}} atmospheric pressure by a head of {{abs(h)}} of
  {{liquid.name}} (specific gravity {{S}}). A barometer beside it stands at {{h_b}} of mercury (specific gravity
  {{S_m}}).
given:
  duct: { pick: [test chamber, closed tank, blower duct] }
  liquid: { table: liquids, pick: [water, kerosene, light-oil, brine, glycol] }
  S: { is: liquid.sg }
  S_m: { is: 13.6 }
  h: { from: -1500, to: 1800, step: 10, unit: mm }
  # From sea level to about 1500 m, so that a standard atmosphere is a poor guess.
  h_b: { from: 640, to: 775, step: 1, unit: mm }
  side: { cases: { above: h > 0, below: otherwise } }
require:
  - S * abs(h) >= 400 [mm]
steps:
  p_g:
    why: >
      A head stands for the pressure at the foot of a column of that liquid. The air is {{side}} atmospheric
      pressure, so $h = {{h}}$.
    is: S * rho_w * g * h
    unit: kPa
  p_atm:
    why: The space above a barometer's column is a vacuum, so the weight of the mercury balances the whole atmosphere.
    is: S_m * rho_w * g * h_b
    unit: kPa
  p_abs:
    why: The two heads are of different liquids and cannot be added, but the two pressures can.
    is: p_atm + p_g
    unit: kPa
  H_m:
    why: To turn a pressure into a head, divide it by the specific weight of the liquid named.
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
  - step: p_abs
    is: S * rho_w * g * (h_b + h)
    say: Both heads have been taken as {{liquid.name}}. The barometer's is of mercury.
  - step: p_abs
    is: p_g
    say: The barometer has been left out. The U-tube gives only the difference from atmospheric pressure.
  - step: H_w
    is: S_m * h_b
    say: This is the atmosphere alone, as a head of water. The air is {{side}} atmospheric pressure.
