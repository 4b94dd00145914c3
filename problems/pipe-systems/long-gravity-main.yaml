title: "A gravity main: its flow, its summit and a surge"
difficulty: 3
statement: |
  An old steel main, {{L}} long and {{D}} in bore, carries water from a reservoir, A, to a tank, B, whose surface is
  {{H}} lower. Both are open to the air. The main runs full, and crosses a summit S, which is {{L_S}} along it from the
  entry and {{z_S}} below the surface of A. A control valve at the far end is {{z_V}} below that surface.

  The loss coefficients are {{K_e}} for the entry, {{K_b}} for each of {{n}} bends, {{K_v}} for the valve and {{K_x}}
  for the exit. All these bends lie beyond S, and the figure is only an outline of the route. The roughness is
  $\varepsilon = {{epsilon}}$, and the kinematic viscosity of the water is {{nu}}. Take the friction factor from the
  Moody chart or from Colebrook's equation, {{law colebrook}}.

  One day a fault makes the valve slam shut, and the flow there stops at once. The bulk modulus of water is
  $K_w = {{K_w}}$. The wall is {{e}} thick, with Young's modulus $E = {{E}}$. Treat it as thin, and neglect its stress
  along the pipe and the effect of Poisson's ratio.
moodyChart: true
figure:
  alt: >
    A main leaves reservoir A and rises to a summit S, {{z_S}} below the surface of A. It then falls to a valve
    {{z_V}} below that surface, and enters tank B, whose surface is {{H}} below that of A.
  width: 115
  height: 48
  let:
    S: (7.4, 4.4)
    Valve: (13.2, 0.4)
  draw:
    - { tank: [(0, 2.9), (2.4, 6.6)], level: 6 }
    - { tank: [(14.4, -0.1), (16.8, 2.2)], level: 1.6 }
    - { pipe: [(2.4, 3.5), (3, 3.5), S, (9.2, 3.4), (10.4, 1.6), (12, 0.4), (14.4, 0.4)], bore: 0.26 }
    - { valve: Valve, label: valve, side: below }
    - { point: [(1.7, 6)], label: A, side: above }
    - { point: [(16.1, 1.6)], label: B, side: above }
    - { point: [S], label: S, side: below }
    - { line: [(2.4, 6), (17.6, 6)], style: fine }
    - { height: [(7.4, 6), S], label: z_S, side: left }
    - { height: [(12.4, 6), (12.4, 0.4)], label: z_V, side: right }
    - { height: [(17.5, 6), (16.8, 1.6)], label: H, side: right }
    - { arrow: [(8.9, 2.8), (9.6, 1.7)], label: Q, side: left }
