title: Pressure from an open U-tube manometer
difficulty: 1
statement: |
  Pipe A carries {{liquid.name}} of specific gravity {{S}}. It is joined to one limb of a U-tube of mercury (specific
  gravity {{S_m}}), and the other limb is open to the atmosphere, whose pressure is {{p_atm}}. The {{liquid.name}}
  meets the mercury at X, {{h_1}} below the centre of the pipe. In the open limb the mercury stands {{h_2}} above the
  point Z, which is level with X.
figure:
  kind: open-manometer
  leg: h_1
  reading: h_2
  openSurface: higher
  liquid: "{{liquid.name}}"
  gaugeLiquid: mercury
  sg: S
  sgGauge: S_m
  balanceLevel: marked
given:
  liquid: { table: liquids, pick: [petrol, ethanol, kerosene, diesel, light-oil, brine] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid in the pipe }
  S_m: { is: 13.6, means: the specific gravity of the liquid in the U-tube }
  h_1: { from: 450, to: 1300, step: 10, unit: mm, means: the depth of the surface X below the centre of the pipe }
  h_2: { from: 110, to: 500, step: 2, unit: mm, means: the height of the open surface above X }
  p_atm: { from: 96, to: 103, step: 0.1, unit: kPa, means: the pressure of the atmosphere }
require:
  physics:
    - { that: S_m > S, because: The liquid in a U-tube below the pipe must be denser than the one in the pipe. }
    - { that: "p_abs > 0 [kPa]", because: An absolute pressure must be above zero. }
  tidy:
    - p_A >= 0.5 * p_X
    # The column in the pipe's limb must matter even if the absolute pressure is asked for alone.
    - p_X - p_A >= 0.025 * p_abs
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid in the pipe }
  rho_m: { hidden: true, reported: true, is: S_m * rho_w, unit: kg/m^3, means: the density of the gauge liquid }
  p_X:
    principle:
      - >
        Balance the pressures at the level X–Z. Mercury at rest joins X to Z, so their gauge pressures $p_X$ and $p_Z$
        are equal. Write each by going down its own limb, from $p_A$ at the centre of the pipe or from zero at the open
        surface.
      - $\underbrace{p_A + S \rho_w g h_1}_{p_X} = \underbrace{0 + S_m \rho_w g h_2}_{p_Z}$
    why: Everything on the right is known, and it gives the pressure at X.
    is: S_m * rho_w * g * h_2
    unit: kPa
    means: the gauge pressure at X
  p_A:
    why: Now use the left of the balance, and take away the column of {{liquid.name}} between X and the pipe.
    is: p_X - S * rho_w * g * h_1
    unit: kPa
    means: the gauge pressure at the centre of the pipe
  p_abs:
    principle:
      - An absolute pressure is measured from a perfect vacuum, and a gauge pressure from the atmosphere.
    why: So add the pressure of the atmosphere, $p_\mathrm{atm}$.
    is: p_A + p_atm
    unit: kPa
ask:
  - for: p_X
    marks: 1
    text: Find the gauge pressure at the surface X, where the {{liquid.name}} meets the mercury.
    reference: walk(0, down(h_2, S_m * rho_w))
  - for: p_A
    marks: 1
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
  - step: p_X
    is: (S_m - S) * rho_w * g * h_2
    say: The factor $S_m - S$ is for a U-tube with the same liquid over both surfaces. Here one limb is open to the air.
  - step: p_A
    is: p_X
    say: The column of {{liquid.name}} between the mercury and the pipe has been left out.
  - step: p_A
    is: p_X + S * rho_w * g * h_1
    say: The pipe is above the mercury, and pressure falls with height. Subtract the column of {{liquid.name}}.
  - step: p_A
    is: p_X - rho_w * g * h_1
    say: The column of {{liquid.name}} has been taken as water. Multiply it by the specific gravity $S$.
  - step: p_abs
    is: p_A
    say: This is the gauge pressure. Add the pressure of the atmosphere to make it absolute.
