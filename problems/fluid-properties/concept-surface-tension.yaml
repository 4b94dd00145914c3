title: Surface tension and capillarity
kind: concept
difficulty: 2
statement: Water wets clean glass, and mercury does not. Take any tube to be narrow, upright, and open at both ends.
choose: one
ask: Which one of these statements is true?
true:
  - text: Surface tension is a force per unit length.
    why: It is the pull across each unit length of a line in the surface, so its unit is N/m.
    point: unit
  - text: Water rises twice as high in a glass tube of half the bore.
    why: The pull varies as the bore and the weight of a given height as its square, so the rise varies as $1/d$.
    point: bore
  - text: Mercury in a glass tube stands below the level in the dish round it.
    why: Its contact angle is more than 90°, so surface tension pulls the meniscus down.
    point: mercury
  - text: A small raindrop has a higher pressure inside it than a large one.
    why: The excess pressure is $4\sigma/d$, which grows as the diameter falls.
    point: size
  - text: A soap bubble has twice the excess pressure of an equal-sized drop of the same solution.
    why: The wall of the bubble has an inner and an outer surface, and the drop has one surface.
    point: film
  - text: Water that has risen in a glass tube is below atmospheric pressure.
    why: The pressure is atmospheric at the level of the surface outside, and it falls with height from there.
    point: pressure
  - text: Warming water lowers its surface tension.
    why: Surface tension comes from the attraction between molecules, and their thermal motion works against it.
    point: heat
false:
  - text: Surface tension is a force per unit area.
    why: It acts across a line in the surface, so it is a force per unit length. It is also an energy per unit area.
    point: unit
  - text: Water rises four times as high in a glass tube of half the bore.
    why: The area falls to a quarter, but the circumference that is pulled is halved too. So the rise doubles.
    point: bore
  - text: Water rises higher in a wider glass tube, which has more wall to pull on it.
    why: The pull grows as the bore, but the weight of a given height grows as its square. So the rise is less.
    point: bore
  - text: Mercury rises in a glass tube, but less than water because it is denser.
    why: Mercury does not wet glass, so it is pulled down. Its density affects how far it moves, but not which way.
    point: mercury
  - text: A large soap bubble has a higher pressure inside it than a small one.
    why: The excess pressure is $8\sigma/d$, so the smaller bubble has the higher pressure.
    point: size
  - text: A bubble of air under water has two surfaces, as a soap bubble has.
    why: It has one surface, between the air and the water. A soap bubble has two because air is on both sides.
    point: film
  - text: Water that has risen in a glass tube is above atmospheric pressure.
    why: It is higher than the surface outside, where the pressure is atmospheric, so its pressure is lower.
    point: pressure
  - text: Water flows steadily out of the top of a glass tube that is shorter than its capillary rise.
    why: The meniscus stops at the top and flattens until its pull just holds the shorter column. Nothing flows out.
  - text: Adding soap raises the surface tension of water.
    why: Soap lowers the surface tension. It makes bubbles last because it steadies the film.
    point: heat