given:
  D: { pick: [250, 300, 350, 400], unit: mm, means: the bore of the main }
  slenderness: { from: 1600, to: 3400, step: 50 }
  L: { is: slenderness * D, step: 10, unit: m, means: the length of the main }
  H: { from: 10, to: 24, step: 0.5, unit: m, means: the difference in level between the two surfaces }
  share: { from: 0.3, to: 0.45, step: 0.01 }
  L_S: { is: share * L, step: 10, unit: m, means: the length of main from the entry to the summit }
  z_S: { from: 1, to: 2.5, step: 0.1, unit: m, tex: d_S, means: the depth of the summit below the upper surface }
  cover: { from: 2, to: 4, step: 0.5, unit: m }
  z_V: { is: H + cover, step: 0.5, unit: m, tex: d_V, means: the depth of the valve below the upper surface }
  K_e: { is: 0.5, means: the loss coefficient of the entry }
  n: { pick: [3, 4, 5, 6], means: the number of bends }
  K_b: { pick: [0.2, 0.25, 0.3], means: the loss coefficient of each bend }
  K_v: { from: 6, to: 14, step: 0.5, means: the loss coefficient of the valve }
  K_x: { is: 1, means: the loss coefficient of the exit }
  epsilon: { pick: [0.5, 0.6, 0.8, 1, 1.2], unit: mm, means: the roughness of the wall }
  nu: { pick: [1.14e-6, 1.31e-6], unit: m^2/s, means: the kinematic viscosity of the water }
  K_w: { is: 2.1, unit: GPa, means: the bulk modulus of water }
  E: { is: 207, unit: GPa, means: Young's modulus of the wall }
  thinness: { from: 30, to: 125, step: 1 }
  e: { is: D / thinness, step: 0.1, unit: mm, means: the thickness of the wall }
  p_r: { pick: [2, 2.5, 3], unit: MPa, means: the greatest gauge pressure for which the joints are rated }
require:
  physics:
    - { that: Re >= 4000, because: Colebrook's equation holds only in turbulent flow. }
    - { that: L_S < L, because: The summit must lie on the main. }
    - { that: "p_S > -95 [kPa]", because: "The water would boil at the summit, and the main would not run full." }
  tidy:
    - e >= 3 [mm]
    - abs((n - 1) * K_b - K_x) >= 0.05
    - -55 [kPa] <= p_S <= -20 [kPa]
    - abs(p_max / p_r - 1) >= 0.07
steps:
  K:
    principle:
      - Each fitting loses a fixed number of velocity heads. The main has one bore, so the numbers may be added.
    why: Count the entry, every bend, the valve and the exit.
    is: K_e + n * K_b + K_v + K_x
    means: the sum of the loss coefficients of the fittings
  r: { why: The relative roughness is known from the start., is: epsilon / D, tex: \varepsilon/D }
  f:
    principle:
      - Write the energy equation from A to B. Both surfaces are at rest and open to the air.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: h_L }
      - So friction and the fittings together use up the difference in level.
      - '$H = \left({{darcy: f | fanning: 4f}}\,\dfrac{L}{D} + K\right)\dfrac{V^2}{2g}$'
    why: >
      The friction factor depends on the velocity, which is not yet known. So guess $f$, find the velocity and the
      Reynolds number, and get a better value from Colebrook's equation.
    guess: 0.02
    repeat:
      V: { is: sqrt(2 * g * H / (f * L / D + K)), unit: m/s }
      Re: { is: V * D / nu }
    is: (-2 * log10(r / 3.7 + 2.51 / (Re * sqrt(f))))^-2
    friction: true
  V:
    why: The velocity follows from the settled friction factor.
    is: sqrt(2 * g * H / (f * L / D + K))
    unit: m/s
  Re:
    why: Check that the flow is turbulent, as Colebrook's equation assumes.
    is: V * D / nu
    note: This is above 4000, so it is.
  Q: { why: The discharge is the area of the pipe times the mean velocity., is: (pi * D^2 / 4) * V, unit: L/s }
  h_S:
    principle:
      - Now write the energy equation from A to S. The water at S has the velocity $V$.
      - { energy: [A, S], strike: [p_A, V_A], right: h_S }
    why: Only the entry and the friction in the length $L_S$ come before the summit.
    is: (K_e + f * L_S / D) * V^2 / (2 * g)
    unit: m
    means: the head lost before the summit
  p_S:
    why: The summit is a depth $d_S = z_A - z_S$ below A. Solve for its gauge pressure.
    is: rho_w * g * (z_S - V^2 / (2 * g) - h_S)
    unit: kPa
    note: This is below atmospheric, so the summit lies above the hydraulic grade line, and air may collect there.
  c:
    principle:
      - A rise in pressure both compresses the water and stretches the wall, so the wave meets a smaller modulus $K'$.
      - $\dfrac{1}{K'} = \dfrac{1}{K_w} + \dfrac{D}{E e}$
    why: The wave travels at $\sqrt{K'/\rho_w}$.
    is: sqrt(K_w / (rho_w * (1 + K_w * D / (E * e))))
    unit: m/s
  T:
    why: The full rise occurs if the valve is shut before the wave has been to the reservoir and back.
    is: 2 * L / c
    unit: s
  dp:
    principle:
      - Each second the wave brings a mass $\rho_w A c$ to rest. The rise in pressure takes away its momentum.
    why: Divide that force by the area $A$, to get Joukowsky's equation.
    is: rho_w * c * V
    unit: MPa
    means: the surge
  p_max:
    why: With no flow, the valve is under a depth $d_V$ of water. Add the surge to that pressure.
    is: rho_w * g * z_V + dp
    tex: p_\mathrm{max}
    unit: MPa
  verdict:
    why: Compare this with the rating of {{p_r}}.
    cases: { safe: p_max <= p_r, unsafe: otherwise }
models:
  main: pipe(L, D, roughness = epsilon)
  flow: find(Q, line(Q, rho_w, nu, surface(H), fitting(K_e), main, fitting(n * K_b + K_v), fitting(K_x), surface()))
  rising: line(Q, rho_w, nu, surface(z_S), fitting(K_e), pipe(L_S, D, roughness = epsilon), section(D, p = p))
  mass: rho_w * (1 + p / K_w) * area(D + D * p * D / (2 * e * E))
  stored: area(D) * p^2 / (2 * K_w) + pi * D * e * (p * D / (2 * e))^2 / (2 * E)
  surge: find(p, stored == rho_w * Q^2 / (2 * area(D)), 0, 100 [MPa])
ask:
  - { for: K, marks: 1, text: "Find the sum of the loss coefficients of the fittings, with the entry and the exit." }
  - { for: V, marks: 3, text: "Find the mean velocity in steady flow, by trial.", reference: flow / area(D) }
  - { for: Q, marks: 1, text: Find the steady discharge., reference: flow }
  - for: p_S
    marks: 3
    text: Find the gauge pressure at S in steady flow. A pressure below atmospheric is negative.
    tolerance: 2%
    reference: find(p, rising, -10 [MPa], 10 [MPa])
  - for: c
    marks: 2
    text: Find the speed of a pressure wave in the main.
    reference: sqrt(area(D) / derivative(p, mass, 0 [Pa]))
  - { for: T, marks: 1, text: Find the longest closing time that would give the same surge as a sudden closure. }
  - for: p_max
    marks: 2
    text: >
      Estimate the greatest gauge pressure just upstream of the valve after it slams shut. Take it as the pressure there
      with the water at rest, plus the surge.
    reference: rho_w * g * z_V + surge
  - for: verdict
    marks: 1
    text: The joints near the valve are rated for {{p_r}}. By that estimate, are they safe or unsafe when it slams shut?
  - written: >
      Explain why the summit is also at risk after the valve slams shut, and give one way to protect the main.
    marks: 3
    answer: |
      The reservoir reflects the surge, and the water flows back towards it. When that backward flow is stopped at the
      shut valve, a wave of low pressure runs up the main.

      The summit has the least pressure to begin with, so it readily falls to the vapour pressure. The column of water
      parts there. The pipe may buckle, and there is a second shock when the cavity collapses.

      A damper that makes the valve close over many times $2L/c$ would protect the main. So would a surge tank or an
      air vessel near the valve.
    scheme:
      - { marks: 1, for: The surge is followed by a wave of low pressure. }
      - { marks: 1, for: "The pressure at the summit is already low, so the water may boil or the pipe collapse." }
      - { marks: 1, for: "One sound remedy, such as slow closure, a surge tank, an air vessel or an air valve at S." }
alternatives:
  - { name: Haaland's formula, step: f, iterate: true, is: "haaland(Re, r)" }
  - { name: Swamee and Jain's formula, step: f, iterate: true, is: "swameeJain(Re, r)" }
  - { name: the chart read 3% high, step: f, is: 1.03 * f }
  - { name: the chart read 3% low, step: f, is: 0.97 * f }
  - { name: the chart read a little high and to two figures, step: f, is: 1.015 * f, figures: 2 }
  - { name: the chart read a little low and to two figures, step: f, is: 0.985 * f, figures: 2 }
mistakes:
  - step: f
    is: f / 4
    only: darcy
    say: Fanning's factor has been used. The paper's formula needs Darcy's, which is four times as large.
  - step: f
    is: 4 * f
    only: fanning
    say: Darcy's factor has been used. The paper's formula needs Fanning's, which is a quarter of it.
  - step: f
    is: 0.02
    say: >
      This stops at a first guess of $f = {{darcy: 0.02 | fanning: 0.005}}$. Use the velocity that it gives to find a
      better friction factor, and repeat.
  - step: f
    is: colebrook(Re, 0)
    iterate: true
    say: This is the result for a smooth pipe. The roughness of the wall adds to the friction.
  - step: V
    is: sqrt(2 * g * H * D / (f * L))
    say: Only friction has been counted. The fittings also take a share of the head.
  - step: K
    is: K - K_x
    say: The exit has been left out. The whole velocity head is lost as the stream comes to rest.
  - step: K
    is: K - K_e
    say: The entry has been left out. The stream separates at its edge and loses head.
  - step: K
    is: K - (n - 1) * K_b
    say: Only one bend has been counted. Each of them has its own loss.
  - step: p_S
    is: p_S + rho_w * V^2 / 2
    say: The velocity head at the summit has been left out. The water starts from rest, and its speed costs pressure.
  - step: p_S
    is: p_S - 2 * rho_w * g * z_S
    say: The summit has been put above the surface of A. It is below, which raises its pressure.
  - step: h_S
    is: (K_e + f * L / D) * V^2 / (2 * g)
    say: The friction of the whole main has been used. Only the length before the summit affects its pressure.
  - step: c
    is: sqrt(K_w / rho_w)
    say: The pipe has been taken as rigid. Its wall stretches, which slows the wave.
  - step: T
    is: L / c
    say: This is the time to reach the reservoir. The wave must also come back, so the time is $2L/c$.
  - step: p_max
    is: dp
    say: This is the surge alone. Add the pressure that the valve has with the water at rest.
