title: Pressure from an open U-tube manometer
difficulty: 1
statement: |
  Pipe A carries {{liquid.name}} of specific gravity {{S}}. It is joined to one limb of a U-tube of mercury (specific
  gravity {{S_m}}), and the other limb is open to the atmosphere, whose pressure is {{p_atm}}. The {{liquid.name}}
  meets the mercury {{h_1}} below the centre of the pipe. In the open limb the mercury stands {{h_2}} above that level.
figure:
  kind: open-manometer
  leg: h_1
  reading: h_2
  openSurface: higher
  liquid: "{{liquid.name}}"
  gaugeLiquid: mercury
  sg: S
  sgGauge: S_m
given:
  liquid: { table: liquids, pick: [water, kerosene, diesel, light-oil, brine, glycol] }
  S: { is: liquid.sg }
  S_m: { is: 13.6 }
  h_1: { from: 150, to: 1000, step: 10, unit: mm }
  h_2: { from: 100, to: 800, step: 5, unit: mm }
  p_atm: { from: 98, to: 103, step: 0.1, unit: kPa }
require:
  - 0.05 <= (p_X - p_A) / p_X <= 0.5
  - p_X - p_A >= 0.025 * p_abs
steps:
  p_X:
    why: >
      Mercury at rest joins X to the same level in the open limb, so the pressure is the same at both. That level lies
      under $h_2$ of mercury, whose top is at zero gauge pressure.
    is: S_m * rho_w * g * h_2
    unit: kPa
  p_A:
    why: Going up from X to the centre of the pipe, the pressure falls through $h_1$ of {{liquid.name}}.
    is: p_X - S * rho_w * g * h_1
    unit: kPa
  p_abs:
    why: Gauge pressure is measured from the atmosphere, so add the pressure of the atmosphere.
    is: p_A + p_atm
    unit: kPa
ask:
  - for: p_X
    marks: 2
    text: Find the gauge pressure at the surface X where the {{liquid.name}} meets the mercury.
    reference: walk(0, down(h_2, S_m * rho_w))
  - for: p_A
    marks: 2
    text: Find the gauge pressure at the centre of the pipe.
    reference: find(p_A, walk(p_A, down(h_1, S * rho_w), up(h_2, S_m * rho_w)) == 0)
  - for: p_abs
    marks: 1
    text: Find the absolute pressure at the centre of the pipe.
    reference: walk(p_atm, down(h_2, S_m * rho_w), up(h_1, S * rho_w))
mistakes:
  - step: p_X
    is: p_X + p_atm
    say: The atmosphere has been counted in a gauge pressure. The open surface is at zero gauge pressure.
  - step: p_A
    is: p_X
    say: The column of {{liquid.name}} between the mercury and the pipe has been left out.
  - step: p_A
    is: p_X + S * rho_w * g * h_1
    say: The pipe is above the mercury, and pressure falls with height. Subtract the column of {{liquid.name}}.
  - step: p_abs
    is: p_A
    say: This is the gauge pressure. Add the pressure of the atmosphere to make it absolute.
