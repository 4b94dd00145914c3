title: Head and power of a pump
difficulty: 2
statement: |
  A pump lifts {{Q}} of water from an open sump to an open tank. The surface in the tank, C, is {{z}} above that in the
  sump, A. The inlet of the pump, B, is {{z_s}} above A. The suction pipe is {{L_1}} long and the delivery pipe
  {{L_2}}. Both have a diameter of {{D}} and a friction factor $f = {{f}}$, which allows for the bends. The other losses
  are at the strainer ($K_s = {{K_s}}$, which includes the entry), the valve ($K_v = {{K_v}}$) and the submerged exit
  ($K = 1.0$). The efficiency of the pump is $\eta = {{eta}}$.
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
  startPoint: A
  inletPoint: B
  endPoint: C
given:
  z: { from: 10, to: 32, step: 0.5, unit: m, means: the height of the tank's surface above the sump's }
  z_s: { from: 1.5, to: 4, step: 0.1, unit: m, means: the height of the pump's inlet above the sump's surface }
  D: { pick: [80, 100, 125, 150, 200, 250], unit: mm, means: the diameter of both pipes }
  L_1: { from: 6, to: 12, step: 1, unit: m, means: the length of the suction pipe }
  # The delivery pipe is short enough for the exit loss to show beside friction.
  slenderness: { from: 300, to: 700, step: 5 }
  L_2: { is: slenderness * D, step: 5, unit: m, means: the length of the delivery pipe }
  f: { from: 0.018, to: 0.028, step: 0.0004, friction: true, means: the friction factor of both pipes }
  K_s: { from: 1.5, to: 3, step: 0.5, means: the loss coefficient of the strainer and the entry }
  K_v: { from: 2, to: 5, step: 0.5, means: the loss coefficient of the valve }
  eta: { from: 0.6, to: 0.84, step: 0.01, means: the efficiency of the pump }
  speed: { from: 1.8, to: 2.8, step: 0.01, unit: m/s }
  Q: { is: speed * area(D), step: 0.5, unit: L/s, means: the discharge }
require:
  physics:
    - { that: "p_s > -101.3 [kPa]", because: The absolute pressure at the inlet of the pump must be above zero. }
    - { that: eta <= 1, because: The efficiency is a fraction and cannot be more than 1. }
  tidy:
    - L_2 >= 1.5 * z
    - h_L >= 0.1 * h_p
    # The pressure falls further inside the pump, so this keeps well clear of cavitation.
    - p_s >= -55 [kPa]
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of both pipes }
  V:
    principle:
      - The same discharge passes through both pipes. They have one diameter, and so one velocity.
      - $Q = \dfrac{\pi D^2}{4}\,V$
    why: Solve for the velocity.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity in both pipes
  h_v:
    principle:
      - >
        A fitting loses $K$ velocity heads. A pipe of length $L$ loses a head $h_f$ to friction, given by the
        Darcy–Weisbach equation.
      - ${{law headLoss}}$
    why: So every loss is a multiple of the same velocity head.
    is: V^2 / (2 * g)
    unit: m
    means: the velocity head
  h_s:
    why: Before the pump, head is lost in the strainer and along the suction pipe.
    is: (K_s + f * L_1 / D) * h_v
    unit: m
    means: the head lost before the pump
  p_s:
    tex: p_B
    principle:
      - >
        Write the energy equation from A to B, with gauge pressures $p$. The surface in the sump is at rest and open to
        the air. Take it as the datum.
      - { energy: [A, B], strike: [p_A, V_A, z_A], right: h_s }
    why: Put $z_B = z_s$, $V_B = V$ and $\rho = \rho_w$. The climb, the speed and the losses all cost pressure.
    is: -rho_w * g * (z_s + h_v + h_s)
    unit: kPa
    means: the gauge pressure at the inlet of the pump
  h_L:
    why: Add the losses after the pump, in the delivery pipe, the valve and the exit, to those before it.
    is: h_s + (f * L_2 / D + K_v + 1) * h_v
    unit: m
    means: the head lost in the whole system
  h_p:
    principle:
      - >
        Write the energy equation from A to C, with the head $h_p$ that the pump adds. Both surfaces are at rest and
        open to the air, and A is the datum.
      - { energy: [A, C], strike: [p_A, V_A, z_A, p_C, V_C], left: h_p, right: h_L }
    why: The pump supplies the lift, $z_C = z$, and the losses. Its own height does not enter.
    is: z + h_L
    unit: m
    means: the head that the pump adds
  P:
    principle:
      - >
        A weight $\rho_w g Q$ of water gains the head $h_p$ each second, so the water gains a power $\rho_w g Q h_p$.
        The efficiency is that power divided by the power $P$ at the shaft.
      - $\eta = \dfrac{\rho_w g Q h_p}{P}$
    why: Solve for the power at the shaft.
    is: rho_w * g * Q * h_p / eta
    unit: kW
models:
  suction: pipe(L_1, D, f)
  delivery: pipe(L_2, D, f)
  whole: line(Q, surface(), fitting(K_s), suction, pump(h_p), delivery, fitting(K_v), fitting(1), surface(z))
ask:
  - for: h_s
    marks: 3
    text: Find the head lost between the sump and the inlet of the pump.
    reference: headLoss(line(Q, fitting(K_s), suction))
  - for: p_s
    marks: 2
    text: Find the gauge pressure at the inlet of the pump. A pressure below atmospheric is negative.
    reference: find(p_s, line(Q, surface(), fitting(K_s), suction, section(D, z_s, p_s)))
  - for: h_L
    marks: 2
    text: Find the total head lost in both pipes and their fittings, from A to C.
    reference: headLoss(line(Q, fitting(K_s), suction, delivery, fitting(K_v), fitting(1)))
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
  - step: h_s
    is: (f * L_1 / D) * h_v
    say: The strainer has been left out. It loses $K_s$ velocity heads.
  - step: h_s
    is: K_s * h_v
    say: Friction in the suction pipe has been left out.
  - step: p_s
    is: -rho_w * g * (z_s + h_s)
    say: The water was at rest in the sump and is moving at the pump. Its velocity head comes out of the pressure too.
  - step: p_s
    is: -rho_w * g * (h_v + h_s)
    say: The height of the pump has been left out. Lifting the water by $z_s$ lowers its pressure head by as much.
  - step: h_L
    is: h_L - h_s
    say: The losses before the pump have been left out. The pump must make good those too.
  - step: h_L
    is: h_s + (K_v + 1) * h_v
    say: Friction in the delivery pipe has been left out.
  - step: h_L
    is: h_L - K_v * h_v
    say: The valve has been left out. It loses $K_v$ velocity heads.
  - step: h_L
    is: h_L - h_v
    say: The exit loss has been left out. The whole velocity head is lost as the stream comes to rest in the tank.
  - step: h_p
    is: z + z_s + h_L
    say: The height of the pump has been counted twice. It is already part of the lift from surface to surface.
  - step: P
    is: rho_w * g * Q * h_p
    say: This is the power that the water gains. Divide it by the efficiency to find the power at the shaft.
  - step: P
    is: rho_w * g * Q * h_p * eta
    say: The shaft supplies more power than the water gains, so divide by the efficiency.
  - step: f
    is: 4 * f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: f
    is: f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
