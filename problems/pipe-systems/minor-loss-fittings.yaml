title: Losses in a pipe with fittings
difficulty: 1
statement: |
  {{Liquid.name}} is to flow at {{Q}} from one open tank to a lower one, through a pipe {{L}} long and {{D}} in
  diameter with a friction factor $f = {{f}}$. The pipe has a {{entry.name}} ($K_e = {{K_e}}$), {{n}} {{bend.name}}
  ($K_b = {{K_b}}$ each), {{valve.phrase}} ($K_v = {{K_v}}$) and a submerged exit ($K_x = {{K_x}}$).
figure:
  kind: fitted-pipe
  head: H
  length: L
  bore: D
  friction: f
  flow: Q
  entry: K_e
  bends: n
  bend: K_b
  valve: K_v
  valveName: "{{valve.name}}"
  exit: K_x
  startPoint: A
  endPoint: B
given:
  liquid: { table: liquids, pick: [water, sea-water, kerosene] }
  wall: { table: pipes, pick: [commercial-steel, galvanised-iron] }
  entry:
    rows:
      - { name: re-entrant entry, K: 0.8 }
      - { name: sharp entry, K: 0.5 }
      - { name: slightly rounded entry, K: 0.2 }
  bend:
    units: { least: mm, most: mm }
    rows:
      - { name: threaded bends, K: 0.9, least: 25, most: 80 }
      - { name: flanged bends, K: 0.3, least: 50, most: 150 }
  valve:
    rows:
      - { name: globe valve, phrase: an open globe valve, K: 10 }
      - { name: angle valve, phrase: an open angle valve, K: 5 }
      - { name: diaphragm valve, phrase: an open diaphragm valve, K: 2.3 }
      - { name: gate valve, phrase: a half-closed gate valve, K: 2.1 }
      - { name: gate valve, phrase: an open gate valve, K: 0.2 }
  D: { pick: [32, 40, 50, 65, 80, 100, 125, 150], unit: mm, means: the diameter of the pipe }
  speed: { from: 1.4, to: 3.5, step: 0.02, unit: m/s }
  Q: { is: speed * area(D), step: 10, unit: L/min, means: the discharge }
  L: { from: 12, to: 60, step: 1, unit: m, means: the length of the pipe }
  f:
    is: colebrook(reynolds(Q, D, liquid.nu), wall.epsilon / D)
    step: 0.0004
    friction: true
    means: the friction factor
  n: { from: 2, to: 5, step: 1, means: the number of bends }
  K_e: { is: entry.K, step: 0.1, means: the loss coefficient of the entry }
  K_b: { is: bend.K, step: 0.1, means: the loss coefficient of one bend }
  K_v: { is: valve.K, step: 0.1, means: the loss coefficient of the valve }
  K_x: { is: 1, figures: 2, means: the loss coefficient of the exit }
require:
  tidy:
    - bend.least <= D <= bend.most
    - reynolds(Q, D, liquid.nu) >= 2e4
    - 1 [m] <= H <= 0.5 * L
    - 0.15 <= h_m / H <= 0.85
    # The two losses are asked for in turn, so one number must not be right for both.
    - abs(h_m - h_f) >= 0.05 * h_f
steps:
  K:
    principle:
      - A fitting's loss coefficient is the head that it loses, divided by the velocity head $V^2/2g$ in its pipe.
    why: The bore is the same throughout, so the coefficients add. Count $K_b$ once for each of the $n$ bends.
    is: K_e + n * K_b + K_v + K_x
    means: the sum of the loss coefficients of the fittings
  A: { hidden: true, reported: true, is: pi * D^2 / 4, unit: m^2, means: the area of the pipe }
  V:
    why: The mean velocity is the discharge divided by the area of the pipe.
    is: 4 * Q / (pi * D^2)
    unit: m/s
    means: the mean velocity in the pipe
  h_m:
    why: Multiply the sum of the coefficients by the velocity head.
    is: K * V^2 / (2 * g)
    unit: m
    means: the minor losses
  h_f:
    principle:
      - The Darcy–Weisbach equation gives the head lost to friction.
    why: Friction acts along the whole length of the pipe.
    is: f * (L / D) * (V^2 / (2 * g))
    unit: m
    means: the loss to pipe friction
  H:
    principle:
      - >
        Write the energy equation from A to B. Both surfaces are at rest and open to the air, so the velocity and the
        gauge pressure $p$ are zero at each.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: h_m + h_f }
    why: So the difference in level, $H = z_A - z_B$, has only to make good the losses.
    is: h_m + h_f
    unit: m
    means: the difference in level between the two surfaces
models:
  inlet: fitting(K_e, D)
  run: pipe(L, D, f)
  bends: fitting(n * K_b, D)
  tap: fitting(K_v, D)
  outlet: fitting(K_x, D)
ask:
  - for: K
    marks: 1
    text: >
      The minor losses are all the losses except pipe friction. Their sum can be written as $K V^2/2g$, where $V$ is
      the mean velocity in the pipe. Find $K$.
    reference: headLoss(line(Q, inlet, bends, tap, outlet)) / headLoss(line(Q, fitting(1, D)))
  - for: h_m
    marks: 2
    text: Find the total head lost at the entry, the bends, the valve and the exit.
    reference: headLoss(line(Q, inlet, bends, tap, outlet))
  - for: h_f
    marks: 1
    text: Find the head lost to friction in the pipe.
    reference: headLoss(line(Q, run))
  - for: H
    marks: 2
    text: How far must the upper surface, A, stand above the lower one, B? Count every loss.
    reference: find(H, line(Q, surface(H), inlet, run, bends, tap, outlet, surface()))
    losses:
      line: line(Q, inlet, bends, tap, outlet, run)
      names: [Entry, "{{n}} {{bend.name}}", "{{Valve.name}}", Exit, Pipe friction]
mistakes:
  - step: K
    is: K - K_e
    say: The entry has been left out. Head is lost in the eddies just inside the pipe.
  - step: K
    is: K - n * K_b
    say: The bends have been left out. Every bend loses $K_b$ velocity heads.
  - step: K
    is: K_e + K_b + K_v + K_x
    say: Only one bend has been counted. Every bend loses $K_b$ velocity heads.
  - step: K
    is: K - K_v
    say: The valve has been left out. A valve loses head even when it is fully open.
  - step: K
    is: K - K_x
    say: The exit has been left out. The velocity head is lost as the stream comes to rest in the lower tank.
  - step: H
    is: h_f
    say: Only friction has been counted. The difference in level must make good the minor losses too.
  - step: H
    is: h_m
    say: Pipe friction has been left out. The difference in level must make good that loss too.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
