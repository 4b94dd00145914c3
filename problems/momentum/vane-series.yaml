title: A jet on a series of moving vanes
difficulty: 3
statement: |
  A jet of water, of diameter {{d}} and speed $V_1 = {{V_1}}$, drives a series of curved vanes on the rim of a large
  wheel. The vanes move at {{u}}, and between them they catch the whole jet. The jet makes an angle of {{alpha_1}} with
  their direction of motion, and runs on to them without shock.

  Seen from a vane, the water leaves at $\beta_2 = {{beta_2}}$ to the *backward* direction, which is opposite to the
  motion. Friction reduces its speed relative to the vane to {{k}} of its value at entry.
figure:
  alt: >
    A row of curved vanes moves to the right at {{u}}. A jet comes down on to them at {{alpha_1}} to that direction.
    Relative to a vane, the water leaves downwards and backwards at {{beta_2}} to the line of motion.
  height: 46
  let:
    vane: arc((0, 0), 1, 52, beta_2 - 90)
    In: polar(1, 52)
    Out: polar(1, beta_2 - 90)
    Start: In + polar(3.6, 180 - alpha_1)
  draw:
    - { plate: ["vane + ((nth - 3) * 1.2, 0)"], times: 5 }
    - { line: [In - (4.4, 0), In + (3, 0)], style: dashed }
    - { line: [Out - (4.2, 0), Out + (3, 0)], style: dashed }
    - { arrow: [Start, In], label: V_1, side: above-right }
    - { angle: In, from: 180 - alpha_1, to: 180, size: 2.7, label: alpha_1 }
    - { arrow: Out, towards: 180 + beta_2, length: 3.2, label: relative velocity, side: below-right }
    - { angle: Out, from: 180, to: 180 + beta_2, size: 2.4, label: beta_2 }
    - { arrow: [(3.8, 0)], towards: 0, length: 2.4 em, label: u, side: right }
given:
  d: { from: 40, to: 90, step: 5, unit: mm, means: the diameter of the jet }
  V_1: { from: 24, to: 48, step: 1, unit: m/s, means: the speed of the jet }
  ratio: { from: 0.17, to: 0.38, step: 0.01 }
  u: { is: ratio * V_1, step: 0.5, unit: m/s, means: the speed of the vanes }
  alpha_1: { from: 18, to: 30, step: 1, unit: deg, means: the angle of the jet to the motion of the vanes }
  beta_2: { from: 20, to: 35, step: 1, unit: deg, means: the vane angle at exit from the backward direction }
  k: { from: 0.8, to: 0.94, step: 0.02, means: the relative speed at exit over that at entry }
require:
  physics:
    - { that: u < V_1 * cos(alpha_1), because: The jet must catch up with the vanes. }
    - { that: k <= 1, because: Friction cannot speed the water up. }
  tidy:
    - V_w2 <= -2.5 [m/s]
steps:
  V_w1:
    principle:
      - >
        The velocity of the water is that of the vane plus the velocity relative to the vane. The whirl is its
        component along the motion of the vanes.
      - $\vec{V} = \vec{u} + \vec{V}_r$
    why: Resolve the jet along the motion.
    is: V_1 * cos(alpha_1)
    unit: m/s
    means: the whirl at entry
  V_f1:
    why: Resolve it across the motion. The relative velocity has the same component.
    is: V_1 * sin(alpha_1)
    unit: m/s
    means: the component across the motion at entry
  beta_1:
    why: For no shock, the tip of the vane lies along the relative velocity. Its forward component is $V_{w1} - u$.
    is: atan(V_f1 / (V_w1 - u))
    unit: deg
    means: the angle of the vane at entry
  V_r2:
    why: Find the relative speed at entry from its two components. Friction leaves a fraction $k$ of it at the exit.
    is: k * sqrt((V_w1 - u)^2 + V_f1^2)
    unit: m/s
    means: the relative speed at exit
  V_w2:
    why: At the exit, the relative velocity points backwards. Add the velocity of the vane to its component.
    is: u - V_r2 * cos(beta_2)
    unit: m/s
    means: the whirl at exit
  m_dot:
    tex: \dot{m}
    why: One vane follows another into the jet, so the whole flow from the nozzle is used.
    is: rho_w * pi * d^2 / 4 * V_1
    unit: kg/s
    means: the mass flow of the jet
  P:
    principle:
      - The force on the vanes along their motion equals the momentum that the water loses that way each second.
      - $F = \dot{m}\,(V_{w1} - V_{w2})$
    why: The power is that force times the speed of the vanes.
    is: m_dot * (V_w1 - V_w2) * u
    unit: kW
    means: the power given to the vanes
  eta:
    why: Divide by the kinetic energy that the jet brings each second.
    is: 2 * P / (m_dot * V_1^2)
    unit: "%"
    means: the efficiency
