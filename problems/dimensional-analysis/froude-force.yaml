title: The force and power to tow a caisson
difficulty: 2
statement: |
  A floating concrete caisson is to be towed at {{V_p}} through still sea water of density {{rho_p}}. A geometrically
  similar model is towed in a tank of fresh water of density {{rho_m}}. Every length of the caisson is {{L_r}} times
  that of the model. The caisson is blunt, so its resistance comes from the waves and eddies that it makes. Neglect the
  effects of viscosity and surface tension. When the test is dynamically similar to the real tow, the resistance of the
  model is {{F_m}}.
given:
  L_r: { pick: [16, 18, 20, 24, 25, 28, 30, 32, 36, 40], means: a length of the caisson divided by that of the model }
  V_p: { from: 1.2, to: 2.6, step: 0.1, unit: m/s, means: the speed of the caisson }
  rho_p: { from: 1025, to: 1028, step: 1, unit: kg/m^3, means: the density of the sea water }
  rho_m: { pick: [998, 999, 1000], unit: kg/m^3, means: the density of the water in the tank }
  dragArea: { from: 70, to: 190, step: 2, unit: m^2 }
  F_m: { is: dragArea * rho_m * V_p^2 / (2 * L_r^3), step: 0.1, unit: N, means: the resistance of the model }
require:
  tidy:
    - 3 [N] <= F_m <= 80 [N]
steps:
  V_m:
    principle:
      - Gravity controls the waves, so the model (m) and the prototype (p) must have equal Froude numbers.
      - $\dfrac{V_m}{\sqrt{g L_m}} = \dfrac{V_p}{\sqrt{g L_p}}$
    why: Solve for the speed of the model, with $L_r = L_p/L_m$.
    is: V_p / sqrt(L_r)
    unit: m/s
    means: the speed of the model
  F_p:
    principle:
      - Similar flows have equal force coefficients.
      - $\dfrac{F_p}{\rho_p V_p^2 L_p^2} = \dfrac{F_m}{\rho_m V_m^2 L_m^2}$
    why: Since $(V_p/V_m)^2 = L_r$, the force varies as the density times the cube of the scale.
    is: F_m * (rho_p / rho_m) * (V_p / V_m)^2 * L_r^2
    unit: kN
    means: the resistance of the caisson
  P_p:
    why: The power is the force on the caisson times its own speed.
    is: F_p * V_p
    unit: kW
    means: the towing power
models:
  test: scaled(V_p, pair(L_r * 1 [m], 1 [m]), pair(g, g))
ask:
  - { for: V_m, marks: 1, text: Find the speed of the model that gives dynamic similarity., reference: test }
  - for: F_p
    marks: 2
    text: Find the resistance of the caisson.
    reference: scaled(F_m, pair(1 [m], L_r * 1 [m]), pair(g, g), pair(rho_m, rho_p))
  - for: P_p
    marks: 1
    text: Find the power that the tow rope delivers to the caisson.
    reference: scaled(F_m * test, pair(1 [m], L_r * 1 [m]), pair(g, g), pair(rho_m, rho_p))
mistakes:
  - step: V_m
    is: V_p / L_r
    say: The speed has been scaled as a length. With equal Froude numbers it varies as the root of the length.
  - step: V_m
    is: V_p * sqrt(L_r)
    say: The scale is upside down. With equal Froude numbers, the model is the slower of the two.
  - step: F_p
    is: F_p * rho_m / rho_p
    say: The two densities have been taken as equal. Sea water is denser, and the force is in proportion to the density.
  - step: F_p
    is: F_m * (rho_p / rho_m) * L_r^2
    say: Only the area has been scaled. The force also varies as the square of the speed.
  - step: P_p
    is: F_p * V_m
    say: The speed of the model has been used. Multiply the force on the caisson by the speed of the caisson.
