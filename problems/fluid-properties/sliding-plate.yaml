title: A plate sliding on a film of oil
difficulty: 1
statement: |
  The slide of a machine is a flat plate {{L}} long and {{b}} wide. It moves at a steady {{U}} over a fixed, level bed,
  on a film of oil {{c}} thick. The oil is Newtonian, with a dynamic viscosity of {{mu}}. Take the velocity to vary
  linearly across the film, and neglect edge effects.
figure: { kind: sheared-film, speed: U, thickness: c, plate: slide, bed: fixed bed, liquid: oil, viscosity: mu }
given:
  L: { from: 400, to: 900, step: 20, unit: mm, means: the length of the plate }
  b: { from: 150, to: 350, step: 10, unit: mm, means: the width of the plate }
  U:
    { pick: [0.3, 0.35, 0.4, 0.45, 0.6, 0.65, 0.7, 0.75, 0.8, 1.2, 1.3, 1.4], unit: m/s, means: the speed of the plate }
  c: { from: 0.12, to: 0.45, step: 0.01, unit: mm, means: the thickness of the film }
  mu: { from: 1.2, to: 4.8, step: 0.1, unit: poise, means: the dynamic viscosity of the oil }
require:
  tidy:
    - 20 [N] <= F <= 600 [N]
steps:
  tau:
    principle:
      - Newton's law of viscosity relates the shear stress to the gradient of the velocity $u$ across the film.
      - $\tau = \mu\,\dfrac{\mathrm{d}u}{\mathrm{d}y}$
    why: The oil does not slip, so its velocity rises from zero to $U$ in the thickness $c$. One poise is 0.1 Pa·s.
    is: mu * U / c
    unit: Pa
    means: the shear stress on the plate
  F:
    principle:
      - The plate does not accelerate, so the force that drives it equals the drag of the oil.
    why: The drag is the shear stress times the area of the one wetted face.
    is: tau * L * b
    unit: N
    means: the force that drives the plate
  P:
    why: The power is the force times the speed.
    is: F * U
    unit: W
ask:
  - { for: tau, marks: 1, text: Find the shear stress on the plate. }
  - { for: F, marks: 1, text: Find the force needed to keep the plate moving. }
  - { for: P, marks: 1, text: Find the power needed to keep the plate moving. }
  - written: >
      After the slide has been in use for an hour, it needs less force, although its speed and the thickness of the
      film are the same. Explain why.
    marks: 2
    answer: |
      The work done against the viscous drag is dissipated in the film, so the oil warms up.

      The viscosity of a liquid falls as its temperature rises. The velocity gradient and the area are unchanged, so
      the shear stress and the force fall in proportion to the viscosity.
    scheme:
      - marks: 1
        for: The work done in shearing the oil warms it.
      - marks: 1
        for: Warmer oil is less viscous, so the same velocity gradient gives a smaller stress.
mistakes:
  - step: mu
    is: 10 * mu
    say: The viscosity has been left in poise. Divide by 10 to get Pa·s.
  - step: tau
    is: tau / 2
    say: The mean velocity of the oil has been used. The gradient is the whole change in velocity, $U$, divided by $c$.
  - step: F
    is: 2 * F
    say: Both faces of the plate have been counted. Only the lower one is on the film.
  - step: P
    is: F * U / 2
    say: The mean velocity of the oil has been used. The force acts on the plate, which moves at the full speed $U$.
