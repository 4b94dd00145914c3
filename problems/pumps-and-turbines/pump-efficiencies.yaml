title: Efficiencies of a pump on test
difficulty: 2
statement: |
  A centrifugal pump on test delivers {{Q}} of water. A gauge at its inlet, where the bore is {{D_1}}, shows a vacuum
  of {{p_vac}}. At its outlet, which is {{z}} higher and has a bore of {{D_2}}, the gauge pressure is {{p_2}}. The shaft
  turns at {{N}} and carries a torque of {{T}}.

  The velocity triangles show that the impeller does work on the water equal to a head of {{H_e}} (the Euler head).
given:
  D_2: { pick: [80, 100, 125], unit: mm, means: the bore at the outlet }
  D_1: { is: 1.25 * D_2, step: 25, unit: mm, means: the bore at the inlet }
  speed: { from: 4.4, to: 5.8, step: 0.1, unit: m/s }
  Q: { is: speed * pi * D_2^2 / 4, step: 0.5, unit: L/s, means: the discharge }
  p_vac: { from: 18, to: 48, step: 1, unit: kPa, means: the vacuum at the inlet }
  p_2: { from: 110, to: 220, step: 5, unit: kPa, means: the gauge pressure at the outlet }
  z: { from: 0.55, to: 0.8, step: 0.05, unit: m, means: the height of the outlet above the inlet }
  N: { pick: [1420, 1440, 1460, 1480], unit: rpm, means: the speed of the shaft }
  good: { from: 0.7, to: 0.89, step: 0.005 }
  free: { from: 0.87, to: 0.95, step: 0.01 }
  H_e: { is: "((p_2 + p_vac) / (rho_w * g) + z + 1 [m]) / good", step: 0.1, unit: m, means: the Euler head }
  T: { is: rho_w * g * Q * H_e / (free * 2 * pi * N / 60), step: 0.5, unit: N m, means: the torque in the shaft }
require:
  physics:
    - { that: H_m < H_e, because: The water cannot gain more head than the impeller gives it. }
    - { that: eta_o < eta_man, because: The shaft must supply more power than the impeller gives to the water. }
steps:
  V_1:
    principle:
      - The manometric head is the rise in total head from the inlet, 1, to the outlet, 2.
      - { energy: [1, 2], left: H_m }
    why: Find the velocity at the inlet from continuity.
    is: 4 * Q / (pi * D_1^2)
    unit: m/s
  V_2: { why: Do the same at the outlet., is: 4 * Q / (pi * D_2^2), unit: m/s }
  H_m:
    why: A vacuum is a negative gauge pressure, so the rise in pressure is the sum of the two readings.
    is: (p_2 + p_vac) / (rho_w * g) + (V_2^2 - V_1^2) / (2 * g) + z
    unit: m
    means: the manometric head
  eta_man:
    why: Part of the Euler head is lost in the impeller and the casing. Find the share that the water keeps.
    is: H_m / H_e
    unit: "%"
    tex: \eta_\mathrm{man}
    means: the manometric efficiency
  P_s: { why: The power of a shaft is its torque times its angular speed., is: T * 2 * pi * N / 60, unit: kW }
  eta_o:
    why: Divide the useful power that the water gains by the power of the shaft.
    is: rho_w * g * Q * H_m / P_s
    unit: "%"
    means: the overall efficiency
    note: This is below the manometric efficiency, because of leakage and of friction outside the impeller's passages.
models:
  gain: find(H, line(Q, section(D_1, p = -p_vac), pump(H), section(D_2, z = z, p = p_2)), 0, 10 [km])
ask:
  - for: H_m
    marks: 2
    text: Find the manometric head, which is the rise in total head across the pump.
    reference: gain
  - { for: eta_man, marks: 1, text: Find the manometric (hydraulic) efficiency of the pump., reference: gain / H_e }
  - { for: P_s, marks: 1, text: Find the power that is supplied to the shaft. }
  - for: eta_o
    marks: 1
    text: Find the overall efficiency of the pump.
    reference: rho_w * g * Q * gain / (T * 2 * pi * N / 60)
mistakes:
  - step: H_m
    is: H_m - 2 * p_vac / (rho_w * g)
    say: The vacuum has been taken as a positive pressure. The inlet is below atmospheric, so add the two readings.
  - step: H_m
    is: H_m - (V_2^2 - V_1^2) / (2 * g)
    say: The velocity heads have been left out. The outlet is narrower than the inlet, so they do not cancel.
  - { step: H_m, is: H_m - z, say: The height of the outlet above the inlet has been left out. }
  - step: eta_man
    is: H_e / H_m
    say: The ratio is upside down. In a pump the Euler head is the input, and the manometric head is the output.
  - { step: P_s, is: P_s / (2 * pi), say: The speed has been left in revolutions per second. Multiply by $2\pi$. }
  - step: eta_o
    is: 1 / eta_o
    say: The ratio is upside down. In a pump the shaft's power is the input, so it is the denominator.
  - step: eta_o
    is: eta_o * H_e / H_m
    say: The Euler head has been used. The useful power comes from the manometric head.
