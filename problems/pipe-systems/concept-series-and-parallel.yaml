title: Pipes in series and in parallel
kind: concept
difficulty: 2
statement: |
  Two pipes have the same length and the same constant friction factor, but one is wider. They can join two reservoirs,
  whose levels are fixed, either end to end (in series) or side by side (in parallel). Neglect minor losses.
figure:
  kind: joined-reservoirs
  joined: both
  pipes:
    - { bore: "300 [mm]", name: wide }
    - { bore: "150 [mm]", name: narrow }
choose: several
ask: Which of these statements are true?
true:
  - text: In series, the two pipes must carry the same discharge, whatever their bores.
    why: All the water that leaves one pipe enters the other.
    point: series-flow
  - text: In series, the narrow pipe loses more head than the wide one.
    why: At the same discharge the loss goes with $1/D^5$.
    point: series-loss
  - text: In parallel, each of the two pipes loses the whole difference in levels.
    why: Each runs between the same two water levels.
    point: parallel-loss
  - text: In parallel, the mean velocity is higher in the wide pipe than in the narrow one.
    why: With the same loss, length and friction factor, $V^2$ is proportional to $D$.
    point: parallel-velocity
  - text: In parallel, each pipe carries what it would carry if the other were shut.
    why: The levels are fixed, so each pipe has the same head across it either way.
    point: total
  - text: In series, the discharge is the same whichever of the pipes comes first.
    why: The total loss is the sum of the same two terms in either order.
    point: order
  - text: In series, the discharge is less than if the narrow pipe alone joined the reservoirs.
    why: The wide pipe adds its own friction, and the head that drives the flow is the same.
    point: limit
false:
  - text: In series, the wide pipe carries a larger discharge than the narrow one.
    why: Continuity makes the discharges equal. The wide pipe has the lower velocity.
    point: series-flow
  - text: In series, each pipe loses exactly half of the difference in levels.
    why: The narrow pipe loses the greater share, since at one discharge the loss goes with $1/D^5$.
    point: series-loss
  - text: In parallel, the losses in the two pipes must add up to the difference in levels.
    why: Any one particle passes through only one pipe, so each loss equals the whole difference.
    point: parallel-loss
  - text: In parallel, the narrow pipe loses more head than the wide one.
    why: Both lose the difference in levels. The narrow pipe does so at a smaller discharge.
    point: parallel-loss
  - text: In parallel, the flow divides in proportion to the areas of the two pipes.
    why: The wide pipe also has the higher velocity, so the discharge goes with $D^{2.5}$ and not $D^2$.
    point: parallel-velocity
  - text: In parallel, shutting one pipe increases the discharge through the other.
    why: The other pipe still has the same head across it, so its discharge does not change.
    point: total
  - text: In series, the discharge is greater if the wide pipe comes first.
    why: With friction alone, the order makes no difference to the sum of the losses.
    point: order
  - text: In series, the discharge is the same as if the narrow pipe alone joined the reservoirs.
    why: The narrow pipe takes most of the head, but the wide pipe adds its own friction. The discharge is less.
    point: limit
