title: The time to drain a tank
kind: written
difficulty: 2
statement: |
  An open tank has vertical sides and a plan area $A$. It drains into the air through a small orifice in its floor, of
  area $a$ and constant coefficient of discharge $C_d$. No water flows in.
ask:
  - written: Derive an expression for the time $T$ in which the depth falls from $H_1$ to $H_2$.
    marks: 4
    answer: |
      When the depth is $h$, Bernoulli's equation gives the jet the ideal velocity $\sqrt{2gh}$, so

      $$Q = C_d\, a \sqrt{2gh}$$

      In a time $\mathrm{d}t$ the depth changes by $\mathrm{d}h$, which is negative. The volume that the tank loses is
      the volume that leaves.

      $$-A\,\mathrm{d}h = C_d\, a \sqrt{2gh}\,\mathrm{d}t$$

      Separate the variables, and integrate.

      $$T = \frac{A}{C_d\, a \sqrt{2g}} \int_{H_2}^{H_1} \frac{\mathrm{d}h}{\sqrt{h}}$$

      $$T = \frac{2A\,(\sqrt{H_1} - \sqrt{H_2})}{C_d\, a \sqrt{2g}}$$
    scheme:
      - { marks: 1, for: The discharge at a general depth. }
      - { marks: 1, for: "The balance of volumes over a short time, with the right sign." }
      - { marks: 1, for: "The variables are separated, and the limits are right." }
      - { marks: 1, for: The integral is worked out to give the result. }
  - written: Show that the tank takes twice as long to empty as it would if its first discharge were kept up.
    marks: 2
    answer: |
      Put $H_2 = 0$, and multiply the top and the bottom by $\sqrt{H_1}$.

      $$T = \frac{2 A H_1}{C_d\, a \sqrt{2gH_1}} = 2\,\frac{A H_1}{Q_1}$$

      Here $A H_1$ is the volume of the water and $Q_1$ is the first discharge. Their ratio is the time at that
      discharge, and $T$ is twice it.
    scheme:
      - { marks: 1, for: "The time to empty, with a final depth of zero." }
      - { marks: 1, for: It is compared with the volume divided by the first discharge. }
  - written: The flow is unsteady. Why is it still reasonable to use Bernoulli's equation for steady flow?
    marks: 1
    answer: |
      The orifice is very small compared with the tank, so the head changes slowly. It hardly alters while a particle
      speeds up through the orifice, and the flow at each moment is nearly that of a steady head.
    scheme:
      - { marks: 1, for: "The level changes slowly, because the orifice is much smaller than the tank." }
