title: Pressure under a loaded piston
difficulty: 1
statement: |
  An upright cylinder of {{fluid}} is closed by a piston of area {{A}}, which slides without friction and is open to
  the atmosphere above. The piston and the weights stacked on it have a total mass of {{m}}, and are at rest.
figure: { kind: loaded-piston, load: weights, mass: m, area: A, fluid: "{{fluid}}", pressure: p }
given:
  fluid: { pick: [air, nitrogen, oil, water] }
  m: { from: 8, to: 120, step: 0.5, unit: kg, means: the total mass of the piston and its weights }
  A: { from: 20, to: 150, step: 1, unit: cm^2, means: the area of the piston }
  rise: { pick: [1.4, 1.5, 1.6, 1.7, 1.8, 2.2, 2.3, 2.4, 2.5, 2.6] }
  p_2: { is: rise * m * g / A, step: 5, unit: kN/m^2, means: the gauge pressure that is wanted after mass is added }
require:
  tidy:
    - p >= 20 [kPa]
    - p_2 >= 1.35 * p
    # Copying the given mass must not earn the marks.
    - abs(dm - m) >= 0.05 * m
steps:
  F:
    principle:
      - The weight of a body is the force of gravity on its mass.
    why: Multiply the total mass by $g$.
    is: m * g
    unit: N
    means: the weight of the piston and its load
  p:
    principle:
      - >
        Pressure is normal force per unit area. The weight and the atmosphere, at $p_{\mathrm{atm}}$, push the piston
        down. The {{fluid}} pushes it up at a gauge pressure $p$, and the forces balance.
      - $(p + p_{\mathrm{atm}})\,A = F + p_{\mathrm{atm}} A$
    why: The atmosphere cancels, so the weight alone sets the gauge pressure.
    is: F / A
    unit: kN/m^2
  m_2:
    principle:
      - The forces on the piston balance again, with a new total mass $m_2$ and a new gauge pressure $p_2$.
      - $p_2 A = m_2 g$
    why: Divide this by the first balance, $p A = m g$. The area and $g$ cancel.
    is: m * p_2 / p
    unit: kg
    means: the new total mass
  dm:
    why: Take away the mass that is already there.
    is: m_2 - m
    unit: kg
models:
  bore: sqrt(4 * A / pi)
ask:
  - { for: F, marks: 1, text: Find the weight of the piston and its load. }
  - for: p
    marks: 1
    text: Find the gauge pressure just under the piston.
    reference: piston(m * g, bore)
  - for: dm
    marks: 2
    text: What mass must be added to raise the gauge pressure under the piston to {{p_2}}?
    reference: find(dm, piston((m + dm) * g, bore) == p_2)
mistakes:
  - step: F
    is: m * 1 [m/s^2]
    say: The mass has been used as a force. Its weight is $mg$.
  - step: p
    is: p + 101325 [Pa]
    say: An atmosphere has been added, which gives the absolute pressure. A gauge pressure leaves it out.
  - step: dm
    is: m_2
    say: This is the new total mass. Only the mass to be added is wanted.
