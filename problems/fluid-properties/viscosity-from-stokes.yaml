title: Dynamic viscosity from a viscosity in stokes
difficulty: 2
statement: |
  The {{slide}} moves at {{U}} on a film of oil {{y}} thick, over a fixed flat bed. The oil has a kinematic viscosity
  of {{nu}} and a specific gravity of {{S}}. Take $1\ \text{stokes} = 1\ \text{cm}^2\text{/s}$ and
  $1\ \text{poise} = 0.1\ \text{Pa·s}$.
given:
  slide: { pick: [table of a grinding machine, table of a planing machine, slide of a test rig] }
  nu: { from: 0.3, to: 4.5, step: 0.05, unit: stokes }
  S: { from: 0.85, to: 0.92, step: 0.005 }
  U: { from: 0.2, to: 1.2, step: 0.05, unit: m/s }
  y: { from: 0.05, to: 0.4, step: 0.01, unit: mm }
steps:
  rho:
    why: The density of the oil is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  mu:
    why: Dynamic viscosity is density times kinematic viscosity. A stokes is 1 cm²/s, which is $10^{-4}$ m²/s.
    is: rho * nu
    unit: Pa s
  mu_P:
    tex: \mu
    why: A poise is a tenth of a pascal second, so multiply by 10.
    is: mu
    unit: poise
  tau:
    why: >
      By Newton's law of viscosity, the stress is $\mu$ times the velocity gradient. The oil clings to both surfaces,
      so its velocity changes by $U$ across the thickness $y$.
    is: mu_P * U / y
    unit: Pa
ask:
  - { for: mu_P, marks: 3, text: Find the dynamic viscosity of the oil in poise. }
  - { for: tau, marks: 2, text: "Find the shear stress in the film, taking the velocity to vary linearly across it." }
mistakes:
  - step: nu
    is: 1e4 * nu
    say: The stokes have been used as square metres per second. One stokes is $10^{-4}$ m²/s.
  - step: mu_P
    is: mu / 100
    say: The factor is upside down. A poise is smaller than a pascal second, so the number must grow.
  - step: tau
    is: 10 * tau
    say: The viscosity has gone in as poise. For a stress in pascals it must be in pascal seconds.
  - step: y
    is: 1000 * y
    say: The thickness of the film has been left in millimetres.
