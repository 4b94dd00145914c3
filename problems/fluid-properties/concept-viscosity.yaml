title: Viscosity
kind: concept
difficulty: 2
choose: several
ask: Which of these statements about viscosity are true?
true:
  - text: The dynamic viscosity of oil falls as it gets warmer.
    why: Viscosity in a liquid comes mainly from attraction between molecules, which warming helps them to overcome.
  - text: The dynamic viscosity of room air rises as the air is warmed.
    why: Faster molecules carry more momentum between layers, and that exchange is the source of viscosity in a gas.
    point: gas
  - text: Kinematic viscosity is always dynamic viscosity divided by density.
    why: By definition $\nu = \mu/\rho$, which has units of m²/s.
    point: kinematic
  - text: In a Newtonian fluid, shear stress is proportional to the velocity gradient.
    why: This is Newton's law of viscosity, $\tau = \mu\,du/dy$, in which $\mu$ does not depend on the gradient.
    point: newtonian
  - text: A liquid can be less dense than water and yet far more viscous.
    why: Engine oil is one. Density and viscosity are separate properties.
    point: density
  - text: An ideal (inviscid) fluid has no shear stress, even when it is moving.
    why: With $\mu = 0$ the shear stress is zero whatever the velocity gradient.
    point: ideal
false:
  - text: Water has a higher kinematic viscosity than room air.
    why: Water has the higher dynamic viscosity, but air is so light that its $\mu/\rho$ is about 15 times as great.
  - text: The dynamic viscosity of a gas falls as it gets warmer.
    why: >
      That is how a liquid behaves. In a gas, faster molecules exchange more momentum between layers, so the viscosity
      rises.
    point: gas
  - text: Kinematic viscosity is dynamic viscosity multiplied by density.
    why: It is the quotient, $\nu = \mu/\rho$. The product would not have units of m²/s.
    point: kinematic
  - text: In a Newtonian fluid, shear stress is proportional to the local velocity.
    why: It is proportional to the velocity gradient. Fluid that moves as one block has no shear stress at any speed.
    point: newtonian
  - text: Of two liquids, the denser one always has the higher dynamic viscosity.
    why: The properties are separate. Mercury is some fifteen times as dense as engine oil, and far less viscous.
    point: density
  - text: An incompressible fluid is one whose viscosity can be neglected.
    why: Compressibility and viscosity are unrelated. Glycerin is very hard to compress and very viscous.
    point: ideal
  - text: Water at 2 bar is about twice as viscous as water at 1 bar.
    why: Such a change has almost no effect. The viscosity of a liquid depends chiefly on its temperature.
  - text: The dynamic viscosity of an oil falls to zero when the oil comes to rest.
    why: Viscosity is a property of the liquid. It is the shear stress that vanishes at rest.
