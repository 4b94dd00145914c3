title: What changes across a hydraulic jump
kind: concept
difficulty: 2
statement: |
  A hydraulic jump stands still in a level rectangular channel. The friction of the bed and walls is negligible over its
  length.
choose: several
ask: Which of these statements about the flow through the jump are true?
true:
  - text: The flow changes from supercritical to subcritical.
    why: The water enters shallow and fast, and leaves deep and slow. The reverse would need a gain of energy.
    point: regime
  - text: The specific energy falls, although the surface rises.
    why: The velocity head falls by more than the depth rises. Turbulence dissipates the difference.
    point: energy
  - text: The sum of the pressure force and the momentum flux is unchanged.
    why: No other force acts along the channel, so the momentum equation keeps this sum constant.
    point: momentum
  - text: The critical depth lies between the two depths.
    why: The flow is shallower than the critical depth before the jump, and deeper after it.
    point: critical
  - text: A higher Froude number upstream gives a larger ratio of depths.
    why: The ratio is $(\sqrt{1 + 8\,\mathrm{Fr}_1^2} - 1)/2$, which grows with the Froude number.
    point: strength
  - text: The final depth is less than the alternate depth of the incoming flow.
    why: The alternate depth has the same specific energy. The jump loses some, so it reaches a smaller depth.
    point: alternate
  - text: The discharge is the same on both sides.
    why: The flow is steady. The velocity falls in the same ratio as the depth rises.
    point: discharge
false:
  - text: The flow changes from subcritical to supercritical.
    why: It is the other way round. The shallow, fast stream that enters the jump is supercritical.
    point: regime
  - text: The specific energy rises, because the surface rises.
    why: The gain in depth is less than the fall in velocity head, so the specific energy falls.
    point: energy
  - text: No energy is lost, because the friction of the bed is negligible.
    why: The energy is dissipated by turbulence inside the jump, and not at the bed.
    point: energy
  - text: The momentum flux, $\rho Q V$, is the same on both sides of the jump.
    why: The velocity falls, so the momentum flux does. The pressure force rises by the same amount.
    point: momentum
  - text: The depth after the jump is the critical depth.
    why: The surface rises through the critical depth, and ends above it.
    point: critical
  - text: A higher Froude number upstream gives a smaller loss, as a share of the energy.
    why: A stronger jump loses a larger share, from about 9% at a Froude number of 2 to about 70% at 9.
    point: strength
  - text: The final depth is the alternate depth of the incoming flow.
    why: Alternate depths have equal specific energy. The depths of a jump are sequent depths, with a loss between them.
    point: alternate
  - text: The discharge falls, because the water slows down.
    why: The area grows as the velocity falls, so the discharge is unchanged.
    point: discharge
  - text: In any jump, the head lost is its height.
    why: The head lost is the fall in velocity head less the rise of the surface, and is in general different from it.
    point: energy
