title: Pumping power and diameter in laminar flow
difficulty: 2
statement: |
  {{Liquid.name}} of kinematic viscosity {{nu}} is pumped at {{Q}} through a level pipe of diameter {{D_1}}, and
  friction lowers its pressure by {{dp_1}}. To save power, the pipe is to be replaced by a wider one of the same length,
  carrying the same discharge. The flow is laminar and fully developed in both. Ignore losses in the pump.
given:
  liquid: { table: liquids, pick: [engine-oil, fuel-oil, castor-oil, glycerin] }
  nu:
    is: liquid.nu
    unit: m^2/s
    figures: 2
    means: the kinematic viscosity, needed only to check that the flow is laminar
  D_1: { pick: [25, 32, 40, 50, 60, 65], unit: mm, means: the diameter of the present pipe }
  D_2: { pick: [32, 40, 50, 60, 65, 75, 80, 90, 100, 125], unit: mm, means: the diameter of the new pipe }
  L: { from: 15, to: 120, step: 1, unit: m }
  V_0: { from: 0.8, to: 2.5, step: 0.01, unit: m/s }
  Q: { is: V_0 * area(D_1), unit: L/min, step: 2, means: the discharge }
  dp_1:
    is: 128 * liquid.mu * L * Q / (pi * D_1^4)
    unit: kPa
    step: 10
    means: the fall in pressure along the present pipe
  share: { from: 0.04, to: 0.3, step: 0.01 }
  P_3: { is: share * Q * dp_1, unit: W, figures: 2, means: the power for which a diameter is to be found }
require:
  physics:
    - { that: Re < 2300, because: "The fourth-power law needs laminar flow, even in the narrowest of the pipes." }
  tidy:
    - 1.2 <= D_2 / D_1 <= 2.5
    - Re <= 1800
    - 100 [kPa] <= dp_1 <= 1800 [kPa]
    - abs(D_3 / D_2 - 1) >= 0.05
steps:
  P_1:
    principle:
      - Power is force times velocity. A fall in pressure $\Delta p$ acts on the area $A$ of liquid that moves at $V$.
      - $P = \Delta p\,A\,V = Q\,\Delta p$
    why: Apply this to the present pipe.
    is: Q * dp_1
    unit: W
    means: the power needed with the present pipe
  P_2:
    principle:
      - For laminar flow of viscosity $\mu$ along a length $L$, the Hagen–Poiseuille law gives the fall in pressure.
      - $\Delta p = \dfrac{128\mu L Q}{\pi D^4}$
    why: The liquid, the length and the discharge do not change, so $\Delta p$ and the power both vary as $1/D^4$.
    is: P_1 * (D_1 / D_2)^4
    unit: W
  D_3:
    why: >
      Since $P D^4$ is the same for every such pipe, the diameter varies as the fourth root of $1/P$. The power wanted
      is $P_3 = {{P_3}}$.
    is: D_1 * (P_1 / P_3)^(1/4)
    unit: mm
  Re: { hidden: true, is: "reynolds(Q, min(D_1, min(D_2, D_3)), nu)" }
models:
  # The length and the viscosity cancel in a ratio of losses, so any values serve.
  lossNow: headLoss(line(Q, nu = 1 [St], pipe(1 [m], D_1, fRe = 64)))
ask:
  - { for: P_1, marks: 1, text: Find the pumping power needed with the present pipe. }
  - for: P_2
    marks: 2
    text: Find the pumping power needed if the new pipe has a diameter of {{D_2}}.
    reference: Q * dp_1 * headLoss(line(Q, nu = 1 [St], pipe(1 [m], D_2, fRe = 64))) / lossNow
  - for: D_3
    marks: 1
    text: What diameter would bring the pumping power down to {{P_3}}?
    reference: find(D_3, Q * dp_1 * headLoss(line(Q, nu = 1 [St], pipe(1 [m], D_3, fRe = 64))) / lossNow == P_3)
mistakes:
  - step: P_2
    is: P_1 * (D_1 / D_2)^2
    say: The loss varies as $1/D^2$ at a fixed velocity. Here the discharge is fixed, so the velocity falls too.
  - step: P_2
    is: P_1 * (D_1 / D_2)^5
    say: The fifth power needs a constant friction factor. In laminar flow at a fixed discharge, it varies as $D$.
  - step: P_2
    is: P_1 * D_1 / D_2
    say: Only the $L/D$ in the loss has been changed. The velocity and the friction factor change with the diameter too.
  - step: D_3
    is: D_1 * sqrt(P_1 / P_3)
    say: At a fixed discharge the power varies as $1/D^4$, so take the fourth root of the ratio, not the square root.
  - step: D_3
    is: D_1 * (P_1 / P_3)^(1/5)
    say: The fifth root needs a constant friction factor. In laminar flow the power varies as $1/D^4$.
