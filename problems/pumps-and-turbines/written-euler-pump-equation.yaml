title: Euler's equation for a centrifugal pump
kind: written
difficulty: 2
statement: |
  A steady discharge $Q$ of liquid of density $\rho$ passes through an impeller that turns at an angular speed $\omega$.
  It enters at a radius $r_1$ with a velocity of whirl $V_{w1}$, and leaves at a radius $r_2$ with a velocity of whirl
  $V_{w2}$. The vanes move at $u_1$ and $u_2$ at these radii.
ask:
  - written: >
      Starting from the principle of angular momentum, derive an expression for the head $H_e$ that the impeller gives
      to the liquid, in terms of these velocities.
    marks: 4
    answer: |
      Take a control volume that encloses the impeller. The torque on the liquid equals the rate at which angular
      momentum flows out, less the rate at which it flows in. Only the whirl has a moment about the axis, and the mass
      flow is $\rho Q$.

      $$T = \rho Q\,(r_2 V_{w2} - r_1 V_{w1})$$

      The power is $T\omega$, and $u = \omega r$ at each radius.

      $$P = \rho Q\,(u_2 V_{w2} - u_1 V_{w1})$$

      The head is the work done on each unit weight, so divide by $\rho g Q$.

      $$H_e = \frac{u_2 V_{w2} - u_1 V_{w1}}{g}$$
    scheme:
      - { marks: 1, for: The torque is equated to the rate of gain of angular momentum. }
      - { marks: 1, for: "The torque, $\\rho Q\\,(r_2 V_{w2} - r_1 V_{w1})$." }
      - { marks: 1, for: "The power as $T\\omega$, with $u = \\omega r$." }
      - { marks: 1, for: Division by $\rho g Q$ gives the head. }
  - written: >
      The liquid enters with no whirl. It leaves through a band of area $A_2$ round the rim. There its relative velocity
      follows the vanes, at an angle $\beta_2$ to the backward tangent. Sketch the velocity triangle at the outlet.
      Express $H_e$ in terms of $Q$, and say how it changes with $Q$ at constant speed when the vanes curve backwards.
    marks: 4
    answer: |
      The radial velocity is $V_{f2} = Q/A_2$. From the triangle,

      $$V_{w2} = u_2 - \frac{Q}{A_2\tan\beta_2}$$

      With no whirl at the inlet, the head is $u_2 V_{w2}/g$.

      $$H_e = \frac{u_2^2}{g} - \frac{u_2\,Q}{g A_2 \tan\beta_2}$$

      For backward vanes $\beta_2$ is less than 90°, and its tangent is positive. The head falls along a straight line
      from $u_2^2/g$ as the discharge grows.
    scheme:
      - { marks: 1, for: "A triangle with the vane's, the relative and the absolute velocities, and the angle." }
      - { marks: 1, for: "The whirl as $u_2 - V_{f2}/\\tan\\beta_2$, with $V_{f2} = Q/A_2$." }
      - { marks: 1, for: The head in terms of $Q$. }
      - { marks: 1, for: The head falls linearly as the discharge grows. }
    sketch:
      alt: The velocity triangle at the outlet. The relative velocity leans backwards, so the whirl is less than u.
      height: 30
      draw:
        - triangle: [(0, 0), (10, 0), (6, 3)]
          sides: ["$u_2$", "$V_2$", "$V_{r2}$"]
          angles: ["$α_2$", "$β_2$"]
          components: ["$V_{w2}$", "$V_{f2}$"]
