title: Pressure under two layers of liquid
difficulty: 2
statement: |
  A closed settling tank holds a depth of {{h_2}} of {{lower.name}} (specific gravity {{S_2}}), with a further {{h_1}}
  of {{upper.name}} (specific gravity {{S_1}}) floating on it. The air above the two layers is at a gauge pressure of
  {{p_0}}. A tall tube, open at the top, is joined to the tank at floor level, and only {{lower.name}} enters it.
figure:
  kind: layered-tank
  top: closed
  pressure: p_0
  layers:
    - { depth: h_1, liquid: "{{upper.name}}", sg: S_1, point: "1" }
    - { depth: h_2, liquid: "{{lower.name}}", sg: S_2, point: "2" }
  standpipe: H
given:
  upper: { table: liquids, pick: [kerosene, diesel, light-oil, crude-oil] }
  lower: { table: liquids, pick: [brine, glycol, glycerin] }
  S_1: { is: upper.sg, means: the specific gravity of the upper liquid }
  S_2: { is: lower.sg, means: the specific gravity of the lower liquid }
  h_1: { from: 1, to: 3, step: 0.05, unit: m, means: the depth of the upper layer }
  h_2: { from: 0.8, to: 2.5, step: 0.05, unit: m, means: the depth of the lower layer }
  p_0: { from: 10, to: 35, step: 0.5, unit: kN/m^2, means: the gauge pressure of the air }
require:
  physics:
    - { that: S_1 <= S_2, because: A liquid cannot float on one that is less dense. }
  tidy:
    - H >= 1.1 * (h_1 + h_2)
steps:
  rho_1: { hidden: true, reported: true, is: S_1 * rho_w, unit: kg/m^3, means: the density of the upper liquid }
  rho_2: { hidden: true, reported: true, is: S_2 * rho_w, unit: kg/m^3, means: the density of the lower liquid }
  p_1:
    principle:
      - Going down a depth $h$ in a liquid at rest, of specific gravity $S$, raises the pressure by $\Delta p$.
      - $\Delta p = S \rho_w g h$
    why: Start from the air, whose pressure acts on the top surface, and go down through the {{upper.name}} to point 1.
    is: p_0 + S_1 * rho_w * g * h_1
    unit: kN/m^2
    means: the gauge pressure where the liquids meet
  p_2:
    why: The pressure is the same on both sides of the interface. Go on down through the {{lower.name}} to point 2.
    is: p_1 + S_2 * rho_w * g * h_2
    unit: kN/m^2
    means: the gauge pressure on the floor
  H:
    principle:
      - >
        The foot of the tube is level with point 2 and in the same liquid, so it is at the same pressure. The gauge
        pressure at the open surface is zero.
      - $p_2 = 0 + S_2 \rho_w g H$
    why: Solve for the height of the column.
    is: p_2 / (S_2 * rho_w * g)
    unit: m
models:
  floor: walk(p_0, down(h_1, S_1 * rho_w), down(h_2, S_2 * rho_w))
ask:
  - for: p_1
    marks: 1
    text: Find the gauge pressure at point 1, where the two liquids meet.
    reference: walk(p_0, down(h_1, S_1 * rho_w))
  - { for: p_2, marks: 1, text: "Find the gauge pressure at point 2, on the floor of the tank.", reference: floor }
  - for: H
    marks: 1
    text: How far above the floor does the {{lower.name}} stand in the open tube?
    reference: find(H, walk(floor, up(H, S_2 * rho_w)) == 0)
mistakes:
  - step: p_1
    is: p_1 - p_0
    say: The air has been left out. Its pressure is passed on to every point in both liquids.
  - step: p_1
    is: p_0 + rho_w * g * h_1
    say: The upper layer has been taken as water. Multiply by the specific gravity of the {{upper.name}}.
  - step: p_2
    is: p_0 + S_2 * rho_w * g * (h_1 + h_2)
    say: The whole depth has been taken as {{lower.name}}. Each layer adds its own $\rho g h$.
  - step: p_2
    is: p_0 + S_2 * rho_w * g * h_2
    say: The {{upper.name}} has been left out. Its weight also bears on the floor.
  - step: p_2
    is: p_2 - p_0
    say: This is the pressure of the two liquids alone. The pressure of the air reaches the floor as well.
  - step: H
    is: h_1 + h_2
    say: The tube does not show the level in the tank. The air is under pressure, and the upper liquid is lighter.
  - step: H
    is: p_2 / (rho_w * g)
    say: This is a head of water. The tube holds {{lower.name}}, so divide by its specific gravity too.
