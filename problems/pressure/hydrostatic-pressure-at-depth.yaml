title: Pressure at a depth
difficulty: 1
statement: |
  A vented storage tank holds {{liquid.name}} of specific gravity {{S}} to a depth of {{h}}. A sampling valve, which is
  shut, is set in the wall {{z}} above the floor. The atmospheric pressure is {{p_atm}}.
given:
  liquid:
    { table: liquids, pick: [ethanol, kerosene, diesel, crude-oil, olive-oil, sea-water, brine, glycol, glycerin] }
  S: { is: liquid.sg }
  h: { from: 3, to: 16, step: 0.1, unit: m }
  z: { from: 0.6, to: 4, step: 0.1, unit: m }
  p_atm: { from: 95, to: 103, step: 0.1, unit: kPa }
require:
  - 0.1 <= z / h <= 0.42
steps:
  rho:
    why: The density of the liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  p_1:
    why: >
      The tank is vented, so the gauge pressure at the surface is zero. Each square metre of floor carries the weight
      of the column of liquid above it.
    is: rho * g * h
    unit: kPa
  p_2:
    why: It is the depth below the surface that sets the pressure, and the valve lies at a depth of $h - z$.
    is: rho * g * (h - z)
    unit: kPa
  p_abs:
    why: The atmosphere presses on the surface, and the liquid passes that pressure on undiminished.
    is: p_2 + p_atm
    unit: kPa
ask:
  - for: p_1
    marks: 2
    text: Find the gauge pressure on the floor of the tank.
    reference: walk(0, down(h, S * rho_w))
  - for: p_2
    marks: 1
    text: Find the gauge pressure at the valve.
    reference: walk(0, down(h, S * rho_w), up(z, S * rho_w))
  - for: p_abs
    marks: 1
    text: Find the absolute pressure at the valve.
    reference: walk(p_atm, down(h, S * rho_w), up(z, S * rho_w))
mistakes:
  - step: g
    is: 1 [m/s^2]
    say: The factor $g$ is missing. Density times depth is a mass on each square metre, not a force.
  - step: rho
    is: S * 1 [kg/m^3]
    say: The specific gravity has been used as a density. Multiply it by the density of water.
  - step: p_1
    is: p_1 + p_atm
    say: This is the absolute pressure. A gauge pressure leaves out the atmosphere.
  - step: p_2
    is: rho * g * z
    say: The height above the floor has been used. Pressure depends on the depth below the surface.
  - step: p_abs
    is: p_2
    say: This is the gauge pressure. Add the atmospheric pressure.
