title: How a tank drains
kind: concept
difficulty: 2
statement: |
  An open, upright cylindrical tank drains into the air through a small orifice in its floor. No water flows in, and the
  coefficient of discharge is constant.
ask: Which one of these statements is true?
true:
  - text: The lower half of the water takes longer to leave than the upper half.
    why: The head is smaller, so the flow is slower. The lower half takes 71% of the whole time.
    point: halves
  - text: Emptying takes twice as long as it would if the first discharge were kept up.
    why: The discharge falls at a steady rate from its first value to zero, so its mean is half of the first value.
    point: mean
  - text: With four times the first depth, the tank would take twice as long to empty.
    why: The time goes with the square root of the first depth.
    point: depth
  - text: An orifice of twice the diameter would empty the tank in a quarter of the time.
    why: The time is inversely proportional to the area of the orifice.
    point: orifice
  - text: A graph of the discharge against time is a straight line.
    why: The square root of the depth falls at a steady rate, and the discharge is proportional to it.
    point: graph
  - text: Brine would drain from the same depth in the same time as water.
    why: The ideal velocity $\sqrt{2gh}$ does not depend on the density.
    point: density
  - text: When half of the time to empty has passed, a quarter of the water is left.
    why: The square root of the depth has halved, so the depth is a quarter of what it was.
    point: halves
false:
  - text: When half of the time to empty has passed, half of the water is left.
    why: The flow is faster at first. Three quarters of the water leaves in the first half of the time.
    point: halves
  - text: The time to empty is the volume of the water divided by the first discharge.
    why: The discharge falls with the level, and the time is twice this.
    point: mean
  - text: With twice the first depth, the tank would take twice as long to empty.
    why: The greater head also gives a faster flow. The time is multiplied by $\sqrt{2}$.
    point: depth
  - text: An orifice of twice the diameter would empty the tank in half of the time.
    why: It has four times the area, so it takes a quarter of the time.
    point: orifice
  - text: A graph of the depth against time is a straight line.
    why: The level falls more and more slowly, and the graph is a parabola.
    point: graph
  - text: Brine would drain from the same depth sooner than water, because it is denser.
    why: The greater pressure has a greater mass to move. The density cancels.
    point: density
  - text: The discharge has halved when the depth has fallen to half of its first value.
    why: The discharge goes with the square root of the depth, so it is still 71% of its first value.
    point: discharge
  - text: A tank of twice the diameter, filled to the same depth, would take twice as long to empty.
    why: It has four times the area, and takes four times as long.
    point: tank
