title: Absolute, gauge and vacuum pressure
kind: concept
difficulty: 1
statement: |
  Pressures are marked on a vertical scale, with one level line for a perfect vacuum and another for the local
  atmosphere. Point X lies above the atmospheric line. Point Y lies between the two lines. A vacuum pressure is quoted
  as a positive number.
figure:
  kind: pressure-scale
  points:
    - { name: X, level: 1.55 }
    - { name: Y, level: 0.35 }
choose: several
ask: Which of these statements are true?
true:
  - text: The gauge pressure at X is its height above the line of the local atmosphere.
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
  - text: The gap between the two lines is the pressure that a barometer reads.
    why: A barometer balances the air against an almost perfect vacuum, so it reads the absolute pressure of the air.
    point: gap
  - text: The vacuum pressure at Y is its distance below the atmospheric line.
    why: A vacuum pressure is measured downwards from the local atmosphere.
    point: y-height
  - text: A point on the atmospheric line has a gauge pressure of zero.
    why: The local atmosphere is the zero from which gauge pressure is measured.
    point: zero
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
  - text: The absolute pressure at Y is the sum of the atmospheric and the vacuum pressures.
    why: Vacuum pressure is measured downwards from the atmosphere, so it is subtracted.
    point: y-vacuum
  - text: The vacuum pressure at Y is its height above the line of perfect vacuum.
    why: That height is the absolute pressure. The vacuum pressure is the distance down from the atmospheric line.
    point: y-height
  - text: The difference between X and Y is larger in absolute than in gauge pressure.
    why: The same atmospheric pressure is added to both, so the difference is unchanged.
    point: difference
  - text: The gap between the two lines is the same on a mountain as at sea level.
    why: Atmospheric pressure changes with altitude and weather. The standard atmosphere is only a reference value.
    point: gap
  - text: A point on the atmospheric line has an absolute pressure of zero.
    why: Its gauge pressure is zero. Its absolute pressure is that of the atmosphere.
    point: zero
