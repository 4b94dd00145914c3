title: Kinematic viscosity from a viscosity in poise
difficulty: 1
statement: |
  A rotational viscometer shows that a sample of {{liquid.name}} has a dynamic viscosity of {{mu}}. Its specific
  gravity is {{S}}. Take $1\ \text{poise} = 0.1\ \text{Pa·s}$ and $1\ \text{stokes} = 1\ \text{cm}^2\text{/s}$.
figure: { kind: viscometer, viscosity: mu, sg: S, liquid: "{{liquid.name}}" }
given:
  # Viscosities span the usual grades, between about 15 °C and 40 °C. A thicker grade is also a denser one.
  liquid:
    rows:
      - { name: synthetic engine oil, light: 0.825, heavy: 0.855, thin: 0.4, thick: 2 }
      - { name: hydraulic oil, light: 0.86, heavy: 0.885, thin: 0.28, thick: 1.6 }
      - { name: gear oil, light: 0.89, heavy: 0.92, thin: 1.5, thick: 9 }
      - { name: fuel oil, light: 0.925, heavy: 0.955, thin: 1.5, thick: 8 }
      - { name: polyglycol lubricant, light: 1.045, heavy: 1.08, thin: 1.5, thick: 7 }
      - { name: fire-resistant hydraulic fluid, light: 1.12, heavy: 1.17, thin: 0.4, thick: 1.6 }
      - { name: glycerin solution, light: 1.21, heavy: 1.245, thin: 0.6, thick: 4 }
      - { name: sugar syrup, light: 1.29, heavy: 1.345, thin: 0.6, thick: 4.5 }
    units: { thin: poise, thick: poise }
  grade: { from: 0, to: 1, step: 0.002 }
  spread: { from: -0.006, to: 0.006, step: 0.001 }
  S:
    is: liquid.light + grade * (liquid.heavy - liquid.light) + spread
    step: 0.001
    means: the specific gravity of the liquid
  mu:
    is: liquid.thin + grade * (liquid.thick - liquid.thin)
    step: 0.01
    unit: poise
    means: the dynamic viscosity of the liquid
steps:
  rho:
    principle:
      - The specific gravity $S$ is the density $\rho$ as a multiple of that of water, $\rho_w$.
      - $S = \rho/\rho_w$
    why: Solve for the density.
    is: S * rho_w
    unit: kg/m^3
    means: the density of the liquid
  nu:
    principle:
      - The kinematic viscosity $\nu$ is the dynamic viscosity $\mu$ divided by the density.
    why: The density is in SI units, so the viscosity must be in pascal seconds, and not in poise.
    is: mu / rho
    unit: m^2/s
    means: the kinematic viscosity of the liquid
  nu_St:
    tex: \nu
    why: A stokes is 1 cm²/s, and a square metre holds $10^4$ square centimetres, so multiply by $10^4$.
    is: nu
    unit: stokes
ask:
  - { for: rho, marks: 1, text: Find the density of the liquid. }
  - { for: nu_St, marks: 2, text: Find the kinematic viscosity of the liquid in stokes. }
mistakes:
  - step: rho
    is: rho_w / S
    say: The density of water has been divided by the specific gravity. Multiply the two.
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
