title: Force of a jet on a fixed vane
difficulty: 2
statement: |
  A free jet of water, of diameter {{d}}, travels in the $x$ direction at {{V}}. It runs smoothly on to a fixed
  curved vane, which turns it through {{theta}} in the horizontal $xy$ plane. Ignore friction and the weight of the
  water, so that the jet leaves the vane at the same speed.
figure: { kind: vane, jet: d, velocity: V, turn: theta }
given:
  d: { from: 16, to: 70, step: 2, unit: mm, means: the diameter of the jet }
  V: { from: 6, to: 30, step: 0.5, unit: m/s, means: the speed of the jet }
  theta: { from: 30, to: 150, step: 5, unit: deg, means: the angle through which the jet is turned }
require:
  physics:
    - that: 0 [deg] <= theta <= 180 [deg]
      because: The jet must leave towards the positive side of the $y$ axis, or along the $x$ axis.
  tidy:
    # At a right angle, a student who forgets the momentum that leaves would still find the right $x$ component.
    - abs(theta - 90 [deg]) > 1 [deg]
steps:
  A: { hidden: true, reported: true, is: pi * d^2 / 4, unit: m^2, means: the area of the jet }
  Q: { hidden: true, reported: true, is: A * V, unit: L/s, means: the discharge of the jet }
  m_dot:
    tex: \dot{m}
    principle:
      - >
        Take a control volume around the vane, as in the sketch below. The jet enters it at 1 and leaves it at 2. The
        flow is steady, so the same mass crosses both sections each second.
      - $\dot{m} = \rho_w Q = \rho_w A V$
    why: Here $Q$ is the discharge, and $A$ is the area of the jet.
    is: rho_w * (pi * d^2 / 4) * V
    unit: kg/s
    means: the mass flow rate of the jet
  M:
    principle:
      - >
        The net force on the control volume equals the momentum that leaves it each second, less the momentum that
        enters. The pressure is atmospheric all round, so the only force is that of the vane's support. The vane is at
        rest, so this force is equal and opposite to the force of the water on the vane. The arrows $F_x$ and $F_y$ in
        the sketch show the force of the support.
      - $\sum \vec{F} = \dot{m}\,(\vec{V}_2 - \vec{V}_1)$
    why: The speed is $V$ at both sections, so the flow of momentum has the same size $M$ at both.
    is: m_dot * V
    unit: N
    means: the momentum that the jet brings each second
  F_x:
    principle:
      - Resolve along $x$. The support pushes against the $x$ direction.
      - $-F_x = M\cos\theta - M$
    why: Solve for $F_x$. The water pushes the vane in the $x$ direction, with a force of the same size.
    is: M * (1 - cos(theta))
    unit: N
  F_y:
    principle:
      - Resolve along $y$. The support pushes in the $y$ direction, and the jet brings no momentum that way.
      - $F_y = M\sin\theta - 0$
    why: The water pushes the vane against the $y$ direction, with a force of the same size.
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
  - for: m_dot
    marks: 2
    text: Find the mass flow rate of the jet.
    sketch: { kind: vane, jet: d, velocity: V, turn: theta, controlVolume: shown, holdX: F_x, holdY: F_y }
  - for: F_x
    marks: 2
    text: Find the size of the $x$ component of the force of the water on the vane.
    reference: thrust * sin(theta / 2)
  - for: F_y
    marks: 2
    text: Find the size of the $y$ component of the force of the water on the vane.
    reference: abs(thrust * cos(theta / 2))
    margin: 0.01 # This component vanishes if a jet is turned right back.
  - for: F
    marks: 1
    text: Find the size of the resultant force of the water on the vane.
    reference: thrust
mistakes:
  - step: m_dot
    is: rho_w * pi * d^2 * V
    say: The diameter has been used as the radius. The area of a circle is $\pi d^2/4$.
  - step: M
    is: m_dot * V / 2
    say: This uses the dynamic pressure times the area. The jet brings a momentum of $\rho_w A V^2$ each second.
  - step: F_x
    is: M
    say: The momentum that leaves has been left out. The jet still has a velocity of $V\cos\theta$ along $x$.
  - step: F_x
    is: M * (1 + cos(theta))
    say: The two flows of momentum have been added. Subtract them, and let the cosine take care of its own sign.
  - step: F
    is: F_x + F_y
    say: The components are at right angles, so add their squares and take the root.
