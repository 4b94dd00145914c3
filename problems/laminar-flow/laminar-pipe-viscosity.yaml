title: Viscosity from a capillary tube
difficulty: 2
statement: |
  To measure the viscosity of {{sample}} of density {{rho}}, a technician drives it through a level glass tube of
  bore {{D}}. The pressure falls by {{dp}} between two tappings {{L}} apart, and {{Vol}} is collected in {{t}}.
  Assume that the flow between the tappings is laminar and fully developed.
given:
  sample: { pick: [a lubricating oil, a hydraulic oil, a gear oil] }
  rho: { from: 860, to: 900, step: 5, unit: kg/m^3, means: the density of the oil }
  mu_0: { from: 0.04, to: 0.4, step: 0.001, unit: Pa s }
  D: { from: 2, to: 5, step: 0.1, unit: mm, means: the bore of the tube }
  L: { from: 400, to: 1200, step: 50, unit: mm, means: the distance between the tappings }
  dp: { from: 10, to: 90, step: 1, unit: kPa, means: the fall in pressure between the tappings }
  t: { pick: [60, 75, 90, 120, 150, 180], unit: s, means: the time taken to collect the oil }
  Vol: { is: t * pi * D^4 * dp / (128 * mu_0 * L), unit: cm^3, step: 1, means: the volume collected }
require:
  physics:
    - { that: Re < 2300, because: The Hagen–Poiseuille law holds only in laminar flow. }
  tidy:
    - 40 [cm^3] <= Vol <= 900 [cm^3]
    - 2 <= Re <= 1800
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: mm^2, means: the area of the tube }
  Q:
    principle:
      - The discharge is the volume that passes a section in unit time.
    why: Divide the volume collected by the time taken.
    is: Vol / t
    unit: cm^3/s
    means: the discharge
  V: { hidden: true, reported: true, is: Q / A, unit: m/s, means: the mean velocity }
  mu:
    principle:
      - In a level tube friction alone lowers the pressure, and laminar flow follows the Hagen–Poiseuille law.
      - $\Delta p = \dfrac{128\mu L Q}{\pi D^4}$
    why: Solve it for the viscosity. One poise is 0.1 Pa·s.
    is: pi * D^4 * dp / (128 * Q * L)
    unit: poise
  nu:
    why: The kinematic viscosity is defined as the dynamic viscosity divided by the density. One stokes is 1 cm²/s.
    is: mu / rho
    unit: stokes
  Re:
    why: Check the assumption with the Reynolds number, in which the mean velocity is $4Q/\pi D^2$.
    is: 4 * Q / (pi * D * nu)
    note: This is below the critical value, about 2300, so the flow is laminar.
models:
  measured: find(nu, line(Vol / t, rho, nu, section(D, p = dp), pipe(L, D, fRe = 64), section(D)))
ask:
  - { for: Q, marks: 1, text: Find the discharge. }
  - { for: mu, marks: 1, text: Find the dynamic viscosity of the oil., reference: rho * measured }
  - { for: nu, marks: 1, text: Find the kinematic viscosity of the oil., reference: measured }
mistakes:
  - step: mu
    is: mu / 16
    say: The radius has been used in the form of the law that needs the diameter. With the radius, the 128 becomes 8.
  - step: mu
    is: 16 * mu
    say: The diameter has been used in the form of the law that needs the radius. With the diameter, the 8 becomes 128.
  - step: nu
    is: mu / (1000 [kg/m^3])
    say: Poise and stokes give the same number only for a density of 1000 kg/m³. Divide by the density of the oil.
