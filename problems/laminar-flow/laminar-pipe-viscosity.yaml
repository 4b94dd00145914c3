title: Viscosity from a capillary tube
difficulty: 2
statement: |
  To measure the viscosity of {{sample}} of density {{rho}}, a technician drives it through a level glass tube of
  bore {{D}}. The pressure falls by {{dp}} between two tappings {{L}} apart, and {{Vol}} is collected in {{t}}.
  Assume that the flow between the tappings is laminar and fully developed.
given:
  sample: { pick: [a lubricating oil, a hydraulic oil, a gear oil] }
  rho: { from: 860, to: 900, step: 5, unit: kg/m^3 }
  mu_0: { from: 0.04, to: 0.4, step: 0.001, unit: Pa s }
  D: { from: 2, to: 5, step: 0.1, unit: mm }
  L: { from: 400, to: 1200, step: 50, unit: mm }
  dp: { from: 10, to: 90, step: 1, unit: kPa }
  t: { pick: [60, 75, 90, 120, 150, 180], unit: s }
  Vol: { is: t * pi * D^4 * dp / (128 * mu_0 * L), unit: cm^3, step: 1 }
require:
  - 40 [cm^3] <= Vol <= 900 [cm^3]
  - 2 <= Re <= 1800
steps:
  Q:
    why: The discharge is the volume collected divided by the time taken.
    is: Vol / t
    unit: cm^3/s
  mu:
    why: >
      Solve the Hagen–Poiseuille law, $Q = \pi D^4 \Delta p/128\mu L$, for the viscosity. One poise is 0.1 Pa·s.
    is: pi * D^4 * dp / (128 * Q * L)
    unit: poise
  nu:
    why: The kinematic viscosity is the dynamic viscosity divided by the density. One stokes is 1 cm²/s.
    is: mu / rho
    unit: stokes
  Re:
    why: Check the assumption. With $V = 4Q/\pi D^2$, the Reynolds number should be below 2000.
    is: 4 * Q / (pi * D * nu)
    note: It is, so the flow is laminar.
models:
  measured: find(nu, line(Vol / t, rho, nu, section(D, p = dp), pipe(L, D, fRe = 64), section(D)))
ask:
  - { for: Q, marks: 1, text: Find the discharge. }
  - { for: mu, marks: 3, text: Find the dynamic viscosity of the oil., reference: rho * measured }
  - { for: nu, marks: 1, text: Find the kinematic viscosity of the oil., reference: measured }
mistakes:
  - step: mu
    is: mu / 16
    say: The radius has been used in the form of the law that needs the diameter. With the radius, the 128 becomes 8.
  - step: mu
    is: mu / 10
    say: The viscosity in Pa·s has been taken for poise. Multiply by 10.
  - step: nu
    is: nu / 1e4
    say: This is the value in m²/s. There are 10 000 stokes in 1 m²/s.
