title: A steel chimney in a gale, and its model
difficulty: 3
statement: |
  A cylindrical steel chimney has a height of $H = {{H}}$ and an outside diameter of {{D}}. During a gale, a
  Pitot-static tube faces the undisturbed wind, level with the top of the chimney. It is joined to a U-tube of water,
  whose two levels differ by {{x}}. The air has a density of {{rho}} and a dynamic viscosity of {{mu}}. Take the
  coefficient of the Pitot-static tube as 1, and neglect the weight of the air in its leads.

  At a height $z$ above the ground, the speed of the wind is $u = U\,(z/H)^{1/7}$, where $U$ is its speed at the top.
  Take each short length of the chimney to have a drag coefficient of {{C_D}}, based on its frontal area and on the
  speed at its own height. Take the Strouhal number, based on the diameter, to be {{St}} at every speed.
figure:
  alt: >
    A chimney {{H}} tall and {{D}} in diameter stands in a wind whose speed rises from zero at the ground to U at the
    height of its top.
  height: 48
  let:
    r: 0.04 * H
  draw:
    - { ground: [(-0.85 * H, 0), (0.5 * H, 0)] }
    - { body: ["box((-r, 0), (r, H))"], fill: light }
    - { line: [(-0.75 * H, 0), (-0.75 * H, H)], style: fine }
    - { line: ["curve(t, 0, 1, H * (0.42 * t - 0.75, t^7))"] }
    - { arrow: ["H * (-0.75, nth / 6)", "H * (0.42 * (nth / 6)^(1 / 7) - 0.75, nth / 6)"], times: 6, style: fine }
    - { text: [(-0.54 * H, H + 1 em)], label: $U$ }
    - { text: [(-0.25 * H, 0.45 * H)], label: $u(z)$ }
    - { height: [(r, 0), (r, H)], x: 0.35 * H, label: H, side: right }
    - { width: [(-r, H), (r, H)], y: H + 1.5 em, label: D, side: right }
given:
  H: { from: 28, to: 46, step: 1, unit: m, means: the height of the chimney }
  slenderness: { from: 17, to: 23, step: 0.5 }
  D: { is: H / slenderness, step: 0.1, unit: m, means: the outside diameter }
  x: { from: 22, to: 52, step: 1, unit: mm, means: the difference between the levels in the U-tube }
  rho: { from: 1.2, to: 1.26, step: 0.01, unit: kg/m^3, means: the density of the air }
  mu: { is: 1.8e-5, unit: Pa s, means: the dynamic viscosity of the air }
  C_D: { from: 0.55, to: 0.75, step: 0.05, means: the drag coefficient }
  St: { pick: [0.2, 0.21, 0.22], tex: '\mathrm{St}', means: the Strouhal number }
  stiffness: { from: 850, to: 1150, step: 25, unit: m/s }
  n_0: { is: stiffness * D / H^2, step: 0.05, unit: Hz, means: the natural frequency of the chimney }
  U_d: { from: 42, to: 52, step: 1, unit: m/s, means: the speed at the top in the design storm }
  reserve: { pick: [0.8, 0.85, 0.9, 1.1, 1.2, 1.3] }
  M_a:
    is: reserve * 7 / 32 * C_D * rho * U_d^2 * D * H^2
    figures: 2
    unit: kN m
    means: the greatest safe moment at the base
  L_r: { pick: [30, 35, 40, 45, 50], means: the size of the chimney divided by that of the model }
  rho_m: { from: 14, to: 24, step: 1, unit: kg/m^3, means: the density of the air in the tunnel }
require:
  physics:
    - { that: "U_m <= 100 [m/s]", because: The air in the tunnel must be slow enough to be taken as incompressible. }
steps:
  U:
    principle:
      - The air comes to rest at the mouth of the tube, so the U-tube measures the dynamic pressure.
      - $\tfrac{1}{2}\rho U^2 = \rho_w g x$
    why: Solve for the speed.
    is: sqrt(2 * rho_w * g * x / rho)
    unit: m/s
    means: the speed of the wind at the top
  Re:
    why: The length in the Reynolds number of a cylinder is its diameter.
    is: rho * U * D / mu
    means: the Reynolds number at the top
  F:
    principle:
      - A length $\mathrm{d}z$ has a frontal area of $D\,\mathrm{d}z$. Add up the drags of all such lengths.
      - $F = C_D\,\tfrac{1}{2}\rho U^2 D\displaystyle\int_0^H (z/H)^{2/7}\,\mathrm{d}z$
    why: The integral is $7H/9$.
    is: (7 / 9) * C_D * (rho * U^2 / 2) * D * H
    unit: kN
    means: the drag in the gale
  M:
    principle:
      - The drag on each length has an arm $z$ about the base.
      - $M = C_D\,\tfrac{1}{2}\rho U^2 D\displaystyle\int_0^H z\,(z/H)^{2/7}\,\mathrm{d}z$
    why: This integral is $7H^2/16$. Divide it by $7H/9$, to see that the drag acts at a height of $9H/16$.
    is: F * 9 * H / 16
    unit: kN m
    means: the moment at the base in the gale
  M_d:
    why: The profile and the drag coefficient are unchanged, so the moment varies as the square of the speed.
    is: M * (U_d / U)^2
    unit: kN m
    means: the moment at the base in the design storm
  verdict:
    why: Compare the moment in the design storm with the {{M_a}} that the base can carry.
    cases: { safe: M_d <= M_a, overloaded: otherwise }
  n:
    principle:
      - The Strouhal number is the dimensionless form of the frequency $n$ at which vortices leave one side.
      - $\mathrm{St} = nD/U$
    why: Solve for the frequency.
    is: St * U / D
    unit: Hz
    means: the frequency of shedding at the top
  U_r:
    why: The chimney resonates when the frequency of shedding equals its natural frequency, $n_0$.
    is: n_0 * D / St
    unit: m/s
    means: the wind speed for resonance
    note: This speed is well below that of the design storm, and the wind will reach it far more often.
  U_m:
    principle:
      - The flows are similar if their Reynolds numbers are equal. The viscosity is the same in both.
      - $\rho_m U_m D_m = \rho U D$
    why: The ratio of the diameters is the scale, $L_r$.
    is: U * L_r * rho / rho_m
    unit: m/s
    means: the speed in the tunnel
  F_m:
    principle:
      - Similar flows have equal drag coefficients, so $F/(\rho U^2 D^2)$ is the same in both.
    why: Scale the drag by the density, the square of the speed and the square of the size.
    is: F * rho_m * U_m^2 / (rho * U^2 * L_r^2)
    unit: N
    means: the drag on the model
