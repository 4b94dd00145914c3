title: Depth from a pressure reading
difficulty: 1
statement: |
  A sensor on {{carrier}} in {{water.place}} records an absolute pressure of {{p_abs}}. The atmospheric pressure at the
  surface is {{p_atm}}. The water is still, and its density is {{rho}} at all depths.
given:
  carrier: { pick: [a diver's wrist, a survey probe, a small submersible] }
  water:
    rows:
      - { place: a lake, rho: 1000 }
      - { place: a flooded quarry, rho: 1000 }
      - { place: an estuary, rho: 1015 }
      - { place: a fjord, rho: 1020 }
      - { place: the open sea, rho: 1025 }
    units: { rho: kg/m^3 }
  rho: { is: water.rho, step: 1, unit: kg/m^3 }
  p_abs: { from: 140, to: 500, step: 1, unit: kPa }
  p_atm: { from: 97, to: 103, step: 0.1, unit: kPa }
steps:
  p_g:
    why: Part of the reading is the atmosphere, pressing on the surface. Only the rest is due to the water.
    is: p_abs - p_atm
    unit: kPa
  h:
    why: That gauge pressure is $\rho g h$. Solve for the depth, with the pressure in pascals.
    is: p_g / (rho * g)
    unit: m
ask:
  - { for: p_g, marks: 1, text: Find the gauge pressure at the sensor. }
  - for: h
    marks: 2
    text: How far below the surface is the sensor?
    reference: find(h, walk(p_atm, down(h, rho)) == p_abs)
mistakes:
  - step: h
    is: p_abs / (rho * g)
    say: The absolute pressure has been used, which counts the atmosphere as about 10 m more of water.
  - step: h
    is: p_g / (rho * 1 [m/s^2])
    say: The factor $g$ is missing. Divide by the specific weight $\rho g$, not by the density.
  - step: h
    is: h / 1000
    say: The pressure has been left in kilopascals. Put it in pascals before dividing by $\rho g$.
