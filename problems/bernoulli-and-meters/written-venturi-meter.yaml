title: The theory of the venturi meter
kind: written
difficulty: 2
statement: |
  A liquid of specific gravity $S$ flows steadily through the horizontal venturi meter in the figure. The area is $A_1$
  at the inlet, 1, and $A_2$ at the throat, 2. The U-tube holds a heavier liquid of specific gravity $S_m$, and the
  tubes that join it to the meter are full of the flowing liquid.
figure:
  image: written-venturi-meter.svg
  width: 114
  alt: >-
    A horizontal venturi meter narrows from its inlet, section 1, to its throat, section 2, and then widens gently. A
    U-tube below joins the two sections. Its gauge liquid stands higher on the side of the throat by x.
  altSuffices: true
ask:
  - written: >
      Derive an expression for the ideal discharge in terms of the two areas and the fall $H$ in pressure head from
      inlet to throat. How and why is it corrected to give the actual discharge?
    marks: 5
    answer: |
      Take the liquid as incompressible and the velocity as uniform over each section, and at first ignore friction. The
      sections are level, so Bernoulli's equation is

      $$\frac{p_1}{\rho g} + \frac{V_1^2}{2g} = \frac{p_2}{\rho g} + \frac{V_2^2}{2g}$$

      $$H = \frac{p_1 - p_2}{\rho g} = \frac{V_2^2 - V_1^2}{2g}$$

      By continuity $V_2 = mV_1$, where $m = A_1/A_2$.

      $$2gH = V_1^2\,(m^2 - 1)$$

      $$V_1 = \sqrt{\frac{2gH}{m^2 - 1}}$$

      The ideal discharge is $A_1 V_1$. Friction makes the actual discharge a little smaller, so multiply by a
      coefficient of discharge $C_d$, which is found by calibration.

      $$Q = C_d A_1\sqrt{\frac{2gH}{m^2 - 1}}$$

      $$Q = \frac{C_d A_1 A_2\sqrt{2gH}}{\sqrt{A_1^2 - A_2^2}}$$
    scheme:
      - marks: 1
        for: Bernoulli's equation from inlet to throat, with equal heights and no loss.
      - marks: 1
        for: Continuity relates the two velocities.
      - marks: 1
        for: One velocity is eliminated, and the other is found in terms of $H$.
      - marks: 1
        for: The ideal discharge, as area times velocity, in any equivalent form.
      - marks: 1
        for: A coefficient of discharge is brought in to allow for friction.
  - written: Show that $H = x\,(S_m/S - 1)$, where $x$ is the reading of the U-tube.
    marks: 3
    answer: |
      Let the lower surface of the gauge liquid, which is on the inlet side, be a depth $y$ below the axis. At that
      level the pressure is the same in both limbs. With $\rho$ and $\rho_m$ for the two densities,

      $$p_1 + \rho g y = p_2 + \rho g\,(y - x) + \rho_m g x$$

      The depth $y$ cancels.

      $$p_1 - p_2 = (\rho_m - \rho)\,g x$$

      Divide by $\rho g$, and use $\rho_m/\rho = S_m/S$.

      $$H = x\left(\frac{S_m}{S} - 1\right)$$
    scheme:
      - marks: 1
        for: The pressures in the two limbs are equated at the lower surface, or are added step by step from 1 to 2.
      - marks: 1
        for: Every column is counted, including the flowing liquid that stands opposite the reading.
      - marks: 1
        for: Division by $\rho g$ gives the stated result.
  - written: Explain why the diverging cone is made longer than the converging one.
    marks: 2
    answer: |
      In the diverging cone the liquid slows and its pressure rises. If the rise is too steep, the slow liquid near the
      wall is brought to rest, and the stream separates and forms eddies that waste energy. A long cone, with a total
      angle of about 5° to 7°, prevents this and recovers most of the pressure.

      In the converging cone the pressure falls along the flow, so the stream follows the wall even if the cone is
      short.
    scheme:
      - marks: 1
        for: The pressure rises along the diverging cone, so the flow would separate from a steep wall.
      - marks: 1
        for: >
          A gentle cone avoids the loss in eddies and recovers the pressure, or the accelerating flow in the converging
          cone needs no such care.
