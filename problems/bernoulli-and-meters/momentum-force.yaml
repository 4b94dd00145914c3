title: Force of a jet on a fixed vane
difficulty: 2
statement: |
  A free jet of water, of diameter {{d}}, travels in the $x$ direction at {{V}}. It runs smoothly on to a fixed
  curved vane, which turns it through {{theta}} in the horizontal $xy$ plane. Ignore friction and the weight of the
  water, so that the jet leaves the vane at the same speed.
figure: { kind: vane, jet: d, velocity: V, turn: theta }
given:
  d: { from: 16, to: 70, step: 2, unit: mm }
  V: { from: 6, to: 30, step: 0.5, unit: m/s }
  theta: { from: 30, to: 150, step: 5, unit: deg }
steps:
  A:
    why: Find the area of the jet.
    is: pi * d^2 / 4
    unit: m^2
  m_dot:
    tex: \dot{m}
    why: The mass that reaches the vane each second is the density times the discharge.
    is: rho_w * A * V
    unit: kg/s
  M:
    why: Find the momentum that the jet brings each second. It carries as much away, but in a new direction.
    is: m_dot * V
    unit: N
  F_x:
    why: >
      The jet is at atmospheric pressure throughout, so only the vane changes its momentum. The $x$ component falls
      from $M$ to $M\cos\theta$, and the water pushes on the vane as hard as the vane pushes on it.
    is: M * (1 - cos(theta))
    unit: N
  F_y:
    why: The jet arrives with no sideways momentum and leaves with $M\sin\theta$, so it pushes the vane the other way.
    is: M * sin(theta)
    unit: N
  F:
    why: The two components are at right angles.
    is: sqrt(F_x^2 + F_y^2)
    unit: N
models:
  # The velocities in and out make an isosceles triangle. Its base is the change of velocity, along the force.
  thrust: rho_w * area(d) * V * 2 * V * sin(theta / 2)
ask:
  - { for: m_dot, marks: 2, text: Find the mass flow rate of the jet. }
  - for: F_x
    marks: 2
    text: Find the size of the $x$ component of the force of the water on the vane.
    reference: thrust * sin(theta / 2)
  - for: F_y
    marks: 1
    text: Find the size of the $y$ component of the force of the water on the vane.
    reference: abs(thrust * cos(theta / 2))
    margin: 0.01 # This component vanishes if a jet is turned right back.
  - for: F
    marks: 1
    text: Find the size of the resultant force of the water on the vane.
    reference: thrust
mistakes:
  - step: m_dot
    is: A * V * 1 [kg/m^3]
    say: The density has been left out. The mass flow rate is $\rho Q$, and the force follows from that.
  - step: M
    is: m_dot * V / 2
    say: This is the dynamic pressure times the area. The momentum that the jet brings each second is $\rho A V^2$, with no half.
  - step: F_x
    is: M * (1 + cos(theta))
    say: The momentum that leaves is subtracted from the momentum that arrives. The cosine takes care of its own sign.
  - step: F
    is: F_x + F_y
    say: The components are at right angles, so add their squares and take the root.
