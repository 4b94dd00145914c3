title: Similar pumps and specific speed
kind: concept
difficulty: 2
statement: |
  These statements are about rotodynamic pumps at their best efficiency. Pumps that differ in size are geometrically
  similar. Neglect the effects of viscosity and cavitation. The specific speed is $N\sqrt{Q}/H^{3/4}$.
ask: Which one of these statements is true?
true:
  - text: Doubling the speed of a pump makes its head four times as great.
    why: The head varies as the square of the speed of the rim.
    point: head
  - text: Doubling the speed of a pump makes its power eight times as great.
    why: The discharge doubles and the head is four times as great, and the power varies as their product.
    point: power
  - text: At the same speed, a pump of twice the size passes eight times the discharge.
    why: Its areas are four times as great, and its velocities twice as great.
    point: size
  - text: A small model has the same specific speed as the full-sized pump.
    why: The diameter cancels when the specific speed is formed, so it depends on the shape and not on the size.
    point: specific
  - text: At the same speed, a pump gives the same head in metres of oil as in metres of water.
    why: The head follows from the velocities alone. The rise in pressure and the power vary with the density.
    point: density
  - text: An axial-flow pump has a higher specific speed than a radial-flow pump.
    why: It passes a large discharge against a low head.
    point: shape
false:
  - text: Doubling the speed of a pump makes its head twice as great.
    why: The discharge doubles. The head varies as the square of the speed.
    point: head
  - text: Doubling the speed of a pump makes its power four times as great.
    why: The head is four times as great, but the discharge doubles too. The power varies as the cube of the speed.
    point: power
  - text: At the same speed, a pump of twice the size passes four times the discharge.
    why: The areas are four times as great, but the velocities double too. The discharge varies as $ND^3$.
    point: size
  - text: Doubling the speed of a pump doubles its specific speed.
    why: The discharge and the head change too, and in just such a way that the specific speed stays the same.
    point: specific
  - text: The specific speed has the same numerical value in SI units as in US units.
    why: In this form it has dimensions, so its value depends on the units. They must be stated with it.
    point: units
  - text: At the same speed, a pump gives the same rise in pressure with oil as with water.
    why: It gives the same head. The rise in pressure is $\rho g H$, which is less for a lighter liquid.
    point: density
  - text: At the same speed, a denser liquid is lifted to a lower head than a lighter one.
    why: The head does not depend on the density. The denser liquid takes more power.
    point: density
  - text: A pump for a high head and a small discharge needs a high specific speed.
    why: The head is in the denominator. This duty has a low specific speed, and needs a narrow, radial impeller.
    point: shape
