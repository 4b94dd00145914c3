title: Shear stress in laminar flow
difficulty: 2
statement: |
  {{Liquid.name}} of viscosity {{mu}} flows through a level pipe of diameter {{D}}. The flow is laminar and fully
  developed, and the pressure falls by {{dp}} over a length of {{L}}.
given:
  liquid: { table: liquids, pick: [hydraulic-oil, engine-oil, olive-oil, fuel-oil, castor-oil, glycerin] }
  mu: { is: liquid.mu, unit: poise, step: 0.01 }
  D: { from: 30, to: 120, step: 5, unit: mm }
  L: { from: 10, to: 80, step: 2, unit: m }
  V_0: { from: 0.3, to: 2, step: 0.01, unit: m/s }
  dp: { is: 32 * mu * L * V_0 / D^2, unit: kPa, figures: 2 }
  share: { from: 0.2, to: 0.9, step: 0.01 }
  r: { is: share * D / 2, unit: mm, step: 1 }
require:
  - reynolds(Q, D, liquid.nu) <= 1800
  - 5 [kPa] <= dp <= 900 [kPa] and tau_w <= 500 [Pa]
  - 0.2 <= 2 * r / D <= 0.9 and abs(2 * r / D - 0.5) >= 0.04
steps:
  tau_w:
    why: >
      The liquid in the pipe does not accelerate. So the push of the pressure on its ends, $\Delta p\,\pi D^2/4$,
      equals the drag of the wall, $\tau_w\,\pi D L$.
    is: dp * D / (4 * L)
    unit: Pa
  tau:
    why: >
      The same balance holds for a core of liquid of any radius $r$. So the stress grows in proportion to $r$, from
      zero on the axis to $\tau_w$ at $r = D/2$.
    is: tau_w * (2 * r / D)
    unit: Pa
  u_max:
    why: >
      The stress is also the viscosity times the slope of the velocity profile. The profile is a parabola, and its
      slope at the wall is $4u_{\mathrm{max}}/D$.
    is: tau_w * D / (4 * mu)
    unit: m/s
  V:
    why: The mean velocity over the area of the pipe is half the peak.
    is: u_max / 2
    unit: m/s
  Q: { hidden: true, is: V * area(D), unit: m^3/s }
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
    marks: 3
    text: Find the mean velocity.
    reference: flow / area(D)
    sketch:
      { kind: laminar-profile, bore: D, distance: r, from: axis, peakVelocity: u_max, wallShear: tau_w, shear: tau }
mistakes:
  # The first two both double V. This one comes first because the other shows already in the stress at the wall.
  - step: u_max
    is: tau_w * D / (2 * mu)
    say: >
      This is twice the mean. Either the peak has not been halved, or the slope at the wall has been taken as
      $u_{\mathrm{max}}/R$, as if the profile were straight.
  - step: tau_w
    is: dp * D / (2 * L)
    say: The diameter has been used as the radius in $\tau_w = \Delta p\,R/2L$.
  - step: tau
    is: tau_w * (1 - 2 * r / D)
    say: The stress is zero on the axis and greatest at the wall, not the other way round.
  - step: mu
    is: 10 * mu
    say: The viscosity has been left in poise. Divide by 10 to get Pa·s.
