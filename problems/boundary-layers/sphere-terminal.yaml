title: Terminal velocity of a sphere by trial
difficulty: 3
statement: |
  A {{bead.name}} bead is a sphere of diameter {{d}} and density {{rho_s}}. It sinks through a wide tank of still water,
  of density {{rho}} and dynamic viscosity {{mu}}. For Reynolds numbers up to 800, based on the diameter, take the drag
  coefficient on the frontal area to be

  $$C_D = \frac{24}{\mathrm{Re}}\left(1 + 0.15\,\mathrm{Re}^{0.687}\right)$$
given:
  bead:
    rows: [{ name: plastic, rho: 1350 }, { name: glass, rho: 2500 }, { name: ceramic, rho: 3700 }]
    units: { rho: kg/m^3 }
  batch: { from: 0.94, to: 1.06, step: 0.005 }
  d: { from: 0.8, to: 2.5, step: 0.05, unit: mm, means: the diameter of the sphere }
  rho_s: { is: batch * bead.rho, step: 10, unit: kg/m^3, means: the density of the sphere }
  rho: { is: 999, unit: kg/m^3, means: the density of the fluid }
  mu: { from: 1.0e-3, to: 1.3e-3, step: 0.05e-3, unit: Pa s, means: the dynamic viscosity of the fluid }
require:
  physics:
    - { that: rho_s > rho, because: The sphere sinks only if it is denser than the fluid. }
    - { that: Re <= 800, because: The law for the drag coefficient holds only up to a Reynolds number of 800. }
  tidy:
    - 40 <= Re <= 700
steps:
  F_D:
    principle:
      - At the terminal velocity the bead does not accelerate, so the drag equals its weight less the upthrust.
    why: The volume of a sphere is $\pi d^3/6$.
    is: (rho_s - rho) * g * pi * d^3 / 6
    unit: N
    means: the drag at the terminal velocity
  C_D:
    principle:
      - The drag is also the drag coefficient times the dynamic pressure times the frontal area.
      - $F_D = C_D\,\tfrac{1}{2}\rho V^2\,\dfrac{\pi d^2}{4}$
    why: >
      The coefficient depends on the velocity, which is not yet known. So guess $C_D$, find the velocity and the
      Reynolds number, and get a better value from the law that is given.
    guess: 1
    repeat:
      V: { is: sqrt(8 * F_D / (C_D * rho * pi * d^2)), unit: m/s }
      Re: { is: rho * V * d / mu }
    is: 24 / Re * (1 + 0.15 * Re^0.687)
    means: the drag coefficient
  V:
    why: The velocity follows from the settled coefficient.
    is: sqrt(8 * F_D / (C_D * rho * pi * d^2))
    unit: m/s
    means: the terminal velocity
  Re:
    why: Last, check the Reynolds number.
    is: rho * V * d / mu
    means: the Reynolds number of the sphere
    note: It is within the range of the law, and far too high for Stokes's law.
models:
  net: -forceY(weightOf(sphere(d), rho_s), upthrust(sphere(d), liquid(d, rho)))
ask:
  - { for: F_D, marks: 2, text: Find the drag on the bead at its terminal velocity., reference: net }
  - for: V
    marks: 3
    text: Find the terminal velocity of the bead. If you work by trial, go on until it changes by less than 0.5%.
    reference: find(v, 3 * pi * mu * v * d * (1 + 0.15 * (rho * v * d / mu)^0.687) == F_D, 0, 20 [m/s])
  - { for: Re, marks: 1, text: Find the Reynolds number of the bead at its terminal velocity. }
mistakes:
  - step: F_D
    is: rho_s * g * pi * d^3 / 6
    say: The upthrust has been left out. It carries part of the weight, so use $\rho_s - \rho$.
  - step: F_D
    is: 8 * F_D
    say: The diameter has been used as the radius. The volume of a sphere is $\pi d^3/6$.
  - step: V
    is: F_D / (3 * pi * mu * d)
    say: Stokes's law has been used. It holds only up to a Reynolds number of about 1, and this one is far higher.
  - step: C_D
    is: 0.44
    say: A coefficient of 0.44 suits Reynolds numbers above about 1000. Find the Reynolds number, and correct it.
  - step: Re
    is: rho_s * V * d / mu
    say: The density of the bead has been used. The Reynolds number needs the density of the water.
