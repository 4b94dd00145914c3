title: The momentum equation and a pipe bend
kind: written
difficulty: 3
statement: |
  A liquid of density $\rho$ flows steadily, with a discharge $Q$, through the reducing bend in the figure. The bend
  lies in a horizontal plane and turns the flow through an angle $\theta$. The area, mean velocity and gauge pressure
  are $A_1$, $V_1$ and $p_1$ at the inlet, and $A_2$, $V_2$ and $p_2$ at the outlet.
figure:
  image: written-force-on-a-bend.svg
  width: 81
  alt: >-
    A reducing bend is seen from above. The flow enters at section 1 along the x axis, and leaves at the narrower
    section 2 after turning through an angle θ towards the y axis.
  altSuffices: true
ask:
  - written: State the momentum equation for steady flow through a control volume with one inlet and one outlet.
    marks: 2
    answer: |
      The resultant of all the external forces on the fluid in the control volume equals the rate at which momentum
      flows out, minus the rate at which it flows in. With a uniform velocity over each section,

      $$\sum \vec{F} = \rho Q\,(\vec{V}_2 - \vec{V}_1)$$

      It is a vector equation, so it holds separately in each direction.
    scheme:
      - marks: 1
        for: The resultant force *on the fluid* equals its rate of change of momentum.
      - marks: 1
        for: >
          That rate is the mass flow times the change in velocity from inlet to outlet, as vectors or in a stated
          direction.
  - written: Derive the $x$ and $y$ components of the force that the liquid exerts on the bend.
    marks: 5
    answer: |
      Take the liquid between sections 1 and 2 as the control volume. Its weight has no horizontal component. Gauge
      pressures are used because the atmosphere presses on the outside of the bend. The thrust at each section acts
      inwards, so at the outlet it opposes the flow.

      Let the liquid exert $F_x$ and $F_y$ on the bend. By Newton's third law, the bend exerts $-F_x$ and $-F_y$ on the
      liquid. Along $x$, the resultant on the liquid is

      $$R_x = p_1 A_1 - p_2 A_2\cos\theta - F_x$$

      By the momentum equation, it is also

      $$R_x = \rho Q\,(V_2\cos\theta - V_1)$$

      Along $y$, no momentum enters.

      $$-p_2 A_2\sin\theta - F_y = \rho Q V_2\sin\theta$$

      Solve for the two components. For brevity, write $B_1 = p_1 A_1 + \rho Q V_1$ and $B_2 = p_2 A_2 + \rho Q V_2$.

      $$F_x = B_1 - B_2\cos\theta$$

      $$F_y = -B_2\sin\theta$$

      With positive gauge pressures, $F_y$ is negative: the liquid pushes the bend towards the outside of the turn.
    scheme:
      - marks: 1
        for: A control volume, with the thrusts of the pressure acting inwards at both sections.
      - marks: 1
        for: The momentum equation along $x$, with the right signs.
      - marks: 1
        for: The momentum equation along $y$, with the right signs.
      - marks: 1
        for: The force on the bend is equal and opposite to that of the bend on the liquid.
      - marks: 1
        for: Both components, in any equivalent form, with their directions made clear.
