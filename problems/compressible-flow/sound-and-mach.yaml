title: The Mach cone of a projectile
difficulty: 1
statement: |
  A small, pointed projectile flies at a steady {{V}} along a test range that is filled with still {{gas.name}} at
  {{T}}. It passes a microphone M at a distance of {{h}} from its path. Treat the {{gas.name}} as an ideal gas with a
  gas constant of $R = {{R}}$ and a ratio of specific heats of $k = {{k}}$. Take the wave from the nose of the
  projectile to be a Mach cone.
figure:
  alt: >
    A projectile moves to the right at {{V}}. A cone of half-angle alpha trails from its nose. A microphone M is {{h}}
    from the path, and the cone has not yet reached it. The angle is not drawn to scale.
  height: 42
  let:
    N: (0, 0)
    M: (-1.6, -2.6)
  draw:
    - { line: [(-7, 0), (-1.5, 0)], style: centre }
    - { line: ["polar(6.5, 152)", N, "polar(6.5, 208)"] }
    - { body: [N, (-0.7, 0.14), (-1.3, 0.14), (-1.3, -0.14), (-0.7, -0.14)], fill: dark }
    - { arrow: [(0.4, 0), (2, 0)], label: V, side: above }
    - { angle: N, from: 152, to: 180, size: 3.2, label: alpha }
    - { leader: ["polar(5, 152)", (-3.2, 2.9)], label: Mach cone }
    - { point: M, label: M, side: below }
    - { height: [M, (0.6, 0)], x: 0.8, label: h, side: right }
    - { text: [(1.4, 2.9)], label: not to scale }
given:
  gas:
    rows:
      - { name: air, R: 0.287, k: 1.4 }
      - { name: argon, R: 0.208, k: 1.67 }
      - { name: carbon dioxide, R: 0.189, k: 1.29 }
    units: { R: kJ/(kg K) }
  R: { is: gas.R, unit: kJ/(kg K), means: the gas constant per unit mass }
  k: { is: gas.k, means: the ratio of the specific heats }
  T: { from: 4, to: 42, step: 1, unit: °C, means: the temperature of the gas }
  aim: { from: 1.35, to: 2.8, step: 0.01 }
  V: { is: aim * sqrt(k * R * T), step: 5, unit: m/s, means: the speed of the projectile }
  h: { from: 0.6, to: 2.4, step: 0.1, unit: m, means: the distance of the microphone from the path }
require:
  physics:
    - { that: V > c, because: Only a body that is faster than sound has a Mach cone. }
steps:
  c:
    principle:
      - A sound wave is weak and quick, so it compresses the gas isentropically, with $p/\rho^k$ constant.
      - $c^2 = \dfrac{\mathrm{d}p}{\mathrm{d}\rho} = \dfrac{kp}{\rho} = kRT$
    why: Put $R$ in J/(kg·K) and the temperature in kelvins.
    is: sqrt(k * R * T)
    unit: m/s
    means: the speed of sound
  Ma:
    why: The Mach number is the speed of the body divided by the speed of sound in the gas around it.
    is: V / c
    means: the Mach number
  alpha:
    principle:
      - >
        In a time $t$, the sound made at one point spreads to a sphere of radius $ct$, while the projectile moves on by
        $Vt$. The cone touches all such spheres.
      - $\sin\alpha = \dfrac{ct}{Vt} = \dfrac{1}{\mathrm{Ma}}$
    why: Take the inverse sine.
    is: asin(1 / Ma)
    unit: deg
    means: the half-angle of the Mach cone
  t:
    why: >
      Nothing is heard outside the cone. It reaches M when the nose has gone past by a distance $h/\tan\alpha$, at the
      speed $V$.
    is: h / (V * tan(alpha))
    unit: ms
    means: the delay before the wave reaches the microphone
models:
  sound: soundSpeed(gasState(1 [bar], T, k = k, R = R))
ask:
  - { for: c, marks: 1, text: "Find the speed of sound in the {{gas.name}}.", reference: sound }
  - { for: Ma, marks: 1, text: Find the Mach number of the projectile. }
  - for: alpha
    marks: 1
    text: Find the half-angle $\alpha$ of the Mach cone, which is the angle between the cone and the path.
    reference: atan(1 [m] / (V * least(x, sqrt(x^2 + 1 [m^2]) / sound - x / V, 0, 10 [m])))
  - for: t
    marks: 2
    text: Find the time from the moment when the nose is nearest to M until the wave reaches M.
    reference: least(x, sqrt(x^2 + h^2) / sound - x / V, 0, 10 * h)
mistakes:
  - step: c
    is: sqrt(k * R * (T - 273.15 [K]))
    say: The temperature has been left in °C. The speed of sound depends on the absolute temperature.
  - step: c
    is: sqrt(k * R * T / 1000)
    say: The gas constant has been left in kJ/(kg·K). Multiply it by 1000 before you take the root.
  - step: c
    is: sqrt(R * T)
    say: The ratio $k$ is missing. A sound wave is isentropic and not isothermal, so $c^2 = kRT$.
  - step: alpha
    is: atan(1 / Ma)
    say: The tangent has been used. The distance $Vt$ is the hypotenuse, so $\sin\alpha = 1/\mathrm{Ma}$.
  - step: t
    is: h / c
    say: This is the time for sound from the nearest point of the path. Sound made earlier arrives before it.
  - step: t
    is: h / (c * tan(alpha))
    say: The cone moves along with the projectile, so divide the distance by $V$ and not by $c$.
