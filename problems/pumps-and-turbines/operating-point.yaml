title: Operating point of a pump in a pipeline
difficulty: 2
statement: |
  A pump lifts water from an open sump to an open tank, whose surface is {{z}} higher. The pipe is {{L}} long in all,
  with a bore of {{D}} and a friction factor $f = {{f}}$. The loss coefficients of its fittings, with the entry and the
  exit, add up to {{K}}.

  At its running speed the pump gives a head $H = H_0 - kQ^2$ at a discharge $Q$, where $H_0 = {{H_0}}$ and
  $k = {{k}}$.
figure:
  use: lift.figure.yaml
  alt: A pump lifts water from a sump through a pipe to a tank, whose surface is {{z}} higher.
  draw:
    - { height: [Low, High], x: right, label: z }
    - { leader: [(6.5, 3), (5.6, 3.9)], label: [L, D] }
given:
  z: { from: 10, to: 30, step: 0.5, unit: m, means: the static lift }
  L: { from: 120, to: 480, step: 10, unit: m, means: the whole length of the pipe }
  D: { pick: [125, 150, 200, 250], unit: mm, means: the bore of the pipe }
  f: { from: 0.018, to: 0.028, step: 0.002, friction: true, means: the friction factor }
  K: { from: 4, to: 11, step: 0.5, means: the sum of the loss coefficients }
  speed: { from: 1.4, to: 2.6, step: 0.1, unit: m/s }
  rise: { from: 1.2, to: 1.45, step: 0.05 }
  H_0:
    { is: rise * (z + (f * L / D + K) * speed^2 / (2 * g)), step: 1, unit: m, means: the pump's head at no discharge }
  k:
    is: H_0 * (1 - 1 / rise) / (speed * pi * D^2 / 4)^2
    figures: 2
    unit: s^2/m^5
    means: the coefficient of the pump's curve
  eta: { from: 66, to: 82, step: 1, unit: "%", means: the efficiency of the pump at its operating point }
require:
  physics:
    - { that: H_0 > z, because: The pump delivers nothing unless its head at no discharge exceeds the lift. }
steps:
  A:
    principle:
      - Write the energy equation from the sump, 1, to the tank, 2. Both surfaces are at rest and open to the air.
      - { energy: [1, 2], strike: [p_1, V_1, p_2, V_2], left: H, right: h_L }
      - $H = z + h_L = z + rQ^2$
    why: Each loss is a multiple of $V^2/2g$, and $V = Q/A$. Find the area of the pipe.
    is: pi * D^2 / 4
    unit: m^2
  r:
    why: Add the multiples for friction and for the fittings, and divide by $2gA^2$.
    is: (f * L / D + K) / (2 * g * A^2)
    unit: s^2/m^5
    means: the resistance of the pipeline
  Q:
    principle:
      - The flow settles where the pump gives just the head that the system needs.
      - $H_0 - kQ^2 = z + rQ^2$
    why: Solve for the discharge.
    is: sqrt((H_0 - z) / (k + r))
    unit: m^3/s
    means: the discharge
  H: { why: Put this discharge into the pump's curve., is: H_0 - k * Q^2, unit: m, means: the head of the pump }
  P: { why: Divide the power that the water gains by the efficiency., is: rho_w * g * Q * H / eta, unit: kW }
models:
  flow: >-
    find(q, line(q, surface(0), pump(H_0 - k * q^2), pipe(L, D, f), fitting(K), surface(z)), 1 [mL/s], sqrt(H_0 / k))
ask:
  - for: r
    marks: 2
    text: The head lost in the pipe and its fittings can be written as $rQ^2$. Find $r$, in s²/m⁵.
    reference: headLoss(line(1 [m^3/s], pipe(L, D, f), fitting(K))) / (1 [m^3/s])^2
  - for: Q
    marks: 2
    text: Find the discharge at the operating point.
    reference: flow
    sketch:
      alt: The pump's falling curve crosses the system's rising curve at the operating point.
      height: 42
      axes:
        x: { label: $Q$ (L/s), to: 1.5 * Q, unit: L/s }
        y: { label: $H$ (m), to: 1.2 * H_0, unit: m }
      draw:
        - { plot: H_0 - k * x^2, label: pump }
        - { plot: z + r * x^2, label: system, style: dashed }
        - { line: [(Q, 0), (Q, H)], style: fine }
        - { point: [(Q, H)] }
  - for: H
    marks: 1
    text: Find the head of the pump at the operating point.
    reference: z + headLoss(line(flow, pipe(L, D, f), fitting(K)))
  - { for: P, marks: 1, text: "The pump's efficiency at the operating point is {{eta}}. Find the power at its shaft." }
mistakes:
  - step: f
    is: 4 * f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: f
    is: f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
  - { step: r, is: r * f * L / D / (f * L / D + K), say: The losses at the fittings have been left out. }
  - step: Q
    is: sqrt(H_0 / (k + r))
    say: The static lift has been left out. The system needs the head $z$ even when nothing flows.
  - step: Q
    is: sqrt((H_0 - z) / k)
    say: The losses have been left out. The pump must supply them as well as the lift.
  - step: Q
    is: sqrt((H_0 - z) / r)
    say: The pump has been given its head at no discharge. Its head falls by $kQ^2$ as the discharge grows.
  - { step: H, is: r * Q^2, say: This is only the head that is lost. The pump supplies the static lift as well. }
  - { step: P, is: P * eta^2, say: "The shaft supplies more power than the water gains, so divide by the efficiency." }
