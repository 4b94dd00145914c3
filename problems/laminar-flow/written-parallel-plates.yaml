title: Deriving the flow between parallel plates
kind: written
difficulty: 3
statement: |
  A Newtonian liquid of dynamic viscosity $\mu$ flows between two wide, level, fixed plates, a distance $b$ apart. The
  flow is steady, laminar and fully developed. The pressure falls by $\Delta p$ in a length $L$. Measure $y$ upwards
  from the lower plate.
ask:
  - written: From a balance of forces on an element, derive an expression for the velocity $u$ at a height $y$.
    marks: 5
    answer: |
      Take an element of unit width, length $L$ and thickness $\mathrm{d}y$. It does not accelerate, so the forces on
      it add to zero. The pressures give a net force $\Delta p\,\mathrm{d}y$ forwards. The shear stress is $\tau$ on
      its lower face and $\tau + \mathrm{d}\tau$ on its upper one, which gives $L\,\mathrm{d}\tau$ forwards.

      $$\Delta p\,\mathrm{d}y + L\,\mathrm{d}\tau = 0$$

      Newton's law of viscosity is $\tau = \mu\,\mathrm{d}u/\mathrm{d}y$, so

      $$\frac{\mathrm{d}^2u}{\mathrm{d}y^2} = -\frac{\Delta p}{\mu L}$$

      Integrate twice.

      $$u = -\frac{\Delta p}{2\mu L}\,y^2 + C_1 y + C_2$$

      The liquid does not slip. So $u = 0$ at $y = 0$, which gives $C_2 = 0$, and $u = 0$ at $y = b$, which gives
      $C_1 = \Delta p\,b/(2\mu L)$.

      $$u = \frac{\Delta p}{2\mu L}\,y\,(b - y)$$
    scheme:
      - { marks: 1, for: The pressure and shear forces on an element are balanced. }
      - { marks: 1, for: Newton's law of viscosity gives a differential equation for the velocity. }
      - { marks: 1, for: The equation is integrated with its constants. }
      - { marks: 1, for: "No slip at both plates, or no slip at one with symmetry, fixes the constants." }
      - { marks: 1, for: 'The result $u = \Delta p\,y\,(b - y)/(2\mu L)$, in any equal form.' }
  - written: Derive the discharge per unit width, and show that the greatest velocity is 1.5 times the mean.
    marks: 3
    answer: |
      Add up the flow through each strip of the gap.

      $$q = \int_0^b u\,\mathrm{d}y = \frac{\Delta p\,b^3}{12\mu L}$$

      The mean velocity is $V = q/b$. The greatest is half way across, at $y = b/2$.

      $$V = \frac{\Delta p\,b^2}{12\mu L}, \quad u_\mathrm{max} = \frac{\Delta p\,b^2}{8\mu L}$$

      Their ratio is $u_\mathrm{max}/V = 12/8 = 1.5$.
    scheme:
      - { marks: 1, for: 'Integration across the gap gives $q = \Delta p\,b^3/(12\mu L)$.' }
      - { marks: 1, for: The greatest velocity is found at the middle of the gap. }
      - { marks: 1, for: "The mean velocity is $q/b$, and the ratio follows." }
