title: Discharge through a flow nozzle
difficulty: 2
statement: |
  A horizontal pipe of diameter {{D}} carries {{liquid.name}} of specific gravity $S = {{S}}$ through a flow nozzle,
  whose throat has a diameter of {{d}}. The pressure falls by {{dp}} from the pipe, 1, to the throat, 2. The
  coefficient of discharge is $C_n = {{C_n}}$. It does not include the effect of the velocity of approach, so you
  must allow for that separately.
figure:
  kind: obstruction-meter
  element: nozzle
  pipe: D
  opening: d
  drop: dp
  flow: Q
  liquid: "{{liquid.name}}"
  sections: numbered
given:
  liquid: { table: liquids, pick: [brine, petrol, ethanol, kerosene] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the liquid }
  D: { pick: [50, 65, 80, 100, 125, 150, 200], unit: mm, means: the diameter of the pipe }
  ratio: { from: 0.52, to: 0.74, step: 0.01 }
  d: { is: ratio * D, step: 2, unit: mm, means: the diameter of the throat }
  C_n: { from: 0.94, to: 0.975, step: 0.005, means: the coefficient of discharge }
  dp: { from: 5, to: 50, step: 0.5, unit: kN/m^2, means: the fall in pressure from the pipe to the throat }
require:
  physics:
    - { that: d < D, because: The throat is narrower than the pipe. }
  tidy:
    - 0.5 <= beta <= 0.75
    - reynolds(Q, D, liquid.nu) >= 3e4
    - Q / area(D) <= 4.5 [m/s]
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the liquid }
  A_n: { hidden: true, reported: true, is: pi * d^2 / 4, unit: m^2, means: the area of the throat }
  beta:
    principle:
      - >
        Write the energy equation from 1 to 2 with no loss. The two sections are level. The density is
        $\rho = S \rho_w$, and $p_1 - p_2 = \Delta p$.
      - { energy: [1, 2], strike: [z_1, z_2] }
      - $\Delta p = \tfrac{1}{2} \rho\,(V_2^2 - V_1^2)$
    why: By continuity, the velocity of approach is $V_1 = \beta^2 V_2$, where $\beta$ is the ratio of the diameters.
    is: d / D
    means: the ratio of the diameters
  V_i:
    why: Put this into the energy equation, and solve for $V_2$. This is the ideal velocity $V_i$ at the throat.
    is: sqrt(2 * dp / (S * rho_w * (1 - beta^4)))
    unit: m/s
    means: the ideal velocity at the throat
  Q:
    why: >
      Multiply by the area of the throat. The rounded entry keeps the jet as wide as the throat, so the coefficient
      allows only for a small loss.
    is: C_n * (pi * d^2 / 4) * V_i
    unit: L/min
ask:
  - for: V_i
    marks: 2
    text: Find the ideal velocity at the throat, with no loss.
    reference: find(Q, line(Q, S * rho_w, section(D, p = dp), section(d))) / area(d)
  - for: Q
    marks: 1
    text: Find the actual discharge.
    reference: find(Q, line(Q, S * rho_w, section(D, p = dp), meter(C_n), section(d)))
mistakes:
  - step: V_i
    is: sqrt(2 * dp / (S * rho_w))
    say: The velocity of approach has been ignored. The liquid is already moving in the pipe, so keep $V_1^2/2g$.
  - step: V_i
    is: sqrt(2 * dp / (S * rho_w * (1 - beta^2)))
    say: The velocities are in the ratio $\beta^2$, and the energy equation has their squares. Use $1 - \beta^4$.
  - step: V_i
    is: sqrt(2 * dp / (rho_w * (1 - beta^4)))
    say: The density of water has been used. Multiply it by the specific gravity of the {{liquid.name}}.
  - step: Q
    is: Q / C_n
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
  - step: Q
    is: C_n * (pi * D^2 / 4) * V_i
    say: The area of the pipe has been used with the velocity at the throat. Use the area of the throat.
