title: Absolute, gauge and vacuum pressure
kind: concept
difficulty: 1
statement: |
  Imagine pressures marked on a vertical scale, with one level line for a perfect vacuum and another for the local
  atmosphere. Point X lies above the atmospheric line. Point Y lies between the two lines. A vacuum pressure is quoted
  as a positive number.
choose: several
ask: Which of these statements are true?
true:
  - text: The gauge pressure at X is its height above the atmospheric line.
    why: Gauge pressure is measured from the local atmosphere.
    point: x-gauge
  - text: The absolute pressure at X is its gauge pressure plus the atmospheric pressure.
    why: Absolute pressure is measured from the lower line, which lies one atmospheric pressure below the zero of gauge.
    point: x-gauge
  - text: The gauge pressure at Y is negative, but its absolute pressure is positive.
    why: Y is below the atmospheric line and above the line of perfect vacuum.
    point: y-sign
  - text: The absolute pressure at Y is the atmospheric pressure minus the vacuum pressure.
    why: A vacuum pressure says how far the point lies below the atmosphere.
    point: y-vacuum
  - text: The difference between X and Y is the same in gauge as in absolute pressure.
    why: The two scales differ by a constant, which cancels in a difference.
    point: difference
  - text: The reading of a barometer gives the gap between the two lines.
    why: It balances the atmosphere against an almost perfect vacuum, so it reads the absolute pressure of the air.
false:
  - text: The gauge pressure at X is its height above the line of perfect vacuum.
    why: That height is the absolute pressure. Gauge pressure starts from the atmospheric line.
    point: x-gauge
  - text: The absolute pressure at X is its gauge pressure minus the atmospheric pressure.
    why: The atmosphere must be added, since absolute pressure starts from the lower line.
    point: x-gauge
  - text: The gauge pressure and the absolute pressure at Y are both negative.
    why: Only the gauge pressure is negative. Y is still above a perfect vacuum.
    point: y-sign
  - text: The absolute pressure at Y is the atmospheric pressure plus the vacuum pressure.
    why: Vacuum pressure is measured downwards from the atmosphere, so it is subtracted.
    point: y-vacuum
  - text: The vacuum pressure at Y is its height above the line of perfect vacuum.
    why: That height is the absolute pressure. The vacuum pressure is the distance down from the atmospheric line.
    point: y-vacuum
  - text: The difference between X and Y is larger in absolute than in gauge pressure.
    why: The same atmospheric pressure is added to both, so the difference is unchanged.
    point: difference
  - text: The distance between the two lines is the same at every place and time.
    why: Atmospheric pressure changes with altitude and weather. The standard atmosphere is only a reference value.
  - text: A point on the atmospheric line has an absolute pressure of zero.
    why: Its gauge pressure is zero. Its absolute pressure is that of the atmosphere.
    point: y-sign
