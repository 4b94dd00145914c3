title: A film of liquid on a slope
difficulty: 2
statement: |
  {{Liquid.name}} of density {{rho}} and dynamic viscosity {{mu}} runs down a flat tray that is {{b}} wide and slopes at
  {{theta}} to the horizontal. It forms a steady, laminar film of uniform thickness {{h}}, measured at right angles to
  the tray. Neglect the drag of the air and the effect of the tray's sides.
figure:
  alt: A film of thickness {{h}} runs down a tray that slopes at {{theta}} to the horizontal. Its top is a free surface.
  let:
    Foot: (0, 0)
    Top: polar(10, 180 - theta)
    Up: polar(squeeze(h, 0.001, 0.006, 1.2, 1.7), 90 - theta)
  draw:
    - { liquid: [Top, Foot, Foot + Up, Top + Up], top: none }
    - { ground: [Top, Foot] }
    - { surface: [Top + Up, Foot + Up] }
    - { arrow: [0.45 * Top + Up / 2, 0.2 * Top + Up / 2] }
    - { dimension: [Top, Top + Up], offset: 1 em, label: h, side: left }
    - { line: [Foot, (-6, 0)], style: fine }
    - { angle: Foot, from: 180 - theta, to: 180, size: 4.5, label: theta }
given:
  liquid: { table: liquids, pick: [engine-oil, fuel-oil, castor-oil, glycerin] }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3, means: the density of the liquid }
  mu: { is: liquid.mu, unit: Pa s, means: the dynamic viscosity of the liquid }
  theta: { pick: [15, 18, 20, 22, 25, 28, 32, 35, 38], unit: deg, means: the angle of the tray to the horizontal }
  h: { from: 2, to: 6, step: 0.1, unit: mm, means: the thickness of the film }
  b: { from: 0.3, to: 0.9, step: 0.05, unit: m, means: the width of the tray }
require:
  physics:
    - { that: "0 [deg] < theta <= 90 [deg]", because: The tray must slope for the film to run. }
    - { that: rho * Q / (mu * b) < 300, because: The working holds only for a laminar film. }
  tidy:
    # A faster film would form waves.
    - rho * Q / (mu * b) < 0.8 / tan(theta)
steps:
  tau_w:
    principle:
      - >
        The film does not accelerate, and the air exerts no stress on it. So the shear stress at a distance $y$ from
        the tray carries the weight, along the slope, of all the liquid beyond.
      - $\tau = \rho g\,(h - y)\sin\theta$
    why: At the tray, $y = 0$.
    is: rho * g * h * sin(theta)
    unit: Pa
    means: the shear stress on the tray
  u_s:
    principle:
      - Put $\tau = \mu\,\mathrm{d}u/\mathrm{d}y$ and integrate, with no slip at the tray.
      - $u = \dfrac{\tau_w}{\mu}\left(y - \dfrac{y^2}{2h}\right)$
    why: The velocity is greatest at the free surface, where $y = h$.
    is: tau_w * h / (2 * mu)
    unit: mm/s
    means: the velocity of the free surface
  Q:
    why: The profile is half a parabola, so its mean is two thirds of $u_s$. Multiply by the film's cross-section.
    is: (2 / 3) * u_s * b * h
    unit: L/min
models:
  film: freeFilm(mu, h, -rho * g * sin(theta))
ask:
  - { for: tau_w, marks: 2, text: Find the shear stress on the tray., reference: "shearAt(0, film)" }
  - { for: u_s, marks: 2, text: Find the velocity of the free surface., reference: "velocityAt(h, film)" }
  - { for: Q, marks: 1, text: Find the discharge over the whole width., reference: b * flowPerWidth(film) }
mistakes:
  - step: tau_w
    is: rho * g * h * cos(theta)
    say: This is the part of the weight that presses on the tray. The part along the slope has $\sin\theta$.
  - step: tau_w
    is: tau_w / 2
    say: The weight has been shared between two walls. The free surface carries no stress, so the tray takes it all.
  - step: u_s
    is: u_s / 4
    say: This is the peak between two fixed walls. No slip does not hold the free surface still; its stress is zero.
  - step: u_s
    is: 2 * u_s
    say: The stress has been taken as uniform. It falls to zero at the free surface, so the profile is curved.
  - step: Q
    is: 1.5 * Q
    say: The whole film has been given the speed of its surface. The mean velocity is two thirds of that.
  - step: Q
    is: 0.75 * Q
    say: The mean is half the peak for a straight profile. For this parabola it is two thirds.
