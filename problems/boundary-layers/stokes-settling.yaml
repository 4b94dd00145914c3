title: A fine particle settling in water
difficulty: 1
statement: |
  A solid particle sinks through the still water of a settling tank. Treat it as a sphere of diameter $d = {{d}}$ and
  density {{rho_s}}, far from the walls and from other particles. The water has a density of {{rho}} and a dynamic
  viscosity of $\mu = {{mu}}$. At a speed $V$, the drag is given by Stokes's law, $F_D = 3\pi\mu V d$, which you may
  take to hold up to a Reynolds number of 1, based on the diameter.
given:
  d: { from: 0.03, to: 0.09, step: 0.002, unit: mm, means: the diameter of the particle }
  rho_s: { from: 1300, to: 2900, step: 25, unit: kg/m^3, means: the density of the particle }
  mu: { from: 0.9e-3, to: 1.5e-3, step: 0.05e-3, unit: Pa s, means: the dynamic viscosity of the fluid }
  rho: { pick: [998, 999, 1000], unit: kg/m^3, means: the density of the fluid }
require:
  physics:
    - { that: rho_s > rho, because: The particle sinks only if it is denser than the fluid. }
    - { that: Re <= 1, because: Stokes's law holds only up to a Reynolds number of about 1. }
  tidy:
    - Re <= 0.6
steps:
  V:
    principle:
      - At the terminal velocity the particle does not accelerate, so the drag equals its weight less the upthrust.
      - $3\pi\mu V d = (\rho_s - \rho)\,g\,\dfrac{\pi d^3}{6}$
    why: Solve for the velocity.
    is: (rho_s - rho) * g * d^2 / (18 * mu)
    unit: mm/s
    means: the terminal velocity
  Re:
    why: The Reynolds number describes the flow round the particle, so it uses the density of the water.
    is: rho * V * d / mu
    means: the Reynolds number of the particle
    note: This is less than 1, so Stokes's law applies.
  d_m:
    principle:
      - The terminal velocity varies as $d^2$, so the Reynolds number varies as $d^3$.
      - $(d_m/d)^3 = 1/\mathrm{Re}$
    why: Solve for the diameter at which the Reynolds number is 1.
    is: d / Re^(1/3)
    unit: mm
    means: the greatest diameter for Stokes's law
models:
  net: forceY(weightOf(sphere(d), rho_s), upthrust(sphere(d), liquid(d, rho)))
  speed: find(v, net + 3 * pi * mu * v * d == 0, 0, 10 [m/s])
ask:
  - { for: V, marks: 2, text: Find the terminal velocity of the particle., reference: speed }
  - { for: Re, marks: 1, text: Find the Reynolds number of the particle at its terminal velocity. }
  - for: d_m
    marks: 2
    text: Find the diameter of the largest sphere of this solid whose settling in this water obeys Stokes's law.
    reference: find(x, 3 * pi * mu * (mu / (rho * x)) * x + net * (x / d)^3 == 0, d / 2, 1000 * d)
mistakes:
  - step: V
    is: rho_s * g * d^2 / (18 * mu)
    say: The upthrust has been left out. The drag balances the weight less the upthrust, so use $\rho_s - \rho$.
  - step: V
    is: V / 4
    say: The radius has been used in a formula that needs the diameter.
  - step: V
    is: 2 * V
    say: The radius has been put into $3\pi\mu Vd$. With the radius $r$, Stokes's law is $6\pi\mu Vr$.
  - step: Re
    is: rho_s * V * d / mu
    say: The density of the particle has been used. The Reynolds number needs the density of the water.
  - step: Re
    is: Re / 2
    say: The radius has been used. This Reynolds number is based on the diameter.
  - step: d_m
    is: d / Re
    say: The velocity has been held constant. A larger particle also sinks faster, so the Reynolds number goes as $d^3$.
