title: Laminar and turbulent flow compared
kind: concept
difficulty: 2
statement: |
  Compare fully developed laminar and turbulent flows of a Newtonian liquid in a straight, round pipe. In each the
  discharge is constant.
choose: one
ask: Which one of these statements is true?
true:
  - text: The time-averaged velocity profile is flatter in turbulent flow.
    why: Eddies carry momentum across the pipe and even out the velocity, except close to the wall.
    point: profile
  - text: In turbulent flow, the velocity at a fixed point on the axis varies from moment to moment.
    why: Eddies pass the point all the time. The flow is called steady because its averages do not change.
    point: fluctuation
  - text: Heat and dissolved matter spread across the pipe faster in turbulent flow.
    why: Eddies carry them bodily, whereas in laminar flow they cross only by molecular diffusion.
    point: mixing
  - text: The liquid touching the wall is at rest in both kinds of flow, however smooth the wall.
    why: The no-slip condition holds whatever the flow does further out.
    point: wall
  - text: Head loss grows as a higher power of the velocity in turbulent than in laminar flow.
    why: It goes with $V$ in laminar flow, and with a power of $V$ from about 1.75 to 2 in turbulent flow.
    point: loss
  - text: The kinetic energy correction factor is larger in laminar flow.
    why: It is 2 for the peaked laminar profile, and only a little above 1 for the flatter turbulent one.
    point: energy
  - text: Any such liquid can flow in either way, given a suitable speed and bore.
    why: The Reynolds number decides, and it depends on the speed and the bore as well as on the liquid.
    point: cause
false:
  - text: The ratio of peak to mean velocity is larger in turbulent flow.
    why: The ratio is 2 in laminar flow and only about 1.2 in turbulent flow, whose profile is flatter.
    point: profile
  - text: In both kinds of flow, the velocity at a fixed point is the same from moment to moment.
    why: In turbulent flow only its average is constant. Passing eddies make the velocity fluctuate.
    point: fluctuation
  - text: In turbulent flow, the liquid moves only along the pipe, as it does in laminar flow.
    why: Only the average motion is along the pipe. Eddies also carry liquid across it, which is why it mixes so fast.
    point: mixing
  - text: The liquid touching the wall is at rest in laminar flow but can slip in turbulent flow.
    why: There is no slip in either. In turbulent flow the velocity just rises more steeply from the wall.
    point: wall
  - text: Head is lost to friction in turbulent flow, but not in smooth, laminar flow.
    why: Viscous shear acts between the sliding layers, and it costs head.
    point: loss
  - text: The kinetic energy correction factor is closer to 1 in laminar flow.
    why: It is 1 for a flat profile. It is 2 for the laminar parabola, and only a little above 1 in turbulent flow.
    point: energy
  - text: The viscosity of the liquid is enough to tell which kind of flow will occur.
    why: The Reynolds number decides. Oil or water can flow in either way, given a suitable speed and bore.
    point: cause
  - text: The time-averaged velocity profile is a parabola in both flows.
    why: Only the laminar profile is a parabola. The turbulent one is flat in the middle and steep at the wall.
    point: profile
