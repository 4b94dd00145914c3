title: Head loss from the shear stress at the wall
kind: written
difficulty: 2
statement: |
  A liquid of density $\rho$ is in steady, fully developed flow at a mean velocity $V$ through a level pipe of diameter
  $D$. The {{darcy: Darcy | fanning: Fanning}} friction factor $f$ is related to the shear stress at the wall by
  $\tau_w = f\rho V^2/{{darcy: 8 | fanning: 2}}$.
ask:
  - written: >
      Derive the Darcy–Weisbach equation for the head $h_f$ that is lost to friction in a length $L$. Begin with a
      sketch of the forces on the liquid.
    marks: 5
    answer: |
      Take the liquid between sections 1 and 2, a distance $L$ apart. The sections have the same height and the same
      velocity, so the energy equation reduces to

      $$h_f = \frac{p_1 - p_2}{\rho g}$$

      The liquid gains no momentum. So the net thrust on its ends, of area $A = \pi D^2/4$, balances the drag of the
      wall.

      $$(p_1 - p_2)\,\frac{\pi D^2}{4} = \tau_w\,\pi D L$$

      $$p_1 - p_2 = \frac{4\tau_w L}{D}$$

      Combine the two results, and then substitute for $\tau_w$.

      $$h_f = \frac{4\tau_w L}{\rho g D} = \frac{4L}{\rho g D}\,\frac{f\rho V^2}{ {{darcy: 8 | fanning: 2}} }$$

      $${{law headLoss}}$$
    scheme:
      - marks: 1
        for: A sketch with the thrusts on the two ends, and the wall's shear stress opposing the flow.
      - marks: 1
        for: The energy equation shows that the loss is the fall in pressure head.
      - marks: 1
        for: The forces are balanced, because the liquid does not accelerate.
      - marks: 1
        for: >
          The loss, or the fall in pressure, in terms of the wall stress. It may be written with the hydraulic mean
          depth $D/4$.
      - marks: 1
        for: Substitution for the stress gives ${{law headLoss}}$.
    sketch:
      image: written-friction-from-wall-shear-sketch.svg
      width: 85
      alt: >-
        The liquid in a length L of a level pipe of diameter D is pushed forwards by the thrust on its upstream end. It
        is held back by the thrust on its downstream end, and by the shear stress of the wall.
  - written: >
      Write the loss in terms of the discharge $Q$. By what percentage does it rise if the diameter is made 10% smaller,
      with $Q$, $L$ and $f$ unchanged?
    marks: 3
    answer: |
      By continuity $V = 4Q/(\pi D^2)$. Put this into the Darcy–Weisbach equation.

      $$h_f = \frac{ {{darcy: 8 | fanning: 32}} f L Q^2}{\pi^2 g D^5}$$

      The loss is proportional to $1/D^5$, so it is multiplied by

      $$\frac{1}{0.9^5} = 1.69$$

      It rises by about 69%.
    scheme:
      - marks: 1
        for: The velocity is replaced by the discharge divided by the area.
      - marks: 1
        for: The right expression, with $D^5$ in the denominator. Its constants may be combined into one number.
      - marks: 1
        for: A rise of about 69%.
