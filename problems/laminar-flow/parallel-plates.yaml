title: Laminar flow between two fixed plates
difficulty: 2
statement: |
  Oil of dynamic viscosity {{mu}} flows through a level slot in an oil cooler. The slot is formed by two wide, fixed,
  parallel plates, and the whole gap between them is {{b}}. The mean velocity is {{V}}. The flow is laminar and fully
  developed between sections 1 and 2, which are {{L}} apart.
figure:
  alt: Oil flows at a mean velocity of {{V}} between two fixed plates {{b}} apart. Sections 1 and 2 are {{L}} apart.
  let:
    gap: squeeze(b, 0.002, 0.012, 1.5, 2.2)
  draw:
    - { liquid: ["box((0, 0), (10, gap))"], top: none }
    - { ground: [(0, 0), (10, 0)] }
    - { ground: [(0, gap), (10, gap)], hatch: left }
    - { section: [(1, 0), (1, gap + 0.6)], label: "1" }
    - { section: [(9, 0), (9, gap + 0.6)], label: "2" }
    - { arrow: [(1.8, gap / 2), (4.4, gap / 2)], label: V }
    - { dimension: [(5.8, 0), (5.8, gap)], label: b, side: right }
    - { width: [(1, 0), (9, 0)], y: below, label: L }
given:
  mu: { from: 0.06, to: 0.4, step: 0.005, unit: Pa s, means: the dynamic viscosity of the oil }
  b: { from: 3, to: 10, step: 0.5, unit: mm, means: the whole gap between the plates }
  V: { from: 0.24, to: 1.4, step: 0.02, unit: m/s, means: the mean velocity }
  L: { from: 0.6, to: 2.5, step: 0.05, unit: m, means: the distance between the two sections }
require:
  tidy:
    - dp <= 250 [kPa]
steps:
  u_max:
    principle:
      - >
        The oil does not accelerate, so the pressure and viscous forces on it balance. With no slip at either plate,
        the velocity at a height $y$ above the lower one follows a parabola.
      - $\mu\,\dfrac{\mathrm{d}^2u}{\mathrm{d}y^2} = \dfrac{\mathrm{d}p}{\mathrm{d}x}$
      - $u = 4u_\mathrm{max}\,\dfrac{y}{b}\left(1 - \dfrac{y}{b}\right)$
    why: The mean of this parabola across the gap is two thirds of its peak.
    is: 1.5 * V
    tex: u_\mathrm{max}
    unit: m/s
    means: the greatest velocity
  tau_w:
    principle:
      - Newton's law of viscosity gives the stress from the slope of the profile.
      - $\tau = \mu\,\dfrac{\mathrm{d}u}{\mathrm{d}y}$
    why: At $y = 0$ the slope is $4u_\mathrm{max}/b$.
    is: 4 * mu * u_max / b
    unit: Pa
    means: the shear stress on each plate
  dp:
    principle:
      - Balance the forces on a unit width of the oil between the sections. Both plates hold it back.
      - $\Delta p\,b = 2\tau_w L$
    why: Solve for $\Delta p = p_1 - p_2$.
    is: 2 * tau_w * L / b
    unit: kPa
    means: the fall in pressure
    note: The three steps together give $\Delta p = 12\mu V L/b^2$.
models:
  drop: find(x, flowPerWidth(betweenPlates(mu, b, -x / L)) == V * b, 0, 1000 [MPa])
  flow: betweenPlates(mu, b, -drop / L)
ask:
  - { for: u_max, marks: 1, text: Find the greatest velocity in the slot., reference: "velocityAt(b / 2, flow)" }
  - { for: tau_w, marks: 2, text: Find the shear stress on each plate., reference: "shearAt(0, flow)" }
  - { for: dp, marks: 2, text: Find the fall in pressure from section 1 to section 2., reference: drop }
mistakes:
  - step: u_max
    is: 2 * V
    say: The peak is twice the mean in a round pipe. Between flat plates it is 1.5 times the mean.
  - step: tau_w
    is: 2 * tau_w
    say: Half the gap has been put into a formula for the whole gap. With the whole gap, $\tau_w = 6\mu V/b$.
  - step: tau_w
    is: tau_w / 2
    say: >
      The slope has been taken as $u_\mathrm{max}$ over half the gap, or the whole gap has been used as the half-gap.
      The parabola's slope at the wall is $4u_\mathrm{max}/b$.
  - step: dp
    is: dp / 2
    say: Only one plate has been counted. The pressure must overcome the drag of both.
  - step: dp
    is: 32 * mu * V * L / b^2
    say: This is Poiseuille's law for a round pipe of diameter $b$. For a wide slot the constant is 12, not 32.
