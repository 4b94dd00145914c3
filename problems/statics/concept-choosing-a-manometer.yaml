title: Choosing a manometer
kind: concept
difficulty: 2
choose: several
ask: Which of these statements about manometers are true?
true:
  - text: A U-tube with one limb open to the air measures the gauge pressure in a pipe.
    why: It balances the pressure in the pipe against the atmosphere on the open limb.
    point: simple
  - text: A differential U-tube gives only the difference in pressure between two points.
    why: Both limbs are joined to the points compared, so there is no known pressure to start from.
    point: differential
  - text: The gauge fluid in an inverted U-tube must be less dense than the liquid in the pipes.
    why: The gauge fluid has to stay in the bend at the top, so it must float on the liquid.
    point: inverted
  - text: An open mercury U-tube can measure a pressure below that of the atmosphere.
    why: The mercury then stands higher in the limb joined to the pipe than in the open limb.
    point: suction
  - text: A denser gauge liquid lets an open U-tube of the same height measure a larger pressure.
    why: A column of height $h$ balances a pressure $\rho g h$, which grows with the density.
    point: range
  - text: A plain open standpipe (piezometer) is unsuitable for a pipe that carries gas.
    why: A gas forms no free surface in the tube. It would simply escape.
    point: piezometer
  - text: Between two level water pipes, an inverted U-tube gives a larger reading with oil than with air.
    why: The reading grows as the density of the gauge fluid comes closer to that of the water.
    point: sensitivity
  - text: Sloping the reading limb of a manometer makes a small pressure easier to read.
    why: The liquid rises by the same height, but it moves further along the scale to do so.
    point: slope
false:
  - text: A U-tube with one limb open to the air measures the absolute pressure in a pipe.
    why: The open limb carries the atmosphere, so the tube gives gauge pressure. A barometer reading must be added.
    point: simple
  - text: To work out a difference in pressure from a differential U-tube, a barometer must be read too.
    why: Neither limb is open to the air, so the atmosphere does not enter the balance.
    point: differential
  - text: Mercury is a suitable gauge liquid for an inverted U-tube between two water pipes.
    why: Mercury would fall out of the bend into the pipes. An inverted tube needs air or a light oil.
    point: inverted
  - text: An open mercury U-tube measures only pressures above that of the atmosphere.
    why: It measures suction too. The mercury is then drawn up on the side of the pipe.
    point: suction
  - text: A denser gauge liquid makes an open U-tube more sensitive to small pressures.
    why: A dense liquid gives a short column, which is hard to read when the pressure is small.
    point: range
  - text: Water at 10 bar can be held in a short open standpipe (piezometer) if the standpipe is wide.
    why: The water would rise about 100 m, whatever the width. The pressure of a column depends on its height.
    point: piezometer
  - text: Halving the bore of both limbs of a U-tube makes its reading four times as large.
    why: The reading is set by a balance of pressures, in which the area of the tube does not appear.
    point: sensitivity
  - text: In a sloping limb, the pressure is $\rho g$ times the length of the column along the tube.
    why: Pressure changes with vertical height. Multiply the length by the sine of the slope.
    point: slope
  - text: A differential U-tube can be used only between points at the same level.
    why: The points may be at any levels. The columns of liquid above the gauge allow for the difference.
    point: differential
