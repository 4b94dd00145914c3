title: The loss at a sudden enlargement
kind: written
difficulty: 3
statement: |
  A liquid of density $\rho$ flows steadily along a level pipe whose area increases suddenly from $A_1$ to $A_2$, as the
  figure shows. The mean velocity is $V_1$ at section 1, just before the step. It is $V_2$ at section 2, where the
  stream fills the pipe again.
figure: { kind: bore-change, upstream: "100 [mm]", downstream: "180 [mm]" }
ask:
  - written: Derive an expression for the head lost, in terms of the two velocities. State your assumptions.
    marks: 6
    answer: |
      The stream leaves the small pipe as a jet, and eddies form in the corners. Assume that:

      - the pressure on the face of the step equals $p_1$, as experiment shows;
      - friction at the wall is negligible over this short length;
      - the liquid is incompressible, and its velocity is uniform over each section.

      Take the liquid between the step and section 2 as a control volume. The pressure $p_1$ acts over the whole area
      $A_2$ at its upstream end, so the momentum equation is

      $$(p_1 - p_2)\,A_2 = \rho Q\,(V_2 - V_1)$$

      By continuity $Q = A_2 V_2$, so

      $$\frac{p_1 - p_2}{\rho g} = \frac{V_2\,(V_2 - V_1)}{g}$$

      The energy equation for the level pipe gives the loss.

      $$h_L = \frac{p_1 - p_2}{\rho g} + \frac{V_1^2 - V_2^2}{2g}$$

      Substitute for the difference of pressure.

      $$h_L = \frac{2V_2^2 - 2V_1 V_2 + V_1^2 - V_2^2}{2g}$$

      $$h_L = \frac{(V_1 - V_2)^2}{2g}$$
    scheme:
      - marks: 1
        for: The pressure on the face of the step is taken as $p_1$.
      - marks: 1
        for: Wall friction is neglected, so the net force on the control volume is $(p_1 - p_2)\,A_2$.
      - marks: 1
        for: This force is equated to the rate of change of momentum.
      - marks: 1
        for: Continuity is used to remove the discharge or the areas.
      - marks: 1
        for: The energy equation, with a term for the loss.
      - marks: 1
        for: The pressures are eliminated, to give $(V_1 - V_2)^2/(2g)$.
  - written: >
      Deduce the loss where a pipe discharges below the surface of a large reservoir, and say what becomes of that
      energy.
    marks: 2
    answer: |
      The reservoir is an enlargement with $A_2$ very much greater than $A_1$, so $V_2$ tends to zero.

      $$h_L = \frac{V_1^2}{2g}$$

      The whole velocity head is lost. The jet breaks into eddies, and viscosity turns their kinetic energy into
      internal energy, which warms the liquid very slightly.
    scheme:
      - marks: 1
        for: With $V_2 = 0$ the loss is one velocity head, or $K = 1$.
      - marks: 1
        for: The kinetic energy is dissipated in eddies, and ends as internal energy. Accept heat.
