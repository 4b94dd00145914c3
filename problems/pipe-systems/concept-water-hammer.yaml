title: What governs water hammer
kind: concept
difficulty: 2
statement: |
  Water of density $\rho$ flows at a velocity $V$ from a reservoir along a pipe of length $L$, in which pressure waves
  travel at a speed $c$. A valve at the far end is then shut. The closure is called sudden if it takes no time, and
  rapid if it is complete before the first reflected wave returns to the valve. Neglect friction, and assume that no
  vapour forms.
choose: several
ask: Which of these statements are true?
true:
  - text: In a rapid closure, doubling the velocity of the flow doubles the rise in pressure.
    why: The rise is $\rho cV$, and the wave speed $c$ does not depend on the flow.
    point: velocity
  - text: A sudden closure gives the same rise in a short pipe as in a long one, at equal velocities.
    why: The rise $\rho cV$ does not contain the length. The length decides how long the rise lasts.
    point: length
  - text: A more flexible wall makes the pressure wave travel more slowly.
    why: The stretching wall makes room for more water, as if the water were easier to compress.
    point: wall
  - text: After a rapid closure, the pressure at the valve later falls below its value before the closure.
    why: The water rebounds towards the reservoir, and a fall in pressure is needed to stop it.
    point: low
  - text: The first reflected wave reaches the valve a time $2L/c$ after the closure begins.
    why: It travels the length $L$ to the reservoir and back, at the wave speed $c$.
    point: time
  - text: Two rapid closures that take different times give the same greatest pressure.
    why: In both, the whole flow is stopped before any relief arrives, so the rise is $\rho cV$.
    point: rapid
  - text: Just after a sudden closure, water is still entering the pipe from the reservoir.
    why: The water ahead of the wave flows on as before, until the wave reaches it.
    point: front
false:
  - text: In a rapid closure, doubling the velocity of the flow makes the rise four times as great.
    why: That would be true of a dynamic pressure. The surge $\rho cV$ is proportional to the velocity.
    point: velocity
  - text: In a rapid closure, the pressure rises by the dynamic pressure, $\rho V^2/2$.
    why: Bernoulli's equation is for steady flow. The rise is $\rho cV$, which is far greater.
    point: velocity
  - text: A sudden closure gives a greater rise in a long pipe than in a short one, at equal velocities.
    why: More water must be stopped, but the wave takes longer to stop it. The rise is $\rho cV$ in both.
    point: length
  - text: A more flexible wall makes the rise in pressure greater.
    why: A flexible wall slows the wave, and so lessens the rise $\rho cV$.
    point: wall
  - text: The pressure wave travels up the pipe at the speed that the water had.
    why: It travels at the speed of sound in the water-filled pipe, which is hundreds of metres a second or more.
    point: front
  - text: After a rapid closure, the pressure at the valve stays high until the valve is opened.
    why: Waves run to and fro, and the pressure swings above and below its first value.
    point: low
  - text: The first reflected wave reaches the valve a time $L/c$ after the closure begins.
    why: That is when the wave reaches the reservoir. It needs as long again to come back.
    point: time
  - text: Halving the time of a closure that is already rapid doubles the greatest pressure rise.
    why: A rapid closure already gives the full rise, $\rho cV$. The closing time matters for a slow one.
    point: rapid
  - text: In a sudden closure, the whole column of water in the pipe stops at one instant.
    why: The water stops layer by layer, as the wave passes up the pipe.
    point: front
