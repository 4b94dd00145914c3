title: Pressure drop and pressure loss on a slope
kind: concept
difficulty: 3
statement: |
  Oil flows at the same discharge through three identical straight pipes of constant bore. One is level, one slopes
  uphill and one slopes downhill. The flow is steady, laminar and fully developed. The pressure drop is the inlet
  pressure minus the outlet pressure, and the pressure loss is $\rho g h_f$, where $h_f$ is the head lost to friction.
figure:
  kind: sloping-pipes
  pipes:
    - { slope: level, name: level pipe }
    - { slope: uphill, name: uphill pipe }
    - { slope: downhill, name: downhill pipe }
choose: several
ask: Which of these statements are true?
true:
  - text: The head that is lost to friction is the same in all three pipes.
    why: It depends on the discharge, the pipe and the oil, and not on the slope.
    point: loss
  - text: The pressure drop equals the pressure loss only in the level pipe.
    why: In the other two, the drop also includes $\rho g$ times the rise from inlet to outlet.
    point: equal
  - text: The pressure drop is greater in the uphill pipe than in the level one.
    why: There the pressure has to lift the oil as well as overcome friction.
    point: uphill
  - text: In the downhill pipe, the pressure can be higher at the outlet than at the inlet.
    why: This happens when the fall in height is greater than the head lost to friction.
    point: downhill
  - text: The velocity profile is the same parabola in the sloping pipes as in the level one.
    why: Gravity along the pipe acts like an extra pressure gradient, so the same discharge has the same profile.
    point: profile
  - text: If the downhill pipe falls by exactly $h_f$, its pressure is constant along its length.
    why: Gravity then supplies just the head that friction takes.
    point: downhill
  - text: In the uphill pipe, the oil leaves as fast as it enters.
    why: The pipe is full and its bore is constant, so the mean velocity cannot change.
    point: speed
false:
  - text: The head lost to friction is greatest in the uphill pipe.
    why: Lifting the oil stores energy and is not a loss. Friction takes the same head in each pipe.
    point: loss
  - text: The pressure drop equals the pressure loss in all three pipes.
    why: They are equal only if neither height nor velocity changes. On a slope they differ by $\rho g$ times the rise.
    point: equal
  - text: With equal discharges, the three pipes have the same pressure drop.
    why: They have the same loss. The drop also pays for any rise, so it is greatest uphill and least downhill.
    point: uphill
  - text: In the downhill pipe, the pressure must be lower at the outlet than at the inlet.
    why: The total head must fall, but the pressure rises if the pipe falls by more than $h_f$.
    point: downhill
  - text: In the sloping pipes, gravity moves the peak of the velocity profile below the axis.
    why: Across the pipe, gravity is balanced by hydrostatic pressure. The profile stays symmetrical.
    point: profile
  - text: In the downhill pipe, the oil can leave faster than it enters.
    why: The pipe is full and its bore is constant, so the mean velocity cannot change.
    point: speed
  - text: The shear stress on the wall is smallest in the downhill pipe.
    why: The wall stress is $8 \mu V/D$, which is the same in all three.
    point: loss
  - text: If the downhill pipe falls by exactly $h_f$, its total head is constant along its length.
    why: It is the pressure that stays constant. The total head still falls by $h_f$.
    point: downhill
