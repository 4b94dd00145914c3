title: Orifices and mouthpieces
kind: concept
difficulty: 2
statement: Water leaves a wide, open tank through a small opening in its side, under a steady head.
ask: Which one of these statements is true?
true:
  - text: At the vena contracta of a free jet, the pressure is that of the atmosphere.
    why: The streamlines are straight and parallel there, so the pressure inside the jet equals that round it.
    point: pressure
  - text: A sharp-edged orifice has a lower coefficient of discharge than of velocity.
    why: It is the coefficient of velocity times the coefficient of contraction, which is well below 1.
    point: coefficients
  - text: A sharp-edged orifice passes less than the ideal discharge chiefly because its jet contracts.
    why: The jet has about 0.62 of the area of the hole, but about 0.97 of the ideal velocity.
    point: cause
  - text: A short external tube, running full, passes more than a sharp orifice of equal bore.
    why: The pressure at the contraction inside the tube is below atmospheric, which draws more water through.
    point: tube
  - text: The flow through a drowned orifice depends on the difference between the two water levels.
    why: The water downstream presses on the jet, so its depth is taken from the depth upstream.
    point: drowned
  - text: Rounding the entrance of an orifice raises its discharge.
    why: The stream follows the rounded wall, and leaves with little or no contraction.
    point: rounding
  - text: Four times the head gives twice the discharge, if the coefficient is constant.
    why: The discharge goes with the square root of the head.
    point: head
false:
  - text: The jet from a sharp-edged orifice is narrowest in the plane of the hole itself.
    why: The jet goes on narrowing and speeding up as far as the vena contracta.
    point: pressure
  - text: The coefficient of contraction is the product of the coefficients of velocity and discharge.
    why: The coefficient of discharge is the product of the other two.
    point: coefficients
  - text: A sharp-edged orifice passes less than the ideal discharge chiefly because of friction.
    why: Friction takes a few per cent from the velocity. The contraction takes over a third from the area.
    point: cause
  - text: A short external tube that runs full gives a faster jet than a sharp-edged orifice.
    why: The tube loses head where the stream widens, so its jet is slower. It passes more because its jet is wider.
    point: tube
  - text: In a short external tube that runs full, the pressure is greatest at the contraction.
    why: The stream is fastest there, and its pressure is below that of the atmosphere.
    point: tube
  - text: With the same two water levels, a drowned orifice passes more if it is set deeper.
    why: The pressure rises equally on both sides, so the head across the orifice does not change.
    point: drowned
  - text: Twice the head gives twice the discharge, if the coefficient is constant.
    why: The discharge goes with the square root of the head, so it rises by 41%.
    point: head
  - text: Under the same head, brine would give a faster ideal jet than water.
    why: The ideal velocity is $\sqrt{2gH}$. The greater pressure has a greater mass to move, and the density cancels.
    point: density