models:
  # The height is H s^7, which takes the infinite slope of the profile out of the integrals.
  strip: C_D * rho * (U * s)^2 / 2 * D * 7 * H * s^6
ask:
  - for: U
    marks: 2
    text: Find the speed of the wind at the top of the chimney during the gale.
    reference: find(U, rho * U^2 / 2 == walk(0, down(x, rho_w)))
  - { for: Re, marks: 1, text: "Find the Reynolds number at the top during the gale, based on the diameter." }
  - { for: F, marks: 3, text: Find the drag on the chimney during the gale., reference: "integral(s, strip, 0, 1)" }
  - for: M
    marks: 2
    text: Find the bending moment at the base during the gale.
    reference: integral(s, H * s^7 * strip, 0, 1)
  - for: M_d
    marks: 1
    text: >
      In the design storm, the wind reaches {{U_d}} at the top, with the same law for its profile and the same density.
      Find the bending moment that it causes at the base.
    reference: scaled(M, pair(U, U_d), pair(rho, rho), pair(H, H))
  - for: verdict
    marks: 1
    text: The base can safely carry {{M_a}}. With a wind of {{U_d}} at the top, is it safe or overloaded?
  - { for: n, marks: 1, text: Find the frequency at which vortices leave one side of the top during the gale. }
  - for: U_r
    marks: 1
    text: >
      The chimney sways with a natural frequency of {{n_0}}. Find the wind speed at the top at which the vortices shed
      there would make it resonate across the wind.
  - written: Describe one way of protecting a chimney from resonance with its vortices, and explain why it works.
    marks: 2
    answer: |
      Fix helical strakes, which are spiral fins, round the upper part. They make the flow separate at different places
      at different heights. The vortices are then not shed in step along the chimney, and their forces largely cancel.

      Other good answers are a damper, which takes energy from the swaying, or guys or a stiffer shell, which raise the
      natural frequency above that of the shedding.
    scheme:
      - { marks: 1, for: "A practical method, such as strakes, a shroud, a damper or stiffening." }
      - { marks: 1, for: "How it disturbs the shedding, absorbs the energy or parts the two frequencies." }
  - for: U_m
    marks: 2
    text: >
      A model at a scale of 1 to {{L_r}} is tested in a pressurised wind tunnel, with a wind profile of the same shape.
      The air there has a density of {{rho_m}}, and the same dynamic viscosity as outside. Find the speed at the top of
      the model that gives dynamic similarity with the gale.
    reference: scaled(U, pair(D, D / L_r), pair(rho, rho_m), pair(mu, mu))
  - for: F_m
    marks: 2
    text: >
      Find the drag on the model (scale 1 to {{L_r}}, in air of density {{rho_m}} and unchanged viscosity) when its flow
      is dynamically similar to the gale.
    reference: scaled(F, pair(D, D / L_r), pair(rho, rho_m), pair(mu, mu))
mistakes:
  - step: U
    is: sqrt(2 * g * x)
    say: The reading is a height of water. Multiply it by $\rho_w/\rho$ to get a head of air.
  - step: Re
    is: rho * U * H / mu
    say: The height has been used. The air flows round the chimney, so the length that matters is the diameter.
  - step: F
    is: 9 * F / 7
    say: The speed at the top has been used at every height. The wind is slower lower down, so integrate.
  - step: F
    is: 9 * F / 8
    say: The speed has been integrated, and not its square. The load varies as $(z/H)^{2/7}$.
  - step: F
    is: pi * F
    say: The curved surface has been used. The coefficient is based on the frontal area, whose width is $D$.
  - step: M
    is: F * H / 2
    say: The drag has been placed half way up. The wind is stronger near the top, so the resultant acts higher.
  - step: M_d
    is: M * U_d / U
    say: The moment has been taken as proportional to the speed. It varies as the square of the speed.
  - step: n
    is: 2 * n
    say: The radius has been used, or else the vortices of both sides have been counted. Use $\mathrm{St} = nD/U$.
  - step: U_m
    is: U * L_r
    say: The density in the tunnel has been left out. Denser air reaches the same Reynolds number at a lower speed.
  - step: F_m
    is: F / L_r^2
    say: Only the area has been scaled. The drag also varies as the density and as the square of the speed.
