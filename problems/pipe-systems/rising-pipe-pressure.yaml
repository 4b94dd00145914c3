title: Pressure at the foot of a rising pipe
difficulty: 2
statement: |
  A straight pipe, {{L}} long and {{D}} in diameter, carries {{m_dot}} of {{liquid.name}} of density {{rho}} up a slope.
  It discharges into the air at section 2, which is {{z}} above its inlet, section 1. The friction factor is
  $f = {{f}}$. Count pipe friction as the only loss.
figure:
  alt: A straight pipe {{L}} long rises by {{z}} from section 1 to an open outlet at section 2.
  let:
    A: (0, 0)
    B: (10, squeeze(z / L, 0.05, 0.3, 2.2, 3.6))
    a: heading(A, B)
  draw:
    - { pipe: ["along(A, B, -0.9)", B], bore: 0.6 }
    - { jet: ["curve(t, 0, 2, B + polar(t, a) - (0, 0.25 * t^2))"], bore: 0.55 }
    - { section: ["along(A, B, 0, 0.3)", "along(A, B, 0, -0.7)"], label: "1" }
    - { section: ["along(B, A, 0, -0.3)", "along(B, A, 0, 0.7)"], label: "2" }
    - { arrow: ["mid(A, B, 0.15)", "mid(A, B, 0.3)"] }
    - { dimension: [A, B], offset: 1.8 em, label: L }
    - { diameter: ["along(A, B, 6, 0.3)", "along(A, B, 6, -0.3)"], label: D }
    - { height: [A, B], x: 13, label: z, side: right }
given:
  liquid: { table: liquids, pick: [kerosene, diesel, brine, ethanol] }
  rho: { is: liquid.rho, step: 1, unit: kg/m^3, means: the density of the liquid }
  D: { pick: [65, 80, 100, 125, 150], unit: mm, means: the diameter of the pipe }
  L: { from: 20, to: 70, step: 1, unit: m, means: the length of the pipe }
  z: { from: 3, to: 8, step: 0.1, unit: m, means: the height of the outlet above the inlet }
  speed: { from: 2.4, to: 3.5, step: 0.01, unit: m/s }
  m_dot: { is: rho * speed * area(D), step: 0.5, unit: kg/s, means: the mass flow rate }
  f: { from: 0.02, to: 0.028, step: 0.0004, friction: true, means: the friction factor }
require:
  physics:
    - { that: abs(z) <= L, because: A pipe cannot rise by more than its length. }
  tidy:
    - 0.05 <= z / L <= 0.3
steps:
  V:
    principle:
      - The mass flow rate is the density times the area times the mean velocity.
      - $\dot m = \rho A V$
    why: The pipe is round, so $A = \pi D^2/4$.
    is: 4 * m_dot / (rho * pi * D^2)
    unit: m/s
  h_f:
    why: The Darcy–Weisbach equation gives the loss, for the length along the pipe.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the head lost to friction
  p_1:
    principle:
      - >
        Write the energy equation from 1 to 2, with the datum at 1. The bore is uniform, so the velocity heads cancel.
        The gauge pressure at the open outlet is zero.
      - { energy: [1, 2], strike: [V_1, z_1, p_2, V_2], right: h_f }
    why: The pressure at the inlet must both lift the liquid and overcome friction.
    is: rho * g * (z + h_f)
    unit: kPa
  H_1:
    principle:
      - The hydraulic grade line (HGL) is one pressure head above the pipe. The energy grade line (EGL) is higher still.
    why: Add the velocity head to the pressure head.
    is: p_1 / (rho * g) + V^2 / (2 * g)
    unit: m
models:
  main: pipe(L, D, f)
  inlet_p: find(p, line(m_dot / rho, rho, section(D, p = p), main, section(D, z)), -100 [MPa], 100 [MPa])
ask:
  - { for: V, marks: 1, text: Find the mean velocity., reference: m_dot / (rho * area(D)) }
  - { for: h_f, marks: 1, text: Find the head lost to friction., reference: "headLoss(line(m_dot / rho, main))" }
  - { for: p_1, marks: 2, text: Find the gauge pressure at the inlet., reference: inlet_p }
  - for: H_1
    marks: 1
    text: How high is the energy grade line above the centre of the inlet?
    reference: find(h, line(m_dot / rho, rho, surface(h), main, section(D, z)), -10 [km], 10 [km])
  - written: Sketch the pipe with its hydraulic grade line and its energy grade line.
    marks: 2
    answer: |
      The hydraulic grade line is straight. It starts one pressure head above the inlet, and falls by
      $h_f = {{h_f}}$ to meet the centre of the outlet, where the gauge pressure is zero.

      The energy grade line is parallel to it, and one velocity head higher. Both lines fall, although the pipe rises.
    scheme:
      - { marks: 1, for: A straight hydraulic grade line that falls from above the inlet to the centre of the outlet. }
      - { marks: 1, for: An energy grade line that is parallel to it and one velocity head above it. }
    sketch:
      alt: The pipe rises to its outlet. The HGL falls to meet it there, and the EGL is parallel and higher.
      let:
        B: (10, 4.5 * z / (z + h_f))
      draw:
        - { pipe: [(0, 0), B], bore: 0.25 }
        - { line: [(0, 4.5), B], style: dashed, label: HGL, side: below }
        - { line: [(0, 5.3), "B + (0, 0.8)"], label: EGL, side: above }
        - { height: [(0, 0), (0, 5.3)], x: left, label: H_1 }
        - { height: [B, "B + (0, 0.8)"], x: right, label: $V^2/2g$ }
        - { text: [(0.3, -0.6)], label: inlet }
mistakes:
  - step: V
    is: V * rho / rho_w
    say: The density of water has been used. Divide the mass flow rate by the density of the {{liquid.name}}.
  - step: p_1
    is: rho * g * h_f
    say: The rise has been left out. The pressure must also lift the liquid to the outlet.
  - step: p_1
    is: rho * g * z
    say: This is the pressure with the liquid at rest. When it flows, friction must be overcome too.
  - step: p_1
    is: p_1 + rho * V^2 / 2
    say: The jet's velocity head has been added. The liquid already has that speed at the inlet, so it cancels.
  - step: H_1
    is: p_1 / (rho * g)
    say: This is the height of the hydraulic grade line. The energy grade line is one velocity head above it.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
