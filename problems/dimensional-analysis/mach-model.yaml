title: A model aircraft tested in a heavy gas
difficulty: 2
statement: |
  An aircraft is to cruise at {{V_p}} through air at {{T_p}} and an absolute pressure of {{p_p}}. It is {{L_r}} times as
  long as a geometrically similar model, which is tested in a wind tunnel filled with {{gas.name}}. The stream in the
  tunnel has a static temperature of {{T_m}} and an absolute static pressure of {{p_m}}.

  Treat both gases as ideal. For air, the gas constant is {{R_p}} and the ratio of specific heats is {{k_p}}. For the
  {{gas.name}}, they are {{R_m}} and {{k_m}}. Take the force coefficient $F/(\rho V^2 L^2)$ to depend only on the Mach
  number.
given:
  gas:
    rows:
      - { name: carbon dioxide, R: 189, k: 1.29 }
      - { name: refrigerant R-134a, R: 81.5, k: 1.11 }
    units: { R: J/(kg K) }
  L_r: { pick: [12, 15, 16, 18, 20, 24, 25], means: the length of the aircraft divided by that of the model }
  V_p: { from: 185, to: 260, step: 5, unit: m/s, means: the speed of the aircraft }
  z: { from: 7000, to: 11000, step: 250, unit: m }
  T_p: { is: "288 [K] - 0.0065 [K/m] * z", step: 1, unit: K, means: the temperature of the air }
  p_p: { is: "101.3 [kPa] * (1 - z / 44330 [m])^5.256", step: 0.5, unit: kPa, means: the absolute pressure of the air }
  T_m: { from: 10, to: 35, step: 1, unit: °C, means: the static temperature in the tunnel }
  p_m: { from: 50, to: 95, step: 5, unit: kPa, means: the absolute static pressure in the tunnel }
  R_p: { is: 287, unit: J/(kg K), means: the gas constant of air }
  k_p: { is: 1.4, means: the ratio of the specific heats of air }
  R_m: { is: gas.R, unit: J/(kg K), means: the gas constant of the gas in the tunnel }
  k_m: { is: gas.k, means: the ratio of the specific heats of the gas in the tunnel }
  dragArea: { from: 2, to: 4, step: 0.1, unit: m^2 }
  F_m:
    is: dragArea / L_r^2 * k_m * p_m * V_p^2 / (2 * k_p * R_p * T_p)
    step: 1
    unit: N
    means: the drag of the model
steps:
  Ma:
    principle:
      - >
        At this speed the compressibility of the gas shapes the flow, so the model (m) and the prototype (p) must have
        equal Mach numbers.
      - $\dfrac{V_m}{\sqrt{k_m R_m T_m}} = \dfrac{V_p}{\sqrt{k_p R_p T_p}}$
    why: The right side is the Mach number of the aircraft.
    is: V_p / sqrt(k_p * R_p * T_p)
    means: the Mach number
  V_m:
    why: Multiply by the speed of sound in the tunnel. The size of the model plays no part.
    is: Ma * sqrt(k_m * R_m * T_m)
    unit: m/s
    means: the speed of the gas in the tunnel
  rho_r:
    why: The gas law, $\rho = p/(RT)$, gives the ratio of the densities, $\rho_r = \rho_p/\rho_m$.
    is: p_p * R_m * T_m / (p_m * R_p * T_p)
    means: the density of the air divided by that of the gas in the tunnel
  F_p:
    why: The force coefficients are equal, so the drag varies as $\rho V^2 L^2$.
    is: F_m * rho_r * (V_p / V_m)^2 * L_r^2
    unit: kN
    means: the drag of the aircraft
models:
  flight: gasState(p_p, T_p, V = V_p, k = k_p, R = R_p)
  tunnel: gasState(p_m, T_m, Ma = machOf(flight), k = k_m, R = R_m)
ask:
  - { for: Ma, marks: 1, text: Find the Mach number of the aircraft., reference: machOf(flight) }
  - for: V_m
    marks: 1
    text: Find the speed of the gas in the tunnel that gives dynamic similarity.
    reference: speedOf(tunnel)
  - for: F_p
    marks: 2
    text: In the dynamically similar test, the drag of the model is {{F_m}}. Find the drag of the aircraft.
    reference: >
      scaled(F_m, pair(1 [m], L_r * 1 [m]), pair(densityOf(tunnel), densityOf(flight)),
      pair(soundSpeed(tunnel), soundSpeed(flight)))
mistakes:
  - step: V_m
    is: V_p
    say: The speeds have been made equal. It is the Mach numbers that must be equal, and the speeds of sound differ.
  - step: V_m
    is: Ma * sqrt(k_p * R_p * T_m)
    say: The constants of air have been used for the tunnel. Use those of the {{gas.name}}.
  - step: V_m
    is: Ma * sqrt(k_m * R_m * (T_m - 273.15 [K]))
    say: The temperature has been left in °C. The speed of sound depends on the absolute temperature.
  - step: rho_r
    is: 1
    say: The two densities have been taken as equal. Find each one from the gas law.
  - step: F_p
    is: F_m * rho_r * L_r^2
    say: The two speeds have been taken as equal in the force coefficient. The force varies as the square of the speed.
  - step: F_p
    is: F_p / L_r
    say: The force varies as an area, so the scale must be squared.
