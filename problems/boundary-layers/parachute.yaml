title: Sizing a parachute
difficulty: 1
statement: |
  A crate of supplies is to be dropped by parachute, and must land at a steady {{V}} in still air of density {{rho}}.
  The crate and the parachute together have a mass of {{m}}. The open canopy is circular in plan, and has a drag
  coefficient of {{C_D}} based on the area of that circle. Neglect the drag of the crate and the upthrust of the air.
given:
  V: { from: 5, to: 8.5, step: 0.1, unit: m/s, means: the speed of descent }
  rho: { from: 1.18, to: 1.26, step: 0.01, unit: kg/m^3, means: the density of the air }
  m: { from: 60, to: 240, step: 5, unit: kg, means: the total mass }
  C_D: { from: 1.2, to: 1.45, step: 0.05, means: the drag coefficient of the canopy }
  growth: { from: 1.15, to: 1.4, step: 0.05 }
  m_2: { is: growth * m, step: 5, unit: kg, means: the total mass in the second drop }
  rho_2: { from: 0.85, to: 1.05, step: 0.01, unit: kg/m^3, means: the density of the air in the second drop }
steps:
  A:
    principle:
      - At a steady speed of descent, the drag equals the weight.
      - $C_D\,\tfrac{1}{2}\rho V^2 A = mg$
    why: Solve for the area.
    is: 2 * m * g / (C_D * rho * V^2)
    unit: m^2
    means: the plan area of the canopy
  D:
    why: The area of the circle is $\pi D^2/4$.
    is: sqrt(4 * A / pi)
    unit: m
    means: the diameter of the open canopy
  V_2:
    why: >
      The same balance holds in the second drop. The area and the drag coefficient are unchanged, so $V^2$ varies as
      $m/\rho$.
    is: V * sqrt(m_2 * rho / (m * rho_2))
    unit: m/s
    means: the speed of descent in the second drop
ask:
  - for: D
    marks: 2
    text: Find the diameter that the open canopy must have.
    reference: find(D, C_D * area(D) * rho * V^2 / 2 == m * g)
  - for: V_2
    marks: 2
    text: >
      The same parachute is used over a high plateau, where the density of the air is {{rho_2}}. The total mass is now
      {{m_2}}. Find the steady speed of descent.
    reference: find(V_2, C_D * area(D) * rho_2 * V_2^2 / 2 == m_2 * g)
mistakes:
  - step: A
    is: A / 2
    say: >
      The half has been left out of $\rho V^2/2$, or else the curved area of a hemisphere has been used. The coefficient
      is based on the plan area, $\pi D^2/4$.
  - step: A
    is: A * 1 [m/s^2] / g
    say: The mass has been used as the force. The drag balances the weight, $mg$.
  - step: D
    is: D / 2
    say: This is the radius of the canopy. Double it.
  - step: V_2
    is: V * sqrt(m_2 / m)
    say: The change of density has been left out. Thinner air gives less drag at the same speed.
  - step: V_2
    is: V * m_2 * rho / (m * rho_2)
    say: The drag varies as the square of the speed, so take the square root of the ratio.
