title: Finding a discharge from a head loss
kind: written
difficulty: 2
statement: |
  A pipe has a known length $L$, diameter $D$ and roughness $\varepsilon$. It carries a liquid of known kinematic
  viscosity $\nu$ in turbulent flow. The head $h_f$ lost to friction has been measured, and the discharge is wanted. Use
  the {{darcy: Darcy | fanning: Fanning}} friction factor $f$.
ask:
  - written: >
      Explain why the discharge does not follow from a single reading of the Moody chart, and set out a method for
      finding it.
    marks: 5
    answer: |
      The velocity $V$ follows from the loss only if $f$ is known. But $f$ depends on the Reynolds number, which needs
      $V$. So the two are found together, by trial.

      **Step 1.** Work out $\varepsilon/D$, and guess $f$. The fully rough value for that curve is a good start.

      **Step 2.** Find the velocity from the Darcy–Weisbach equation.

      $$V = \sqrt{\frac{2gDh_f}{ {{darcy: f | fanning: 4f}} L}}$$

      **Step 3.** Work out $\mathrm{Re} = VD/\nu$, and get a better $f$ from the chart or from Colebrook's equation.

      **Step 4.** Repeat steps 2 and 3 until $f$ stops changing. Two or three trials are usually enough, because $f$
      varies slowly with $\mathrm{Re}$.

      **Step 5.** Check that the final $\mathrm{Re}$ is above about 4000, and find $Q = \pi D^2 V/4$.

      There is also a direct method. The loss fixes $V\sqrt{f}$, and so $\mathrm{Re}\sqrt{f}$, and Colebrook's equation
      then gives $f$ with no trial.
    scheme:
      - marks: 1
        for: The friction factor depends on the Reynolds number, which depends on the unknown velocity.
      - marks: 1
        for: >
          The relative roughness, and a first guess of the friction factor or of the velocity. In the direct method,
          $\mathrm{Re}\sqrt{f}$ is formed.
      - marks: 1
        for: The Darcy–Weisbach equation is used to link the velocity to the loss.
      - marks: 1
        for: >
          The friction factor is corrected from the Reynolds number until it settles, or is found directly from
          Colebrook's equation.
      - marks: 1
        for: The discharge is the final velocity times the area.
