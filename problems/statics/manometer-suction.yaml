title: Suction measured with a U-tube manometer
difficulty: 2
statement: |
  A pump draws {{liquid.name}} of density {{rho}} through pipe A. The pipe is joined to one limb of a U-tube of mercury
  (density {{rho_m}}), and the other limb is open to the atmosphere, whose pressure is {{p_atm}}. The {{liquid.name}}
  meets the mercury {{h_1}} below the centre of the pipe. In the open limb the mercury stands {{h_2}} lower still.
figure:
  { kind: open-manometer, leg: h_1, reading: h_2, openSurface: lower, liquid: "{{liquid.name}}", gaugeLiquid: mercury }
given:
  liquid: { table: liquids, pick: [water, kerosene, diesel, light-oil, brine] }
  rho: { is: liquid.rho, unit: kg/m^3 }
  rho_m: { is: 13600, unit: kg/m^3 }
  h_1: { from: 100, to: 800, step: 10, unit: mm }
  h_2: { from: 60, to: 450, step: 5, unit: mm }
  p_atm: { from: 98, to: 103, step: 0.1, unit: kN/m^2 }
require:
  - (p_A - p_X) / p_A >= 0.05
  - p_X - p_A >= 0.025 * p_abs
  - p_abs >= liquid.p_v + 30 [kPa]
  # Near half an atmosphere, the vacuum and the absolute pressure are the same number.
  - abs(p_abs + p_A) >= 5 [kPa]
steps:
  p_X:
    why: >
      Start at the open surface, where the gauge pressure is zero. The pressure is the same at that level in the other
      limb. From there it falls through $h_2$ of mercury, up to X.
    is: -rho_m * g * h_2
    unit: kN/m^2
  p_A:
    why: Going on up from X to the centre of the pipe, the pressure falls again, through $h_1$ of {{liquid.name}}.
    is: p_X - rho * g * h_1
    unit: kN/m^2
  p_abs:
    why: Add the gauge pressure, with its sign, to the pressure of the atmosphere.
    is: p_atm + p_A
    unit: kN/m^2
ask:
  - for: p_X
    marks: 2
    text: >
      Find the gauge pressure at the surface X where the {{liquid.name}} meets the mercury. A vacuum counts as negative.
    reference: walk(0, up(h_2, rho_m))
  - for: p_A
    marks: 2
    text: Find the gauge pressure at the centre of the pipe. A vacuum counts as negative.
    reference: find(p_A, walk(p_A, down(h_1, rho), down(h_2, rho_m)) == 0)
  - for: p_abs
    marks: 1
    text: Find the absolute pressure at the centre of the pipe.
    reference: walk(p_atm, up(h_2, rho_m), up(h_1, rho))
mistakes:
  - step: p_X
    is: -p_X
    say: The mercury is drawn up towards the pipe, so the pressure on that side is below atmospheric, and negative.
  - step: p_A
    is: p_X
    say: The column of {{liquid.name}} between the mercury and the pipe has been left out.
  - step: p_A
    is: p_X + rho * g * h_1
    say: Pressure falls with height in both liquids, so the column of {{liquid.name}} deepens the vacuum.
  - step: p_A
    is: p_A + p_atm
    say: The atmosphere has been counted in a gauge pressure. The open surface is at zero gauge pressure.
  - step: p_abs
    is: p_atm - p_A
    say: The vacuum has been added to the atmosphere. Under suction the absolute pressure is less than atmospheric.
