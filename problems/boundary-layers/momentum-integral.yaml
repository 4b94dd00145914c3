title: A laminar layer by the momentum integral
difficulty: 3
statement: |
  Water of density {{rho}} and kinematic viscosity {{nu}} flows at $U = {{U}}$ along a flat plate {{L}} long, with no
  change of pressure. The boundary layer starts at the leading edge, and is laminar. Assume that the velocity $u$ at a
  distance $y$ from the plate, within a layer of thickness $\delta$, is given by

  $$\frac{u}{U} = \frac{n\eta - \eta^n}{n - 1}$$

  where $\eta = y/\delta$ and $n = {{n}}$. Use this profile throughout, with the momentum integral equation
  $\tau_w = \rho U^2\,\mathrm{d}\theta/\mathrm{d}x$, in which $\theta$ is the momentum thickness.
given:
  rho: { is: 1000, unit: kg/m^3, means: the density of the water }
  nu: { from: 1.0e-6, to: 1.3e-6, step: 0.05e-6, unit: m^2/s, means: the kinematic viscosity of the water }
  U: { from: 0.15, to: 0.7, step: 0.01, unit: m/s, means: the speed of the free stream }
  L: { from: 250, to: 900, step: 10, unit: mm, means: the length of the plate along the flow }
  n: { pick: [2, 3], means: the degree of the polynomial profile }
require:
  physics:
    - { that: n > 1, because: The profile needs a degree greater than 1. }
    - { that: Re <= 5e5, because: A layer on a flat plate is seldom laminar beyond a Reynolds number of 500 000. }
steps:
  k:
    principle:
      - Put the profile into the definition of the momentum thickness. It is a fixed share, $k$, of the thickness.
      - $k = \dfrac{\theta}{\delta} = \displaystyle\int_0^1 \left(\frac{u}{U} - \frac{u^2}{U^2}\right)\mathrm{d}\eta$
    why: Integrate $u/U$ and its square, term by term.
    is: (n / 2 - 1 / (n + 1)) / (n - 1) - (n^2 / 3 - 2 * n / (n + 2) + 1 / (2 * n + 1)) / (n - 1)^2
    means: the ratio of the momentum thickness to the thickness
  a:
    principle:
      - Newton's law of viscosity gives the stress at the wall from the slope of the profile.
      - $\tau_w = \mu\left(\dfrac{\partial u}{\partial y}\right)_{y = 0} = \dfrac{a\rho\nu U}{\delta}$
    why: Here $a$ is the slope of $u/U$ against $\eta$ at the wall.
    is: n / (n - 1)
    means: the slope of the profile at the wall
  Re: { hidden: true, reported: true, is: U * L / nu, means: the Reynolds number at the trailing edge }
  delta:
    principle:
      - Put both results into the momentum integral equation, and separate the variables.
      - $\dfrac{a\rho\nu U}{\delta} = \rho U^2 k\,\dfrac{\mathrm{d}\delta}{\mathrm{d}x}$
      - $\delta\,\mathrm{d}\delta = \dfrac{a\nu}{kU}\,\mathrm{d}x$
    why: Integrate from the leading edge, where $\delta = 0$, to $x = L$.
    is: sqrt(2 * a * nu * L / (k * U))
    unit: mm
    means: the thickness at the trailing edge
  tau_w:
    why: Put this thickness into the expression for the stress.
    is: a * rho * nu * U / delta
    unit: Pa
    means: the wall shear stress at the trailing edge
  C_f:
    principle:
      - The stress varies as $x^{-1/2}$, so its mean over the plate is twice its value at the trailing edge.
    why: Divide the mean stress, $2\tau_w$, by $\rho U^2/2$.
    is: 4 * tau_w / (rho * U^2)
    means: the mean skin-friction coefficient
models:
  shape: (n * s - s^n) / (n - 1)
  deficit: integral(s, shape * (1 - shape), 0, 1)
  slope: derivative(y, valueAt(s, shape, y / L), 0 [m]) * L
  thickness: find(h, L == U * deficit / (nu * slope) * h^2 / 2, 0, L)
ask:
  - { for: delta, marks: 3, text: Find the thickness of the layer at the trailing edge., reference: thickness }
  - for: tau_w
    marks: 1
    text: Find the shear stress on the plate at the trailing edge.
    reference: rho * U^2 * deficit * delta / (2 * L)
  - for: C_f
    marks: 2
    text: >
      Find the mean skin-friction coefficient, which is the mean shear stress on the plate divided by
      $\tfrac{1}{2}\rho U^2$.
    reference: 2 * deficit * delta / L
mistakes:
  - step: delta
    is: 5 * sqrt(nu * L / U)
    say: Blasius's result has been quoted. The profile that is given leads to a constant of its own.
  - step: delta
    is: delta / sqrt(2)
    say: The integral of $\delta\,\mathrm{d}\delta$ is $\delta^2/2$. The factor of 2 has been lost.
  - step: k
    is: 1 - (n / 2 - 1 / (n + 1)) / (n - 1)
    say: The displacement thickness has been used. The equation needs the momentum thickness.
  - step: tau_w
    is: rho * nu * U / delta
    say: The mean gradient $U/\delta$ has been used. The stress depends on the gradient at the wall, which is steeper.
  - step: C_f
    is: C_f / 2
    say: This is the local coefficient at the trailing edge. The stress is greater upstream, and its mean is twice this.
  - step: C_f
    is: 1.328 / sqrt(U * L / nu)
    say: Blasius's result has been quoted. Find the mean stress from the profile that is given.
