title: Transmitting power through a pipe
kind: written
difficulty: 2
statement: |
  A pipe of length $L$ and diameter $D$ carries water of density $\rho$ to a machine. The total head at the pipe's
  inlet, measured from the level of the machine, is fixed at $H$. The discharge $Q$ can be varied. Pipe friction is the
  only loss, and the {{darcy: Darcy | fanning: Fanning}} friction factor $f$ is constant.
ask:
  - written: Find the fraction of $H$ that is lost to friction when the power delivered to the machine is greatest.
    marks: 4
    answer: |
      The head that reaches the machine is $H - h_f$, so the power delivered is

      $$P = \rho g Q\,(H - h_f)$$

      The loss is ${{law headLoss}}$, with $V = 4Q/(\pi D^2)$. So $h_f = kQ^2$, where the constant is

      $$k = \frac{ {{darcy: 8 | fanning: 32}} f L}{\pi^2 g D^5}$$

      $$P = \rho g\,(HQ - kQ^3)$$

      At the greatest power, the derivative is zero.

      $$\frac{\mathrm{d}P}{\mathrm{d}Q} = \rho g\,(H - 3kQ^2) = 0$$

      $$h_f = kQ^2 = \frac{H}{3}$$

      The second derivative, $-6\rho g k Q$, is negative, so this is a maximum.
    scheme:
      - marks: 1
        for: The power delivered is $\rho g Q\,(H - h_f)$.
      - marks: 1
        for: The loss is written in terms of the square of the discharge, or of the velocity.
      - marks: 1
        for: The power is differentiated with respect to that variable, and the derivative is set to zero.
      - marks: 1
        for: One third of the head is lost.
  - written: >
      Find the efficiency of transmission at that discharge. Why is the pipe of a hydroelectric station designed to work
      far from this condition?
    marks: 2
    answer: |
      The efficiency is the power delivered divided by the power $\rho g Q H$ that is supplied.

      $$\eta = \frac{H - h_f}{H} = \frac{2}{3}$$

      A third of the energy of the water would be wasted. A station has a limited supply of water, so it uses a wider
      pipe, which loses only a few per cent of the head and gets more energy from each cubic metre.
    scheme:
      - marks: 1
        for: The efficiency is two thirds, or about 67%.
      - marks: 1
        for: >
          The greatest power is not the greatest efficiency: a lower velocity wastes less of the water's energy.
