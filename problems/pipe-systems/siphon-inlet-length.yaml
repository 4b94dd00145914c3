title: Longest rising leg of a siphon
difficulty: 3
statement: |
  A siphon {{L}} long and {{D}} in diameter, with a friction factor $f = {{f}}$, carries water over a ridge from one
  open reservoir to another whose surface is {{H}} lower. Its crest is {{z}} above the upper surface. Air comes out
  of solution and breaks the flow if the absolute pressure head falls below $H_\mathrm{sep} = {{H_sep}}$ of water. The
  atmospheric pressure head is $H_\mathrm{atm} = {{H_atm}}$ of water. The siphon runs full, and pipe friction is the
  only loss to be counted.
figure: { kind: siphon, head: H, crest: z, length: L, bore: D, friction: f, rising: L_1 }
given:
  H: { from: 8, to: 25, step: 0.5, unit: m }
  L: { from: 200, to: 800, step: 10, unit: m }
  D: { pick: [150, 200, 250, 300, 350, 400], unit: mm }
  f: { from: 0.016, to: 0.028, step: 0.0004, friction: true }
  z: { from: 2, to: 5.5, step: 0.1, unit: m }
  H_atm: { from: 10, to: 10.3, step: 0.1, unit: m }
  H_sep: { from: 2, to: 3, step: 0.1, unit: m }
require:
  - L / D >= 1000
  - 1.5 [m/s] <= V <= 4 [m/s]
  - 5 * z <= L_1 <= 0.6 * L
  # The velocity head must show in the answer, or a student could ignore it and be marked right.
  - h_v >= 0.05 * h_1
steps:
  K_f:
    why: Find how many velocity heads are lost to friction in the whole pipe.
    is: f * L / D
  V:
    why: >
      Both surfaces are at rest and open to the air, so friction uses up the whole difference in level:
      $H = K_f V^2/2g$.
    is: sqrt(2 * g * H / K_f)
    unit: m/s
  Q:
    why: Multiply the velocity by the area of the pipe.
    is: V * pi * D^2 / 4
    unit: L/s
  h_v:
    why: The water is moving at the crest, so its velocity head is needed.
    is: V^2 / (2 * g)
    unit: m
  h_1:
    why: >
      Apply the energy equation from the upper surface to the crest, in absolute heads, with the crest at its lowest
      allowed pressure. What is left after the climb and the velocity head can be spent on friction in the rising leg.
    is: H_atm - H_sep - z - h_v
    unit: m
  L_1:
    why: Friction takes the same head from every metre of pipe, and takes $H$ from the whole length.
    is: L * h_1 / H
    unit: m
    note: With a longer rising leg, the pressure at the crest would fall below the limit.
models:
  flow: find(Q, line(Q, surface(H), pipe(L, D, f), surface()))
  crest: section(D, z, p = rho_w * g * (H_sep - H_atm))
ask:
  - for: V
    marks: 2
    text: Find the velocity in the siphon.
    reference: flow / area(D)
  - for: Q
    marks: 1
    text: Find the discharge.
    reference: flow
  - for: L_1
    marks: 4
    text: >
      Find the greatest length $L_1$ that the rising leg, from the inlet to the crest, may have. Allow for the velocity
      head at the crest.
    reference: find(L_1, line(Q, surface(), pipe(L_1, D, f), crest))
alternatives:
  - name: the friction formula for the rising leg
    step: L_1
    is: h_1 * D / (f * h_v)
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
    say: The velocity head at the crest has been left out. The water starts from rest, and gains its speed from the pressure.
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
