title: Depth from a pressure reading
difficulty: 1
statement: |
  A sensor on {{carrier}} in {{water.place}} records an absolute pressure of {{p_abs}}. The atmospheric pressure at the
  surface is {{p_atm}}. The water is still, and its density is {{rho}} at all depths.
figure:
  kind: submerged-sensor
  depth: h
  sensor: absolute pressure
  pressure: p_abs
  atmosphere: p_atm
  liquid: "{{water.name}}"
  density: rho
given:
  carrier: { pick: [a diver's wrist, a survey probe, a small submersible] }
  water:
    rows:
      - { place: a lake, name: fresh water, rho: 1000 }
      - { place: a flooded quarry, name: fresh water, rho: 1000 }
      - { place: the open sea, name: sea water, rho: 1026 }
      - { place: a polar sea, name: sea water, rho: 1028 }
      - { place: a very salty gulf, name: sea water, rho: 1030 }
    units: { rho: kg/m^3 }
  rho: { is: water.rho, step: 1, unit: kg/m^3, means: the density of the water }
  p_abs: { from: 140, to: 500, step: 1, unit: kPa, means: the absolute pressure at the sensor }
  p_atm: { from: 97, to: 103, step: 0.1, unit: kPa, means: the atmospheric pressure }
require:
  physics:
    - { that: p_abs >= p_atm, because: The pressure under the surface cannot be less than that on it. }
steps:
  p_g:
    principle:
      - A gauge pressure is measured from the local atmosphere.
    why: Take away the part of the reading that is due to the atmosphere on the surface.
    is: p_abs - p_atm
    unit: kPa
    means: the gauge pressure at the sensor
  h:
    principle:
      - In a liquid at rest, the pressure at a depth $h$ exceeds that at the surface by $\rho g h$.
      - $p_{\mathrm{abs}} = p_{\mathrm{atm}} + \rho g h$
    why: So $\rho g h$ is the gauge pressure. Solve for the depth, with the pressure in pascals.
    is: p_g / (rho * g)
    unit: m
ask:
  - { for: p_g, marks: 1, text: Find the gauge pressure at the sensor. }
  - for: h
    marks: 1
    text: How far below the surface is the sensor?
    reference: find(h, walk(p_atm, down(h, rho)) == p_abs)
mistakes:
  - step: p_g
    is: p_abs + p_atm
    say: The atmospheric pressure has been added. An absolute pressure already includes it, so subtract it.
  - step: h
    is: p_abs / (rho * g)
    say: The absolute pressure has been used, which counts the atmosphere as about 10 m more of water.
  - step: h
    is: p_g / (rho * 1 [m/s^2])
    say: The factor $g$ is missing. Divide by the specific weight $\rho g$, not by the density.
  - step: h
    is: p_g / (1000 [kg/m^3] * g)
    when: rho != 1000 [kg/m^3]
    say: The density of fresh water has been used. This water has a density of {{rho}}.
