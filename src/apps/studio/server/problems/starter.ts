/** A new problem starts as this small example, which passes `check` with no advice. */
export const STARTER = `title: Draining a tank
statement: |
  Water stands {{H}} above a rounded hole of diameter {{d}} in the side of a wide, open tank. Ignore losses.
# The values that the student is told. Each student gets their own.
given:
  H: { from: 1, to: 9, step: 0.05, unit: m }
  d: { from: 20, to: 80, step: 1, unit: mm }
# The worked solution. Flowset converts the units, so write no conversion factors.
steps:
  V:
    why: With no loss, the whole head becomes velocity head.
    is: sqrt(2 * g * H)
    unit: m/s
  Q:
    why: The discharge is the area of the hole times that speed.
    is: pi * d^2 * V / 4
    unit: L/s
ask:
  - { for: V, marks: 2, text: Find the speed of the jet. }
  - { for: Q, marks: 2, text: Find the discharge. }
mistakes:
  - step: Q
    is: pi * d^2 * V
    say: The diameter has been used as the radius.
`;
