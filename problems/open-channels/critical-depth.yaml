title: Critical depth in a rectangular channel
difficulty: 1
statement: |
  A rectangular channel is {{b}} wide, and carries {{Q}} of water. At a gauging station the depth is {{y}}. Take the
  velocity as uniform over each section.
given:
  b: { from: 1.5, to: 8, step: 0.1, unit: m, means: the width of the channel }
  flow: { from: 0.6, to: 5, step: 0.1, unit: m^2/s }
  Q: { is: flow * b, figures: 2, unit: m^3/s, means: the discharge }
  ratio: { pick: [0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 1.25, 1.35, 1.5, 1.65, 1.8, 2] }
  y: { is: ratio * (flow^2 / g)^(1/3), step: 0.01, unit: m, means: the depth at the gauging station }
require:
  tidy:
    - y <= 0.8 * b
steps:
  q:
    principle:
      - >
        The specific energy is the depth plus the velocity head. In a rectangular channel $V = q/y$, where $q$ is the
        discharge per unit width.
      - $E = y + \dfrac{q^2}{2g y^2}$
    why: Divide the discharge by the width.
    is: Q / b
    unit: m^2/s
    means: the discharge per unit width
  y_c:
    principle:
      - The specific energy is least at the critical depth.
      - $\dfrac{\mathrm{d}E}{\mathrm{d}y} = 1 - \dfrac{q^2}{g y_c^3} = 0$
    why: Solve for the depth.
    is: (q^2 / g)^(1/3)
    unit: m
    means: the critical depth
  E_min:
    why: Since $q^2 = g y_c^3$, the velocity head at the critical depth is $y_c/2$. Add it to the depth.
    is: 1.5 * y_c
    unit: m
    tex: E_\mathrm{min}
    means: the least specific energy
  Fr:
    why: The Froude number is the mean velocity, $q/y$, divided by the speed of a small surface wave, $\sqrt{gy}$.
    is: q / (y * sqrt(g * y))
    means: the Froude number at the station
  regime:
    why: The flow is subcritical if the Froude number is below 1, which is when it is deeper than the critical depth.
    cases: { subcritical: Fr < 1, supercritical: Fr > 1, critical: otherwise }
models:
  channel: trapezoid(b, 0)
ask:
  - { for: y_c, marks: 1, text: Find the critical depth., reference: "criticalDepth(channel, Q)" }
  - for: E_min
    marks: 1
    text: Find the least specific energy with which the channel can carry this discharge.
    reference: specificEnergy(channel, criticalDepth(channel, Q), Q)
  - { for: Fr, marks: 1, text: Find the Froude number at the gauging station., reference: "froude(channel, y, Q)" }
  - { for: regime, marks: 1, text: "State whether the flow at the station is subcritical, critical or supercritical." }
mistakes:
  - step: y_c
    is: (Q^2 / g / 1 [m^2])^(1/3)
    say: The whole discharge has been used. The formula needs the discharge per unit width, $q = Q/b$.
  - step: y_c
    is: (q^2 / g / 1 [m])^(1/2)
    say: A square root has been taken. The critical depth is the cube root of $q^2/g$.
  - step: E_min
    is: y_c
    say: The velocity head has been left out. At the critical depth it is half the depth.
  - step: E_min
    is: y + q^2 / (2 * g * y^2)
    say: This is the specific energy at the station. The least specific energy is that at the critical depth.
  - step: Fr
    is: Fr^2
    say: This is $V^2/gy$, the square of the Froude number. Take its square root.
