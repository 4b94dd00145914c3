title: Flow from a pressurised tank through a turbine
difficulty: 2
statement: |
  In a test rig, a large closed tank holds water under air at a gauge pressure of {{p_0}}. A pipe of diameter {{D}}
  ($f = {{f}}$) runs {{L_1}} from the tank to a turbine, and a further {{L_2}} to a valve ($K_v = {{K_v}}$), where the
  water leaves as a free jet of the same diameter. The entry to the pipe has $K_i = {{K_i}}$, and the friction factor
  allows for the gentle bends. The surface in the tank, A, is {{z}} above the outlet, B. The turbine takes a head of
  {{h_t}} from the water.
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
  startPoint: A
  endPoint: B
given:
  p_0: { from: 45, to: 150, step: 5, unit: kPa, means: the gauge pressure of the air in the tank }
  z: { from: 4.5, to: 14, step: 0.5, unit: m, means: the height of the surface above the outlet }
  L_1: { from: 18, to: 36, step: 1, unit: m, means: the length of pipe before the turbine }
  L_2: { from: 8, to: 18, step: 1, unit: m, means: the length of pipe after the turbine }
  D: { pick: [100, 125, 150, 175, 200], unit: mm, means: the diameter of the pipe }
  f: { from: 0.018, to: 0.028, step: 0.0004, friction: true, means: the friction factor }
  K_i: { is: 0.5, means: the loss coefficient of the entry }
  K_v: { from: 1, to: 4, step: 0.5, means: the loss coefficient of the valve }
  # The turbine takes less than either part of the total head, so a student who misses one part can still find a flow.
  share: { from: 0.7, to: 0.92, step: 0.01 }
  h_t: { is: "share * min(z, p_0 / (rho_w * g))", step: 0.1, unit: m, means: the head that the turbine takes }
require:
  physics:
    - { that: h_t < H_0, because: The turbine cannot take more head than the water in the tank has. }
  tidy:
    - L_1 >= 1.5 * z
    - V <= 6 [m/s]
    - K_L <= 12.5
steps:
  H_0:
    principle:
      - The total head at a point is the sum of its pressure head, its velocity head and its height.
      - $H_0 = \dfrac{p_A}{\rho_w g} + \cancel{\dfrac{V_A^2}{2g}} + z_A$
    why: The surface is at rest, at a height $z$ above the outlet and under the pressure $p_0$ of the air.
    is: p_0 / (rho_w * g) + z
    unit: m
    means: the total head in the tank
  K_f:
    principle:
      - Friction in a pipe of length $L$ loses a head $h_f$, given by the Darcy–Weisbach equation.
      - ${{law headLoss}}$
    why: The two lengths have one diameter and so one velocity. Count their friction together, in velocity heads.
    is: f * (L_1 + L_2) / D
    means: the loss coefficient of pipe friction
  K_L:
    why: Add the entry and the valve. There is no exit loss, since the water has not slowed when it reaches B.
    is: K_i + K_f + K_v
    means: the sum of the loss coefficients
  H:
    principle:
      - >
        Write the energy equation from A to B. The surface is at rest, and the jet is at the datum and open to the air.
        The turbine takes head out of the water, as the losses do.
      - { energy: [A, B], strike: [V_A, p_B, z_B], right: 'h_t + K_L\frac{V^2}{2g}' }
    why: >
      With $\rho = \rho_w$, the left side is $H_0$. Take away the turbine's head to find the head $H$ that drives
      the flow.
    is: H_0 - h_t
    unit: m
    means: the head that is left to drive the flow
  K_tot:
    why: The jet leaves with $V_B = V$, so $H$ supplies the losses and one velocity head more.
    is: K_L + 1
  V:
    why: Solve $H = K_\mathrm{tot}\,V^2/2g$ for the velocity.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
    means: the mean velocity in the pipe
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  Q:
    why: The discharge is the area of the pipe times the velocity.
    is: (pi * D^2 / 4) * V
    unit: L/s
    means: the discharge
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
  - for: K_L
    marks: 2
    text: >
      Apart from the turbine's head, the head that the water loses before it leaves the outlet can be written as
      $K_L V^2/2g$, where $V$ is the mean velocity in the pipe. Find $K_L$, including pipe friction.
    reference: >
      headLoss(line(1 [L/s], fitting(K_i), supply, discharge, fitting(K_v))) / headLoss(line(1 [L/s], fitting(1, D)))
  - for: V
    marks: 2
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
  - step: H_0
    is: p_0 / (rho_w * g)
    say: This is the pressure head alone. Add the height of the surface above the outlet.
  - step: K_f
    is: f * L_1 / D
    say: Friction after the turbine has been left out. The water passes through both lengths of pipe.
  - step: K_f
    is: f * L_2 / D
    say: Friction before the turbine has been left out. The water passes through both lengths of pipe.
  - step: K_L
    is: K_f + K_v
    say: The entry loss has been left out. Add $K_i$.
  - step: K_L
    is: K_i + K_f
    say: The valve has been left out. The water passes through it before it leaves, so add $K_v$.
  - step: K_L
    is: K_L + 1
    say: An exit loss has been added. The water still has its velocity head at the outlet, so that head is not yet lost.
  - step: H
    is: H_0
    say: The turbine has been left out. The head that it takes is not there to drive the flow.
  - step: H
    is: H_0 + h_t
    say: The turbine's head has been added, as a pump's would be. A turbine takes head from the water.
  - step: K_tot
    is: K_L
    say: The jet still has its velocity head as it leaves. Add 1 to the sum of the loss coefficients.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
