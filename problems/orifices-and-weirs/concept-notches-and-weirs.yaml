title: Notches and weirs
kind: concept
difficulty: 2
statement: Water falls freely over a notch or a weir. Take its coefficient of discharge as constant.
ask: Which one of these statements is true?
true:
  - text: Doubling the head on a V-notch multiplies the discharge by more than five.
    why: The discharge goes with $H^{5/2}$, and $2^{5/2} = 5.66$.
    point: power
  - text: The head should be measured some way upstream of the crest.
    why: The surface falls as the water speeds up near the crest, and the formula uses the level before that fall.
    point: gauge
  - text: A V-notch measures a very small flow more precisely than a wide rectangular notch.
    why: The stream narrows as the flow falls, so the head stays large enough to read well.
    point: small
  - text: Neglecting the velocity of approach makes the calculated discharge too small.
    why: The approaching water brings a velocity head, which adds to the measured head.
    point: approach
  - text: End contractions reduce the discharge of a rectangular weir at a given head.
    why: They make the stream narrower than the crest.
    point: ends
  - text: In ideal flow over a broad crest, the depth on the crest is two thirds of the total head above it.
    why: That is the critical depth, which gives the greatest discharge for the head.
    point: broad
  - text: An error of 1% in the head on a full-width weir gives an error of 1.5% in the discharge.
    why: The discharge goes with $H^{3/2}$, so a small relative error is multiplied by 3/2.
    point: error
false:
  - text: Doubling the head on a rectangular weir doubles the discharge.
    why: The velocity grows as well as the area, so the discharge goes with $H^{3/2}$.
    point: power
  - text: The head in the formula is the depth of the water directly over the crest.
    why: The surface has already fallen there. The head is the height of the upstream surface above the crest.
    point: gauge
  - text: The head in the formula is the depth of the water above the bed of the channel upstream.
    why: The head is measured from the level of the crest.
    point: gauge
  - text: A wide rectangular notch measures a very small flow more precisely than a V-notch.
    why: Its head would be tiny and hard to read, and the water might cling to the plate.
    point: small
  - text: Neglecting the velocity of approach makes the calculated discharge too large.
    why: The velocity head of approach adds to the flow, so leaving it out gives too small a result.
    point: approach
  - text: Doubling the angle of a V-notch from 60° to 120° doubles its discharge at a given head.
    why: The discharge goes with the tangent of half the angle, which becomes three times as great.
    point: angle
  - text: At the same head and width, a broad-crested weir passes more than a sharp-crested one.
    why: In metres and seconds, $Q/(bH^{3/2})$ is at most about 1.70 for a broad crest, and about 1.84 for a sharp one.
    point: broad
  - text: An error of 1% in the head on a V-notch gives an error of 1% in the discharge.
    why: The discharge goes with $H^{5/2}$, so the error is 2.5%.
    point: error
