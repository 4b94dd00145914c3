title: A boat driven by a water jet
difficulty: 2
statement: |
  A boat moves at a steady {{u}} across a still, freshwater lake. Its pump takes in {{Q}} of water through an intake
  that faces forwards. It drives this water straight astern, as a jet whose speed is {{V_r}} *relative to the boat*.
  The intake and the jet are both at the level of the lake and at atmospheric pressure. Neglect all losses of head.
given:
  u: { from: 6, to: 15, step: 0.1, unit: m/s, means: the speed of the boat }
  ratio: { from: 1.6, to: 3.2, step: 0.05 }
  V_r: { is: ratio * u, step: 0.5, unit: m/s, means: the speed of the jet relative to the boat }
  Q: { from: 0.12, to: 0.45, step: 0.01, unit: m^3/s, means: the discharge of the pump }
require:
  physics:
    - { that: V_r > u, because: The jet gives a thrust only if the water leaves faster than it enters. }
  tidy:
    - V_r <= 34 [m/s]
steps:
  F:
    principle:
      - >
        Take a control volume that moves with the boat. Water enters it at the boat's speed, $u$, and leaves at $V_r$,
        both towards the stern. The force on the water equals its gain of momentum each second.
      - $F = \dot{m}\,(V_r - u)$
    why: The water pushes the boat forwards with an equal force.
    is: rho_w * Q * (V_r - u)
    unit: kN
    means: the thrust
  P:
    principle:
      - Seen from the boat, neither the pressure nor the height changes. The pump adds only kinetic energy.
      - $P = \dot{m}\,(V_r^2 - u^2)/2$
    why: The water already has the speed $u$ when it enters.
    is: rho_w * Q * (V_r^2 - u^2) / 2
    unit: kW
    means: the power that the pump gives to the water
  eta:
    why: The useful power is the thrust times the speed of the boat. The rest is left in the lake as kinetic energy.
    is: F * u / P
    unit: "%"
    means: the propulsive efficiency
    note: This equals $2u/(V_r + u)$, so a large, slow jet is more efficient than a small, fast one.
models:
  intake: inlet(Q, 180 [deg], V = u)
  astern: outlet(Q, 180 [deg], V = V_r)
  wasted: -powerGivenUp(u = u, intake, astern)
ask:
  - for: F
    marks: 2
    text: Find the net thrust that drives the boat.
    reference: forceX(controlVolume(u = u, intake, astern))
  - { for: P, marks: 2, text: Find the power that the pump gives to the water., reference: F * u + wasted }
  - for: eta
    marks: 1
    text: >
      Find the propulsive efficiency, which is the rate at which the net thrust does work divided by the power that the
      pump gives to the water.
    reference: 1 - wasted / P
mistakes:
  - step: F
    is: rho_w * Q * V_r
    say: The momentum at the intake has been left out. Seen from the boat, the water enters at the boat's speed.
  - step: F
    is: rho_w * Q * (V_r + u)
    say: The speeds have been added. Seen from the boat, the water enters and leaves in the same direction.
  - step: P
    is: rho_w * Q * V_r^2 / 2
    say: The water already has kinetic energy at a forward-facing intake. The pump supplies only the increase.
  - step: P
    is: rho_w * Q * (V_r - u)^2 / 2
    say: This is only the kinetic energy that is left in the lake. The pump also supplies the work of the thrust.
  - { step: P, is: F * u, say: This is only the useful power. The pump also supplies the energy left in the lake. }
