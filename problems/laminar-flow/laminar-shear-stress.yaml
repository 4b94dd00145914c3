title: Shear stress in laminar flow
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} and viscosity {{mu}} flows through a level pipe of diameter {{D}}. The flow is
  laminar and fully developed, and the pressure falls by {{dp}} over a length of {{L}}.
given:
  liquid: { table: liquids, pick: [hydraulic-oil, engine-oil, olive-oil, fuel-oil, castor-oil, glycerin] }
  rho: { is: liquid.rho, unit: kg/m^3, step: 1, means: "the density, needed only to check that the flow is laminar" }
  mu: { is: liquid.mu, unit: poise, step: 0.01, means: the dynamic viscosity of the liquid }
  D: { from: 30, to: 120, step: 5, unit: mm, means: the diameter of the pipe }
  L: { from: 10, to: 80, step: 2, unit: m, means: the length over which the pressure falls }
  V_0: { from: 0.3, to: 2, step: 0.01, unit: m/s }
  dp: { is: 32 * mu * L * V_0 / D^2, unit: kPa, figures: 2, means: the fall in pressure }
  share: { from: 0.2, to: 0.9, step: 0.01 }
  r: { is: share * D / 2, unit: mm, step: 1, means: the distance of the chosen point from the axis }
require:
  physics:
    - { that: Re < 2300, because: The velocity profile is a parabola only in laminar flow. }
    - { that: "0 [m] <= r <= D / 2", because: The point must lie inside the pipe. }
  tidy:
    - Re <= 1800
    - 5 [kPa] <= dp <= 900 [kPa] and tau_w <= 500 [Pa]
    - 0.2 <= 2 * r / D <= 0.9 and abs(2 * r / D - 0.5) >= 0.04
steps:
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  tau_w:
    principle:
      - >
        Balance the forces on a cylinder of liquid of radius $r$ and length $L$, centred on the axis. It does not
        accelerate, so the push of the pressure on its ends equals the drag of the shear stress $\tau$ on its side.
      - $\Delta p\,\pi r^2 = \tau\,2\pi r L$
    why: So $\tau = \Delta p\,r/2L$. At the wall, $r = D/2$.
    is: dp * D / (4 * L)
    unit: Pa
    means: the shear stress at the wall
  tau:
    why: By the same balance the stress grows in proportion to $r$, from zero on the axis to $\tau_w$ at the wall.
    is: tau_w * (2 * r / D)
    unit: Pa
  u_max:
    principle:
      - In laminar flow, Newton's law of viscosity relates the stress to the slope of the velocity $u$.
      - $-\mu\,\dfrac{\mathrm{d}u}{\mathrm{d}r} = \tau = \tau_w\,\dfrac{2r}{D}$
      - Integrate from the wall, where the liquid is at rest. The profile is a parabola.
      - $u = \dfrac{\tau_w}{\mu D}\left(\dfrac{D^2}{4} - r^2\right)$
    why: The velocity is greatest on the axis, where $r = 0$.
    is: tau_w * D / (4 * mu)
    unit: m/s
    means: the velocity on the axis
  V:
    why: The mean of the parabola over the area of the pipe is half its peak.
    is: u_max / 2
    unit: m/s
    means: the mean velocity
  Q: { hidden: true, reported: true, is: V * A, unit: L/s, means: the discharge }
  Re: { hidden: true, is: rho * V * D / mu }
models:
  # Density has no effect on a level laminar pipe, so the line is given that of water.
  flow: find(Q, line(Q, nu = mu / rho_w, section(D, p = dp), pipe(L, D, fRe = 64), section(D)))
ask:
  - { for: tau_w, marks: 2, text: Find the shear stress at the wall., reference: "laminarShear(flow, D, mu, D / 2)" }
  - for: tau
    marks: 1
    text: Find the shear stress at {{r}} from the axis.
    reference: laminarShear(flow, D, mu, r)
  - for: V
    marks: 2
    text: Find the mean velocity.
    reference: flow / area(D)
    sketch:
      { kind: laminar-profile, bore: D, distance: r, from: axis, peakVelocity: u_max, wallShear: tau_w, shear: tau }
mistakes:
  - step: tau_w
    is: dp * D / (2 * L)
    say: The diameter has been used as the radius in $\tau = \Delta p\,r/2L$.
  - step: tau
    is: tau_w * (1 - 2 * r / D)
    say: The stress is zero on the axis and greatest at the wall, not the other way round.
  - step: tau
    is: tau_w * (2 * r / D)^2
    say: It is the velocity that follows a parabola. The stress grows in a straight line from the axis to the wall.
  - step: V
    is: u_max
    say: This is the velocity on the axis. In laminar flow the mean is half of it.
  - step: mu
    is: 10 * mu
    say: The viscosity has been left in poise. Divide by 10 to get Pa·s.
