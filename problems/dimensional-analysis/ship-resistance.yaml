title: The resistance of a ship from a towing test
difficulty: 3
statement: |
  A ship is {{L_r}} times as long as its geometrically similar model. The model is {{L_m}} long, and has a wetted area
  of {{A_m}}. When it is towed at {{V_m}} in fresh water, its total resistance is {{R_m}}. The fresh water has a density
  of {{rho_m}} and a kinematic viscosity of {{nu_m}}. For the sea, these are {{rho_p}} and {{nu_p}}.

  Use Froude's method, in which the total resistance is the sum of skin friction and wave resistance. For both hulls,
  take the skin friction to be $C_f\,\rho A V^2/2$, where $A$ is the wetted area and

  $$C_f = \frac{0.075}{(\log_{10}\mathrm{Re} - 2)^2}$$

  The Reynolds number is based on the length of the hull. Count all the rest of the resistance as wave resistance.
given:
  L_r: { pick: [16, 18, 20, 22, 24, 25, 28, 30], means: the length of the ship divided by that of the model }
  L_m: { from: 3.6, to: 6, step: 0.1, unit: m, means: the length of the model }
  fullness: { from: 0.15, to: 0.19, step: 0.005 }
  A_m: { is: fullness * L_m^2, step: 0.05, unit: m^2, means: the wetted area of the model }
  pace: { from: 0.26, to: 0.33, step: 0.005 }
  V_m: { is: pace * sqrt(g * L_m), step: 0.05, unit: m/s, means: the speed of the model }
  rho_m: { is: 1000, unit: kg/m^3, figures: 4, means: the density of the fresh water }
  nu_m: { is: 1.14e-6, unit: m^2/s, means: the kinematic viscosity of the fresh water }
  rho_p: { is: 1025, unit: kg/m^3, figures: 4, means: the density of the sea water }
  nu_p: { is: 1.19e-6, unit: m^2/s, means: the kinematic viscosity of the sea water }
  total: { from: 0.0051, to: 0.0064, step: 0.00005 }
  R_m: { is: total * rho_m * A_m * V_m^2 / 2, step: 0.1, unit: N, means: the total resistance of the model }
require:
  physics:
    - { that: R_m > F_m, because: The total resistance of the model must be more than its skin friction. }
steps:
  V_p:
    principle:
      - >
        The Froude and Reynolds numbers cannot both be matched. The model (m) and the ship (p) make similar waves when
        their Froude numbers are equal, and the skin friction of each is calculated separately.
      - $\dfrac{V_p}{\sqrt{g L_p}} = \dfrac{V_m}{\sqrt{g L_m}}$
    why: Solve for the speed of the ship, with $L_r = L_p/L_m$.
    is: V_m * sqrt(L_r)
    unit: m/s
    means: the speed of the ship
  C_fm:
    why: Find the friction coefficient of the model at its own Reynolds number, $V_m L_m/\nu_m$.
    is: 0.075 / (log10(V_m * L_m / nu_m) - 2)^2
    means: the friction coefficient of the model
  F_m:
    why: This gives the skin friction of the model.
    is: C_fm * rho_m * A_m * V_m^2 / 2
    unit: N
    means: the skin friction of the model
  W_p:
    principle:
      - The wave resistance of the model is $R_m - F_m$. At equal Froude numbers, it varies as $\rho V^2 L^2$.
    why: Since $V^2$ varies as $L$, multiply it by the ratio of the densities and the cube of the scale.
    is: (R_m - F_m) * (rho_p / rho_m) * L_r^3
    unit: kN
    means: the wave resistance of the ship
  C_fp:
    why: The ship has the length $L_r L_m$. Its Reynolds number is far higher, so its friction coefficient is lower.
    is: 0.075 / (log10(V_p * L_r * L_m / nu_p) - 2)^2
    means: the friction coefficient of the ship
  F_p:
    why: The wetted area of the ship is $L_r^2$ times that of the model.
    is: C_fp * rho_p * L_r^2 * A_m * V_p^2 / 2
    unit: kN
    means: the skin friction of the ship
  R_p:
    why: Add the two parts of the resistance.
    is: W_p + F_p
    unit: kN
    means: the total resistance of the ship
ask:
  - for: V_p
    marks: 1
    text: Find the speed of the ship that corresponds to the test.
    reference: scaled(V_m, pair(1 [m], L_r * 1 [m]), pair(g, g))
  - { for: F_m, marks: 2, text: Find the skin friction of the model. }
  - for: W_p
    marks: 2
    text: Find the wave resistance of the ship at the corresponding speed.
    reference: scaled(R_m - F_m, pair(1 [m], L_r * 1 [m]), pair(g, g), pair(rho_m, rho_p))
  - for: R_p
    marks: 2
    text: Find the total resistance of the ship at the corresponding speed.
    reference: >
      scaled(R_m - F_m * (1 - ((log10(V_m * L_m / nu_m) - 2) / (log10(V_p * L_r * L_m / nu_p) - 2))^2),
      pair(1 [m], L_r * 1 [m]), pair(g, g), pair(rho_m, rho_p))
mistakes:
  - step: V_p
    is: V_m * L_r
    say: The speed has been scaled as a length. With equal Froude numbers it varies as the root of the length.
  - step: F_m
    is: 0.075 / (ln(V_m * L_m / nu_m) - 2)^2 * rho_m * A_m * V_m^2 / 2
    say: The natural logarithm has been used. The friction formula has the logarithm to base 10.
  - step: W_p
    is: R_m * (rho_p / rho_m) * L_r^3
    say: The whole resistance has been scaled by Froude's law. Take away the model's skin friction first.
  - step: W_p
    is: W_p / L_r
    say: Only the area has been scaled. The force also varies as the square of the speed, so the scale is cubed.
  - step: C_fp
    is: C_fm
    say: The skin friction has been scaled by Froude's law too. Find the ship's coefficient at its own Reynolds number.
  - step: R_p
    is: W_p
    say: The skin friction of the ship has been left out. Add it to the wave resistance.