models:
  q: area(d) * V_1
  # The triangle of velocities is added up as a polygon of forces would be.
  seen: loads(push(V_1 * 1 [kg/s], alpha_1, 0, 0), push(u * 1 [kg/s], 180 [deg], 0, 0))
  W: force(seen) / 1 [kg/s]
  arriving: inlet(q, -forceAngle(seen), V = W)
  leaving: outlet(q, 180 [deg] + beta_2, V = k * W)
  heat: powerGivenUp(arriving, leaving)
ask:
  - for: beta_1
    marks: 2
    text: Find the acute angle that the vanes must make with their direction of motion at entry.
    reference: forceAngle(seen)
    sketch:
      alt: The velocity triangle at entry. The vane's velocity and the relative velocity add to that of the jet.
      height: 26
      draw:
        - triangle: [(0, 0), (u, 0), (V_w1, -V_f1)]
          sides: ["$u$", "$V_1$", "$V_{r1}$"]
        - { angle: [(u, 0)], from: -beta_1, to: 0, size: 2.4 em, label: "$β_1$" }
  - for: V_w2
    marks: 2
    text: >
      Find the component of the leaving water's absolute velocity along the motion of the vanes. Take the direction of
      motion as positive.
    reference: V_1 * cos(alpha_1) - forceX(controlVolume(u = u, arriving, leaving)) / (rho_w * q)
    sketch:
      alt: The velocity triangle at exit. The relative velocity points backwards, and so does the absolute one.
      height: 26
      draw:
        - triangle: [(0, 0), (u, 0), "(u, 0) + polar(V_r2, 180 + beta_2)"]
          sides: ["$u$", "$V_2$", "$V_{r2}$"]
  - for: P
    marks: 2
    text: Find the power that the water gives to the vanes.
    reference: powerGivenUp(u = u, arriving, leaving) - heat
  - for: eta
    marks: 1
    text: Find the efficiency, which is the power given to the vanes divided by the power of the jet.
    reference: P / powerGivenUp(inlet(q, 0, d), outlet(q, 0, V = 0))
mistakes:
  - step: beta_1
    is: alpha_1
    say: This is the angle of the jet. The vane must lie along the velocity of the water relative to it.
  - step: V_r2
    is: k * (V_1 - u)
    say: The speeds have been subtracted as numbers. The jet is at an angle to the motion, so subtract them as vectors.
  - { step: V_r2, is: V_r2 / k, say: Friction has been left out. Multiply the relative speed at entry by $k$. }
  - step: V_w2
    is: -V_r2 * cos(beta_2)
    say: This is the component of the relative velocity. Add the velocity of the vane to make it absolute.
  - step: P
    is: P * V_r2 / (k * V_1)
    say: This uses the flow that would reach a single vane. A series of vanes catches the whole jet, $\rho_w A V_1$.
  - step: P
    is: m_dot * (V_w1 + V_w2) * u
    say: The whirl at exit has the wrong sign. The water leaves backwards, which increases its change of momentum.
