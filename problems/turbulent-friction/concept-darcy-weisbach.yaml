title: The Darcy–Weisbach equation
kind: concept
difficulty: 2
statement: |
  Water flows at a mean velocity $V$ through a full pipe of length $L$ and bore $D$. The head lost to friction is
  ${{law headLoss}}$, where $f$ is the friction factor.
choose: one
ask: Which one of these statements is true? Take $f$ to be the same before and after each change.
true:
  - text: Doubling the discharge in the same pipe makes the head loss 4 times as large.
    why: The velocity doubles, and the loss goes with its square.
    point: discharge
  - text: At the same discharge, halving the bore makes the head loss 32 times as large.
    why: The velocity head is 16 times as large and $L/D$ doubles, so the loss goes with $1/D^5$.
    point: bore-discharge
  - text: At the same mean velocity, doubling the bore halves the head loss.
    why: With $V$ fixed, only $L/D$ changes.
    point: bore-velocity
  - text: At the same discharge, doubling the length doubles the head loss.
    why: Each metre of a uniform pipe loses the same head.
    point: length
  - text: Doubling the discharge in the same pipe makes the power lost 8 times as large.
    why: The power is $\rho g Q h_f$, and $h_f$ goes with $Q^2$.
    point: power
  - text: At the same discharge, the friction loss is the same uphill as it is downhill.
    why: The slope changes the pressure drop, but it does not appear in the friction loss.
    point: slope
  - text: In spite of friction, the water leaves the pipe as fast as it enters.
    why: The discharge and the bore are the same at both ends. The loss shows in the pressure, not in the velocity.
    point: velocity
false:
  - text: Doubling the head loss in the same pipe makes the discharge twice as large.
    why: The discharge goes with the square root of the loss, so it rises by about 41%.
    point: discharge
  - text: At the same discharge, halving the bore makes the head loss twice as large.
    why: This forgets that the velocity is 4 times as large. The loss is 32 times as large.
    point: bore-discharge
  - text: At the same discharge, halving the bore makes the head loss 16 times as large.
    why: The velocity head is 16 times as large, and $L/D$ doubles too. The factor is 32.
    point: bore-discharge
  - text: At the same mean velocity, doubling the bore doubles the head loss.
    why: The wall area doubles, but there is 4 times as much water to share the drag. The loss is halved.
    point: bore-velocity
  - text: At the same head loss, doubling the length halves the discharge.
    why: It halves $V^2$, so the discharge falls only to about 71% of its first value.
    point: length
  - text: Doubling the discharge in the same pipe makes the power lost 4 times as large.
    why: The head loss is 4 times as large and twice as much water suffers it, so the factor is 8.
    point: power
  - text: At the same discharge, the friction loss is greater uphill than it is downhill.
    why: A rise takes pressure, but that energy is stored as height. The friction loss is unchanged.
    point: slope
  - text: Friction slows the water, so it leaves the pipe more slowly than it enters.
    why: The discharge and the bore are the same at both ends, so the velocity is too. The loss shows in the pressure.
    point: velocity
