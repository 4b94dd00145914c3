title: A model at equal Froude numbers
kind: concept
difficulty: 2
statement: |
  A geometrically similar model of a weir has lengths that are 1/16 of those of the real weir. The same water flows over
  both, and their Froude numbers are equal.
choose: several
ask: Which of these statements about the model are true?
true:
  - text: Its velocities are 1/4 of the real ones.
    why: At equal Froude numbers, velocity varies as the square root of length.
    point: V
  - text: An event in it takes 1/4 of the real time.
    why: A time is a length divided by a velocity, which gives $4/16$.
    point: t
  - text: Its discharge is 1/1024 of the real one.
    why: A discharge is an area times a velocity, and $16^2 \times 4 = 1024$.
    point: Q
  - text: The force of the water on it is 1/4096 of the real one.
    why: A force varies as $\rho V^2 L^2$, and so as $L^3$.
    point: F
  - text: Its gauge pressures are 1/16 of the real ones.
    why: A gauge pressure varies as $\rho V^2$, or as $\rho g L$.
    point: p
  - text: Its Reynolds number is 1/64 of the real one.
    why: The Reynolds number varies as $VL$, and $4 \times 16 = 64$.
    point: Re
  - text: Its water has the same accelerations as the real water.
    why: An acceleration varies as $V^2/L$, which is the same in both, as $g$ is.
    point: a
  - text: Surface tension matters more in it than in the real weir.
    why: Its Weber number, $\rho V^2 L/\sigma$, is 1/256 of the real one.
    point: We
false:
  - text: Its velocities are 1/16 of the real ones.
    why: Velocity varies as the square root of length, so the ratio is 1/4.
    point: V
  - text: Its velocities are 16 times the real ones.
    why: That would make the Reynolds numbers equal. Equal Froude numbers give 1/4.
    point: V
  - text: An event in it takes 1/16 of the real time.
    why: The distances are 1/16 as great, but the velocities are 1/4 as great, so the ratio is 1/4.
    point: t
  - text: Its discharge is 1/4096 of the real one.
    why: That is the ratio of the volumes. Times are scaled too, so the ratio is 1/1024.
    point: Q
  - text: The force of the water on it is 1/256 of the real one.
    why: That is the ratio of the areas. The pressures are smaller too, so the ratio is 1/4096.
    point: F
  - text: Its gauge pressures equal the real ones.
    why: The depths are 1/16 as great, and so are the gauge pressures.
    point: p
  - text: Its Reynolds number equals the real one.
    why: It is smaller and slower, in the same water, so its Reynolds number is 1/64 of the real one.
    point: Re
  - text: Its water has 1/16 of the accelerations of the real water.
    why: Gravity is not scaled. Accelerations vary as $V^2/L$, which is the same in both.
    point: a
  - text: Viscosity matters less in it than in the real weir.
    why: Its Reynolds number is lower, so viscosity matters more.
    point: We
