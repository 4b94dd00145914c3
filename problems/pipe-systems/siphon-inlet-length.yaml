title: Longest rising leg of a siphon
difficulty: 3
statement: |
  A siphon {{L}} long and {{D}} in diameter, with a friction factor $f = {{f}}$, carries water over a ridge between two
  open reservoirs. The upper surface, A, is {{H}} above the lower one, B, and the crest, C, is {{z}} above A. Air comes
  out of solution and breaks the flow if the absolute pressure head falls below $H_\mathrm{sep} = {{H_sep}}$ of water.
  The atmospheric pressure head is $H_\mathrm{atm} = {{H_atm}}$ of water. The siphon runs full, and it is so long that
  every loss except pipe friction is negligible.
figure:
  kind: siphon
  head: H
  crest: z
  length: L
  bore: D
  friction: f
  rising: L_1
  startPoint: A
  endPoint: B
  crestPoint: C
given:
  D: { pick: [150, 175, 200, 225, 250, 300], unit: mm, means: the diameter of the siphon }
  f: { from: 0.018, to: 0.028, step: 0.0004, friction: true, means: the friction factor }
  # Friction is large enough to hide the entry and the exit, and the flow is fast enough to show its velocity head.
  heads: { from: 52, to: 72, step: 0.1 }
  speed: { from: 1.8, to: 2.9, step: 0.01, unit: m/s }
  L: { is: heads * D / f, step: 10, unit: m, means: the length of the whole siphon }
  H: { is: heads * speed^2 / (2 * g), step: 0.5, unit: m, means: the difference in level between the two surfaces }
  z: { from: 2, to: 5, step: 0.1, unit: m, means: the height of the crest above the upper surface }
  H_atm: { from: 10, to: 10.3, step: 0.1, unit: m, means: the atmospheric pressure head }
  H_sep: { from: 2, to: 3, step: 0.1, unit: m, means: the least absolute pressure head allowed }
require:
  physics:
    - { that: H_sep >= 0, because: An absolute pressure cannot be below zero. }
    - { that: h_1 > 0, because: The crest must be low enough to leave some head for friction in the rising leg. }
    - { that: L_1 <= L, because: The rising leg cannot be longer than the whole siphon. }
  tidy:
    - H <= 28 [m]
    - L_1 >= 0.17 * L
steps:
  K_f:
    principle:
      - Friction in a pipe of mean velocity $V$ loses a head $h_f$, given by the Darcy–Weisbach equation.
      - ${{law headLoss}}$
    why: Find how many velocity heads are lost in the whole pipe.
    is: f * L / D
    means: the loss coefficient of friction in the whole pipe
  V:
    principle:
      - >
        Write the energy equation from A to B. Both surfaces are at rest, and both have the pressure $p$ of the
        atmosphere, so those terms drop out.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: 'K_f\frac{V^2}{2g}' }
    why: The levels differ by $z_A - z_B = H$, and friction uses up all of it. Solve for the velocity.
    is: sqrt(2 * g * H / K_f)
    unit: m/s
    means: the mean velocity in the siphon
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the siphon }
  Q:
    why: The discharge is the area of the pipe times the velocity.
    is: (pi * D^2 / 4) * V
    unit: L/s
    means: the discharge
  h_v:
    principle:
      - >
        Write the energy equation from A to C, in absolute pressures, with a loss $h_1$ to friction in the rising leg.
        The surface is at rest, but the water at the crest is not.
      - { energy: [A, C], strike: [V_A], right: h_1 }
    why: The velocity at the crest is $V$. Find its velocity head.
    is: V^2 / (2 * g)
    unit: m
    means: the velocity head at the crest
  h_1:
    why: >
      The pressure head is $H_\mathrm{atm}$ at A, and may fall to $H_\mathrm{sep}$ at C. With $z_C - z_A = z$, solve
      for the greatest loss that the rising leg may have.
    is: H_atm - H_sep - z - h_v
    unit: m
    means: the greatest loss allowed in the rising leg
  L_1:
    why: Friction takes the same head from every metre of pipe, and takes $H$ from the whole length.
    is: L * h_1 / H
    unit: m
    note: >
      With a longer rising leg, the pressure at the crest would fall below the limit. The sketch measures heads from B,
      with gauge pressures. Wherever the pipe lies above the hydraulic grade line, its pressure is below atmospheric.
      That line ends one velocity head below B only because the exit loss has been neglected.
models:
  flow: find(Q, line(Q, surface(H), pipe(L, D, f), surface()))
  crest: section(D, z, p = rho_w * g * (H_sep - H_atm))
ask:
  - for: V
    marks: 3
    text: Find the velocity in the siphon.
    reference: flow / area(D)
  - for: Q
    marks: 1
    text: Find the discharge.
    reference: flow
  - for: L_1
    marks: 3
    text: >
      Find the greatest length $L_1$ that the rising leg, from the inlet to the crest, may have. Allow for the velocity
      head at the crest.
    reference: find(L_1, line(Q, surface(), pipe(L_1, D, f), crest))
    sketch:
      kind: grade-lines
      line: line(Q, surface(H), pipe(L_1, D, f), pipe(L - L_1, D, f), surface())
      joints: [{ level: H + z }]
alternatives:
  - name: the friction formula for the rising leg
    step: L_1
    is: h_1 * D / (f * h_v)
  - name: counting a sharp entry and the exit in the velocity
    step: V
    is: sqrt(2 * g * H / (K_f + 1.5))
  - name: counting a sharp entry and the exit throughout
    step: L_1
    is: ((H_atm - H_sep - z) * (K_f + 1.5) / H - 1.5) * D / f
  - name: counting the exit throughout
    step: L_1
    is: ((H_atm - H_sep - z) * (K_f + 1) / H - 1) * D / f
mistakes:
  - step: h_1
    is: H_atm - z - h_v
    say: The pressure at the crest has been allowed to fall to absolute zero. It may fall only to $H_\mathrm{sep}$.
  - step: h_1
    is: abs(H_sep - z - h_v)
    say: >
      The pressure head has been allowed to fall by only $H_\mathrm{sep}$, and any minus sign dropped. That limit is
      absolute, so the fall from the upper surface to the crest may be $H_\mathrm{atm} - H_\mathrm{sep}$.
  - step: h_1
    is: H_atm - H_sep - z
    say: The velocity head at the crest has been left out. The water starts from rest, and its speed costs pressure.
  - step: h_1
    is: H_atm - H_sep - h_v
    say: The height of the crest has been left out. Lifting the water by $z$ lowers its pressure head by as much.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
