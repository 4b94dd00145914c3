title: Speed and power of an aircraft in level flight
difficulty: 1
statement: |
  An unmanned survey aircraft of mass {{m}} flies straight and level, at a steady speed, in still air of density
  {{rho}}. Its wing is rectangular in plan, with a span of {{b}}, a chord of {{c}} and a greatest thickness of {{t}}.
  The lift coefficient is {{C_L}}, and the drag coefficient of the whole aircraft is {{C_D}}. Both are based on the plan
  area of the wing. The thrust acts along the line of flight.
given:
  b: { from: 2.4, to: 4.2, step: 0.1, unit: m, means: the span of the wing }
  aspect: { from: 8, to: 12, step: 0.5 }
  c: { is: b / aspect, step: 10, unit: mm, means: the chord of the wing }
  t: { is: 0.13 * c, step: 1, unit: mm, means: the greatest thickness of the wing }
  loading: { from: 11, to: 24, step: 0.5, unit: kg/m^2 }
  m: { is: loading * b * c, step: 0.5, unit: kg, means: the mass of the aircraft }
  rho: { from: 1.06, to: 1.22, step: 0.01, unit: kg/m^3, means: the density of the air }
  C_L: { from: 0.45, to: 0.85, step: 0.05, means: the lift coefficient }
  clean: { from: 0.025, to: 0.04, step: 0.001 }
  C_D: { is: clean + C_L^2 / (2.5 * aspect), step: 0.001, means: the drag coefficient }
steps:
  V:
    principle:
      - In steady, level flight the lift equals the weight, and the thrust equals the drag.
      - $C_L\,\tfrac{1}{2}\rho V^2 A = mg$
    why: The plan area of the wing is $A = bc$. Solve for the speed.
    is: sqrt(2 * m * g / (C_L * rho * b * c))
    unit: m/s
    means: the speed of flight
  F_D:
    why: The drag coefficient is based on the same area.
    is: C_D * rho * V^2 / 2 * b * c
    unit: N
    means: the drag
    note: As a check, the drag is the weight times $C_D/C_L$.
  P:
    why: The useful power of the propeller is the thrust times the speed.
    is: F_D * V
    unit: W
    means: the power needed to overcome the drag
ask:
  - for: V
    marks: 2
    text: Find the speed of the aircraft.
    reference: find(V, C_L * b * c * rho * V^2 / 2 == m * g)
  - { for: F_D, marks: 1, text: Find the drag on the aircraft., reference: m * g * C_D / C_L }
  - { for: P, marks: 1, text: Find the power needed to overcome the drag. }
mistakes:
  - step: V
    is: V * sqrt(c / t)
    say: The frontal area of the wing has been used. Its coefficients are based on the plan area, span times chord.
  - step: V
    is: V / sqrt(2)
    say: The half has been left out of the dynamic pressure, or else both faces of the wing have been counted.
  - step: V
    is: V * sqrt(1 [m/s^2] / g)
    say: The mass has been used as the force. The lift balances the weight, $mg$.
  - step: F_D
    is: F_D * t / c
    say: The frontal area has been used. For a wing, the drag coefficient too is based on the plan area.
  - step: P
    is: m * g * V
    say: The lift has been used. It is at right angles to the motion, and does no work. Use the drag.
