title: What dimensional analysis can do
kind: concept
difficulty: 2
statement: |
  The drag $F$ of a smooth sphere depends on its diameter $D$, its speed $V$, and the density $\rho$ and dynamic
  viscosity $\mu$ of the fluid. The relation is to be written in dimensionless groups.
choose: several
ask: Which of these statements are true?
true:
  - text: There are two independent groups.
    why: There are five variables and three dimensions, so there are $5 - 3 = 2$ groups.
    point: count
  - text: $\rho$, $V$ and $D$ are a valid set of repeating variables.
    why: Between them they contain M, L and T, and they do not form a group by themselves.
    point: repeat
  - text: The product of two of the groups is itself a dimensionless group.
    why: >
      A product of pure numbers is a pure number. It can replace one of the two, but it is not a further independent
      group.
    point: unique
  - text: The form of the relation between the groups has to come from experiment or from other theory.
    why: Dimensional analysis says which groups are related. It does not say how.
    point: function
  - text: The groups have the same values in SI units as in other consistent units.
    why: The units cancel in a dimensionless group.
    point: units
  - text: $F/(\mu V D)$ is a dimensionless group.
    why: >
      $\mu V/D$ is a stress, so $\mu V D$ is a force. This group is the usual force coefficient times the Reynolds
      number.
    point: viscous
  - text: At equal Reynolds numbers, a test in water predicts the drag in air.
    why: At equal Reynolds numbers, the two have the same value of $F/(\rho V^2 D^2)$.
    point: curve
false:
  - text: There are three independent groups, one for each of M, L and T.
    why: The number of groups is the number of variables less the number of dimensions, which is $5 - 3 = 2$.
    point: count
  - text: There is one independent group.
    why: The drag counts as a variable too, so there are five variables and two groups.
    point: count
  - text: $V$ and $D$ are enough as the repeating variables.
    why: Neither contains mass, so they cannot cancel the mass in $F$, $\rho$ or $\mu$.
    point: repeat
  - text: There is just one correct set of groups.
    why: Powers and products of the groups are groups too. Other repeating variables give another set that is as good.
    point: unique
  - text: The analysis gives the numerical value of the drag coefficient.
    why: It gives no numerical constants. They come from experiment or from other theory.
    point: function
  - text: The analysis proves that the drag is in proportion to the square of the speed.
    why: >
      $F/(\rho V^2 D^2)$ depends on the Reynolds number, which contains the speed. In very slow flow, $F$ varies as $V$.
    point: function
  - text: The groups change in value if feet and slugs replace metres and kilograms.
    why: The units cancel, so each consistent system gives the same number.
    point: units
  - text: $F/(\rho V^2 D)$ is a dimensionless group.
    why: $\rho V^2$ is a pressure, so it needs an area to make a force. This ratio has the dimension of length.
    point: viscous
  - text: A separate curve of the drag coefficient is needed for each fluid.
    why: The fluid enters through the groups, so one curve against the Reynolds number serves for each fluid.
    point: curve
