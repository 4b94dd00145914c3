title: Dynamic viscosity from a viscosity in stokes
difficulty: 2
statement: |
  The {{slide}} moves at {{U}} on a film of oil {{y}} thick, over a fixed flat bed. The velocity of the oil varies
  linearly across the film. The oil has a kinematic viscosity of {{nu}} and a specific gravity of {{S}}. Take
  $1\ \text{stokes} = 1\ \text{cm}^2\text{/s}$ and $1\ \text{poise} = 0.1\ \text{Pa·s}$.
figure:
  kind: sheared-film
  speed: U
  thickness: y
  profile: linear
  plate: moving table
  bed: fixed bed
  liquid: oil
  kinematicViscosity: nu
  sg: S
given:
  slide: { pick: [table of a grinding machine, table of a planing machine, table of a test rig] }
  nu: { from: 0.3, to: 4.5, step: 0.05, unit: stokes, means: the kinematic viscosity of the oil }
  S: { from: 0.85, to: 0.92, step: 0.005, means: the specific gravity of the oil }
  U: { from: 0.2, to: 1.2, step: 0.05, unit: m/s, means: the speed of the table }
  y: { from: 0.05, to: 0.4, step: 0.01, unit: mm, means: the thickness of the film }
steps:
  rho: { hidden: true, reported: true, is: S * rho_w, unit: kg/m^3, means: the density of the oil }
  mu:
    principle:
      - The kinematic viscosity $\nu$ is the dynamic viscosity $\mu$ divided by the density $\rho$.
      - $\nu = \mu/\rho$
    why: Solve for $\mu$. The density is the specific gravity $S$ times the density of water, $\rho_w$.
    is: S * rho_w * nu
    unit: Pa s
    means: the dynamic viscosity of the oil
  mu_P:
    tex: \mu
    why: A poise is a tenth of a pascal second, so multiply by 10.
    is: mu
    unit: poise
  tau:
    principle:
      - By Newton's law of viscosity, the shear stress $\tau$ is $\mu$ times the velocity gradient.
    why: >
      The oil does not slip on either surface, so its velocity grows from zero to $U$ across the thickness $y$. The
      gradient is $U/y$ at every level.
    is: mu_P * U / y
    unit: Pa
ask:
  - { for: mu_P, marks: 2, text: Find the dynamic viscosity of the oil in poise. }
  - { for: tau, marks: 1, text: Find the shear stress in the film. }
mistakes:
  - step: nu
    is: 1e4 * nu
    say: The stokes have been used as square metres per second. One stokes is $10^{-4}$ m²/s.
  - step: mu
    is: rho_w * nu
    say: The density of water has been used. Multiply it by the specific gravity to get the density of the oil.
  - step: mu
    is: S * nu * 1 [kg/m^3]
    say: The specific gravity has been used as a density in kg/m³. Multiply it by the density of water first.
  - step: mu_P
    is: mu / 100
    say: The factor is upside down. A poise is smaller than a pascal second, so the number must grow.
  - step: tau
    is: 10 * tau
    say: The viscosity has gone in as poise. For a stress in pascals it must be in pascal seconds.
  - step: tau
    is: tau / 2
    say: The mean velocity of the oil has been used. Across the film, the velocity changes by the whole of $U$.
