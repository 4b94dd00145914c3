title: The depths on each side of a hydraulic jump
kind: written
difficulty: 3
statement: |
  A hydraulic jump stands in a level rectangular channel. The depth is $y_1$ before it and $y_2$ after it, and the
  Froude number before it is $\mathrm{Fr}_1$.
ask:
  - written: >
      Derive an expression for $y_2/y_1$ in terms of $\mathrm{Fr}_1$. Sketch your control volume with the forces that
      act along the channel, and state your assumptions.
    marks: 6
    answer: |
      Take a control volume of unit width round the jump. Assume that the flow is steady, that at each end the velocity
      is uniform and the pressure is hydrostatic, and that the friction of the bed is negligible.

      The forces on the ends are $F_1 = \rho g y_1^2/2$ and $F_2 = \rho g y_2^2/2$. With a discharge $q$ per unit
      width, the momentum equation is

      $$\tfrac{1}{2}\rho g\,(y_1^2 - y_2^2) = \rho q\,(V_2 - V_1)$$

      By continuity, $V_1 = q/y_1$ and $V_2 = q/y_2$, so

      $$\tfrac{1}{2} g\,(y_1^2 - y_2^2) = q^2\,\frac{y_1 - y_2}{y_1 y_2}$$

      Divide by $y_1 - y_2$, which is not zero in a jump.

      $$y_1 y_2\,(y_1 + y_2) = \frac{2q^2}{g}$$

      Divide by $y_1^3$, and use $\mathrm{Fr}_1^2 = q^2/(g y_1^3)$.

      $$\left(\frac{y_2}{y_1}\right)^2 + \frac{y_2}{y_1} - 2\,\mathrm{Fr}_1^2 = 0$$

      A depth is positive, so take the positive root.

      $$\frac{y_2}{y_1} = \frac{\sqrt{1 + 8\,\mathrm{Fr}_1^2} - 1}{2}$$
    scheme:
      - { marks: 1, for: "A control volume round the jump, with a pressure force pushing on each end." }
      - { marks: 1, for: "Negligible bed friction, and hydrostatic pressure or uniform velocity at the ends." }
      - { marks: 1, for: "The momentum equation, with the right forces and signs." }
      - { marks: 1, for: "Continuity is used to remove the velocity after the jump." }
      - { marks: 1, for: "The equation is reduced to a quadratic in the ratio of the depths." }
      - { marks: 1, for: "The positive root is taken, in terms of the Froude number." }
    sketch:
      alt: >-
        A dashed control volume encloses the jump. The force F1 pushes downstream on the shallow end, and the larger
        force F2 pushes upstream on the deep end.
      width: 90
      height: 34
      let:
        front: curve(t, 0, 1, (4 + 4 * t, 1.2 + 1.9 * sin(90 * t)))
      draw:
        - { liquid: [(0, 1.2), front, (12, 3.1), (12, 0), (0, 0)], top: none }
        - { line: [(0, 1.2), front] }
        - { surface: [(9.2, 3.1), (12, 3.1)] }
        - { line: [(8, 3.1), (9.2, 3.1)] }
        - { ground: [(0, 0), (12, 0)] }
        - { line: [(3.2, 0), (3.2, 3.6), (8.8, 3.6), (8.8, 0)], style: dashed }
        - { force: [(1.9, 0.4), (3.2, 0.4)], label: $F_1$, side: left }
        - { force: [(11, 1.03), (8.8, 1.03)], label: $F_2$, side: above }
        - { height: [(0, 0), (0, 1.2)], x: left, label: $y_1$ }
        - { height: [(12, 0), (12, 3.1)], x: right, label: $y_2$ }
  - written: Explain why Bernoulli's equation cannot give the depth after the jump, while the momentum equation can.
    marks: 2
    answer: |
      The turbulent roller dissipates much of the energy of the flow, and the amount is not known in advance.
      Bernoulli's equation assumes that there is no loss.

      The momentum equation needs only the outside forces on the control volume and the flow through its ends. These
      are known in terms of the two depths, whatever happens inside.
    scheme:
      - { marks: 1, for: "Turbulence in the jump causes a loss of energy, which is not known beforehand." }
      - { marks: 1, for: "The momentum equation involves only the external forces and the conditions at the ends." }
