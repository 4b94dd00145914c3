title: An airship tested in a water tunnel
difficulty: 2
statement: |
  A small airship is to fly at {{V_p}} through still air of density {{rho_p}} and dynamic viscosity {{mu_p}}. Its drag
  is to be found from a geometrically similar model, and the airship is {{L_r}} times as long as the model. The model is
  tested in a closed water tunnel, with no free surface and no cavitation. The water has a density of {{rho_m}} and a
  dynamic viscosity of {{mu_m}}. Neglect the effect of the tunnel's walls. When the test is dynamically similar to the
  flight, the drag of the model is {{F_m}}.
given:
  L_r: { pick: [10, 12, 14, 15, 16, 18, 20], means: the length of the airship divided by that of the model }
  V_p: { from: 5, to: 11, step: 0.5, unit: m/s, means: the speed of the airship }
  rho_p: { from: 1.14, to: 1.25, step: 0.01, unit: kg/m^3, means: the density of the air }
  mu_p: { is: 1.8e-5, unit: Pa s, means: the dynamic viscosity of the air }
  rho_m: { is: 998, unit: kg/m^3, means: the density of the water }
  mu_m: { from: 0.9, to: 1.1, step: 0.02, unit: mPa s, means: the dynamic viscosity of the water }
  dragArea: { from: 0.02, to: 0.045, step: 0.001 }
  F_m:
    is: dragArea * 0.07 [m^2] * rho_m * (V_p * L_r * rho_p * mu_m / (rho_m * mu_p))^2
    step: 1
    unit: N
    means: the drag of the model
steps:
  V_m:
    principle:
      - >
        With no free surface, and at a low Mach number, only inertia and viscosity shape the flow. The model (m) is
        therefore similar to the prototype (p) if their Reynolds numbers are equal.
      - $\dfrac{\rho_m V_m L_m}{\mu_m} = \dfrac{\rho_p V_p L_p}{\mu_p}$
    why: Solve for the speed of the water, with $L_r = L_p/L_m$.
    is: V_p * L_r * (rho_p / rho_m) * (mu_m / mu_p)
    unit: m/s
    means: the speed of the water
  F_p:
    principle:
      - Similar flows have equal force coefficients.
      - $\dfrac{F_p}{\rho_p V_p^2 L_p^2} = \dfrac{F_m}{\rho_m V_m^2 L_m^2}$
    why: Solve for the drag of the airship.
    is: F_m * (rho_p / rho_m) * (V_p / V_m)^2 * L_r^2
    unit: N
    means: the drag of the airship
  P_p:
    why: The power is the drag times the speed of the airship.
    is: F_p * V_p
    unit: W
    means: the power needed to overcome the drag
models:
  test: scaled(V_p, pair(L_r * 1 [m], 1 [m]), pair(rho_p, rho_m), pair(mu_p, mu_m))
ask:
  - { for: V_m, marks: 2, text: Find the speed of the water that gives dynamic similarity., reference: test }
  - for: F_p
    marks: 2
    text: Find the drag of the airship.
    reference: scaled(F_m, pair(1 [m], L_r * 1 [m]), pair(rho_m, rho_p), pair(mu_m, mu_p))
  - for: P_p
    marks: 1
    text: Find the power needed to overcome the drag of the airship.
    reference: scaled(F_m * test, pair(1 [m], L_r * 1 [m]), pair(rho_m, rho_p), pair(mu_m, mu_p))
mistakes:
  - step: V_m
    is: V_p * L_r
    say: This would be right if the model were tested in the same air. Allow for the water's density and viscosity.
  - step: V_m
    is: V_m / L_r^2
    say: The scale is upside down. A smaller model needs a greater speed, and not a smaller one.
  - step: V_m
    is: V_p / sqrt(L_r)
    say: The Froude numbers have been made equal. There is no free surface, so match the Reynolds numbers.
  - step: F_p
    is: F_p * rho_m / rho_p
    say: The two densities have been taken as equal. The force varies as $\rho V^2 L^2$.
  - step: F_p
    is: F_p / L_r
    say: The force varies as an area, so the scale must be squared.
  - step: F_p
    is: F_m
    say: Equal Reynolds numbers give equal forces only if the fluid is the same. Here it is the coefficients that match.
