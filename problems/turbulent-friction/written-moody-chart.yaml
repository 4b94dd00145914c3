title: The regions of the Moody chart
kind: written
difficulty: 2
ask:
  - written: >
      Sketch the Moody chart for the {{darcy: Darcy | fanning: Fanning}} friction factor $f$. Label its axes, and say
      what kind of scale they have. Show the laminar line and the value at which it ends, the curve for smooth pipes,
      and some labelled curves for rough pipes.
    marks: 4
    answer: |
      The chart plots $f$ against the Reynolds number, with both scales logarithmic. A freehand sketch needs these
      features of the full chart:

      - The laminar law, ${{law laminar}}$, is a straight line that falls steeply until $\mathrm{Re}$ is about 2000.
      - Between about 2000 and 4000 is a critical zone, in which $f$ is uncertain. The turbulent curves begin above the
        end of the laminar line.
      - The curve for smooth pipes is the lowest turbulent curve, and keeps falling.
      - Each relative roughness $\varepsilon/D$ has its own curve, which falls and then becomes level. A rougher pipe
        has a higher curve, which levels out sooner.
    scheme:
      - marks: 1
        for: Friction factor against Reynolds number, on logarithmic scales.
      - marks: 1
        for: A straight, falling laminar line that ends at a Reynolds number of about 2000 to 2300.
      - marks: 1
        for: A falling curve for smooth pipes, below the other turbulent curves.
      - marks: 1
        for: Curves labelled by relative roughness, which level out, with the rougher ones higher.
    sketch: { kind: moody }
  - written: >
      For laminar flow, and for fully rough turbulent flow, say what $f$ depends on and why. Deduce how the head loss in
      a given pipe varies with the velocity in each.
    marks: 4
    answer: |
      In **laminar** flow, $f$ depends on the Reynolds number alone. The resistance is all viscous, and the slow fluid
      near the wall passes over the roughness without forming eddies. The loss goes with $fV^2$, and $f$ is proportional
      to $1/V$, so

      $$h_f \propto V$$

      In **fully rough** flow, $f$ depends on the relative roughness alone. The roughness stands far out of the viscous
      sublayer, and the resistance is the pressure drag on the bumps, which hardly depends on viscosity. So $f$ is
      constant for a given pipe, and

      $$h_f \propto V^2$$
    scheme:
      - marks: 1
        for: >
          Laminar: the Reynolds number alone, because the resistance is viscous.
      - marks: 1
        for: The laminar loss is proportional to the velocity.
      - marks: 1
        for: >
          Fully rough: the relative roughness alone, because the roughness projects through the sublayer.
      - marks: 1
        for: The fully rough loss is proportional to the square of the velocity.
