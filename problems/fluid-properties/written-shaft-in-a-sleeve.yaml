title: Viscous torque on a shaft
kind: written
difficulty: 2
statement: |
  A shaft of diameter $D$ turns at a steady angular velocity $\omega$ inside a fixed, concentric sleeve of length $L$,
  as the figure shows. The radial gap $c$ is much smaller than $D$, and is full of a Newtonian oil of dynamic viscosity
  $\mu$.
figure:
  image: written-shaft-in-a-sleeve.svg
  width: 91
  alt: >-
    A shaft of diameter D passes through a fixed sleeve of length L, shown cut along its axis. A thin film of oil, of
    thickness c, separates them all round.
  altSuffices: true
ask:
  - written: Derive expressions for the torque and the power needed to turn the shaft. State your assumptions.
    marks: 5
    answer: |
      Assume that the flow is laminar, that the oil does not slip on either surface, that its viscosity is uniform, and
      that the ends have no effect. The gap is thin, so the velocity varies linearly across it, from zero at the sleeve
      to the speed $U$ of the shaft's surface.

      $$U = \frac{\omega D}{2}$$

      Newton's law of viscosity gives the shear stress on the shaft.

      $$\tau = \mu\,\frac{U}{c} = \frac{\mu\omega D}{2c}$$

      The stress acts on an area $\pi D L$, at a distance $D/2$ from the axis. So the torque is

      $$T = \tau\,(\pi D L)\,\frac{D}{2} = \frac{\pi\mu\omega D^3 L}{4c}$$

      The power is the torque times the angular velocity.

      $$P = T\omega = \frac{\pi\mu\omega^2 D^3 L}{4c}$$
    scheme:
      - marks: 1
        for: >
          A linear profile across the thin gap, and one more assumption, such as no slip, laminar flow or no end
          effects.
      - marks: 1
        for: The surface speed $\omega D/2$, and the shear stress from Newton's law.
      - marks: 1
        for: The stress is multiplied by the area $\pi D L$ and the arm $D/2$.
      - marks: 1
        for: The torque $\pi\mu\omega D^3 L/(4c)$, or the same in terms of the radius.
      - marks: 1
        for: The power, as torque times angular velocity or as force times surface speed.
