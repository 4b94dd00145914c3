title: The curve of specific energy
kind: written
difficulty: 2
statement: |
  A rectangular channel carries a fixed discharge $q$ per unit width, at a depth $y$. The velocity is uniform over the
  section, and the pressure is hydrostatic.
ask:
  - written: >
      Define the specific energy $E$, and sketch how it varies with the depth. Mark the critical depth, the subcritical
      and supercritical branches, and one pair of alternate depths.
    marks: 4
    answer: |
      The specific energy is the energy per unit weight, measured from the bed. It is the depth plus the velocity head.
      Since $V = q/y$,

      $$E = y + \frac{q^2}{2g y^2}$$

      In deep flow the velocity head is small, and the curve approaches the line $E = y$. In shallow flow the velocity
      head is large, and the curve approaches the line $y = 0$. Between them, $E$ has a least value at the critical
      depth $y_c$. Any larger value of $E$ is met at two alternate depths, $y_1$ and $y_2$, one on each branch.
    scheme:
      - { marks: 1, for: "The specific energy is the head above the bed, or the depth plus the velocity head." }
      - { marks: 1, for: "A curve that approaches $E = y$ and $y = 0$. Either axis may be upright." }
      - { marks: 1, for: "The critical depth at the least energy, with the deeper branch marked as subcritical." }
      - { marks: 1, for: "Two alternate depths at one value of the specific energy." }
    sketch:
      alt: >-
        Depth is plotted against specific energy. The upper, subcritical branch approaches the line E = y, and the
        lower, supercritical branch approaches the axis. They meet at the critical depth, where the energy is least.
        A vertical line cuts them at two alternate depths.
      width: 76
      height: 56
      axes:
        x: { label: $E$, to: 4.4 }
        y: { label: $y$, to: 3.8 }
      draw:
        - { line: [(0, 0), (3.7, 3.7)], style: fine }
        - { text: [(1.9, 2.2)], side: left, label: $E = y$ }
        - { line: ["curve(t, 0.36, 3.6, (t + 0.5 / t^2, t))"], style: heavy }
        - { line: [(2.4, 0), (2.4, 2.306)], style: dashed }
        - { point: [(2.4, 2.306)], label: $y_1$, side: below-right }
        - { point: [(2.4, 0.515)], label: $y_2$, side: above-right }
        - { point: [(1.5, 1)], label: $y_c$, side: right }
        - { text: [(3.1, 2.85)], side: right, label: subcritical }
        - { text: [(3.7, 0.5)], side: above, label: supercritical }
  - written: Derive expressions for the critical depth $y_c$ in terms of $q$, and for the least $E$ in terms of $y_c$.
    marks: 3
    answer: |
      At the least specific energy, the derivative with respect to the depth is zero.

      $$\frac{\mathrm{d}E}{\mathrm{d}y} = 1 - \frac{q^2}{g y^3} = 0$$

      $$y_c = \left(\frac{q^2}{g}\right)^{1/3}$$

      Put $q^2 = g y_c^3$ into the specific energy.

      $$E_\mathrm{min} = y_c + \frac{y_c}{2} = \frac{3}{2}\,y_c$$
    scheme:
      - { marks: 1, for: "The specific energy is differentiated at constant $q$, and the derivative is put to zero." }
      - { marks: 1, for: "The result $y_c = (q^2/g)^{1/3}$." }
      - { marks: 1, for: "Substitution gives $E_\\mathrm{min} = 1.5\\,y_c$." }
