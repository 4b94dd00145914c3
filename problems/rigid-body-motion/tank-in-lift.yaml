title: A tank in a mine lift
difficulty: 1
statement: |
  An open tank stands in the lift of a mine shaft. It holds {{liquid.name}} of specific gravity {{S}} to a depth of
  {{h}}. The lift starts from the top of the shaft and goes down, gaining speed at a steady {{a_1}}. Near the bottom it
  loses speed at a steady {{a_2}}. The liquid moves with the tank as a rigid body.
given:
  liquid: { table: liquids, pick: [brine, hydraulic-oil, diesel, glycol] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  h: { from: 0.6, to: 1.5, step: 0.02, unit: m, means: the depth of the liquid }
  a_1: { from: 0.6, to: 1.6, step: 0.05, unit: m/s^2, means: the rate at which the lift gains speed downwards }
  a_2: { from: 0.8, to: 2.2, step: 0.05, unit: m/s^2, means: the rate at which the lift loses speed }
  shock: { from: 1.25, to: 1.5, step: 0.005 }
  p_3: { is: shock * S * rho_w * g * h, step: 0.1, unit: kPa, means: the gauge pressure in the emergency stop }
require:
  physics:
    - { that: a_1 < g, because: The liquid stays on the floor only if the lift falls more slowly than a free body. }
  tidy:
    - abs(a_1 - a_2) >= 0.2 [m/s^2]
steps:
  p_1:
    principle:
      - >
        Apply Newton's second law to a column of the liquid, of area $A$ and height $h$. The floor pushes it up, and its
        weight pulls it down. Let $a_z$ be the acceleration, positive upwards.
      - $pA - \rho g A h = \rho A h\,a_z$
      - $p = \rho\,(g + a_z)\,h$
    why: While the lift gains speed downwards, its acceleration is downwards, so $a_z = -a_1$.
    is: S * rho_w * (g - a_1) * h
    unit: kPa
    means: the pressure on the floor as the lift gains speed
  p_2:
    why: A lift that is going down and losing speed has an upward acceleration, so $a_z = +a_2$.
    is: S * rho_w * (g + a_2) * h
    unit: kPa
    means: the pressure on the floor as the lift loses speed
  a_3:
    why: Solve the same equation for $a_z$, with the measured pressure.
    is: p_3 / (S * rho_w * h) - g
    unit: m/s^2
    means: the upward acceleration in the emergency stop
models:
  floor: pressureAt(0, 0, openTank(box(h, 2 * h), liquid(h, S * rho_w), a_y = w))
ask:
  - for: p_1
    marks: 2
    text: Find the gauge pressure on the floor of the tank while the lift is going down and gaining speed.
    reference: valueAt(w, floor, -a_1)
  - for: p_2
    marks: 1
    text: Find the gauge pressure on the floor of the tank while the lift is going down and losing speed.
    reference: valueAt(w, floor, a_2)
  - for: a_3
    marks: 1
    text: >
      During a test of the emergency brake, the gauge pressure on the floor of the tank is {{p_3}}. Find the
      acceleration of the lift in this test. Take upwards as positive.
    reference: find(w, floor == p_3, -0.99 * g, 10 * g)
mistakes:
  - step: p_1
    is: S * rho_w * (g + a_1) * h
    say: The sign of the acceleration is wrong. A downward acceleration lowers the pressure on the floor.
  - step: p_1
    is: S * rho_w * g * h
    say: This is the pressure at rest. The depth is unchanged, but $g$ must be replaced by $g + a_z$.
  - step: p_2
    is: S * rho_w * (g - a_2) * h
    say: The direction of travel has been used. A lift that slows on its way down has an upward acceleration.
  - step: a_3
    is: a_3 + g
    say: This is $g + a_z$. Part of the pressure holds up the weight of the liquid, so subtract $g$.
  - step: a_3
    is: -a_3
    say: The pressure is greater than at rest, so the acceleration is upwards, and is positive.
