title: Pressure needed to accelerate a load
difficulty: 1
statement: |
  A horizontal pneumatic cylinder pushes {{load}} along level rails. The piston has an area of {{A}}, and the side with
  the rod is vented to the atmosphere. The moving parts have a total mass of {{m}} and must gain speed at a steady
  {{a}}. Ignore friction.
figure: { kind: pushing-cylinder, area: A, mass: m, acceleration: a, pressure: p }
given:
  load: { pick: [a loaded trolley, a welding carriage, a transfer car, a machine table] }
  m: { from: 80, to: 600, step: 5, unit: kg, means: the total mass of the moving parts }
  a: { from: 1.2, to: 5, step: 0.1, unit: m/s^2, means: the acceleration }
  A: { from: 12, to: 80, step: 1, unit: cm^2, means: the area of the piston }
require:
  tidy:
    - 100 [kPa] <= p <= 700 [kPa]
steps:
  F:
    principle:
      - By Newton's second law, the net force on the moving parts is their mass times their acceleration.
    why: The rails carry the weight and there is no friction, so the net push of the air is the only horizontal force.
    is: m * a
    unit: N
    means: the net force of the air on the piston
  p:
    principle:
      - >
        Pressure is normal force per unit area. The supply, at a gauge pressure $p$, pushes the piston forwards, and
        the atmosphere, at $p_{\mathrm{atm}}$, pushes it back.
      - $F = (p + p_{\mathrm{atm}})\,A - p_{\mathrm{atm}} A$
    why: The atmosphere cancels. Solve for the gauge pressure.
    is: F / A
    unit: kPa
ask:
  - { for: F, marks: 1, text: Find the net force that the air must exert on the piston. }
  - for: p
    marks: 1
    text: Find the gauge pressure needed in the cylinder.
    reference: piston(m * a, sqrt(4 * A / pi))
mistakes:
  - step: F
    is: m * g
    say: This is the weight, which the rails carry. The piston supplies the mass times the acceleration.
  - step: F
    is: m * (g + a)
    say: This force would lift the load as well. The motion is level, and the rails carry the weight.
  - step: p
    is: p + 101325 [Pa]
    say: An atmosphere has been added, which gives the absolute pressure. A gauge pressure leaves it out.
