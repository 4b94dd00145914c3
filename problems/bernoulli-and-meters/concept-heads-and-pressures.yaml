title: Bernoulli's equation as heads and as pressures
kind: concept
difficulty: 2
statement: |
  Water flows steadily and without friction along a streamline. Bernoulli's equation may be written with heads, as
  $p/(\rho g) + V^2/(2g) + z = \text{constant}$, or with pressures, as $p + \rho V^2/2 + \rho g z = \text{constant}$.
choose: several
ask: Which of these statements are true?
true:
  - text: Each head is an energy per unit weight of water.
    why: A joule per newton is a metre, which is why these terms are lengths.
    point: head
  - text: Each term of the pressure form has the units of energy per unit volume.
    why: A pascal is a newton per square metre, which is also a joule per cubic metre.
    point: pressure
  - text: Where the streamline is level and the water speeds up, the pressure must fall.
    why: With $z$ fixed, a gain in velocity head must come from the pressure head.
    point: speed
  - text: Where the water rises 1 m at constant speed, its pressure head falls by 1 m.
    why: The velocity head is unchanged, so the gain in height comes wholly from the pressure head.
    point: rise
  - text: The height $z$ may be measured from any one fixed level.
    why: Moving the datum adds the same amount at every point, so it cancels.
    point: datum
  - text: Gauge pressures may be used, provided that they are used at both points.
    why: The same atmospheric pressure is taken from each side of the equation.
    point: gauge
  - text: Doubling the speed makes the velocity head four times as large.
    why: The velocity head is $V^2/(2g)$.
    point: square
false:
  - text: Each head is an energy per unit mass of water.
    why: Energy per unit mass is in m²/s². A head is energy per unit weight, in metres.
    point: head
  - text: Each term of the pressure form is an energy, and may be stated in joules.
    why: Each term is in pascals, which are joules per cubic metre.
    point: pressure
  - text: Where the streamline is level and the water speeds up, the pressure rises.
    why: The water speeds up because the pressure behind it is higher than that ahead. The pressure falls.
    point: speed
  - text: Where the water rises 1 m at constant speed, its total head rises by 1 m.
    why: The total head is constant. The pressure head falls by as much as the height rises.
    point: rise
  - text: The term $z$ may be a depth, counted positive downwards.
    why: Potential energy grows upwards, so $z$ is measured upwards. A depth would give the term the wrong sign.
    point: datum
  - text: The pressures must be absolute, because a gauge pressure can be negative.
    why: A negative gauge pressure does no harm. Either scale will do, if it is the same at both points.
    point: gauge
  - text: Doubling the speed makes the velocity head twice as large.
    why: The velocity head goes with the square of the speed, so it is four times as large.
    point: square
  - text: The pressure is always lowest where the speed is highest, whatever the heights.
    why: Height counts too. A slow point high up can have a lower pressure than a fast point far below.
    point: speed
