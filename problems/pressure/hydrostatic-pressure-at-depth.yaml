title: Pressure at a depth
difficulty: 1
statement: |
  A vented storage tank holds {{liquid.name}} of specific gravity {{S}} to a depth of {{h}}. Point 1 is on the floor.
  Point 2 is at a sampling valve, which is shut and is set in the wall {{z}} above the floor. The atmospheric pressure
  is {{p_atm}}.
figure:
  kind: layered-tank
  top: open
  pressure: p_atm
  layers:
    - { depth: h, liquid: "{{liquid.name}}", sg: S, point: "1" }
  valve: z
  valvePoint: "2"
given:
  liquid: { table: liquids, pick: [ethanol, kerosene, diesel, crude-oil, olive-oil, brine, glycol, glycerin] }
  S: { is: liquid.sg, means: the specific gravity of the liquid }
  h: { from: 3, to: 12, step: 0.1, unit: m, means: the depth of the liquid }
  share: { from: 0.12, to: 0.4, step: 0.01 }
  z: { is: share * h, step: 0.05, unit: m, means: the height of the valve above the floor }
  p_atm: { from: 95, to: 103, step: 0.1, unit: kPa, means: the atmospheric pressure }
require:
  physics:
    - { that: 0 <= z <= h, because: The valve lies between the floor and the surface. }
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid }
  p_1:
    principle:
      - >
        In a liquid at rest, the pressure $p$ at a depth $y$ exceeds the pressure $p_0$ at the surface by the weight of
        the liquid above unit area. Here the density is $S \rho_w$.
      - $p = p_0 + S \rho_w g y$
    why: The tank is vented, so $p_0$ is zero as a gauge pressure. The floor lies at a depth of $h$.
    is: S * rho_w * g * h
    unit: kPa
  p_2:
    why: The valve lies at a depth of $h - z$ below the surface.
    is: S * rho_w * g * (h - z)
    unit: kPa
    means: the gauge pressure at the valve
  p_abs:
    principle:
      - An absolute pressure is measured from a perfect vacuum, and a gauge pressure from the local atmosphere.
    why: Add the atmospheric pressure to the gauge pressure at the valve.
    is: p_2 + p_atm
    unit: kPa
ask:
  - for: p_1
    marks: 1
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
  - step: S
    is: 1
    say: The density of water has been used. Multiply it by the specific gravity of the {{liquid.name}}.
  - step: p_1
    is: p_1 + p_atm
    say: This is the absolute pressure. A gauge pressure leaves out the atmosphere.
  - step: p_2
    is: S * rho_w * g * z
    say: The height above the floor has been used. Pressure depends on the depth below the surface.
  - step: p_abs
    is: p_2
    say: This is the gauge pressure. Add the atmospheric pressure.
  - step: p_abs
    is: p_1 + p_atm
    say: This is the absolute pressure on the floor. The valve is higher, so its pressure is lower.
