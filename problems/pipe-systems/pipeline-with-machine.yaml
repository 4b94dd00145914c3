title: Flow from a pressurised tank through a turbine
difficulty: 2
statement: |
  In a test rig, a large closed tank holds water under air at a gauge pressure of {{p_0}}. A pipe of diameter {{D}}
  ($f = {{f}}$) runs {{L_1}} from the tank to a turbine, and a further {{L_2}} to a valve ($K_v = {{K_v}}$), where the
  water leaves as a free jet of the same diameter. The entry to the pipe has $K_i = {{K_i}}$; ignore the bends.
  The surface in the tank is {{z}} above the outlet, and the turbine takes a head of {{h_t}} from the water.
figure:
  kind: turbine-line
  height: z
  pressure: p_0
  supply: L_1
  discharge: L_2
  bore: D
  friction: f
  turbineHead: h_t
  valve: K_v
given:
  p_0: { from: 50, to: 250, step: 5, unit: kPa }
  z: { from: 6, to: 20, step: 0.5, unit: m }
  L_1: { from: 20, to: 50, step: 1, unit: m }
  L_2: { from: 10, to: 24, step: 1, unit: m }
  D: { pick: [80, 100, 125, 150, 200], unit: mm }
  f: { from: 0.018, to: 0.028, step: 0.0004, friction: true }
  K_i: { is: 0.5 }
  K_v: { from: 1, to: 5, step: 0.5 }
  share: { from: 0.5, to: 0.8, step: 0.01 }
  h_t: { is: share * (z + p_0 / (rho_w * g)), step: 0.5, unit: m }
require:
  - L_1 >= 1.5 * z
  - 0.22 <= L_2 / (L_1 + L_2)
  - 2 [m/s] <= V <= 5 [m/s]
  - K_tot <= 17
  - f >= colebrook(reynolds(Q, D, 1e-6 [m^2/s]), 0)
steps:
  H_0:
    why: The water in the tank is at rest, so its total head is the height of its surface plus the head of the air pressure.
    is: z + p_0 / (rho_w * g)
    unit: m
  H:
    why: The turbine takes head out of the water. What is left drives the flow.
    is: H_0 - h_t
    unit: m
  K_f:
    why: The two lengths have one diameter and so one velocity. Count their friction together, in velocity heads.
    is: f * (L_1 + L_2) / D
  K_tot:
    why: Add the entry, the valve, and the one velocity head that the jet carries away.
    is: K_i + K_f + K_v + 1
  V:
    why: The energy equation from the surface to the jet is now $H = K_\mathrm{tot}\,V^2/2g$.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
  Q:
    why: The discharge is the area of the pipe times the velocity.
    is: (pi * D^2 / 4) * V
    unit: L/s
models:
  tank: surface(z, p_0)
  supply: pipe(L_1, D, f)
  discharge: pipe(L_2, D, f)
  whole: line(Q, tank, fitting(K_i), supply, turbine(h_t), discharge, fitting(K_v), section(D))
ask:
  - for: H_0
    marks: 1
    text: Find the total head of the water in the tank, with the outlet as datum and pressures as gauge.
    reference: find(H_0, line(0, tank, surface(H_0)))
  - for: V
    marks: 4
    text: Find the velocity in the pipe.
    reference: find(Q, whole) / area(D)
  - for: Q
    marks: 1
    text: Find the discharge.
    reference: find(Q, whole)
    losses:
      line: line(Q, fitting(K_i), supply, discharge, fitting(K_v), fitting(1))
      names: [Entry, Friction before the turbine, Friction after the turbine, Valve, Carried off by the jet]
    sketch: { kind: grade-lines, line: whole, machine: turbine, joints: [{ level: 0 }] }
mistakes:
  - step: H_0
    is: z
    say: The air in the tank is above atmospheric pressure, and adds a head $p_0/\rho_w g$.
  - step: H
    is: H_0 + h_t
    say: The turbine's head has been added, as a pump's would be. A turbine takes head from the water.
  - step: K_tot
    is: K_i + K_f + K_v
    say: The jet still has its velocity head as it leaves. Add 1 to the sum of the loss coefficients.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
