title: Manometer reading on a venturi meter
difficulty: 2
statement: |
  A horizontal venturi meter carries {{Q}} of {{liquid.name}} (specific gravity $S = {{S}}$). It narrows from a
  diameter of {{D}} at the inlet, 1, to {{d}} at the throat, 2, and its coefficient of discharge is $C_d = {{C_d}}$. A
  U-tube of mercury (specific gravity $S_m = {{S_m}}$) is joined to the inlet and the throat by leads full of the
  {{liquid.name}}.
figure: { kind: venturi, inlet: D, throat: d, reading: x, flow: Q, liquid: "{{liquid.name}}", gaugeLiquid: mercury }
given:
  liquid: { table: liquids, pick: [brine, petrol, ethanol, kerosene] }
  S: { is: liquid.sg, step: 0.01, means: the specific gravity of the flowing liquid }
  S_m: { is: 13.6, means: the specific gravity of the liquid in the U-tube }
  D: { pick: [125, 150, 200, 250, 300], unit: mm, means: the diameter of the inlet }
  beta: { from: 0.5, to: 0.7, step: 0.01 }
  d: { is: beta * D, step: 5, unit: mm, means: the diameter of the throat }
  C_d: { from: 0.95, to: 0.97, step: 0.005, means: the coefficient of discharge }
  x_0: { from: 50, to: 450, step: 1, unit: mm }
  Q:
    is: C_d * area(D) * sqrt(2 * g * x_0 * (S_m / S - 1) / ((D / d)^4 - 1))
    step: 50
    unit: L/min
    means: the discharge
require:
  physics:
    - { that: d < D, because: The throat is narrower than the inlet. }
    - { that: S_m > S, because: The liquid in a U-tube below the meter must be denser than the one that flows. }
  tidy:
    - V_1 <= 4.5 [m/s]
    - reynolds(Q, d, liquid.nu) >= 2e5
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the flowing liquid }
  A_1: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the inlet }
  V_2:
    principle:
      - By continuity, the same discharge passes both sections. At each, it is the area $A$ times the mean velocity.
      - $Q = A_1 V_1 = A_2 V_2$
    why: Divide the discharge by the area of the throat.
    is: 4 * Q / (pi * d^2)
    unit: m/s
    means: the mean velocity in the throat
  V_1:
    why: Find the velocity of approach from the area of the inlet.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity at the inlet
  H:
    principle:
      - >
        Write the energy equation from 1 to 2, at first with no loss. The two sections are level. The fall in head is
        $H = (p_1 - p_2)/\rho g$, where $\rho$ is the density of the {{liquid.name}}.
      - { energy: [1, 2], strike: [z_1, z_2] }
    why: >
      This holds for the ideal velocities. The real ones are only $C_d$ times as great, so divide each by $C_d$ before
      it is squared.
    is: (V_2^2 - V_1^2) / (2 * g * C_d^2)
    unit: m
    means: the fall in pressure head from inlet to throat
  x:
    principle:
      - >
        Balance the pressures in the two limbs at the level of the lower mercury surface, a depth $y$ below the axis.
        The density of the mercury is $\rho_m$.
      - $p_1 + \rho g y = p_2 + \rho g\,(y - x) + \rho_m g x$
    why: Divide by $\rho g$. The depth $y$ cancels and leaves $H = x\,(S_m/S - 1)$. Solve for $x$.
    is: H * S / (S_m - S)
    unit: mm
models:
  fall: find(H, line(Q, S * rho_w, section(D, p = S * rho_w * g * H), meter(C_d), section(d)))
ask:
  - for: V_2
    marks: 1
    text: Find the mean velocity in the throat.
    reference: Q / area(d)
  - for: H
    marks: 3
    text: Find the fall in pressure head from inlet to throat, in metres of {{liquid.name}}.
    reference: fall
  - for: x
    marks: 2
    text: Find the difference $x$ between the two mercury levels.
    reference: find(x, walk(0, down(H, S * rho_w), down(x, S * rho_w), up(x, S_m * rho_w)) == 0)
mistakes:
  - step: H
    is: V_2^2 / (2 * g * C_d^2)
    say: The velocity of approach has been ignored. The liquid is already moving at the inlet, so keep $V_1^2/2g$.
  - step: H
    is: H * C_d^2
    say: The coefficient of discharge has been left out. This head is for a meter with no loss, so divide it by $C_d^2$.
  - step: H
    is: H * C_d
    say: The coefficient is a ratio of velocities, and a head goes with the square of a velocity. Divide by $C_d^2$.
  - step: H
    is: H * C_d^4
    say: The head has been multiplied by $C_d^2$. A real meter needs more head than an ideal one, so divide by it.
  - step: x
    is: H * S / S_m
    say: The {{liquid.name}} standing opposite the mercury has been left out. Divide the head by $S_m/S - 1$.
  - step: x
    is: H / (S_m - 1)
    say: This would be the reading if water were flowing. Divide $S_m$ by the specific gravity of the {{liquid.name}}.
  - step: x
    is: H
    say: This is the head of {{liquid.name}}. The column of mercury that balances it is much shorter.
