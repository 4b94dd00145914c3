title: The dimensionless numbers of a liquid jet
difficulty: 1
statement: |
  A jet of {{fluid.name}} leaves a spray nozzle at $V = {{V}}$, with a diameter of $d = {{d}}$. The pressure falls by
  $\Delta p = {{dp}}$ through the nozzle. The liquid has a density of $\rho = {{rho}}$, a surface tension of
  $\sigma = {{sigma}}$ and a bulk modulus of $K = {{K}}$.

  Books define some of the numbers below in different ways, so use the definitions that are given. Take the inertia
  force to be $\rho V^2 d^2$. Form each other force from the jet's diameter in the same way, with no numerical factor.
given:
  fluid:
    rows:
      - { name: water, rho: 998, sigma: 0.073, K: 2.2 }
      - { name: kerosene, rho: 810, sigma: 0.027, K: 1.4 }
      - { name: ethanol, rho: 789, sigma: 0.022, K: 1.1 }
      - { name: diesel fuel, rho: 840, sigma: 0.029, K: 1.5 }
    units: { rho: kg/m^3, sigma: N/m, K: GPa }
  rho: { is: fluid.rho, unit: kg/m^3, means: the density of the liquid }
  sigma: { is: fluid.sigma, unit: N/m, means: the surface tension of the liquid }
  K: { is: fluid.K, unit: GPa, means: the bulk modulus of the liquid }
  V: { from: 8, to: 30, step: 0.5, unit: m/s, means: the speed of the jet }
  d: { from: 1.2, to: 4.5, step: 0.1, unit: mm, means: the diameter of the jet }
  drop: { from: 0.55, to: 0.9, step: 0.01 }
  dp: { is: drop * rho * V^2, step: 1, unit: kPa, means: the fall in pressure through the nozzle }
steps:
  Fr:
    principle:
      - Each number compares the inertia force with one other force. The gravity force is a weight, $\rho g d^3$.
      - $\mathrm{Fr}^2 = \dfrac{\rho V^2 d^2}{\rho g d^3} = \dfrac{V^2}{gd}$
    why: Take the root, with the diameter in metres.
    is: V / sqrt(g * d)
    means: the Froude number
  We:
    why: Surface tension is a force per unit length, so its force is $\sigma d$. Divide the inertia force by this.
    is: rho * V^2 * d / sigma
    means: the Weber number
  Eu:
    why: The pressure force is $\Delta p\,d^2$. Divide it by the inertia force.
    is: dp / (rho * V^2)
    means: the Euler number
  Ma:
    why: The bulk modulus is a stress, so the elastic force is $Kd^2$. Here $\sqrt{K/\rho}$ is the speed of sound.
    is: V / sqrt(K / rho)
    means: the Mach number
    note: The Mach number is very small, so the liquid behaves as if it were incompressible.
ask:
  - for: Fr
    marks: 1
    text: Find the Froude number, which is the square root of the ratio of the inertia force to the gravity force.
    reference: scaled(V, pair(d, 1 [m]), pair(g, 1 [m/s^2])) / 1 [m/s]
  - for: We
    marks: 1
    text: Find the Weber number, which is the ratio of the inertia force to the surface tension force.
    reference: 1 [N/m] / scaled(sigma, pair(d, 1 [m]), pair(V, 1 [m/s]), pair(rho, 1 [kg/m^3]))
  - for: Eu
    marks: 1
    text: Find the Euler number, which is the ratio of the pressure force to the inertia force.
    reference: scaled(dp, pair(d, 1 [m]), pair(V, 1 [m/s]), pair(rho, 1 [kg/m^3])) / 1 [Pa]
  - for: Ma
    marks: 1
    text: >
      Find the Mach number in the liquid, which is the square root of the ratio of the inertia force to the elastic
      force.
    reference: scaled(V, pair(K, 1 [Pa]), pair(rho, 1 [kg/m^3])) / 1 [m/s]
mistakes:
  - step: Fr
    is: Fr^2
    say: This is the ratio of the forces. The Froude number is its square root.
  - step: We
    is: sqrt(We)
    say: Some books take the root, but here the Weber number is the ratio of the forces itself.
  - step: Eu
    is: 2 * Eu
    say: This is the pressure coefficient, which has $\rho V^2/2$ below the line. The inertia force here has no half.
  - step: Eu
    is: 1 / sqrt(Eu)
    say: Some books use this form, but here the Euler number is the pressure force divided by the inertia force.
  - step: Ma
    is: Ma^2
    say: This is the ratio of the forces, which is the Cauchy number. The Mach number is its square root.
