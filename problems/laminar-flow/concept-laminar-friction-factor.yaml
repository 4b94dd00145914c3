title: The friction factor in laminar flow
kind: concept
difficulty: 2
statement: |
  The friction factor $f$ is defined by ${{law headLoss}}$. Consider fully developed laminar flow of a Newtonian liquid
  in a round pipe whose roughness is very small beside its bore. The flow stays laminar after each change.
choose: one
ask: Which one of these statements is true?
true:
  - text: Doubling the velocity in the same pipe halves the friction factor.
    why: The Reynolds number doubles, and ${{law laminar}}$.
    point: velocity
  - text: At the same Reynolds number, a steel pipe and a glass pipe have the same friction factor.
    why: Laminar flow creeps smoothly over small bumps, so $f$ depends on the Reynolds number alone.
    point: roughness
  - text: The head loss in a given pipe is directly proportional to the mean velocity.
    why: The factor $f$ goes with $1/V$, which cancels one power of $V$ in $V^2$.
    point: loss
  - text: The law for the friction factor can be derived with no experimental constant.
    why: Equating Poiseuille's head loss to the definition of $f$ gives ${{law laminar}}$.
    point: origin
  - text: >
      At a Reynolds number of 1000, the friction factor is {{darcy: 0.064 | fanning: 0.016}}.
    why: In laminar flow ${{law laminar}}$.
    point: value
  - text: At the same velocity and bore, a higher kinematic viscosity gives a higher friction factor.
    why: The Reynolds number is lower, and $f$ is inversely proportional to it.
    point: viscosity
  - text: The friction factor depends on the Reynolds number alone.
    why: The law is ${{law laminar}}$. Neither the length nor a small roughness enters it.
    point: length
false:
  - text: Doubling the velocity in the same pipe doubles the friction factor.
    why: The head loss doubles, but $f$ is halved, because ${{law laminar}}$.
    point: velocity
  - text: At the same Reynolds number, steel pipe has a much higher friction factor than glass.
    why: Small roughness matters only in turbulent flow. In laminar flow ${{law laminar}}$ for both.
    point: roughness
  - text: The head loss in a given pipe is proportional to the square of the mean velocity.
    why: That would need a constant $f$. Here $f$ goes with $1/V$, so the loss goes with $V$.
    point: loss
  - text: The head loss in a given pipe falls as the flow rises, because $f$ falls.
    why: The factor falls as $1/V$, but it multiplies $V^2$. The loss rises in proportion to $V$.
    point: loss
  - text: The friction factor can be found by trial from the Colebrook equation.
    why: That equation is for turbulent flow. In laminar flow ${{law laminar}}$ gives it directly.
    point: origin
  - text: >
      At a Reynolds number of 1000, the friction factor is {{darcy: 0.016 | fanning: 0.064}}.
    why: >
      That is the value of {{darcy: Fanning's | fanning: Darcy's}} factor. With $f$ as it is defined here,
      ${{law laminar}}$, which gives {{darcy: 0.064 | fanning: 0.016}}.
    point: value
  - text: The friction factor is fixed by the pipe alone, whatever the viscosity of the liquid in it.
    why: A higher kinematic viscosity gives a lower Reynolds number, and so a higher $f$.
    point: viscosity
  - text: A pipe twice as long has twice the friction factor.
    why: At the same velocity the head loss doubles, through $L/D$. The factor itself does not depend on the length.
    point: length
