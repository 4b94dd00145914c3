title: Head and power of a pump
difficulty: 2
statement: |
  A pump lifts {{Q}} of water from an open sump to an open tank, whose surface is {{z}} higher. The inlet of the pump
  is {{z_s}} above the surface in the sump. The suction pipe is {{L_1}} long and the delivery pipe {{L_2}}; both have
  a diameter of {{D}} and $f = {{f}}$. Besides friction, count only the strainer ($K_s = {{K_s}}$, which includes the
  entry), the valve ($K_v = {{K_v}}$) and the submerged exit ($K = 1.0$). The efficiency of the pump is $\eta = {{eta}}$.
figure:
  kind: pump-line
  lift: z
  suctionLift: z_s
  suction: L_1
  delivery: L_2
  bore: D
  friction: f
  flow: Q
  strainer: K_s
  valve: K_v
given:
  z: { from: 10, to: 40, step: 0.5, unit: m }
  z_s: { from: 1.5, to: 4, step: 0.1, unit: m }
  L_1: { from: 6, to: 15, step: 1, unit: m }
  L_2: { from: 50, to: 300, step: 5, unit: m }
  D: { pick: [80, 100, 125, 150, 200, 250], unit: mm }
  f: { from: 0.018, to: 0.028, step: 0.0004, friction: true }
  K_s: { from: 1.5, to: 3, step: 0.5 }
  K_v: { pick: [2, 2.5, 3, 4, 5] }
  eta: { from: 0.6, to: 0.84, step: 0.01 }
  speed: { from: 1.6, to: 2.8, step: 0.01, unit: m/s }
  Q: { is: speed * area(D), step: 0.5, unit: L/s }
require:
  - L_2 >= 2 * z
  - 0.12 <= h_L / h_p <= 0.5
  # Well clear of cavitation: the pressure falls further inside the pump.
  - p_s >= -55 [kPa]
  - f >= colebrook(reynolds(Q, D, 1e-6 [m^2/s]), 0)
steps:
  V:
    why: The two pipes have one diameter, and so one velocity.
    is: 4 * Q / (pi * D^2)
    unit: m/s
  h_v:
    why: Every loss is a multiple of the velocity head.
    is: V^2 / (2 * g)
    unit: m
  h_s:
    why: Before the pump, head is lost in the strainer and along the suction pipe.
    is: (K_s + f * L_1 / D) * h_v
    unit: m
  p_s:
    why: >
      Write the energy equation from the surface in the sump to the inlet of the pump. The water has been raised, set
      moving and dragged through the pipe, all at the cost of its pressure.
    is: -rho_w * g * (z_s + h_v + h_s)
    unit: kPa
  h_L:
    why: Add the losses after the pump, in the delivery pipe, the valve and the exit, to those before it.
    is: h_s + (f * L_2 / D + K_v + 1) * h_v
    unit: m
  h_p:
    why: >
      Write the energy equation from one surface to the other. Both are at rest and open to the air, so the pump
      supplies the lift and the losses. Its own height does not enter.
    is: z + h_L
    unit: m
  P:
    why: The water gains power $\rho_w g Q h_p$. The shaft must supply more, since the pump wastes some.
    is: rho_w * g * Q * h_p / eta
    unit: kW
models:
  suction: pipe(L_1, D, f)
  delivery: pipe(L_2, D, f)
  whole: line(Q, surface(), fitting(K_s), suction, pump(h_p), delivery, fitting(K_v), fitting(1), surface(z))
ask:
  - for: p_s
    marks: 3
    text: Find the gauge pressure at the inlet of the pump. A pressure below atmospheric is negative.
    reference: find(p_s, line(Q, surface(), fitting(K_s), suction, section(D, z_s, p_s)))
  - for: h_p
    marks: 2
    text: Find the head that the pump must add to the water.
    reference: find(h_p, whole)
  - for: P
    marks: 2
    text: Find the power needed at the shaft of the pump.
    reference: >
      find(P, line(Q, surface(), fitting(K_s), suction, pump(eta * P / (rho_w * g * Q)), delivery, fitting(K_v),
      fitting(1), surface(z)))
    losses:
      line: whole
      names: [Strainer, Friction in the suction pipe, Friction in the delivery pipe, Valve, Exit]
    sketch: { kind: grade-lines, line: whole, machine: pump, joints: [{ level: z_s }] }
mistakes:
  - step: p_s
    is: -rho_w * g * (z_s + h_s)
    say: The water was at rest in the sump and is moving at the pump. Its velocity head comes out of the pressure too.
  - step: h_p
    is: z
    say: This is the lift alone. The pump must also make good every loss.
  - step: h_p
    is: z + z_s + h_L
    say: The height of the pump has been counted twice. It is already part of the lift from surface to surface.
  - step: P
    is: rho_w * g * Q * h_p
    say: This is the power that the water gains. Divide it by the efficiency to find the power at the shaft.
  - step: P
    is: rho_w * g * Q * h_p * eta
    say: The shaft supplies more power than the water gains, so divide by the efficiency.
  - step: P
    is: P * 1 [m/s^2] / g
    say: The factor $g$ is missing. Head is energy for each unit of weight, and the weight that flows each second is $\rho_w g Q$.
  - step: f
    is: 4 * f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: f
    is: f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
