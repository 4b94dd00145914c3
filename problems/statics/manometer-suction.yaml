title: Suction measured with a U-tube manometer
difficulty: 2
statement: |
  A pump draws {{liquid.name}} of density {{rho}} through pipe A. The pipe is joined to one limb of a U-tube of mercury
  (density {{rho_m}}), and the other limb is open to the atmosphere, whose pressure is {{p_atm}}. The {{liquid.name}}
  meets the mercury at X, {{h_1}} below the centre of the pipe. In the open limb the mercury stands {{h_2}} lower than
  X, level with the point Z.
figure:
  kind: open-manometer
  leg: h_1
  reading: h_2
  openSurface: lower
  liquid: "{{liquid.name}}"
  gaugeLiquid: mercury
  balanceLevel: marked
given:
  liquid: { table: liquids, pick: [water, kerosene, diesel, light-oil, brine] }
  rho: { is: liquid.rho, unit: kg/m^3, means: the density of the liquid in the pipe }
  rho_m: { is: 13600, unit: kg/m^3, means: the density of the liquid in the U-tube }
  h_1: { from: 250, to: 900, step: 10, unit: mm, means: the depth of the surface X below the centre of the pipe }
  h_2: { from: 60, to: 420, step: 2, unit: mm, means: the depth of the open surface below X }
  p_atm: { from: 96, to: 103, step: 0.1, unit: kN/m^2, means: the pressure of the atmosphere }
require:
  physics:
    - { that: rho_m > rho, because: The liquid in a U-tube below the pipe must be denser than the one in the pipe. }
    - { that: "p_abs > 0 [kPa]", because: An absolute pressure must be above zero. }
  tidy:
    # The column in the pipe's limb must matter even if the absolute pressure is asked for alone.
    - p_X - p_A >= 0.025 * p_abs
    - p_abs >= liquid.p_v + 30 [kPa]
steps:
  p_X:
    principle:
      - >
        Balance the pressures at the level of Z. Mercury at rest joins Z to the open surface, so the gauge pressure at
        Z is zero. Above Z stand mercury of density $\rho_m$ and {{liquid.name}} of density $\rho$. Let $p_A$ be the
        gauge pressure at the centre of the pipe, and $p_X$ that at X.
      - $\underbrace{p_A + \rho g h_1}_{p_X} + \rho_m g h_2 = 0$
    why: Solve for the pressure at X. It is negative, because X is higher than the open surface.
    is: -rho_m * g * h_2
    unit: kN/m^2
    means: the gauge pressure at X
  p_A:
    why: From X up to the centre of the pipe the pressure falls again, through the column of {{liquid.name}}.
    is: p_X - rho * g * h_1
    unit: kN/m^2
    means: the gauge pressure at the centre of the pipe
  p_abs:
    principle:
      - An absolute pressure is measured from a perfect vacuum, and a gauge pressure from the atmosphere.
    why: So add the gauge pressure, with its sign, to the pressure of the atmosphere, $p_\mathrm{atm}$.
    is: p_atm + p_A
    unit: kN/m^2
ask:
  - for: p_X
    marks: 1
    text: >
      Find the gauge pressure at the surface X, where the {{liquid.name}} meets the mercury. A vacuum counts as
      negative.
    reference: walk(0, up(h_2, rho_m))
  - for: p_A
    marks: 1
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
  - step: p_X
    is: p_X + p_atm
    say: The atmosphere has been counted in a gauge pressure. The open surface is at zero gauge pressure.
  - step: p_A
    is: p_X
    say: The column of {{liquid.name}} between the mercury and the pipe has been left out.
  - step: p_A
    is: p_X + rho * g * h_1
    say: Pressure falls with height in both liquids, so the column of {{liquid.name}} deepens the vacuum.
  - step: p_A
    is: p_A + p_atm
    say: This is the absolute pressure. A gauge pressure is measured from the atmosphere, so leave the atmosphere out.
  - step: p_abs
    is: p_atm - p_A
    say: The vacuum has been added to the atmosphere. Under suction the absolute pressure is less than atmospheric.
  - step: p_abs
    is: -p_A
    say: This is the size of the vacuum. Subtract it from the pressure of the atmosphere.
