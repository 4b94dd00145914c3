title: Kinematic viscosity from a viscosity in poise
difficulty: 1
statement: |
  A rotational viscometer shows that a sample of {{liquid.name}} has a dynamic viscosity of {{mu}}. Its specific
  gravity is {{S}}. Take $1\ \text{poise} = 0.1\ \text{Pa·s}$ and $1\ \text{stokes} = 1\ \text{cm}^2\text{/s}$.
given:
  # Viscosities span the usual grades, between about 15 °C and 40 °C.
  liquid:
    rows:
      - { name: hydraulic oil, sg: 0.87, thin: 0.28, thick: 1.6 }
      - { name: engine oil, sg: 0.88, thin: 0.8, thick: 4 }
      - { name: gear oil, sg: 0.9, thin: 1.5, thick: 9 }
      - { name: crude oil, sg: 0.89, thin: 0.12, thick: 0.9 }
      - { name: fuel oil, sg: 0.94, thin: 1.5, thick: 8 }
      - { name: glycerin solution, sg: 1.23, thin: 0.5, thick: 3 }
    units: { thin: poise, thick: poise }
  grade: { from: 0, to: 1, step: 0.002 }
  spread: { from: -0.015, to: 0.015, step: 0.001 }
  S: { is: liquid.sg + spread, step: 0.001 }
  mu: { is: liquid.thin + grade * (liquid.thick - liquid.thin), step: 0.01, unit: poise }
steps:
  rho:
    why: The density of the liquid is its specific gravity times that of water.
    is: S * rho_w
    unit: kg/m^3
  nu:
    why: >
      Kinematic viscosity is dynamic viscosity divided by density. The density is in SI units, so first divide the
      poise by 10 to get pascal seconds.
    is: mu / rho
    unit: m^2/s
  nu_St:
    tex: \nu
    why: A stokes is 1 cm²/s, and a square metre holds $10^4$ square centimetres, so multiply by $10^4$.
    is: nu
    unit: stokes
ask:
  - { for: rho, marks: 1, text: Find the density of the liquid. }
  - { for: nu_St, marks: 3, text: Find the kinematic viscosity in stokes. }
mistakes:
  - step: nu
    is: 10 * nu
    say: The poise have been used as pascal seconds. One poise is 0.1 Pa·s.
  - step: nu
    is: mu * rho * 1 [m^6/kg^2]
    say: The viscosity has been multiplied by the density. Kinematic viscosity is $\mu/\rho$.
  - step: nu_St
    is: nu / 1e4
    say: This is the number of square metres per second. Each of them is $10^4$ stokes.
  - step: nu_St
    is: 100 * nu
    say: This is in centistokes, or mm²/s. A stokes is 100 of them.
