title: Reynolds number and the kind of flow
difficulty: 1
statement: |
  {{Liquid.name}} of density {{rho}} and dynamic viscosity {{mu}} flows at {{Q}} through a pipe of diameter {{D}}.
  Take the flow in a pipe to be laminar below a critical Reynolds number of {{Re_c}}, turbulent above {{Re_t}}, and
  transitional in between.
given:
  liquid: { table: liquids, pick: [kerosene, diesel, crude-oil, light-oil, glycol] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1, means: the density of the liquid }
  mu: { is: liquid.mu, unit: poise, figures: 2, means: the dynamic viscosity of the liquid }
  D: { from: 20, to: 100, step: 1, unit: mm, means: the diameter of the pipe }
  # The regime is drawn first, so that the three words are about equally likely.
  regime: { rows: [{ low: 500, high: 1750 }, { low: 2550, high: 3750 }, { low: 4600, high: 12000 }] }
  share: { from: 0, to: 1, step: 0.005 }
  Q:
    is: find(Q, reynolds(Q, D, mu / rho) == regime.low + share * (regime.high - regime.low))
    unit: L/min
    means: the discharge
  Re_c: { is: 2000, means: the Reynolds number below which the flow is laminar }
  Re_t: { is: 4000, means: the Reynolds number above which the flow is turbulent }
require:
  physics:
    - { that: Re_c <= Re_t, because: Laminar flow must end before turbulent flow begins. }
  tidy:
    - Re <= 1800 or 2500 <= Re <= 3800 or Re >= 4500
    - 0.04 [m/s] <= V <= 4 [m/s]
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  nu: { hidden: true, reported: true, is: mu / rho, unit: m^2/s, means: the kinematic viscosity of the liquid }
  V:
    principle:
      - The Reynolds number compares inertia with viscous force. For a pipe it uses the mean velocity and the diameter.
      - $\mathrm{Re} = \rho V D/\mu$
    why: The mean velocity is the discharge divided by the area of the pipe.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity
  Re:
    why: The result is a pure number only if the units are consistent. One poise is 0.1 Pa·s.
    is: rho * V * D / mu
  flow:
    why: Compare the Reynolds number with the two limits.
    cases: { laminar: Re < Re_c, transitional: Re_c <= Re <= Re_t, turbulent: Re > Re_t }
  V_c:
    why: Put the Reynolds number equal to its critical value, and solve for the velocity.
    is: Re_c * mu / (rho * D)
    unit: m/s
  Q_c:
    why: Multiply by the area. Any greater discharge would take the mean velocity above its critical value.
    is: V_c * (pi * D^2 / 4)
    unit: L/min
ask:
  - { for: Re, marks: 2, text: Find the Reynolds number., reference: "reynolds(Q, D, mu / rho)" }
  - { for: flow, marks: 1, text: What kind of flow is it? }
  - for: V_c
    marks: 1
    text: Find the mean velocity at which this liquid would reach the critical Reynolds number in this pipe.
    reference: find(V_c, reynolds(V_c * area(D), D, mu / rho) == Re_c)
  - for: Q_c
    marks: 1
    text: Find the greatest discharge of this liquid that the pipe can carry in laminar flow.
    reference: find(Q_c, reynolds(Q_c, D, mu / rho) == Re_c)
mistakes:
  - step: mu
    is: 10 * mu
    say: The viscosity has been left in poise. Divide by 10 to get Pa·s.
  - step: Re
    is: Re / 2
    say: The radius has been used. The Reynolds number of a pipe is based on its diameter.
  - step: Re
    is: 1 [kg/m^3] * V * D / mu
    say: The density is missing. The form $VD/\nu$ needs the kinematic viscosity, $\nu = \mu/\rho$.
  - step: V_c
    is: Re_t * mu / (rho * D)
    say: This is the velocity above which the flow is turbulent. Laminar flow ends at the lower limit.
