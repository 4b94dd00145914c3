title: The speed of sound and the Mach number
kind: concept
difficulty: 1
statement: |
  Treat air as an ideal gas with constant specific heats.
choose: one
ask: Which one of these statements is true?
true:
  - text: The speed of sound in air varies as the square root of the absolute temperature.
    why: For an ideal gas, $c = \sqrt{kRT}$.
    point: T
  - text: Compressing air at a constant temperature leaves its speed of sound unchanged.
    why: The pressure and the density rise together, so $kp/\rho$ does not change.
    point: p
  - text: A weak sound wave compresses air isentropically.
    why: The changes are small, and too quick for heat to be conducted away.
    point: process
  - text: At the same speed, an aircraft has a higher Mach number in colder air.
    why: Sound is slower in colder air, so $V/c$ is greater.
    point: height
  - text: The Mach cone of a projectile narrows as its speed rises.
    why: The sine of its half-angle is $1/\mathrm{Ma}$.
    point: cone
  - text: The sound of a supersonic projectile does not reach the air outside its shock wave.
    why: The projectile outruns its own sound, so the air ahead of the wave is undisturbed.
    point: ahead
  - text: At Mach 0.2, the stagnation density of air is about 2% above the static one.
    why: The ratio is $(1 + 0.2 \times 0.2^2)^{2.5} = 1.02$. This is why slow air can be treated as incompressible.
    point: low
false:
  - text: The speed of sound in air doubles when the air is warmed from 10 °C to 40 °C.
    why: The temperature must be in kelvins. From 283 K to 313 K, the speed rises by 5%.
    point: T
  - text: Compressing air at a constant temperature raises its speed of sound.
    why: The speed is $\sqrt{kRT}$. The rise in density cancels the rise in pressure.
    point: p
  - text: A weak sound wave compresses air isothermally.
    why: There is no time for heat to flow. The isothermal speed, $\sqrt{RT}$, is 15% too low.
    point: process
  - text: At the same speed, an aircraft has a higher Mach number in warmer air.
    why: Sound is faster in warmer air, so $V/c$ is smaller.
    point: height
  - text: The Mach cone of a projectile widens as its speed rises.
    why: The sine of its half-angle is $1/\mathrm{Ma}$, so the cone narrows.
    point: cone
  - text: A sonic boom is made just once, at the moment when an aircraft passes the speed of sound.
    why: The shock waves travel with the aircraft for as long as it is supersonic.
    point: ahead
  - text: A gas needs the equations of compressible flow even at a Mach number of 0.1.
    why: At that Mach number, the motion changes the density by 0.5% at most, so it can be taken as constant.
    point: low
  - text: Sound is faster in water than in air because water is denser.
    why: A greater density slows sound down. It is faster in water because the bulk modulus is so much greater.
    point: dense
