title: Pressure under two layers of liquid
difficulty: 2
statement: |
  A closed settling tank holds a depth of {{h_2}} of {{lower.name}} (specific gravity {{S_2}}), with a further {{h_1}} of
  {{upper.name}} (specific gravity {{S_1}}) floating on it. The air above the two layers is at a gauge pressure of
  {{p_0}}.
given:
  upper: { table: liquids, pick: [kerosene, diesel, light-oil, crude-oil] }
  lower: { table: liquids, pick: [water, sea-water, brine] }
  S_1: { is: upper.sg }
  S_2: { is: lower.sg }
  h_1: { from: 1, to: 4, step: 0.05, unit: m }
  h_2: { from: 0.5, to: 3, step: 0.05, unit: m }
  p_0: { from: 5, to: 35, step: 0.5, unit: kN/m^2 }
steps:
  p_1:
    why: Start from the air, whose pressure acts on the top surface, and go down through the {{upper.name}}.
    is: p_0 + S_1 * rho_w * g * h_1
    unit: kN/m^2
  p_2:
    why: Pressure is the same on both sides of the interface. From there, go down through the {{lower.name}}.
    is: p_1 + S_2 * rho_w * g * h_2
    unit: kN/m^2
  H:
    why: The tube is open, so its column of {{lower.name}} must balance the whole gauge pressure at the floor.
    is: p_2 / (S_2 * rho_w * g)
    unit: m
models:
  floor: walk(p_0, down(h_1, S_1 * rho_w), down(h_2, S_2 * rho_w))
ask:
  - for: p_1
    marks: 2
    text: Find the gauge pressure where the two liquids meet.
    reference: walk(p_0, down(h_1, S_1 * rho_w))
  - { for: p_2, marks: 1, text: Find the gauge pressure on the floor of the tank., reference: floor }
  - for: H
    marks: 2
    text: >
      A tall tube, open at the top, is joined to the tank at floor level. How far above the floor does the
      {{lower.name}} stand in it?
    reference: find(H, walk(floor, up(H, S_2 * rho_w)) == 0)
mistakes:
  - step: p_1
    is: p_1 - p_0
    say: The air has been left out. Its pressure is passed on to every point in both liquids.
  - step: p_2
    is: p_0 + S_2 * rho_w * g * (h_1 + h_2)
    say: The whole depth has been taken as {{lower.name}}. Each layer adds its own $\rho g h$.
  - step: H
    is: h_1 + h_2
    say: The tube does not show the level in the tank. The air is under pressure, and the upper liquid is lighter.
