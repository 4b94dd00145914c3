title: Why a supersonic nozzle has a throat
kind: written
difficulty: 3
statement: |
  A gas flows steadily along a duct whose area $A$ changes gradually. Take the flow to be one-dimensional, and
  isentropic except across a shock. Neglect gravity.
ask:
  - written: >
      Starting from continuity and Euler's equation, show that $\mathrm{d}A/A = (\mathrm{Ma}^2 - 1)\,\mathrm{d}V/V$,
      where $V$ is the speed and Ma is the Mach number.
    marks: 3
    answer: |
      The mass flow rate $\rho A V$ is constant. Take its logarithm, and differentiate.

      $$\frac{\mathrm{d}\rho}{\rho} + \frac{\mathrm{d}A}{A} + \frac{\mathrm{d}V}{V} = 0$$

      Euler's equation is $\mathrm{d}p = -\rho V\,\mathrm{d}V$. In an isentropic flow $\mathrm{d}p =
      c^2\,\mathrm{d}\rho$, where $c$ is the speed of sound. Together these give

      $$\frac{\mathrm{d}\rho}{\rho} = -\mathrm{Ma}^2\,\frac{\mathrm{d}V}{V}$$

      Put this into the equation of continuity.

      $$\frac{\mathrm{d}A}{A} = (\mathrm{Ma}^2 - 1)\,\frac{\mathrm{d}V}{V}$$
    scheme:
      - marks: 1
        for: Continuity in differential form.
      - marks: 1
        for: Euler's equation.
      - marks: 1
        for: The use of $c^2 = \mathrm{d}p/\mathrm{d}\rho$ to reach the result.
  - written: Use this relation to explain the shape of a nozzle that takes a gas from rest to a supersonic speed.
    marks: 3
    answer: |
      While $\mathrm{Ma} < 1$, the changes $\mathrm{d}A$ and $\mathrm{d}V$ have opposite signs, so the duct must
      converge to speed the gas up.

      Once $\mathrm{Ma} > 1$, they have the same sign, so the duct must diverge. The density is then falling faster than
      the speed rises.

      At $\mathrm{Ma} = 1$, the relation needs $\mathrm{d}A = 0$. So the gas passes the speed of sound at the narrowest
      section, the throat.
    scheme:
      - marks: 1
        for: A subsonic stream speeds up in a converging duct.
      - marks: 1
        for: A supersonic stream speeds up in a diverging duct.
      - marks: 1
        for: The stream is sonic at the throat.
  - written: >
      Sketch the pressure along such a nozzle, for a fixed reservoir, in three cases: (i) the flow is subsonic
      throughout; (ii) a normal shock stands in the diverging part; (iii) the flow is isentropic, with a supersonic
      exit. Mark the throat and the critical pressure.
    marks: 3
    answer: |
      In case (i), the pressure falls to a least value at the throat, which is above the critical pressure $p^*$, and
      then rises again.

      In case (ii), it passes through $p^*$ at the throat and goes on falling. It jumps up at the shock, and then rises
      gradually, as the subsonic stream slows down.

      In case (iii), it follows the same curve through the throat, and falls all the way to the exit.
    scheme:
      - marks: 1
        for: Curve (i) has its least value at the throat, above the critical pressure.
      - marks: 1
        for: Curve (ii) leaves curve (iii) by a sudden rise after the throat, and then rises gradually.
      - marks: 1
        for: Curve (iii) falls throughout, and passes the critical pressure at the throat.
    sketch:
      alt: >
        Pressure against distance along the nozzle. Curve (i) dips at the throat and recovers. Curve (iii) falls through
        the critical pressure at the throat to a low value at the exit. Curve (ii) jumps up from it at a shock.
      width: 85
      height: 50
      axes:
        x: { label: distance along the nozzle, to: 1.12 }
        y: { label: $p/p_0$, to: 1.05 }
      draw:
        - { line: [(0.4, 0), (0.4, 1)], style: dashed }
        - { text: [(0.4, 0.08)], label: throat, side: left }
        - { line: [(0, 0.528), (0.4, 0.528)], style: dashed }
        - { text: [(0.13, 0.528)], label: critical, side: below }
        - { line: ["smooth((0, 0.98), (0.2, 0.92), (0.4, 0.8), (0.65, 0.89), (1, 0.95))"] }
        - { line: ["smooth((0, 0.97), (0.2, 0.86), (0.4, 0.528), (0.66, 0.22), (1, 0.1))"] }
        - { line: [(0.66, 0.22), "smooth((0.66, 0.65), (0.82, 0.73), (1, 0.77))"] }
        - { text: [(0.66, 0.45)], label: shock, side: right }
        - { text: [(1, 0.95)], label: (i), side: right }
        - { text: [(1, 0.77)], label: (ii), side: right }
        - { text: [(1, 0.1)], label: (iii), side: right }
