title: Choosing a manometer
kind: concept
difficulty: 2
choose: several
ask: Which of these statements about manometers are true?
true:
  - text: A U-tube with one limb open to the air measures gauge pressure.
    why: It balances the pressure in the pipe against the atmosphere on the open limb.
    point: simple
  - text: A differential U-tube gives the difference between two pressures without giving either one.
    why: Both limbs are joined to the points compared, so there is no known pressure to start from.
    point: differential
  - text: An inverted U-tube needs a gauge fluid less dense than the liquid in the pipes.
    why: The gauge fluid has to stay in the bend at the top, so it must float on the liquid.
    point: inverted
  - text: An open mercury U-tube can measure a pressure below that of the atmosphere.
    why: The mercury then stands higher in the limb joined to the pipe than in the open limb.
    point: suction
  - text: Mercury suits large pressures, because it keeps the column short.
    why: The height needed is $p/(\rho g)$, and mercury is 13.6 times as dense as water.
    point: range
  - text: A plain open standpipe (piezometer) is unsuitable for measuring the pressure of a gas.
    why: A gas forms no free surface in the tube. It would simply escape.
    point: piezometer
  - text: An inverted U-tube with oil over water suits small differences in pressure.
    why: The two densities are close, so a small difference in pressure gives a large reading.
    point: inverted
false:
  - text: A U-tube with one limb open to the air reads absolute pressure directly.
    why: The open limb carries the atmosphere, so the tube gives gauge pressure. A barometer reading must be added.
    point: simple
  - text: A differential U-tube cannot be used unless the atmospheric pressure is known.
    why: Neither limb is open to the air, so the atmosphere does not enter the balance.
    point: differential
  - text: An inverted U-tube between two water pipes works best with mercury in its bend.
    why: Mercury would fall out of the bend into the pipes. An inverted tube needs air or a light oil.
    point: inverted
  - text: An open mercury U-tube can measure only pressures above that of the atmosphere.
    why: It measures suction too. The mercury is then drawn up on the side of the pipe.
    point: suction
  - text: Mercury is usually the best gauge liquid for reading very small pressures.
    why: A dense liquid gives a short column, which is hard to read when the pressure is small.
    point: range
  - text: A plain open standpipe (piezometer) is a handy way to measure a water pressure of 10 bar.
    why: The water would rise about 100 m. A standpipe suits only small pressures.
    point: piezometer
  - text: The gauge liquid in a U-tube may be one that mixes readily with the liquid in the pipe.
    why: The reading is taken at the boundary between the two, so they must not mix.
  - text: A differential U-tube can be used only between points at the same level.
    why: The points may be at any levels. The columns of liquid above the gauge allow for the difference.
    point: differential
