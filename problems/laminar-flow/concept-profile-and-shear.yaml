title: Deriving the laminar profile
kind: concept
difficulty: 3
statement: |
  The velocity profile of steady, fully developed laminar flow in a level, round pipe of radius $R$ is derived from the
  forces on a cylinder of liquid. The cylinder has radius $r$ and length $L$, and shares the axis of the pipe. The
  liquid is Newtonian, and its velocity at radius $r$ is $u$.
figure: { kind: pipe-element, element: cylinder of liquid }
choose: several
ask: Which of these statements are true?
true:
  - text: The net pressure force on the ends of the cylinder balances the shear force on its side.
    why: In developed flow the liquid does not accelerate, so the forces along the pipe add to zero.
    point: balance
  - text: The shear stress grows linearly from zero on the axis to its peak at the wall.
    why: With a pressure drop $\Delta p$ along the cylinder, the force balance gives $\tau = \Delta p\,r/(2L)$.
    point: shear
  - text: The velocity on the axis is exactly twice the mean velocity.
    why: Averaging the parabola over the circular section gives half its peak.
    point: discharge
  - text: The constant of integration is fixed by making the velocity zero at the wall.
    why: This is the no-slip condition, and it leads to $u = u_{\max}(1 - r^2/R^2)$.
    point: condition
  - text: Halfway from the axis to the wall, the velocity is three quarters of its peak.
    why: Put $r = R/2$ in $u = u_{\max}(1 - r^2/R^2)$.
    point: half
  - text: The discharge can be found by summing velocity times area over thin rings.
    why: The velocity is constant round a ring, so $Q = \int u\,2\pi r\,dr$. This gives Poiseuille's law.
    point: discharge
  - text: Newton's law of viscosity links the shear stress to the slope of the profile.
    why: Putting $\tau = -\mu\,du/dr$ into the force balance gives an equation for the velocity.
    point: law
false:
  - text: The net pressure force on the cylinder must exceed the shear force, to keep it moving.
    why: Liquid that does not accelerate needs no net force. Shear on the side balances the pressure on the ends.
    point: balance
  - text: The shear stress is greatest on the axis, where the liquid moves fastest.
    why: Stress follows the velocity gradient, which is zero on the axis and steepest at the wall.
    point: shear
  - text: The shear stress has the same value all the way from the axis to the wall.
    why: The pressure force grows as $r^2$ and the area of the side as $r$, so the stress grows with $r$.
    point: shear
  - text: The mean velocity is two thirds of the velocity on the axis.
    why: That holds between wide parallel plates. In a round pipe the mean is half the peak.
    point: discharge
  - text: The constant of integration is fixed by making the shear stress zero at the wall.
    why: It is the velocity that is zero at the wall. The shear stress is greatest there.
    point: condition
  - text: Halfway from the axis to the wall, the velocity is equal to the mean velocity.
    why: There it is three quarters of the peak, and the mean is half the peak. The mean occurs at $r = R/\sqrt{2}$.
    point: half
  - text: The discharge can be found as the velocity on the axis times the area of the pipe.
    why: The area must be multiplied by the mean velocity. Using the peak gives twice the true discharge.
    point: discharge
  - text: By Bernoulli's equation, the pressure is lowest on the axis, where the flow is fastest.
    why: That equation does not hold across these streamlines. Over a section, the pressure varies only with depth.
    point: law
